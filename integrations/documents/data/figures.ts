import { toDecimal, toValue } from '../../../src/decimal/amount.js';
import type { Decimal } from '../../../src/decimal/decimal.js';
import { round } from '../../../src/decimal/round.js';
import { readOneAmount } from '../../../src/parse/one-amount.js';
import type { ParseOptions } from '../../../src/parse/read-value.js';
import { isMeasure, type Side } from '../../sheets/read/cells/marks.js';
import { CellValue } from './cell-value.js';

/** Matches "18%" and "5 Nos". */
const FIGURE_AND_UNIT = /^([-+]?[\d,.]+)\s*(%|\p{L}[\p{L}. ]*)$/u;
/** A spreadsheet's subtraction leaves noise such as 0.00000000001, far beyond these decimals. */
const TRUE_PLACES = 6;

/** The plain decimal of a text that is an amount, a percentage or a quantity. */
export function figureOfText(
  text: string,
  options: Pick<ParseOptions, 'decimalSeparator' | 'ledger'> = {},
): string | undefined {
  if (!/\p{Nd}/u.test(text)) return undefined;
  const [, figure = '', unit = ''] = FIGURE_AND_UNIT.exec(text) ?? [];
  try {
    return readOneAmount(unit === '%' || isMeasure(unit) ? figure : text, options);
  } catch {
    return undefined;
  }
}

/** The number that a value stands for, as a plain decimal: its rupees, or else its figure. In a ledger, "Cr" is a credit. */
export function numberIn(value: unknown, ledger?: Side): string | undefined {
  if (value instanceof CellValue) return value.amount ?? value.figure;
  if (typeof value === 'string') return figureOfText(value.trim(), { ledger });
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : undefined;
  if (typeof value === 'bigint') return String(value);
  return value instanceof Date ? undefined : figureOfText(ownText(value) ?? '');
}

/** The same, for comparing. */
export function decimalIn(value: unknown, ledger?: Side): Decimal | undefined {
  const number = numberIn(value, ledger);
  return number === undefined ? undefined : round(toDecimal(toValue(number)), TRUE_PLACES, 'halfExpand');
}

/** The text of a value that has one. A database's id or decimal says what it is, and a plain object or a list does not. */
export function ownText(value: unknown): string | undefined {
  if (value === undefined || value === null || Array.isArray(value) || typeof value === 'function')
    return undefined;
  const { toString } = Object(value) as { toString?: unknown };
  const hasText = typeof toString === 'function' && toString !== Object.prototype.toString;
  return hasText ? String(toString.call(value)) : undefined;
}
