// What each kind of file may hold, so that it converts within a heap of 512 MB. Delimited text streams, and has no limit.
import { MAX_ROWS } from './cells/address.js';
import { MEBIBYTE, type StatedLimits } from './limits.js';

const remedy = 'Split it, or save the sheet as CSV.';
/** SheetJS holds about 500 bytes for each cell. */
const BINARY = { bytes: 32 * MEBIBYTE, cells: 750_000, remedy };
const MARKUP = { bytes: 64 * MEBIBYTE, cells: 750_000, remedy };

export const STATED_LIMITS = {
  xlsx: { subject: 'The workbook holds', bytes: 1024 * MEBIBYTE, remedy },
  xls: { subject: 'The .xls workbook holds', ...BINARY },
  xlsb: { subject: 'The .xlsb workbook holds', ...BINARY },
  ods: { subject: 'The .ods workbook holds', ...MARKUP },
  xml: { subject: 'The XML spreadsheet holds', ...MARKUP },
  html: { subject: 'The web page holds', ...MARKUP, rows: MAX_ROWS, cells: 2_000_000 },
  /** The text of all cells together. A workbook stores a text once, so this can be far more than the file's size. */
  text: { subject: "The workbook's cells hold", bytes: 1024 * MEBIBYTE, remedy },
} satisfies Record<string, StatedLimits>;
