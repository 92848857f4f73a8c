import { headingOf } from '../../layout/headers/header.js';
import { type Area, MAX_COLUMNS } from '../../read/cells/address.js';
import type { Cell, Row } from '../../read/cells/sheet.js';
import type { Styles } from '../../read/xlsx/styles.js';
import {
  amountAt,
  type CellPlace,
  type Conversion,
  type ConvertedRow,
  unconverted,
  type WrittenAmount,
} from '../conversion.js';
import { RIGHT, SHRUNK, WRAPPED } from '../fit/alignments.js';
import type { Room } from '../fit/room.js';
import { countLines, fitsOnOneLine, heightOfLines, widthOfNumber, widthOfText } from '../fit/text-width.js';
import type { CellWriter } from '../xlsx/cell-writer.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { BOLD_STYLE, HEADER_STYLE, PLAIN_STYLE } from './house-styles.js';

/** Matches "250" and "-3": up to six digits with no leading zero, which look the same as a number and as text. */
const SMALL_NUMBER = /^(0|-?[1-9]\d{0,5})$/;
/** Matches `="000123"`, with which an export keeps the leading zeros of a code. A text cell needs only what is inside. */
export const KEPT_AS_TEXT = /^="([^"]*)"$/;

const STYLES = { header: HEADER_STYLE, total: BOLD_STYLE, entry: PLAIN_STYLE, other: PLAIN_STYLE };

/** The kinds of column whose small whole numbers are quantities, and not codes. */
const QUANTITY_KINDS = ['count', 'percentage', 'rate'];

export interface NewRowContext {
  styles: Styles;
  cells: CellWriter;
  room: Room;
  /** It is `undefined` for a sheet that is only copied. */
  writer: SheetWriter | undefined;
  hiddenRows: ReadonlySet<number>;
  /** The last column that text may run into. */
  edge: number;
  /** Whether every cell of the source is text, as in a CSV file or a web page. */
  isFromText: boolean;
}

/** Writes the rows of a new worksheet, so that no text is cut off. */
export class NewRowWriter {
  /** The merges that this writer has added, each for a title or a remark that is wider than the sheet. */
  readonly merges: Area[] = [];
  /** The wrapped texts of the present row. A spreadsheet fits a row's height to them itself, unless they are merged. */
  private wrapped: { text: string; width: number; isMerged: boolean }[] = [];

  constructor(private readonly context: NewRowContext) {}

  write(source: Row): string {
    const { writer, hiddenRows } = this.context;
    const converted = writer?.conversion.convert(source) ?? unconverted(source);
    const { row } = converted;
    if (this.wrapped.length > 0) this.wrapped = [];

    const content = this.writeCells(converted);
    if (content === '') return '';
    const hidden = hiddenRows.has(row.number) ? ' hidden="1"' : '';
    return `<row r="${row.number}"${hidden}${this.heightAttributes(converted)}>${content}</row>`;
  }

  /** The row's own cells, with the added ones in their place among them. */
  private writeCells(converted: ConvertedRow): string {
    const { writer } = this.context;
    const { cells } = converted.row;
    const addedStart = writer?.start ?? 0;
    let pendingAdded = writer ? this.writeAdded(converted, writer) : '';
    let content = '';
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index] as Cell;
      if (pendingAdded !== '' && cell.column >= addedStart) {
        content += pendingAdded;
        pendingAdded = '';
      }
      const nextOwn = cells[index + 1]?.column ?? MAX_COLUMNS;
      const nextFilled = Math.min(nextOwn, pendingAdded === '' ? MAX_COLUMNS : addedStart);
      content += this.writeCell(converted, cell, nextFilled);
    }
    return content + pendingAdded;
  }

  /** `nextFilled` is the column of the next cell that holds something. Long text may run on up to there. */
  private writeCell(converted: ConvertedRow, cell: Cell, nextFilled: number): string {
    const { row } = converted;
    const place = this.context.writer?.conversion.placeAt(row, cell.column) ?? 'other';
    const amount = amountAt(converted, cell.column);
    const asAmount = amount && this.writeAmount(row, amount, place);
    return asAmount ?? this.writeOther(row, cell, place, nextFilled);
  }

  private writeAdded({ row, added }: ConvertedRow, writer: SheetWriter): string {
    let xml = '';
    added.forEach((cell, place) => {
      if (!cell) return;
      const style = STYLES[writer.conversion.placeAt(row, cell.column.source.index)];
      xml += writer.writeAdded(row.number, place, cell, writer.valueOfAdded(row, cell), style);
    });
    return xml;
  }

  /** Writes an amount as a number. It gives `undefined` if the amount has more digits than a number can hold. */
  private writeAmount(row: Row, amount: WrittenAmount, place: CellPlace): string | undefined {
    const { cells, styles, writer } = this.context;
    const { column, number, formula } = amount.cell;
    const base = STYLES[place];
    if (!writer || !number || amount.isRestated)
      return writer?.writeAsNumber(row.number, amount, base, formula);
    const oldStyle = number.format.isScaled ? styles.withFormat(base, number.format.code) : base;
    return cells.number(
      { column, row: row.number, style: writer.styleOfAmount(row.number, amount, oldStyle) },
      number.stored,
    );
  }

  private writeOther(row: Row, cell: Cell, place: CellPlace, nextFilled: number): string {
    const { cells, styles, room, writer, isFromText } = this.context;
    const { column, number } = cell;
    const base = cell.look?.isBold ? BOLD_STYLE : STYLES[place];
    if (number) {
      writer?.keepOwnFormat(cell);
      const formatted = styles.withFormat(base, number.format.builtInId ?? number.format.code);
      const isTooWide = widthOfNumber(cell) > room.widthAt(row.number, column);
      const style = isTooWide ? styles.withAlignment(formatted, SHRUNK) : formatted;
      return cells.number({ column, row: row.number, style }, number.stored);
    }

    if (isFromText && writer && isQuantity(row, cell, writer.conversion)) {
      writer.formats.interrupt(column);
      return cells.number({ column, row: row.number, style: base }, cell.text);
    }

    const text = isFromText ? cell.text.replace(KEPT_AS_TEXT, '$1') : cell.text;
    const isOneLine = fitsOnOneLine(text, room.widthAt(row.number, column));
    const wraps = !isOneLine && this.mustWrap(row, column, text, place, nextFilled);
    const style = wraps ? styles.withAlignment(base, WRAPPED) : base;
    const isOverAmounts = base === HEADER_STYLE && this.isAmountColumn(row, column);
    return cells.text(
      { column, row: row.number, style: isOverAmounts ? styles.withAlignment(style, RIGHT) : style },
      text,
    );
  }

  private isAmountColumn(row: Row, column: number): boolean {
    const { room, writer } = this.context;
    if (room.mergedWidthAt(row.number, column) > 0) return false;
    const cursors = writer?.conversion.reader.cursors ?? [];
    return cursors.some(({ table }) => table?.amounts.some(({ index }) => index === column));
  }

  /**
   * Whether the text must wrap, which it need not if it can run over the empty cells on its right. Text that wraps is
   * noted in `wrapped`. Outside the tables, it is also merged with those empty cells.
   */
  private mustWrap(row: Row, column: number, text: string, place: CellPlace, nextFilled: number): boolean {
    const { room, edge } = this.context;
    const need = text.includes('\n') ? Infinity : widthOfText(text.trimEnd());
    const ownWidth = room.widthAt(row.number, column);
    if (need <= ownWidth) return false;

    const merge = room.mergeAt(row.number, column);
    if (merge || place === 'header') {
      const isMergedInOneRow = merge !== undefined && merge.top === merge.bottom;
      this.wrapped.push({ text, width: ownWidth, isMerged: isMergedInOneRow });
      return true;
    }

    const lastFree = Math.min(edge, nextFilled - 1);
    let right = column;
    let width = ownWidth;
    while (width < need && right < lastFree && !room.mergeAt(row.number, right + 1)) {
      right++;
      width += room.columns.shownWidth(right);
    }
    if (need <= width) return false;
    // A line of dashes or stars loses nothing if the next cell cuts it off.
    if (nextFilled <= edge && !/[\p{L}\p{N}]/u.test(text)) return false;

    // A merge among the entries would keep them from being sorted.
    const isMerged = place === 'other' && right > column;
    if (isMerged) this.merges.push({ top: row.number, bottom: row.number, left: column, right });
    this.wrapped.push({ text, width: isMerged ? width : ownWidth, isMerged });
    return true;
  }

  /** The attributes that state the row's height. Only a row with wrapped text in a merged cell needs them. */
  private heightAttributes({ added }: ConvertedRow): string {
    const { styles, writer } = this.context;
    if (!this.wrapped.some(({ isMerged }) => isMerged)) return '';
    const height = Math.max(
      ...this.wrapped.map(({ text, width }) => heightOfLines(countLines(text, width), styles.baseFont)),
      ...added.map((cell, place) => (cell && writer?.heightOfAdded(place, cell, BOLD_STYLE)) ?? 0),
    );
    return ` ht="${height}" customHeight="1"`;
  }
}

/** Whether a text is a small number in a column of quantities. It is then written as a number, while a code stays text. */
function isQuantity(row: Row, { column, text }: Cell, { reader }: Conversion): boolean {
  if (!SMALL_NUMBER.test(text)) return false;
  return reader.cursors.some(({ table }) => {
    const kind = table && row.number > table.header.bottom ? headingOf(table.header, column).kind : 'unknown';
    return QUANTITY_KINDS.includes(kind);
  });
}
