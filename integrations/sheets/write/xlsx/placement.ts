import { sheetError } from '../../errors.js';
import { type Area, MAX_COLUMNS } from '../../read/cells/address.js';
import type { Reading } from '../../layout/sheet-reader.js';

/** With fewer empty columns than this after them, added ones would seem to belong to what stands to their right. */
const CLEAR_GAP = 20;

/**
 * The place of the first added column. They go where they cover no cell and no `taken` area: at the edge of the
 * table's own `range` if they fit there, and otherwise into the first wide gap.
 */
export function placeColumns(
  { sheet, extent, strips }: Reading,
  count: number,
  taken: readonly Area[],
  range?: Area,
): number {
  const tables = strips.flatMap((strip) => strip.tables);
  const firstRow = tables.reduce((first, table) => Math.min(first, table.firstRow), Infinity);
  const isTaken = new Uint8Array(MAX_COLUMNS);
  extent.lastRows.forEach((row, column) => (isTaken[column] = Number(row >= firstRow)));
  for (const { bottom, left, right } of taken) if (bottom >= firstRow) isTaken.fill(1, left, right + 1);
  const isFree = (start: number, length: number): boolean =>
    start + count <= MAX_COLUMNS && !isTaken.subarray(start, start + length).includes(1);
  if (range && isFree(range.right + 1, count)) return range.right + 1;
  const last = tables.flatMap(({ amounts }) => amounts).reduce((most, { index }) => Math.max(most, index), 0);
  for (let start = last + 1; start < MAX_COLUMNS; start++) if (isFree(start, count + CLEAR_GAP)) return start;
  if (count === 0) return MAX_COLUMNS;
  throw sheetError(
    'too-large',
    `A worksheet has at most ${MAX_COLUMNS} columns. Add fewer, or write CSV instead.`,
    { sheet: sheet.name },
  );
}
