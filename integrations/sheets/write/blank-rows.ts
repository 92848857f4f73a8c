import type { Row } from '../read/cells/sheet.js';

/** No form has more, and each costs a formula of some kilobytes. */
export const MOST_BLANK_ROWS = 1000;

/** A workbook leaves out its empty rows. This puts the first of them back, between its rows and on to `lastRow`. */
export async function* withBlankRows(batches: AsyncIterable<Row[]>, lastRow: number): AsyncGenerator<Row[]> {
  let last = 0;
  let left = MOST_BLANK_ROWS;
  function rowsBefore(next: number): Row[] {
    const length = Math.max(Math.min(next - last - 1, left), 0);
    const rows = Array.from({ length }, (_, place) => ({ number: last + 1 + place, cells: [] }));
    left -= length;
    last = next;
    return rows;
  }
  for await (const rows of batches) yield rows.flatMap((row) => [...rowsBefore(row.number), row]);
  yield rowsBefore(lastRow + 1);
}
