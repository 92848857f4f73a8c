// SheetJS reports some number formats differently from what the file means. This file corrects them.
import { memoize } from '../../../../src/memoize.js';
import { type NumberFormat, REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from '../cells/number-format.js';
import { readNumberFormat } from '../cells/read-format.js';

/** Excel does not open a workbook that has a longer format code. */
const MAX_CODE_LENGTH = 255;
const MAX_CACHED_FORMATS = 1000;

/** SheetJS reports the regional short date as the American one, and gives some named formats only by name. */
const MEANINGS = new Map<string, NumberFormat>([
  ['m/d/yy', REGIONAL_DATE],
  ['m/d/yy h:mm', REGIONAL_DATE_AND_TIME],
  ['Euro Currency', readNumberFormat('[$€-2] #,##0.00')],
]);

/** Matches the name in `ss:Format="Currency"`. It means the reader's own currency, but SheetJS makes it dollars. */
const NAMED_CURRENCY = /(?<=Format=["'])Currency(?=["'])/g;

export function withoutNamedCurrency(xml: string): string {
  return xml.replace(NAMED_CURRENCY, 'Standard');
}

/** Gives the format for a code that SheetJS reports. */
export const readSourceFormat = memoize((code): NumberFormat => {
  const format = MEANINGS.get(code) ?? readNumberFormat(code);
  if (format.code.length <= MAX_CODE_LENGTH) return format;
  return { ...format, code: format.kind === 'date' ? 'dd/mm/yyyy' : 'General' };
}, MAX_CACHED_FORMATS);
