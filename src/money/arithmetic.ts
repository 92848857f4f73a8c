import { toValue, toDecimal, toNumber } from '../decimal/amount.js';
import { abs, type Decimal, multiply, negate, ONE } from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { quote, rangeError, typeError } from '../errors.js';
import { integerRule, type OptionRules } from '../options/check-options.js';
import { ROUNDING_MODE, type RoundingModeOption, toRoundingMode } from '../options/rounding-mode.js';

export interface MoneyOptions {
  /** The decimals of every result. Default 2. */
  precision?: number;
  /** Default `'halfExpand'`. It acts on the magnitude, so that a credit note mirrors its invoice. */
  roundingMode?: RoundingModeOption;
}

export const MONEY_RULES: OptionRules<MoneyOptions> = {
  precision: /* @__PURE__ */ integerRule(0, 20),
  roundingMode: ROUNDING_MODE,
};

export const HUNDRED: Decimal = { units: 100n, scale: 0 };

/** `amount` × `numerator` ÷ `denominator`, rounded once. */
export function share(
  amount: Decimal,
  numerator: Decimal,
  denominator: Decimal,
  options: MoneyOptions,
): Decimal {
  const { precision = 2, roundingMode = 'halfExpand' } = options;
  const size = divide(multiply(abs(amount), numerator), denominator, precision, toRoundingMode(roundingMode));
  return amount.units < 0n ? negate(size) : size;
}

export function roundMoney(amount: Decimal, options: MoneyOptions): Decimal {
  return share(amount, ONE, ONE, options);
}

export function readDecimal(amount: unknown, label: string): Decimal {
  return toDecimal(toValue(amount, label));
}

export function readRate(rate: unknown, label: string): Decimal {
  const decimal = readDecimal(rate, label);
  if (decimal.units < 0n)
    throw rangeError('invalid-amount', `The ${label} must not be negative, and ${quote(rate)} is`);
  return decimal;
}

export function checkRecords(records: unknown, label: string): void {
  if (!Array.isArray(records))
    throw typeError('invalid-amount', `${label} must be an array, not ${quote(records)}`);
  const index = records.findIndex((record) => typeof record !== 'object' || record === null);
  if (index >= 0)
    throw typeError('invalid-amount', `${label}[${index}] must be an object, not ${quote(records[index])}`);
}

export function toNumbers<Name extends string>(decimals: Record<Name, Decimal>): Record<Name, number> {
  const entries = Object.entries<Decimal>(decimals).map(([name, value]) => [name, toNumber(value)]);
  return Object.fromEntries(entries) as Record<Name, number>;
}
