import { takesSeveral } from '../../sheets/layout/choose-sheets.js';
import { type SheetRecord, toRecord } from '../../sheets/records/records.js';
import type { NameOption } from '../hints.js';
import { formatFile, type FormatSheetOptions, readEntries, type ReadSheetOptions } from '../sheet-files.js';

const asOption: NameOption = (option, value) =>
  value === undefined ? `options.${option}` : `options.${option}: "${value}"`;

/**
 * Formats the amounts of a sheet, given by its path or as bytes. `output` is the path of an `.xlsx`, `.csv` or
 * `.tsv` file, which is written whole or not at all, or a stream, which is left open.
 * @example
 * await formatSheet(Buffer.from('Item,Amount\nTea,500'), 'sales.xlsx', { add: ['words'] });
 * (await readSheet('sales.xlsx'))[0].fields['Amount (words)']; // → 'Five Hundred Rupees'
 */
export function formatSheet(
  input: string | Uint8Array,
  output: string | NodeJS.WritableStream,
  options: FormatSheetOptions = {},
): Promise<void> {
  return formatFile(input, output, options, asOption);
}

/**
 * Reads the data rows of a sheet, given by its path or as bytes, without titles, blank rows, totals and footers.
 * @example
 * const [record] = await readSheet(Buffer.from('Item,Amount\nLand,2.5 lakh'));
 * record.amounts; // → { Amount: '250000' }
 */
export function readSheet(
  input: string | Uint8Array,
  options: ReadSheetOptions = {},
): Promise<SheetRecord[]> {
  return readEntries(input, options, asOption, (entry) =>
    takesSeveral(options) ? { sheet: entry.reading.sheet.name, ...toRecord(entry) } : toRecord(entry),
  );
}
