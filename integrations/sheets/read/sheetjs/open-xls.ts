import type { Book } from '../book.js';
import { checkLimits, type Limits } from '../limits.js';
import { STATED_LIMITS } from '../stated-limits.js';
import { countXlsCells } from './count-records.js';
import { readWithSheetJS } from './read-sheets.js';
import { readSourceFormat } from './source-formats.js';

/** Opens an .xls workbook. SheetJS reads it whole, so its cells are checked against the limits first. */
export function openXls(bytes: Uint8Array, limits: Limits): Book {
  checkLimits({ cells: countXlsCells(bytes) }, limits, STATED_LIMITS.xls);
  return { ...readWithSheetJS(bytes, readSourceFormat), container: 'an .xls workbook' };
}
