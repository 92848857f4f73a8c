import { type Decimal, multiply, ONE, powerOfTen, shift } from './decimal.js';

export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Where a magnitude lies between two whole numbers, in quarters: 0 on the lower, 1 below half, 3 above. */
const EXACT = 0;
const HALF = 2;

/** The one rounding decision: whether the magnitude goes up to the next whole number. */
function roundsAway(mode: RoundingMode, rest: number, negative: boolean, odd: boolean): boolean {
  if (rest === EXACT) return false;
  switch (mode) {
    case 'halfExpand':
      return rest >= HALF;
    case 'trunc':
      return false;
    case 'expand':
      return true;
    case 'ceil':
      return !negative;
    case 'floor':
      return negative;
    case 'halfTrunc':
      return rest > HALF;
    case 'halfCeil':
      return rest === HALF ? !negative : rest > HALF;
    case 'halfFloor':
      return rest === HALF ? negative : rest > HALF;
    case 'halfEven':
      return rest === HALF ? odd : rest > HALF;
  }
}

/** Divides by a positive divisor, and rounds the quotient to `places` decimals (negative for tens, hundreds…). */
export function divide(dividend: Decimal, divisor: Decimal, places: number, mode: RoundingMode): Decimal {
  const negative = dividend.units < 0n;
  const scaled = shift(dividend, places + divisor.scale);
  const numerator = negative ? -scaled.units : scaled.units;
  const denominator = divisor.units * powerOfTen(scaled.scale);
  const twiceRemainder = 2n * (numerator % denominator);
  const rest = twiceRemainder === 0n ? EXACT : HALF + Math.sign(Number(twiceRemainder - denominator));
  let units = numerator / denominator;
  if (roundsAway(mode, rest, negative, units % 2n === 1n)) units++;
  return shift({ units: negative ? -units : units, scale: 0 }, -places);
}

export function round(value: Decimal, places: number, mode: RoundingMode): Decimal {
  return places >= value.scale ? value : divide(value, ONE, places, mode);
}

/** Rounds to a multiple of `step`. */
export function roundToStep(value: Decimal, step: Decimal, mode: RoundingMode): Decimal {
  return multiply(divide(value, step, 0, mode), step);
}

/** The powers of ten that a `number` holds exactly. */
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, n) =>
  Number(`1e${n}`),
);

/** The fast path of `round`: the magnitude of `value` × 10^`places`, rounded to a whole number, or -1 where that would have over 14 digits. */
export function roundNumber(value: number, places: number, mode: RoundingMode): number {
  const scaled = Math.abs(value) * (places < 0 ? NaN : (POWERS[places] ?? NaN));
  const nearest = Math.floor(scaled + 0.5);
  // The product is off by under 0.01 here, so it is far enough from a tie.
  return mode === 'halfExpand' && nearest < 1e13 && Math.abs(scaled - nearest) < 0.49
    ? nearest
    : roundExactly(value, places, mode);
}

/**
 * The nearest half step has at most 15 digits, so one division gives the only `number` whose shortest text it
 * is. Comparing `value` with that number therefore tells exactly on which side the decimal text lies.
 */
function roundExactly(value: number, places: number, mode: RoundingMode): number {
  const power = POWERS[Math.abs(places)] ?? NaN;
  const size = Math.abs(value);
  const halves = Math.floor((places < 0 ? size / power : size * power) * 2 + 0.5);
  if (!(halves < 2e14)) return -1;
  const halfStep = (places < 0 ? halves * power : halves / power) / 2;
  const quarters = halves * 2 + Math.sign(size - halfStep);
  const units = Math.floor(quarters / 4);
  const odd = units % 2 === 1;
  return roundsAway(mode, quarters % 4, value < 0, odd) ? units + 1 : units;
}
