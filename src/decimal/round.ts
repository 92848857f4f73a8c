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

/** The rounding modes of `Intl.NumberFormat`. `'halfExpand'` rounds a half away from zero. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/**
 * The part that rounding drops is described by a "rest" from 0 to 3: 0 if it is nothing, 1 if it is below a half,
 * 2 if it is exactly a half, and 3 if it is above a half.
 */
const EXACT = 0;
const HALF = 2;

/** The fast paths return this for a number that they cannot round exactly. */
const NOT_ROUNDED = -1;
/** Below this, a scaled number is within 0.01 of the exact product. */
const MAX_QUICK_UNITS = 1e13;
/** A scaled number that is this near to a whole number cannot be a tie, even with that error. */
const CLEAR_OF_TIE = 0.49;
/** Twice 10^14. Below this many halves, a multiple of a half has at most 15 digits. */
const MAX_HALVES = 2e14;

/**
 * Whether a number is rounded away from zero. All rounding in the library is decided here. `isOdd` is about the
 * last digit that is kept.
 */
function roundsAway(mode: RoundingMode, rest: number, isNegative: boolean, isOdd: boolean): boolean {
  if (rest === EXACT) return false;
  switch (mode) {
    case 'halfExpand':
      return rest >= HALF;
    case 'trunc':
      return false;
    case 'expand':
      return true;
    case 'ceil':
      return !isNegative;
    case 'floor':
      return isNegative;
    case 'halfTrunc':
      return rest > HALF;
    case 'halfCeil':
      return rest === HALF ? !isNegative : rest > HALF;
    case 'halfFloor':
      return rest === HALF ? isNegative : rest > HALF;
    case 'halfEven':
      return rest === HALF ? isOdd : rest > HALF;
  }
}

/** Divides by a positive divisor, and rounds the quotient to `places` decimals (negative for tens, hundreds…). */
export function divide(dividend: Decimal, divisor: Decimal, places: number, mode: RoundingMode): Decimal {
  const isNegative = dividend.units < 0n;
  const scaled = shift(dividend, places + divisor.scale);
  const numerator = isNegative ? -scaled.units : scaled.units;
  const denominator = divisor.units * powerOfTen(scaled.scale);

  const twiceRemainder = 2n * (numerator % denominator);
  const sideOfHalf = Math.sign(Number(twiceRemainder - denominator));
  const rest = twiceRemainder === 0n ? EXACT : HALF + sideOfHalf;
  let units = numerator / denominator;
  if (roundsAway(mode, rest, isNegative, units % 2n === 1n)) units++;
  return shift({ units: isNegative ? -units : units, scale: 0 }, -places);
}

/** Rounds to `places` decimals. A value that has no more than that is returned as it is. */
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

/**
 * The fast path of `round`. It returns the size of `value` × 10^`places`, rounded to a whole number: 12.345 with two
 * places gives 1235. It returns -1 if the result would have over 14 digits, and the caller must then use `round`.
 */
export function roundNumber(value: number, places: number, mode: RoundingMode): number {
  // `NaN` fails the comparisons below, and so sends any other `places` on to `roundExactly`.
  const power = places < 0 ? NaN : (POWERS[places] ?? NaN);
  const scaled = Math.abs(value) * power;
  const nearest = Math.floor(scaled + 0.5);
  const isCertain =
    mode === 'halfExpand' && nearest < MAX_QUICK_UNITS && Math.abs(scaled - nearest) < CLEAR_OF_TIE;
  return isCertain ? nearest : roundExactly(value, places, mode);
}

/**
 * Rounds a number as its decimal text would be rounded, without making that text. Multiplying cannot decide a tie:
 * 1.005 × 100 is 100.49999999999999.
 *
 * So this finds the nearest boundary, which is a whole or a half unit of the last place, and scales that back with
 * one operation. The boundary has at most 15 digits, so the result is the one `number` that has it as its shortest
 * text. Comparing `value` with that number tells exactly whether its text is below, on or above the boundary.
 */
function roundExactly(value: number, places: number, mode: RoundingMode): number {
  const power = POWERS[Math.abs(places)] ?? NaN;
  const size = Math.abs(value);
  const halves = Math.floor((places < 0 ? size / power : size * power) * 2 + 0.5);
  // The comparison is negated so that it also catches `NaN`.
  if (!(halves < MAX_HALVES)) return NOT_ROUNDED;

  const boundary = (places < 0 ? halves * power : halves / power) / 2;
  // Counted in quarters, a value just below or above the boundary is one less or one more than it.
  const quarters = halves * 2 + Math.sign(size - boundary);
  const units = Math.floor(quarters / 4);
  const isOdd = units % 2 === 1;
  return roundsAway(mode, quarters % 4, value < 0, isOdd) ? units + 1 : units;
}
