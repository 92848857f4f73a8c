import { fitsInCell } from '../../../formulas/cell-digits.js';
import { GENERAL, storedDecimal } from '../../read/cells/number-format.js';
import type { Cell, Row } from '../../read/cells/sheet.js';
import type { Styles } from '../../read/xlsx/styles.js';
import type { CellAmount } from '../../records/read-cell.js';
import type { AddedCell, Conversion } from '../added-columns.js';
import { AmountFormats } from './amount-formats.js';
import type { CellWriter } from './cell-writer.js';
import { LiveFormulas } from './live-formulas.js';

/** The General format turns to an exponent from twelve digits. */
const PLAIN_NUMBER = '0.00##########';
const [MIN_WIDTH, MAX_WIDTH] = [9, 80];

export function widthFor(length: number): number {
  return Math.min(Math.max(length + 2, MIN_WIDTH), MAX_WIDTH);
}

/** Writes a sheet's amounts and added cells, for a new worksheet or a patched one. */
export class SheetWriter {
  readonly formats: AmountFormats;
  private readonly live: LiveFormulas | undefined;

  constructor(
    readonly conversion: Conversion,
    readonly styles: Styles,
    readonly cells: CellWriter,
    /** The place of the first added column. */
    readonly start: number,
  ) {
    this.formats = new AmountFormats(conversion.request.format, styles);
    this.live = conversion.request.isLive ? new LiveFormulas(conversion.report) : undefined;
  }

  /** The style of an amount that is a number already. A format that shows lakhs suits the titles, and stays. */
  restyle(
    row: number,
    { cell, column, power }: CellAmount,
    oldStyle: string | undefined,
  ): string | undefined {
    const { stored = '0', format: shown } = cell.number ?? {};
    if (!shown?.isScaled)
      return this.formats.styleFor({ column, row, decimal: storedDecimal(stored), power, shown }, oldStyle);
    this.formats.interrupt(column.index);
    return oldStyle;
  }

  /** An amount that was text, as a number in lakh grouping; `undefined` where a cell would lose digits of it. */
  toNumber(
    row: number,
    { column, inCell: decimal, power }: CellAmount,
    oldStyle?: string,
  ): string | undefined {
    if (fitsInCell(decimal)) {
      const style = this.formats.styleFor({ column, row, decimal, power }, oldStyle);
      return this.cells.number({ column: column.index, row, style }, decimal);
    }
    const sheet = this.conversion.reading.sheet.name;
    this.conversion.report({ kind: 'stays-text', place: { sheet, row, column: column.index } });
    return undefined;
  }

  /** Keeps the ranges of conditional formats off a number that is no amount. */
  pass({ column, number }: Cell): void {
    if (number) this.formats.interrupt(column);
  }

  /** An added cell, in the style of the cell that it is made from. `isText` says that that one is no number. */
  added(
    row: Row,
    place: number,
    { column, text, amount }: AddedCell,
    sourceStyle: string | undefined,
    isText: boolean,
  ): string {
    const isNumber = amount !== undefined && column.kind === 'number' && fitsInCell(text);
    const style = this.styles.withFormat(sourceStyle, isNumber ? PLAIN_NUMBER : GENERAL.code);
    const at = { column: this.start + place, row: row.number, style };
    if (text === '') return style === '0' ? '' : this.cells.empty(at);
    const value =
      amount && !isText && (amount.cell.number?.stored ?? (fitsInCell(amount.inCell) && amount.inCell));
    const formula = amount && value && this.live?.formulaFor(column, row, amount, Number(value));
    if (formula) return this.cells.formula(at, formula, text, isNumber);
    return isNumber ? this.cells.number(at, text) : this.cells.text(at, text);
  }

  /** The least width of each amount column and each added column. */
  widths(): Map<number, number> {
    const widths = new Map<number, number>();
    const tables = this.conversion.reading.strips.flatMap((strip) => strip.tables);
    for (const column of tables.flatMap(({ amounts }) => amounts))
      widths.set(column.index, Math.max(this.formats.width(column), widths.get(column.index) ?? 0));
    for (const [place, column] of this.conversion.added.entries()) {
      const largest = column.write(
        `-${'7'.repeat(column.source.digits + Math.max(column.source.power, 0))}.77`,
      );
      widths.set(this.start + place, widthFor(Math.max(column.heading.length, largest.length)));
    }
    return widths;
  }
}
