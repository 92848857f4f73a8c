import { sheetError } from '../../errors.js';
import { type Area, MAX_COLUMNS } from '../../read/cells/address.js';
import type { Reading } from '../../layout/sheet-reader.js';

/** Added columns need this many empty columns after them, or they would seem to belong to what stands on their right. */
const CLEAR_GAP = 20;

/**
 * The index of the first of `count` added columns. They cover no cell and no `taken` area. They go at the right edge of
 * `range` if they fit there, and otherwise into the first wide gap after the amounts.
 */
export function placeColumns(
  { sheet, extent, strips }: Reading,
  count: number,
  taken: readonly Area[],
  range?: Area,
): number {
  const tables = strips.flatMap((strip) => strip.tables);
  const firstRow = tables.reduce((first, table) => Math.min(first, table.firstRow), Infinity);

  // What lies wholly above the first table, such as a title, takes no column.
  const isTaken = new Uint8Array(MAX_COLUMNS);
  extent.lastRows.forEach((lastRow, column) => {
    if (lastRow >= firstRow) isTaken[column] = 1;
  });
  for (const { bottom, left, right } of taken) if (bottom >= firstRow) isTaken.fill(1, left, right + 1);
  const isFree = (start: number, length: number): boolean =>
    start + count <= MAX_COLUMNS && !isTaken.subarray(start, start + length).includes(1);

  if (range && isFree(range.right + 1, count)) return range.right + 1;
  const lastAmount = tables
    .flatMap(({ amounts }) => amounts)
    .reduce((most, { index }) => Math.max(most, index), 0);
  for (let start = lastAmount + 1; start < MAX_COLUMNS; start++)
    if (isFree(start, count + CLEAR_GAP)) return start;
  if (count === 0) return MAX_COLUMNS;
  throw sheetError(
    'too-large',
    `A worksheet has at most ${MAX_COLUMNS} columns. Add fewer, or write CSV instead.`,
    { sheet: sheet.name },
  );
}
