import { toPlainDecimal } from '../../src/decimal/plain-decimal.js';

/** A spreadsheet keeps this many significant digits of a number. */
export const CELL_DIGITS = 15;
/** An amount below this fits in a cell together with its two decimals. */
const LIMIT_WITH_PAISE = 10 ** (CELL_DIGITS - 2);
/** Matches "-1250.5", and not "1e-7". */
const WITHOUT_EXPONENT = /^-?[\d.]+$/;
/** Matches from the first digit that is not zero to the last: the "105" of "0010500". */
const SIGNIFICANT_DIGITS = /[1-9](\d*[1-9])?/;

/** Whether a spreadsheet can hold this plain decimal exactly. */
export function fitsInCell(decimal: string): boolean {
  if (decimal.length <= CELL_DIGITS) return true;
  const significant = SIGNIFICANT_DIGITS.exec(decimal.replace('.', ''))?.[0] ?? '';
  return significant.length <= CELL_DIGITS;
}

/** A cell's number as the spreadsheet shows it: 15 digits, without the noise that binary arithmetic leaves. */
export function cellNumber(value: number): number {
  // Fast path: an amount in whole paise has no noise, and `toPrecision` is slow. Adding 0 turns -0 into 0.
  const isToThePaisa = Math.abs(value) < LIMIT_WITH_PAISE && Math.round(value * 100) / 100 === value;
  return isToThePaisa ? value + 0 : Number(value.toPrecision(CELL_DIGITS));
}

/** A cell's number, written out with no exponent. */
export function cellDecimal(value: number): string {
  const text = String(cellNumber(value));
  return WITHOUT_EXPONENT.test(text) ? text : toPlainDecimal(text);
}
