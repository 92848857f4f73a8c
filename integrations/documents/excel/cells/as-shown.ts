// A field's figure as a number, with a format that shows what a plain tag prints.
import { multiplyDecimals, shiftDecimal } from '../../../../src/decimal/plain-decimal.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { quoteInCode } from '../../../formulas/spreadsheet/format-codes.js';
import type { NumberContent } from './content.js';
import { inLakhs, orUndefined } from './lakh-format.js';

/** Matches "Rs. 1,250.50 Dr": what is before the digits, the whole ones, the decimals and what follows. */
const SHOWN_FIGURE = /^(\D*?)(\d[\d,]*)(?:\.(\d+))?(\D*)$/;
/** Matches "007" and "919876543210", which are codes and would not come back as they were typed. */
const IDENTIFIER = /^(0\d|\d{12})/;
/** The General format shows no more characters than this. */
const GENERAL_LENGTH = 11;

/** It gives `undefined` where `shown` is a code, or is not `figure` in plain digits, as "1.5L" is not. */
export function numberAsShown(shown: string, figure: string, isAmount: boolean): NumberContent | undefined {
  const withLeadingZero = shown.startsWith('.') ? `0${shown}` : shown;
  const [, before = '', whole, fraction = '', after = ''] = SHOWN_FIGURE.exec(withLeadingZero) ?? [];
  if (whole === undefined || !fitsInCell(figure) || (!isAmount && IDENTIFIER.test(whole))) return undefined;
  const size = Number(`${whole.replaceAll(',', '')}.${fraction}`);
  if (Math.abs(Math.abs(Number(figure)) - size) >= 10 ** -fraction.length) return undefined;

  const isPercentage = after.trim() === '%';
  const decimal = isPercentage ? shiftDecimal(figure, -2) : multiplyDecimals(figure, 1);
  if (shown === decimal && shown.length <= GENERAL_LENGTH)
    return { kind: 'number', decimal, format: undefined };

  const isGrouped = whole.includes(',');
  const digits = (isGrouped ? '#,##0' : '0') + (fraction && `.${'0'.repeat(fraction.length)}`);
  const format = orUndefined(() => {
    const section = quoteInCode(before) + digits + (isPercentage ? '%' : quoteInCode(after));
    // What stands around a negative figure is its sign, in whatever form.
    const code = decimal.startsWith('-') ? `${digits};${section}` : section;
    return isGrouped ? inLakhs(code) : code;
  });
  return format === undefined ? undefined : { kind: 'number', decimal, format, isPercentage };
}

/** A number that has no look of its own. */
export function plainNumber(decimal: string): NumberContent | undefined {
  return decimal.length <= GENERAL_LENGTH
    ? { kind: 'number', decimal, format: undefined }
    : numberAsShown(decimal, decimal, true);
}
