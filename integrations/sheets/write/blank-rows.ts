import type { Row } from '../read/cells/sheet.js';

/** A longer gap is no part of a form. Each row of it would cost a formula of some kilobytes. */
const LONGEST_GAP = 1000;

/** A workbook leaves out its empty rows. This puts them back, between its rows and on to `lastRow`. */
export async function* withBlankRows(batches: AsyncIterable<Row[]>, lastRow: number): AsyncGenerator<Row[]> {
  let last = 0;
  for await (const rows of batches) {
    const filled: Row[] = [];
    for (const row of rows) {
      filled.push(...blankRows(last, row.number), row);
      last = row.number;
      if (filled.length >= LONGEST_GAP) yield filled.splice(0);
    }
    yield filled;
  }
  yield blankRows(last, lastRow + 1);
}

function blankRows(above: number, below: number): Row[] {
  const length = below - above - 1;
  if (length <= 0 || length > LONGEST_GAP) return [];
  return Array.from({ length }, (_, place) => ({ number: above + 1 + place, cells: [] }));
}
