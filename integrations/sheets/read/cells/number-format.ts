import { CELL_DIGITS, cellNumber } from '../../../formulas/cell-digits.js';
import { shiftDecimal, toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { dateText } from './dates.js';

/** What a number format says about its number, beyond the digits. */
export interface NumberFormat {
  code: string;
  /** The id of a built-in format that follows the reader's region. A workbook must get the id, since no code does that. */
  builtInId?: number;
  kind: 'plain' | 'date' | 'percentage' | 'quantity' | 'foreign' | 'hidden';
  /** The side, scale, measure or currency that the format writes beside a positive number: "Cr", "lakh", "kg" or "$". */
  mark?: string | undefined;
  /** The side that the format writes beside a negative number. */
  negativeMark?: string | undefined;
  /** The length that a format such as `000000` pads to. */
  padding?: number | undefined;
  /** Whether it shows the number divided by a thousand or more. */
  isScaled?: boolean;
  /** Whether it shows a rupee mark, such as "₹" or "Rs". */
  isRupees?: boolean;
  /** Whether it groups the digits or shows two decimals, as money is shown. */
  looksLikeMoney?: boolean;
}

export const GENERAL: NumberFormat = { code: 'General', kind: 'plain' };
export const REGIONAL_DATE: NumberFormat = { code: 'dd/mm/yyyy', kind: 'date', builtInId: 14 };
export const REGIONAL_DATE_AND_TIME: NumberFormat = { code: 'dd/mm/yyyy hh:mm', kind: 'date', builtInId: 22 };

/** A number from this size on is not written out in full. */
const MAX_SIZE = 1e99;
/** Matches "-1250.5", and not "1E-7". */
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
const WHOLE_NUMBER = /^-?\d+$/;

/** Whether the format shows the sign as a side: `0.00" Cr";0.00" Dr"`. */
export function showsSignAsSide({ mark = '', negativeMark = '' }: NumberFormat): boolean {
  return /^(crdr|drcr)$/i.test(mark + negativeMark);
}

/** A stored number as a plain decimal, rounded to the 15 digits of a cell: "0.30000000000000004" gives "0.3". */
export function storedDecimal(stored: string): string {
  // A longer whole number is an identifier that some program wrote, so it keeps all its digits.
  const isPlain = stored.length <= CELL_DIGITS ? PLAIN_DECIMAL.test(stored) : WHOLE_NUMBER.test(stored);
  if (isPlain || !isInRange(Number(stored))) return stored;
  return toPlainDecimal(cellNumber(Number(stored)));
}

/** The `text` of a cell that holds a number: all its digits, with any mark that its format adds, as in "1250.5 Cr". */
export function numberText(stored: string, format: NumberFormat, countsFrom1904: boolean): string {
  const number = Number(stored);
  if (!isInRange(number)) return stored;
  if (format.kind === 'date') return dateText(number, countsFrom1904) ?? stored;

  const decimal = storedDecimal(stored);
  const { kind, mark, negativeMark, padding } = format;
  // A format with a mark only prints "%" as text. A true percentage format also multiplies by 100.
  if (kind === 'percentage') return `${mark ? decimal : shiftDecimal(decimal, 2)}%`;
  if (kind === 'foreign') return withCurrency(decimal, mark);
  if (padding && /^\d+$/.test(decimal)) return decimal.padStart(padding, '0');
  if (number < 0 && negativeMark && negativeMark !== mark) return `${decimal.slice(1)} ${negativeMark}`;
  return mark && number !== 0 ? `${decimal} ${mark}` : decimal;
}

/** It is false for NaN too. */
function isInRange(number: number): boolean {
  return Math.abs(number) < MAX_SIZE;
}

/** Such as "$300" or "USD 300". */
function withCurrency(decimal: string, currency = ''): string {
  const endsInLetter = /\p{L}$/u.test(currency);
  return endsInLetter ? `${currency} ${decimal}` : currency + decimal;
}
