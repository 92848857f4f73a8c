// A worksheet's XML gives the column widths before the rows. So the first rows are converted once beforehand, only to
// measure them.
import type { Cell, Row, Sheet } from '../../read/cells/sheet.js';
import type { StoredCell } from '../../read/xlsx/stored-row.js';
import { amountAt, Conversion, type ConvertedRow, unconverted } from '../conversion.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import type { Room } from './room.js';
import { widthOfNumber, widthOfText } from './text-width.js';

export const ROWS_TO_MEASURE = 2000;
const CELLS_TO_MEASURE = 50_000;
/**
 * The least width of an amount column with live formulas. Amounts will be typed there, and one that does not fit shows
 * as ###.
 */
const ROOM_FOR_AN_EDIT = widthOfText('₹99,99,999.00');

/** For each column, the width of its widest cell of some kind. */
class Widths extends Map<number, number> {
  of(column: number): number {
    return this.get(column) ?? 0;
  }

  add(column: number, width: number): void {
    if (width > this.of(column)) this.set(column, width);
  }
}

/** The widths that a sheet's cells need to show on one line, for each kind of cell. */
export class NeededWidths {
  readonly amounts = new Widths();
  /** The numbers that are no amounts, such as dates and quantities. */
  readonly numbers = new Widths();
  /** The cells of the added columns. */
  readonly added = new Widths();
  /** The text in entries and totals. */
  readonly texts = new Widths();
  /** The text outside the tables. Text that is alone in its row is left out, since it can run over the cells beside it. */
  readonly otherTexts = new Widths();
  readonly headings = new Widths();
  /** The single words of headings. A heading may wrap, but not within a word. */
  readonly wordsOfHeadings = new Widths();
  /** Whether every row was measured. */
  isComplete = true;
  lastColumn = 0;
}

/** Measures a sheet's first rows. A sheet that is only copied has no `writer`. */
export async function measureSheet(
  sheet: Sheet,
  room: Room,
  writer: SheetWriter | undefined,
): Promise<NeededWidths> {
  const needs = new NeededWidths();
  // This conversion reports nothing, since the same rows are converted again when they are written.
  const conversion =
    writer && new Conversion(writer.conversion.reading, writer.conversion.request, () => undefined);

  let rowCount = 0;
  let cellCount = 0;
  for await (const rows of conversion?.reading.rows(conversion.report) ?? sheet.rows()) {
    for (const row of rows) {
      needs.isComplete = rowCount < ROWS_TO_MEASURE && cellCount < CELLS_TO_MEASURE;
      if (!needs.isComplete) return needs;
      rowCount++;
      cellCount += row.cells.length;
      const converted = conversion?.convert(row) ?? unconverted(row);
      if (writer) measureAmounts(needs, row, converted, writer);
      for (const cell of converted.row.cells) measureCell(needs, converted, cell, room, conversion);
    }
  }
  return needs;
}

function measureAmounts(
  needs: NeededWidths,
  row: Row,
  { amounts, added }: ConvertedRow,
  writer: SheetWriter,
): void {
  for (const amount of amounts) {
    if (!amount) continue;
    const { index } = amount.column;
    const width = writer.widthOfAmount(amount, styleOf(amount.cell));
    const least = writer.conversion.request.isLive ? ROOM_FOR_AN_EDIT : 0;
    needs.amounts.add(index, Math.max(width, least) - writer.room.mergedWidthAt(row.number, index));
  }
  added.forEach((cell, place) => {
    if (!cell?.amount) return;
    needs.added.add(writer.start + place, writer.widthOfAdded(cell, styleOf(cell.amount.cell)));
  });
}

function measureCell(
  needs: NeededWidths,
  converted: ConvertedRow,
  cell: Cell,
  room: Room,
  conversion: Conversion | undefined,
): void {
  const { row } = converted;
  const { column, text } = cell;
  needs.lastColumn = Math.max(needs.lastColumn, column);
  if (amountAt(converted, column)) return;

  const mergedWidth = room.mergedWidthAt(row.number, column);
  if (cell.number) {
    needs.numbers.add(column, widthOfNumber(cell) - mergedWidth);
    return;
  }
  // Text that is merged over several columns does not widen any of them.
  if (mergedWidth > 0) return;

  const place = conversion?.placeAt(row, column) ?? 'other';
  if (place === 'header') {
    needs.headings.add(column, widthOfText(text));
    for (const word of text.split(/\s/)) needs.wordsOfHeadings.add(column, widthOfText(word));
  } else if (place !== 'other') needs.texts.add(column, widthOfText(text));
  else if (row.cells.length > 1) needs.otherTexts.add(column, widthOfText(text));
}

function styleOf(cell: Cell): string | undefined {
  return (cell as Partial<StoredCell>).style;
}
