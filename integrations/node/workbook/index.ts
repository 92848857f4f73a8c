export { formatSheet, readSheet } from './sheets.js';

export type { FormatSheetOptions, ReadSheetOptions } from '../sheet-files.js';
export type { SheetError } from '../../sheets/errors.js';
export type { SheetRecord } from '../../sheets/records/records.js';
