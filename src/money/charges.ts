import { type Amount, toNumber } from '../decimal/amount.js';
import { add, multiply, sum } from '../decimal/decimal.js';
import { checkOptions } from '../options/check-options.js';
import {
  checkRecords,
  MONEY_RULES,
  type MoneyOptions,
  readDecimal,
  roundMoney,
  toNumbers,
} from './arithmetic.js';

/** A tax, fee or discount for `applyCharges`. */
export interface Charge {
  /** A label, which is repeated in the result. */
  name: string;
  /** A fraction of the base: 0.18 for 18%, and -0.1 for a discount of 10%. */
  rate: Amount;
}

/** The result of `applyCharges`. */
export interface AppliedCharges {
  /** The base amount, rounded. */
  base: number;
  /** The base plus all the charges. */
  total: number;
  /** The sum of the charges. */
  totalCharges: number;
  /** The amount of each charge, in the order given. */
  charges: { name: string; amount: number }[];
}

/**
 * Adds charges to a base amount. Each charge is worked out on the base alone, so they do not compound.
 * @example
 * applyCharges(100, [{ name: 'GST', rate: 0.18 }]).total; // → 118
 */
export function applyCharges(
  base: Amount,
  charges: readonly Charge[],
  options?: MoneyOptions,
): AppliedCharges {
  const checked = checkOptions(options, MONEY_RULES);
  checkRecords(charges, 'charges');
  const rounded = roundMoney(readDecimal(base, 'base'), checked);
  const applied = charges.map(({ name, rate }, index) => ({
    name,
    amount: roundMoney(multiply(rounded, readDecimal(rate, `rate of charges[${index}]`)), checked),
  }));
  const totalCharges = sum(applied.map(({ amount }) => amount));
  return {
    ...toNumbers({ base: rounded, total: add(rounded, totalCharges), totalCharges }),
    charges: applied.map(({ name, amount }) => ({ name, amount: toNumber(amount) })),
  };
}
