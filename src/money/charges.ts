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

export interface Charge {
  name: string;
  /** A fraction of the base: 0.18 for 18%, and -0.1 for a discount of 10%. */
  rate: Amount;
}

export interface AppliedCharges {
  base: number;
  total: number;
  totalCharges: number;
  charges: { name: string; amount: number }[];
}

/**
 * Adds charges, each worked out on the base alone.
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
