export { formatSheet, readSheet } from './sheets.js';

export type { FormatSheetOptions, ReadSheetOptions } from './sheets.js';
export type { SheetRecord } from '../../sheets/records/records.js';
