import { PAISA_DIGITS } from '../currency/currency.js';
import type { Amount } from '../decimal/amount.js';
import { shift, toText } from '../decimal/decimal.js';
import { rangeError } from '../errors.js';
import { checkOptions } from '../options/check-options.js';
import { ROUNDING_MODE } from '../options/rounding-mode.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { type MoneyOptions, readDecimal, roundMoney } from './arithmetic.js';

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toPaise(amount: Amount, index: number, list: readonly unknown[]): number;
/**
 * Converts rupees to a whole number of paise, as payment gateways require. In floating point, `amount * 100` is
 * often not a whole number.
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
  const rupees = roundMoney(readDecimal(amount, 'amount'), checked);
  const paise = toText(shift(rupees, PAISA_DIGITS));
  if (!Number.isSafeInteger(Number(paise)))
    throw rangeError('inexact', `${paise} paise is more than a number can hold exactly`);
  return Number(paise);
}
