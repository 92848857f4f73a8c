import type { Reading } from '../../sheets/layout/sheet-reader.js';
import { mergesOf } from '../../sheets/read/merges.js';
import type { Entry } from '../../sheets/records/records.js';
import { CellValue } from './cell-value.js';
import { type SheetRow, toSheetRow } from './sheet-row.js';

/**
 * Gives the function that turns entries into rows, in order. A cell that is merged down over several rows shows in
 * each of them. A merged amount stays with its first row, so that nobody is asked for it twice.
 */
export function rowReader(): (entry: Entry) => SheetRow {
  let reading: Reading | undefined;
  /** The last row of each merge, by its first row and its column. */
  let bottoms = new Map<string, number>();
  const reaching = new Map<string, { value: string | CellValue; bottom: number }>();

  return (entry) => {
    if (entry.reading !== reading) {
      reading = entry.reading;
      const merges = mergesOf(reading.sheet).filter(({ top, bottom }) => bottom > top);
      bottoms = new Map(merges.map(({ top, left, bottom }) => [`${top} ${left}`, bottom]));
      reaching.clear();
    }
    const row = toSheetRow(entry);
    if (bottoms.size === 0) return row;
    for (const [column, name] of entry.names) {
      const value = row.values[name] ?? '';
      const bottom = bottoms.get(`${row.place.row} ${column}`);
      const above = reaching.get(name);
      if (value instanceof CellValue && value.isInAmountColumn) continue;
      if (bottom !== undefined) reaching.set(name, { value, bottom });
      else if (above && above.bottom >= row.place.row)
        row.values[name] =
          above.value instanceof CellValue ? above.value.withDoubt('merged', row.place) : above.value;
    }
    return row;
  };
}
