import { memoizeByObject } from '../../../../src/memoize.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { classify } from '../../read/cells/classify.js';
import { readSide } from '../../read/cells/marks.js';
import { GENERAL, storedDecimal } from '../../read/cells/number-format.js';
import type { Cell, Row } from '../../read/cells/sheet.js';
import type { Font } from '../../read/xlsx/font.js';
import type { Styles } from '../../read/xlsx/styles.js';
import { isInWords } from '../added-columns.js';
import type { AddedCell, Conversion, WrittenAmount } from '../conversion.js';
import { RIGHT, SHRUNK, WORDS, WRAPPED } from '../fit/alignments.js';
import type { Room } from '../fit/room.js';
import { countLines, heightOfLines, INDENT_WIDTH, scaleOfFont, widthOfText } from '../fit/text-width.js';
import { AmountFormats, type StoredAmount } from './amount-formats.js';
import type { WrittenValue, CellWriter } from './cell-writer.js';
import { LiveFormulas } from './live-formulas.js';

/** The format of an added `number` column. The General format would show twelve digits or more with an exponent. */
const PLAIN_NUMBER = '0.00##########';

/** Writes a sheet's amounts and added cells, for a new worksheet or a patched one. */
export class SheetWriter {
  readonly formats: AmountFormats;
  private readonly live: LiveFormulas | undefined;
  private readonly scaleOf = memoizeByObject((font: Font) => scaleOfFont(font, this.styles.baseFont));

  constructor(
    readonly conversion: Conversion,
    readonly styles: Styles,
    readonly cells: CellWriter,
    readonly room: Room,
    /** The index of the first added column. */
    readonly start: number,
  ) {
    this.formats = new AmountFormats(conversion.request.format, styles);
    this.live = conversion.request.isLive ? new LiveFormulas(conversion.report) : undefined;
  }

  /**
   * The style that shows an amount in lakh grouping. A cell whose format divides it, to show thousands or lakhs, keeps
   * that format, since the sheet's titles describe what it shows.
   */
  styleOfAmount(row: number, amount: WrittenAmount, oldStyle: string | undefined): string | undefined {
    const stored = toStored(amount);
    if (!stored) {
      this.formats.interrupt(amount.column.index);
      return oldStyle;
    }
    const formatted = this.formats.format(stored, row, oldStyle);
    if (!formatted) return oldStyle;
    const isTooWide = this.widthOf(formatted.text, oldStyle) > this.room.widthAt(row, amount.column.index);
    return isTooWide ? this.styles.withAlignment(formatted.style, SHRUNK) : formatted.style;
  }

  /** The XML of a number cell, for an amount that was text or is restated. Gives `undefined` if it would lose digits. */
  writeAsNumber(
    row: number,
    amount: WrittenAmount,
    oldStyle: string | undefined,
    formula?: string,
  ): string | undefined {
    const { column, inCell } = amount;
    // A formula's result is written even if it is too long, since the spreadsheet would round it anyway.
    if (formula !== undefined || fitsInCell(inCell)) {
      const at = { column: column.index, row, style: this.styleOfAmount(row, amount, oldStyle) };
      return this.cells.write(at, { text: inCell, isNumber: true, formula });
    }
    const sheet = this.conversion.reading.sheet.name;
    this.conversion.report({ kind: 'stays-text', place: { sheet, row, column: column.index } });
    return undefined;
  }

  /** Call it for each cell that is no amount. It keeps the amounts' conditional formats from covering other numbers. */
  keepOwnFormat({ column, number }: Cell): void {
    if (number) this.formats.interrupt(column);
  }

  /** What an added cell holds. A live formula needs a number to work on, so a source cell that stays text gets none. */
  valueOfAdded(row: Row, { column, text, amount, isWaiting }: AddedCell, isSourceText = false): WrittenValue {
    if (!amount) {
      const formula = isWaiting ? this.live?.waitingFormula(column, row) : undefined;
      return { text, isNumber: false, formula };
    }
    const isNumber = column.kind === 'number' && fitsInCell(text);
    const isSourceNumber = !isSourceText && (amount.cell.number !== undefined || fitsInCell(amount.inCell));
    const formula = isSourceNumber ? this.live?.formulaFor(column, row, amount) : undefined;
    return { text, isNumber, formula };
  }

  /** The XML of an added cell, in the style of its source cell. `place` is its index among the added columns. */
  writeAdded(
    row: number,
    place: number,
    cell: AddedCell,
    content: WrittenValue,
    sourceStyle: string | undefined,
  ): string {
    const column = this.start + place;
    if (content.text === '' && content.formula === undefined) {
      const style = this.styles.withFormat(sourceStyle, GENERAL.code);
      return style === '0' ? '' : this.cells.empty({ column, row, style });
    }
    return this.cells.write({ column, row, style: this.styleOfAdded(column, cell, sourceStyle) }, content);
  }

  /** The height of a row that shows all of this added cell, or 0 where one line does. */
  heightOfAdded(place: number, cell: AddedCell, sourceStyle: string | undefined): number {
    if (cell.amount && !isInWords(cell.column)) return 0;
    return this.heightOfText(
      cell.text,
      this.room.columns.widthOf(this.start + place) - INDENT_WIDTH,
      sourceStyle,
    );
  }

  /** The height of a row that shows this text wrapped in this width, or 0 where one line does. */
  heightOfText(text: string, width: number, style: string | undefined): number {
    const font = this.styles.font(style);
    const lines = countLines(text, width, this.scaleOf(font));
    return lines > 1 ? heightOfLines(lines, font) : 0;
  }

  widthOfAmount(amount: WrittenAmount, style: string | undefined): number {
    const stored = toStored(amount);
    return stored ? this.widthOf(this.formats.textOf(stored), style) : 0;
  }

  widthOfAdded({ column, text }: AddedCell, sourceStyle: string | undefined): number {
    const shown = column.kind === 'number' && !text.includes('.') ? `${text}.00` : text;
    return this.widthOf(shown, sourceStyle) + (isInWords(column) ? INDENT_WIDTH : 0);
  }

  private widthOf(text: string, style: string | undefined): number {
    const indent = this.styles.look(style)?.indent ?? 0;
    return widthOfText(text, this.scaleOf(this.styles.font(style))) + indent * INDENT_WIDTH;
  }

  private styleOfAdded(column: number, cell: AddedCell, sourceStyle: string | undefined): string {
    const { styles } = this;
    const isHeading = cell.amount === undefined && !cell.isWaiting;
    const isNumber = cell.column.kind === 'number' && !isHeading;
    const style = styles.withFormat(sourceStyle, isNumber ? PLAIN_NUMBER : GENERAL.code);
    if (isInWords(cell.column)) return styles.withAlignment(style, WORDS);
    const aligned = styles.withAlignment(style, RIGHT);
    if (isHeading) return styles.withAlignment(aligned, WRAPPED);
    const isTooWide = this.widthOfAdded(cell, sourceStyle) > this.room.columns.widthOf(column);
    return isTooWide ? styles.withAlignment(aligned, SHRUNK) : aligned;
  }
}

/** The amount as its cell will hold it, or `undefined` if the cell keeps a format that shows thousands or lakhs. */
export function toStored({
  cell,
  column,
  inCell,
  power,
  isRestated,
}: WrittenAmount): StoredAmount | undefined {
  const { number } = cell;
  const content = classify(cell);
  const isUnmarked = content.kind === 'amount' && !content.side && content.size !== 0;
  if (!number) return { column, decimal: inCell, power, isUnmarked };

  const shown = number.format;
  if (!isRestated) {
    if (shown.isScaled) return undefined;
    return { column, decimal: storedDecimal(number.stored), power, shown, isUnmarked };
  }

  // A "Dr" in the old format is still true of a restated figure, but a "lakh" is not.
  const hasSide = readSide(shown.mark ?? shown.negativeMark ?? '') !== undefined && !column.isCrCrore;
  return { column, decimal: inCell, power, shown: hasSide ? shown : undefined, isUnmarked };
}
