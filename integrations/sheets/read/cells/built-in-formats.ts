import { GENERAL, REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from './number-format.js';

/**
 * The codes of the built-in number formats, which a workbook refers to by id and does not spell out. Where a format
 * depends on the reader's region, the Indian form is given.
 */
const CODES: Partial<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  // Formats 5 to 8 and 41 to 44 show a currency, but the file does not say which, so these codes leave it out.
  5: '#,##0',
  6: '#,##0',
  7: '#,##0.00',
  8: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: REGIONAL_DATE.code,
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: REGIONAL_DATE_AND_TIME.code,
  37: '#,##0',
  38: '#,##0',
  39: '#,##0.00',
  40: '#,##0.00',
  41: '#,##0;-#,##0;"-"',
  42: '#,##0;-#,##0;"-"',
  43: '#,##0.00;-#,##0.00;"-"',
  44: '#,##0.00;-#,##0.00;"-"',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  49: '@',
};

export function builtInCode(id: number): string {
  const isEastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return CODES[id] ?? (isEastAsianDate ? REGIONAL_DATE.code : GENERAL.code);
}
