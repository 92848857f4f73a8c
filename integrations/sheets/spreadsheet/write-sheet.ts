import { checkOptions } from '../../../src/options/check-options.js';
import { WRITE_SHEET_RULES, type WriteSheetOptions } from './options.js';

/** A `Uint8Array` that `Blob` and `Response` take. TypeScript before 5.7 cannot write that type more plainly. */
type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * Writes rows of objects as a workbook that is ready to send or print, and gives its bytes. Amounts are stored as
 * numbers and shown in lakh grouping. With `type: 'csv'` it writes a CSV file.
 * @example
 * import { readSheet } from 'inr-format/workbook';
 * const rows = [{ party: 'Sample Mills', due: '1,25,000' }, { party: 'Demo Stores', due: 48250.5 }];
 * const bytes = await writeSheet(rows, { columns: { party: 'Party', due: 'Amount' }, amounts: ['due'], total: true });
 * (await readSheet(bytes)).map(({ amounts }) => amounts.Amount); // → ['125000', '48250.5']
 */
export async function writeSheet(
  rows: Iterable<object> | AsyncIterable<object>,
  options?: WriteSheetOptions,
): Promise<Bytes> {
  const checked = checkOptions(options, WRITE_SHEET_RULES);
  // A program that wants only a format code need not load the writers.
  const { writeRows } = await import('./write-rows.js');
  return writeRows(rows, checked);
}
