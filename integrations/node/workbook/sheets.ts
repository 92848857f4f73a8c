import { type Inspection, toInspection } from '../../sheets/inspect/inspection.js';
import { takesSeveral } from '../../sheets/layout/choose-sheets.js';
import { HeldRecords } from '../../sheets/records/held-records.js';
import { type SheetRecord, toRecord } from '../../sheets/records/records.js';
import type { NameOption } from '../hints.js';
import {
  formatFile,
  type FormatSheetOptions,
  inspectFile,
  readEntries,
  type ReadSheetOptions,
} from '../sheet-files.js';

/** Names an option in a hint as a program would set it, such as `options.ledger: "credit"`. */
const asOption: NameOption = (option, value) => {
  if (value === undefined) return `options.${option}`;
  return `options.${option}: ${option === 'header' ? value : `"${value}"`}`;
};

/**
 * Formats the amounts of a sheet, given by its path or as bytes. `output` is the path of an `.xlsx`, `.csv` or
 * `.tsv` file, which is written whole or not at all, or a stream. A stream is left open, so end a response yourself.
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
  let held: HeldRecords | undefined;
  return readEntries(input, options, asOption, (entry) => {
    // It is made at the first row, by when `readEntries` has checked the options.
    held ??= new HeldRecords(options.limits);
    held.add(entry);
    return takesSeveral(options) ? { sheet: entry.reading.sheet.name, ...toRecord(entry) } : toRecord(entry);
  });
}

/**
 * Shows how a sheet is read: its layout, the arithmetic that confirms it, the doubts, and the cells that are not
 * amounts. It reports these and does not throw for them. The layout, corrected or not, can be passed back as the
 * `layout` option.
 * @example
 * const { checks } = await inspectSheet(Buffer.from('Item,Qty,Rate,Total\nEggs,120,6.5,780\nMilk,14,62,868'));
 * [checks[0].kind, checks[0].columns, checks[0].holds]; // → ['product', ['Total', 'Qty', 'Rate'], 2]
 */
export async function inspectSheet(
  input: string | Uint8Array,
  options: ReadSheetOptions = {},
): Promise<Inspection> {
  const { sheets } = await inspectFile(input, options, asOption);
  return toInspection(sheets);
}
