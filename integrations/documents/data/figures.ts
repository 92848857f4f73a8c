// Reads the number or the text in a value, which may be a sheet's cell or anything that a program passes.
import { toDecimal, toValue } from '../../../src/decimal/amount.js';
import type { Decimal } from '../../../src/decimal/decimal.js';
import { round } from '../../../src/decimal/round.js';
import { readOneAmount } from '../../../src/parse/one-amount.js';
import type { ParseOptions } from '../../../src/parse/read-value.js';
import { isMeasure, type Side } from '../../sheets/read/cells/marks.js';
import { CellValue } from './cell-value.js';

/** Matches "18%" and "5 Nos". */
const FIGURE_AND_UNIT = /^([-+]?[\d,.]+)\s*(%|\p{L}[\p{L}. ]*)$/u;
/**
 * Numbers are compared to this many decimals, to ignore a spreadsheet's floating-point noise, such as 0.00000000001.
 */
const COMPARED_DECIMALS = 6;

/** Reads an amount, a percentage or a quantity as a plain decimal: "18%" gives "18". Other text gives `undefined`. */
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

/**
 * The number in a value, as a plain decimal. For a cell, that is its rupees, or else its figure. With `ledger`, "Cr"
 * means credit and not crore.
 */
export function numberIn(value: unknown, ledger?: Side): string | undefined {
  if (value instanceof CellValue) return value.amount ?? value.figure;
  if (typeof value === 'string') return figureOfText(value.trim(), { ledger });
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : undefined;
  if (typeof value === 'bigint') return String(value);
  return value instanceof Date ? undefined : figureOfText(ownText(value) ?? '');
}

/** The number in a value, rounded for comparing. */
export function decimalIn(value: unknown, ledger?: Side): Decimal | undefined {
  const number = numberIn(value, ledger);
  return number === undefined
    ? undefined
    : round(toDecimal(toValue(number)), COMPARED_DECIMALS, 'halfExpand');
}

/**
 * The text of a value that has its own `toString`, as a string or a database's id or decimal has. A plain object, a
 * list or a function gives `undefined`.
 */
export function ownText(value: unknown): string | undefined {
  if (value === undefined || value === null || Array.isArray(value) || typeof value === 'function')
    return undefined;
  const { toString } = Object(value) as { toString?: unknown };
  const hasText = typeof toString === 'function' && toString !== Object.prototype.toString;
  return hasText ? String(toString.call(value)) : undefined;
}
