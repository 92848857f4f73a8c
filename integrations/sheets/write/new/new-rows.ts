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

/** A number that shows just as it was typed. */
const SMALL_NUMBER = /^(0|-?[1-9]\d{0,5})$/;
/** Matches `="000123"`, by which an export keeps the zeros of a code. A text cell needs no such wrapping. */
export const KEPT_AS_TEXT = /^="([^"]*)"$/;

const STYLES = { header: HEADER_STYLE, total: BOLD_STYLE, entry: PLAIN_STYLE, other: PLAIN_STYLE };

export interface NewRowSetting {
  styles: Styles;
  cells: CellWriter;
  room: Room;
  /** A sheet that is only copied has none. */
  writer: SheetWriter | undefined;
  hiddenRows: ReadonlySet<number>;
  /** The last column that text may run into. */
  edge: number;
  /** Whether every cell of the source is text, as in a CSV file or a web page. */
  isFromText: boolean;
}

/** Writes the rows of a new worksheet, so that no text is cut off. */
export class NewRowWriter {
  /** The merges that it made, each for a title or a remark that is wider than the sheet. */
  readonly merges: Area[] = [];
  /** The wrapped texts of the present row. A spreadsheet fits a row's height to them itself, unless they are merged. */
  private wrapped: { text: string; width: number; isMerged: boolean }[] = [];

  constructor(private readonly setting: NewRowSetting) {}

  write(source: Row): string {
    const { writer, hiddenRows } = this.setting;
    const converted = writer?.conversion.convert(source) ?? unconverted(source);
    const { row } = converted;
    if (this.wrapped.length > 0) this.wrapped = [];
    const start = writer?.start ?? 0;
    let added = writer ? this.writeAdded(converted, writer) : '';
    let content = '';
    for (let index = 0; index < row.cells.length; index++) {
      const cell = row.cells[index] as Cell;
      if (added !== '' && cell.column >= start) {
        content += added;
        added = '';
      }
      const place = writer?.conversion.placeAt(row, cell.column) ?? 'other';
      const amount = amountAt(converted, cell.column);
      const next = Math.min(row.cells[index + 1]?.column ?? MAX_COLUMNS, added ? start : MAX_COLUMNS);
      content += (amount && this.writeAmount(row, amount, place)) ?? this.writeOther(row, cell, place, next);
    }
    content += added;
    if (content === '') return '';
    const hidden = hiddenRows.has(row.number) ? ' hidden="1"' : '';
    return `<row r="${row.number}"${hidden}${this.heightOf(converted)}>${content}</row>`;
  }

  private writeAdded({ row, added }: ConvertedRow, writer: SheetWriter): string {
    let xml = '';
    added.forEach((cell, place) => {
      if (!cell) return;
      const style = STYLES[writer.conversion.placeAt(row, cell.column.source.index)];
      xml += writer.added(row.number, place, cell, writer.valueOfAdded(row, cell, false), style);
    });
    return xml;
  }

  private writeAmount(row: Row, amount: WrittenAmount, place: CellPlace): string | undefined {
    const { cells, styles, writer } = this.setting;
    const { column, number, formula } = amount.cell;
    const base = STYLES[place];
    if (!writer || !number || amount.isRestated) return writer?.toNumber(row.number, amount, base, formula);
    const own = number.format.isScaled ? styles.withFormat(base, number.format.code) : base;
    return cells.number(
      { column, row: row.number, style: writer.styleOfAmount(row.number, amount, own) },
      number.stored,
    );
  }

  /** `next` is the column of the next cell that holds something. */
  private writeOther(row: Row, cell: Cell, place: CellPlace, next: number): string {
    const { cells, styles, room, writer, isFromText } = this.setting;
    const { column, number } = cell;
    const base = cell.look?.isBold ? BOLD_STYLE : STYLES[place];
    if (number) {
      writer?.pass(cell);
      const formatted = styles.withFormat(base, number.format.builtInId ?? number.format.code);
      const isTooWide = widthOfNumber(cell) > room.widthAt(row.number, column);
      const style = isTooWide ? styles.withAlignment(formatted, SHRUNK) : formatted;
      return cells.number({ column, row: row.number, style }, number.stored);
    }
    if (isFromText && writer && isCount(row, cell, writer.conversion)) {
      writer.formats.interrupt(column);
      return cells.number({ column, row: row.number, style: base }, cell.text);
    }
    const text = isFromText ? cell.text.replace(KEPT_AS_TEXT, '$1') : cell.text;
    const isOneLine = fitsOnOneLine(text, room.widthAt(row.number, column));
    const style =
      !isOneLine && this.mustWrap(row, column, text, place, next)
        ? styles.withAlignment(base, WRAPPED)
        : base;
    const isOverAmounts = base === HEADER_STYLE && this.isAmountColumn(row, column);
    return cells.text(
      { column, row: row.number, style: isOverAmounts ? styles.withAlignment(style, RIGHT) : style },
      text,
    );
  }

  private isAmountColumn(row: Row, column: number): boolean {
    const { room, writer } = this.setting;
    if (room.gainAt(row.number, column) > 0) return false;
    const cursors = writer?.conversion.reader.cursors ?? [];
    return cursors.some(({ table }) => table?.amounts.some(({ index }) => index === column));
  }

  /** Text that is wider than its cell need not wrap where it can run over the empty cells on its right. */
  private mustWrap(row: Row, column: number, text: string, place: CellPlace, next: number): boolean {
    const { room, edge } = this.setting;
    const need = text.includes('\n') ? Infinity : widthOfText(text.trimEnd());
    const ownWidth = room.widthAt(row.number, column);
    if (need <= ownWidth) return false;
    const merge = room.mergeAt(row.number, column);
    if (merge || place === 'header') {
      this.wrapped.push({
        text,
        width: ownWidth,
        isMerged: merge !== undefined && merge.top === merge.bottom,
      });
      return true;
    }
    let right = column;
    let width = ownWidth;
    while (width < need && right < Math.min(edge, next - 1) && !room.mergeAt(row.number, right + 1))
      width += room.columns.shownWidth(++right);
    // A rule of dashes or stars loses nothing where it is cut.
    if (need <= width || (next <= edge && !/[\p{L}\p{N}]/u.test(text))) return false;
    // A merge among the entries would keep them from being sorted.
    const isMerged = place === 'other' && right > column;
    if (isMerged) this.merges.push({ top: row.number, bottom: row.number, left: column, right });
    this.wrapped.push({ text, width: isMerged ? width : ownWidth, isMerged });
    return true;
  }

  /** The attributes of a row whose height must be stated. */
  private heightOf({ added }: ConvertedRow): string {
    const { styles, writer } = this.setting;
    if (!this.wrapped.some(({ isMerged }) => isMerged)) return '';
    const height = Math.max(
      ...this.wrapped.map(({ text, width }) => heightOfLines(countLines(text, width), styles.baseFont)),
      ...added.map((cell, place) => (cell && writer?.heightOfAdded(place, cell, BOLD_STYLE)) ?? 0),
    );
    return ` ht="${height}" customHeight="1"`;
  }
}

/** Quantities become numbers, and codes that only look so stay text. */
function isCount(row: Row, { column, text }: Cell, { reader }: Conversion): boolean {
  if (!SMALL_NUMBER.test(text)) return false;
  return reader.cursors.some(({ table }) => {
    const kind = table && row.number > table.header.bottom ? headingOf(table.header, column).kind : 'unknown';
    return ['count', 'percentage', 'rate'].includes(kind);
  });
}
