// The number formats that SheetJS reports, as the formats that the file means.
import { memoize } from '../../../../src/memoize.js';
import { type NumberFormat, REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from '../cells/number-format.js';
import { readNumberFormat } from '../cells/read-format.js';

const MAX_CODE_LENGTH = 255;

/** SheetJS gives the reader's own short date as the American one, and leaves some named formats as names. */
const MEANINGS = new Map<string, NumberFormat>([
  ['m/d/yy', REGIONAL_DATE],
  ['m/d/yy h:mm', REGIONAL_DATE_AND_TIME],
  ['Euro Currency', readNumberFormat('[$€-2] #,##0.00')],
]);

/** An XML spreadsheet's "Currency" is the reader's own, which SheetJS gives as dollars. */
const NAMED_CURRENCY = /(?<=Format=["'])Currency(?=["'])/g;
/** Matches an .ods style of date whose order follows the reader's region. */
const AUTOMATIC_DATE =
  /<number:date-style\s[^<>]*automatic-order="true"[^<>]*>(.{0,1000}?)<\/number:date-style>/gs;
/** Matches `<number:month number:style="long"/>`. */
const DATE_FIELD = /<number:(?!text>)([\w-]+)([^<>]*)>/g;
const LETTERS: Partial<Record<string, [short: string, long: string]>> = {
  day: ['d', 'dd'],
  month: ['m', 'mm'],
  year: ['yy', 'yyyy'],
};

export function withoutNamedCurrency(xml: string): string {
  return xml.replace(NAMED_CURRENCY, 'Standard');
}

/** `styles` is the XML in which an .ods file describes its formats. */
export function formatReader(styles = ''): (code: string) => NumberFormat {
  const regional = new Set([...styles.matchAll(AUTOMATIC_DATE)].map(([, fields = '']) => orderOf(fields)));
  return memoize((code) => {
    if (regional.has(code.replace(/"[^"]*"/g, ''))) return REGIONAL_DATE;
    const format = MEANINGS.get(code) ?? readNumberFormat(code);
    if (format.code.length <= MAX_CODE_LENGTH) return format;
    // Excel would not open the workbook that had this code.
    return { ...format, code: format.kind === 'date' ? 'dd/mm/yyyy' : 'General' };
  }, 1000);
}

/** Such as "mmddyy". A date with a month's name cannot be misread, and gives nothing. */
function orderOf(fields: string): string | undefined {
  const letters = [...fields.matchAll(DATE_FIELD)].map(([, name = '', attributes = '']) =>
    attributes.includes('textual="true"') ? undefined : LETTERS[name]?.[Number(attributes.includes('long'))],
  );
  return letters.length === 3 && letters.every(Boolean) ? letters.join('') : undefined;
}
