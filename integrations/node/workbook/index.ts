export { formatSheet, inspectSheet, readSheet } from './sheets.js';

export type { FormatSheetOptions, ReadSheetOptions } from '../sheet-files.js';
export type { SheetError } from '../../sheets/errors.js';
export type { Inspection } from '../../sheets/inspect/inspection.js';
export type { Limits } from '../../sheets/read/limits.js';
export type { Layout, PartialLayout } from '../../sheets/layout/layout.js';
export type { SheetRecord } from '../../sheets/records/records.js';
