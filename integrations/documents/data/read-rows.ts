import type { Reading } from '../../sheets/layout/sheet-reader.js';
import { mergesOf } from '../../sheets/read/merges.js';
import type { Entry } from '../../sheets/records/records.js';
import { CellValue } from './cell-value.js';
import { type SheetRow, toSheetRow } from './sheet-row.js';

/**
 * Returns a function that turns a sheet's entries into rows. Call it on the entries in order.
 *
 * A cell that is merged over several rows gives its value to each of them. The exception is a cell of an amount column,
 * which stays with its first row, so that nobody is billed for it twice.
 */
export function rowReader(): (entry: Entry) => SheetRow {
  let reading: Reading | undefined;
  /** The last row of each merged area, keyed by its first row and its column, as in "5 2". */
  let bottoms = new Map<string, number>();
  /** For each column's name, the latest merged cell: its value and its last row. */
  const lastMerged = new Map<string, { value: string | CellValue; bottom: number }>();

  return (entry) => {
    if (entry.reading !== reading) {
      reading = entry.reading;
      const merges = mergesOf(reading.sheet).filter(({ top, bottom }) => bottom > top);
      bottoms = new Map(merges.map(({ top, left, bottom }) => [`${top} ${left}`, bottom]));
      lastMerged.clear();
    }

    const row = toSheetRow(entry);
    if (bottoms.size === 0) return row;
    for (const [column, name] of entry.names) {
      const value = row.values[name] ?? '';
      const bottom = bottoms.get(`${row.place.row} ${column}`);
      const above = lastMerged.get(name);
      if (value instanceof CellValue && value.isInAmountColumn) continue;
      if (bottom !== undefined) lastMerged.set(name, { value, bottom });
      else if (above && above.bottom >= row.place.row)
        row.values[name] =
          above.value instanceof CellValue ? above.value.withDoubt('merged', row.place) : above.value;
    }
    return row;
  };
}
