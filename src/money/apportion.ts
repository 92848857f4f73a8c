import {
  add,
  type Decimal,
  isLess,
  multiply,
  negate,
  ONE,
  shift,
  subtract,
  sum,
} from '../decimal/decimal.js';
import { divide } from '../decimal/round.js';
import { type MoneyOptions, share } from './arithmetic.js';

/**
 * Divides each part by a positive `divisor`, and rounds the results so that they add up to their rounded sum. Each
 * is rounded down, and the paise left over go to those that lost the most.
 */
export function apportion(parts: readonly Decimal[], divisor: Decimal, options: MoneyOptions): Decimal[] {
  const whole = sum(parts);
  const total = share(whole, ONE, divisor, options);
  if (parts.length === 1) return [total];
  // A credit note must mirror its invoice.
  const leading = [whole, ...parts].find(({ units }) => units !== 0n);
  if (leading && leading.units < 0n) return apportion(parts.map(negate), divisor, options).map(negate);

  const { precision = 2 } = options;
  const shares = parts.map((part) => {
    const amount = divide(part, divisor, precision, 'floor');
    return { amount, lost: subtract(part, multiply(amount, divisor)) };
  });
  const leftOver = shift(subtract(total, sum(shares.map(({ amount }) => amount))), precision);
  const byLoss = [...shares].sort((a, b) => Number(isLess(a.lost, b.lost)) - Number(isLess(b.lost, a.lost)));
  for (const one of byLoss.slice(0, Number(leftOver.units)))
    one.amount = add(one.amount, shift(ONE, -precision));
  return shares.map(({ amount }) => amount);
}
