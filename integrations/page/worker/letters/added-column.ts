import type { CellValue } from '../../../documents/data/cell-value.js';
import type { RowValues, SheetRow } from '../../../documents/data/sheet-row.js';
import { MAX_COLUMNS } from '../../../sheets/read/cells/address.js';

/** The rows with one more column, for a value that the page works out because a tag does no such arithmetic. */
export function withAddedColumn(
  rows: readonly SheetRow[],
  name: string,
  valueOf: (values: RowValues) => string | CellValue,
): SheetRow[] {
  const known = rows[0]?.columns ?? new Map<number, string>();
  // Its index lies beyond any that a sheet can have.
  const columns = new Map(known).set(MAX_COLUMNS + known.size, name);
  return rows.map((row) => {
    const values = { ...row.values, [name]: valueOf(row.values) };
    return { ...row, values, whole: values, columns };
  });
}
