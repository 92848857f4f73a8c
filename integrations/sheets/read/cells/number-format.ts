import { cellNumber } from '../../../formulas/cell-digits.js';
import { shiftDecimal, toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { dateText } from './dates.js';

/** What a number format says about its number, beyond the digits. */
export interface NumberFormat {
  code: string;
  /** The number by which a workbook names it, where it follows the reader's region and no code can stand for it. */
  builtInId?: number;
  kind: 'plain' | 'date' | 'percentage' | 'quantity' | 'foreign' | 'hidden';
  /** The side, scale, measure or currency that it writes beside a positive number, and beside a negative one. */
  mark?: string | undefined;
  negativeMark?: string | undefined;
  /** The length that a format such as `000000` pads to. */
  padding?: number | undefined;
  /** Whether it shows the number divided by a thousand or more. */
  isScaled?: boolean;
  isRupees?: boolean;
  /** Whether it groups the digits or shows two decimals, as money is shown. */
  looksLikeMoney?: boolean;
}

export const GENERAL: NumberFormat = { code: 'General', kind: 'plain' };
export const REGIONAL_DATE: NumberFormat = { code: 'dd/mm/yyyy', kind: 'date', builtInId: 14 };
export const REGIONAL_DATE_AND_TIME: NumberFormat = { code: 'dd/mm/yyyy hh:mm', kind: 'date', builtInId: 22 };

/** Whether the format shows the sign as a side: `0.00" Cr";0.00" Dr"`. */
export function showsSignAsSide({ mark = '', negativeMark = '' }: NumberFormat): boolean {
  return /^(crdr|drcr)$/i.test(mark + negativeMark);
}

/** A stored number as a plain decimal. */
export function storedDecimal(stored: string): string {
  // A whole number of more digits is an identifier that some program wrote, and keeps them all.
  const isPlain = stored.length <= 15 ? /^-?\d+(\.\d+)?$/.test(stored) : /^-?\d+$/.test(stored);
  return isPlain || !(Math.abs(Number(stored)) < 1e99) ? stored : toPlainDecimal(cellNumber(Number(stored)));
}

/** The text that stands for a stored number: all of its digits, and what its format says that they count. */
export function numberText(stored: string, format: NumberFormat, countsFrom1904: boolean): string {
  const number = Number(stored);
  if (!(Math.abs(number) < 1e99)) return stored;
  if (format.kind === 'date') return dateText(number, countsFrom1904) ?? stored;
  const decimal = storedDecimal(stored);
  const { kind, mark, negativeMark, padding } = format;
  if (kind === 'percentage') return `${mark ? decimal : shiftDecimal(decimal, 2)}%`;
  if (kind === 'foreign') return `${mark ?? ''}${/\p{L}$/u.test(mark ?? '') ? ' ' : ''}${decimal}`;
  if (padding && /^\d+$/.test(decimal)) return decimal.padStart(padding, '0');
  if (number < 0 && negativeMark && negativeMark !== mark) return `${decimal.slice(1)} ${negativeMark}`;
  return mark && number !== 0 ? `${decimal} ${mark}` : decimal;
}
