import type { CellValue } from '../../../documents/data/cell-value.js';
import type { RowValues, SheetRow } from '../../../documents/data/sheet-row.js';
import { MAX_COLUMNS } from '../../../sheets/read/cells/address.js';

/** Copies the rows with one more column. The page uses it for values that a tag cannot work out. */
export function withAddedColumn(
  rows: readonly SheetRow[],
  name: string,
  valueOf: (values: RowValues) => string | CellValue,
): SheetRow[] {
  const known = rows[0]?.columns ?? new Map<number, string>();
  // The new column gets an index beyond any that a sheet can have, so that it replaces no other.
  const columns = new Map(known).set(MAX_COLUMNS + known.size, name);
  return rows.map((row) => {
    const values = { ...row.values, [name]: valueOf(row.values) };
    return { ...row, values, whole: values, columns };
  });
}
