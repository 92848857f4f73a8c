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
import { DEFAULT_PRECISION, type MoneyOptions, share } from './arithmetic.js';

/**
 * Divides each part by a positive `divisor`, and rounds the results so that they add up to their rounded sum. This
 * is the largest remainder method: each result is rounded down, and the paise left over go, one each, to the results
 * that lost the most.
 */
export function apportion(parts: readonly Decimal[], divisor: Decimal, options: MoneyOptions): Decimal[] {
  const whole = sum(parts);
  const total = share(whole, ONE, divisor, options);
  if (parts.length === 1) return [total];

  // A credit note must mirror its invoice, so negative parts are apportioned as positive ones and negated again.
  const firstNonZero = [whole, ...parts].find(({ units }) => units !== 0n);
  if (firstNonZero && firstNonZero.units < 0n)
    return apportion(parts.map(negate), divisor, options).map(negate);

  const { precision = DEFAULT_PRECISION } = options;
  const shares = parts.map((part) => {
    const amount = divide(part, divisor, precision, 'floor');
    return { amount, lost: subtract(part, multiply(amount, divisor)) };
  });

  const smallestStep = shift(ONE, -precision);
  const leftOver = subtract(total, sum(shares.map(({ amount }) => amount)));
  const stepsLeftOver = Number(shift(leftOver, precision).units);
  const mostLostFirst = [...shares].sort((a, b) => compare(b.lost, a.lost));
  for (const one of mostLostFirst.slice(0, stepsLeftOver)) one.amount = add(one.amount, smallestStep);
  return shares.map(({ amount }) => amount);
}

function compare(a: Decimal, b: Decimal): number {
  if (isLess(a, b)) return -1;
  return isLess(b, a) ? 1 : 0;
}
