import { PAISA_DIGITS } from '../currency/currency.js';
import { type Amount, toNumber } from '../decimal/amount.js';
import { abs, ONE, shift, subtract } from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { checkOptions } from '../options/check-options.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { MONEY_RULES, type MoneyOptions, readDecimal, roundMoney } from './arithmetic.js';

/** The options of `breakdown`. */
export interface BreakdownOptions extends MoneyOptions {
  /** `'western'` counts billions and millions in place of crores and lakhs. Default `'indian'`. */
  system?: 'indian' | 'western';
}

/** How many of each unit an amount holds. `remainder` is the whole rupees below 100. Only `sign` can be negative. */
export type Breakdown<Unit extends string = 'crore' | 'lakh'> = Record<
  Unit | 'thousand' | 'hundred' | 'remainder' | 'paise',
  number
> & { sign: -1 | 0 | 1 };

/** The power of ten of each unit, largest first. */
const UNITS_BY_SYSTEM = {
  indian: { crore: 7, lakh: 5, thousand: 3, hundred: 2, remainder: 0 },
  western: { billion: 9, million: 6, thousand: 3, hundred: 2, remainder: 0 },
};

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function breakdown(amount: Amount, index: number, list: readonly unknown[]): Breakdown;
/**
 * Splits an amount into its crores, lakhs, thousands, hundreds, remaining rupees and paise.
 * @example
 * breakdown(123456789.75).lakh; // → 34
 */
export function breakdown(amount: Amount, options?: BreakdownOptions & { system?: 'indian' }): Breakdown;
export function breakdown(
  amount: Amount,
  options: BreakdownOptions & { system: 'western' },
): Breakdown<'billion' | 'million'>;
export function breakdown(
  amount: Amount,
  options?: BreakdownOptions,
): Breakdown | Breakdown<'billion' | 'million'>;
export function breakdown(
  amount: Amount,
  options?: BreakdownOptions | number,
  list?: unknown,
): Record<string, number> {
  const checked = checkOptions<BreakdownOptions>(optionsOfCall(options, list), {
    ...MONEY_RULES,
    system: ['indian', 'western'],
  });
  const rounded = roundMoney(readDecimal(amount, 'amount'), checked);

  const counts: Record<string, number> = { sign: Math.sign(Number(rounded.units)) };
  let rest = abs(rounded);
  for (const [unit, power] of Object.entries(UNITS_BY_SYSTEM[checked.system ?? 'indian'])) {
    const part = divide(rest, ONE, -power, 'trunc');
    counts[unit] = toNumber(shift(part, -power));
    rest = subtract(rest, part);
  }
  return { ...counts, paise: toNumber(shift(rest, PAISA_DIGITS)) };
}
