import type { Row } from '../read/cells/sheet.js';

/** How many blank rows get live formulas. Each formula takes some kilobytes, and no form to fill in has more rows. */
export const MOST_BLANK_ROWS = 1000;

/** Puts back the empty rows that a workbook leaves out, between its rows and on to `lastRow`, up to `MOST_BLANK_ROWS`. */
export async function* withBlankRows(batches: AsyncIterable<Row[]>, lastRow: number): AsyncGenerator<Row[]> {
  let previous = 0;
  let remaining = MOST_BLANK_ROWS;

  function rowsBefore(next: number): Row[] {
    const length = Math.max(Math.min(next - previous - 1, remaining), 0);
    const rows = Array.from({ length }, (_, offset) => ({ number: previous + 1 + offset, cells: [] }));
    remaining -= length;
    previous = next;
    return rows;
  }

  for await (const rows of batches) yield rows.flatMap((row) => [...rowsBefore(row.number), row]);
  yield rowsBefore(lastRow + 1);
}
