// What all the money functions share: their options, reading their arguments, and rounding their results.
import { toValue, toDecimal, toNumber } from '../decimal/amount.js';
import { abs, type Decimal, multiply, negate, ONE } from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { quote, rangeError, typeError } from '../errors.js';
import { integerRule, type OptionRules } from '../options/check-options.js';
import { ROUNDING_MODE, type RoundingModeOption, toRoundingMode } from '../options/rounding-mode.js';

/** How the money functions round their results. */
export interface MoneyOptions {
  /** The number of decimals in every result. Default 2. */
  precision?: number;
  /** How to round. The sign is ignored, so that a credit note mirrors its invoice. Default `'halfExpand'`. */
  roundingMode?: RoundingModeOption;
}

export const MONEY_RULES: OptionRules<MoneyOptions> = {
  precision: /* @__PURE__ */ integerRule(0, 20),
  roundingMode: ROUNDING_MODE,
};

export const DEFAULT_PRECISION = 2;

export const HUNDRED: Decimal = { units: 100n, scale: 0 };

/** `amount` × `numerator` ÷ `denominator`, rounded once. */
export function share(
  amount: Decimal,
  numerator: Decimal,
  denominator: Decimal,
  options: MoneyOptions,
): Decimal {
  const { precision = DEFAULT_PRECISION, roundingMode = 'halfExpand' } = options;
  const size = divide(multiply(abs(amount), numerator), denominator, precision, toRoundingMode(roundingMode));
  return amount.units < 0n ? negate(size) : size;
}

export function roundMoney(amount: Decimal, options: MoneyOptions): Decimal {
  return share(amount, ONE, ONE, options);
}

/** Reads an argument as an exact decimal. `label` names the argument in an error. */
export function readDecimal(amount: unknown, label: string): Decimal {
  return toDecimal(toValue(amount, label));
}

export function readRate(rate: unknown, label: string): Decimal {
  const decimal = readDecimal(rate, label);
  if (decimal.units < 0n)
    throw rangeError('invalid-amount', `The ${label} must not be negative, and ${quote(rate)} is`);
  return decimal;
}

/** Throws unless `records` is an array of objects. */
export function checkRecords(records: unknown, label: string): void {
  if (!Array.isArray(records))
    throw typeError('invalid-amount', `${label} must be an array, not ${quote(records)}`);
  const index = records.findIndex((record) => typeof record !== 'object' || record === null);
  if (index >= 0)
    throw typeError('invalid-amount', `${label}[${index}] must be an object, not ${quote(records[index])}`);
}

/** Converts each field from an exact decimal to a `number`. */
export function toNumbers<Name extends string>(decimals: Record<Name, Decimal>): Record<Name, number> {
  const entries = Object.entries<Decimal>(decimals).map(([name, value]) => [name, toNumber(value)]);
  return Object.fromEntries(entries) as Record<Name, number>;
}
