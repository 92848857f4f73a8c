import type { Amount } from '../decimal/amount.js';
import { shift, toText } from '../decimal/decimal.js';
import { rangeError } from '../errors.js';
import { checkOptions } from '../options/check-options.js';
import { ROUNDING_MODE } from '../options/rounding-mode.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { type MoneyOptions, readDecimal, roundMoney } from './arithmetic.js';

/** The form in which `Array.prototype.map` calls it. */
export function toPaise(amount: Amount, index: number, list: readonly unknown[]): number;
/**
 * The whole number of paise that a payment gateway wants. `amount * 100` is often not whole.
 * @example
 * toPaise(1099.1); // → 109910
 */
export function toPaise(amount: Amount, options?: Pick<MoneyOptions, 'roundingMode'>): number;
export function toPaise(
  amount: Amount,
  options?: Pick<MoneyOptions, 'roundingMode'> | number,
  list?: unknown,
): number {
  const checked = checkOptions(optionsOfCall(options, list), { roundingMode: ROUNDING_MODE });
  const paise = toText(shift(roundMoney(readDecimal(amount, 'amount'), checked), 2));
  if (!Number.isSafeInteger(Number(paise)))
    throw rangeError('inexact', `${paise} paise is more than a number can hold exactly`);
  return Number(paise);
}
