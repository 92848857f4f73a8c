// SheetJS reports some number formats differently from what the file means. This file corrects them.
import { memoize } from '../../../../src/memoize.js';
import { type NumberFormat, REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from '../cells/number-format.js';
import { readNumberFormat } from '../cells/read-format.js';

/** Excel does not open a workbook that has a longer format code. */
const MAX_CODE_LENGTH = 255;

/** SheetJS reports the regional short date as the American one, and gives some named formats only by name. */
const MEANINGS = new Map<string, NumberFormat>([
  ['m/d/yy', REGIONAL_DATE],
  ['m/d/yy h:mm', REGIONAL_DATE_AND_TIME],
  ['Euro Currency', readNumberFormat('[$€-2] #,##0.00')],
]);

/** Matches the name in `ss:Format="Currency"`. It means the reader's own currency, but SheetJS makes it dollars. */
const NAMED_CURRENCY = /(?<=Format=["'])Currency(?=["'])/g;
/** Matches an .ods date style with `automatic-order="true"`, whose day and month follow the reader's region. */
const AUTOMATIC_DATE =
  /<number:date-style\s[^<>]*automatic-order="true"[^<>]*>(.{0,1000}?)<\/number:date-style>/gs;
/** Matches `<number:month number:style="long"/>`. */
const DATE_FIELD = /<number:(?!text>)([\w-]+)([^<>]*)>/g;
const LETTERS: Partial<Record<string, { short: string; long: string }>> = {
  day: { short: 'd', long: 'dd' },
  month: { short: 'm', long: 'mm' },
  year: { short: 'yy', long: 'yyyy' },
};

export function withoutNamedCurrency(xml: string): string {
  return xml.replace(NAMED_CURRENCY, 'Standard');
}

/** Gives a function from SheetJS's code to the format. `styles` is the XML in which an .ods file describes its formats. */
export function formatReader(styles = ''): (code: string) => NumberFormat {
  const regional = new Set([...styles.matchAll(AUTOMATIC_DATE)].map(([, fields = '']) => orderOf(fields)));
  return memoize((code) => {
    const withoutQuotedText = code.replace(/"[^"]*"/g, '');
    if (regional.has(withoutQuotedText)) return REGIONAL_DATE;
    const format = MEANINGS.get(code) ?? readNumberFormat(code);
    if (format.code.length <= MAX_CODE_LENGTH) return format;
    return { ...format, code: format.kind === 'date' ? 'dd/mm/yyyy' : 'General' };
  }, 1000);
}

/**
 * The fields of an .ods date style as letters, such as "mmddyy". A style with the month's name gives `undefined`, since
 * its dates cannot be misread, and so does one with other fields than a day, a month and a year.
 */
function orderOf(fields: string): string | undefined {
  const letters = [...fields.matchAll(DATE_FIELD)].map(([, name = '', attributes = '']) => {
    if (attributes.includes('textual="true"')) return undefined;
    return LETTERS[name]?.[attributes.includes('long') ? 'long' : 'short'];
  });
  return letters.length === 3 && letters.every(Boolean) ? letters.join('') : undefined;
}
