import { toPlainDecimal } from '../../src/decimal/plain-decimal.js';

export const CELL_DIGITS = 15;
/** Below this, an amount's paise are within a cell's digits. */
const LIMIT_WITH_PAISE = 10 ** (CELL_DIGITS - 2);
/** Matches "-1250.5", and not "1e-7". */
const WITHOUT_EXPONENT = /^-?[\d.]+$/;

/** Whether a spreadsheet can hold this plain decimal exactly. */
export function fitsInCell(decimal: string): boolean {
  return (
    decimal.length <= CELL_DIGITS ||
    (/[1-9](\d*[1-9])?/.exec(decimal.replace('.', ''))?.[0].length ?? 0) <= CELL_DIGITS
  );
}

/** A cell's number as the spreadsheet shows it: 15 digits, without the noise that binary arithmetic leaves. */
export function cellNumber(value: number): number {
  // An amount to the paisa has no noise, and writing out its digits is slow. Adding 0 makes 0 of -0.
  const isToThePaisa = Math.abs(value) < LIMIT_WITH_PAISE && Math.round(value * 100) / 100 === value;
  return isToThePaisa ? value + 0 : Number(value.toPrecision(CELL_DIGITS));
}

/** A cell's number, written out with no exponent. */
export function cellDecimal(value: number): string {
  const text = String(cellNumber(value));
  return WITHOUT_EXPONENT.test(text) ? text : toPlainDecimal(text);
}
