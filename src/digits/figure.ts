import { toDecimal, type Value } from '../decimal/amount.js';
import {
  type Decimal,
  magnitude,
  shift,
  splitDigits,
  toWhole,
  trimZeros,
  type Whole,
} from '../decimal/decimal.js';
import { POWERS, round, roundNumber, roundToStep } from '../decimal/round.js';
import type { Precision } from './precision.js';

/** An amount that has been rounded for display. Both digits and words are written from this. */
export interface Figure {
  /** Whether the amount was negative, even if it rounded to zero. */
  negative: boolean;
  /** Whether it is zero after rounding. */
  zero: boolean;
  /** The whole part, without its sign. */
  integer: Whole;
  /** The digits shown after the point. */
  fraction: string;
}

/** "00" to "99", so that paise need no padding at each call. */
const TWO_DIGITS: readonly string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_, n) =>
  String(n).padStart(2, '0'),
);

/** Rounds `value` × 10^`places`. */
export function toFigure(value: Value, places: number, precision: Precision): Figure {
  const fast = typeof value === 'number' ? fromNumber(value, places, precision) : undefined;
  return fast ?? fromDecimal(value, places, precision);
}

/** The fast path, for plain rounding to a number of decimals. It returns `undefined` if it does not apply. */
function fromNumber(value: number, places: number, precision: Precision): Figure | undefined {
  const { minFraction, maxFraction } = precision;
  const unitsInOne = POWERS[maxFraction];
  if (unitsInOne === undefined || precision.step !== undefined || precision.maxSignificant !== undefined)
    return undefined;
  const units = roundNumber(value, places + maxFraction, precision.mode);
  if (units < 0) return undefined;

  const integer = Math.floor(units / unitsInOne);
  const fractionUnits = units - integer * unitsInOne;
  let fraction = '';
  if (fractionUnits > 0 || (minFraction > 0 && !precision.stripsIfInteger)) {
    fraction =
      maxFraction === 2
        ? (TWO_DIGITS[fractionUnits] as string)
        : String(fractionUnits).padStart(maxFraction, '0');
    if (minFraction < maxFraction) fraction = trimZeros(fraction, minFraction);
  }
  return { negative: isNegative(value), zero: units === 0, integer, fraction };
}

function fromDecimal(value: Value, places: number, precision: Precision): Figure {
  const [rounded, minFraction] = roundDecimal(shift(toDecimal(value), places), precision);
  const [integer, fraction] = splitDigits(rounded);
  return {
    negative: isNegative(value),
    zero: rounded.units === 0n,
    integer: toWhole(BigInt(integer)),
    fraction: fraction === '' && precision.stripsIfInteger ? '' : fraction.padEnd(minFraction, '0'),
  };
}

/**
 * Rounds to significant digits, to decimals or to a step, as `precision` asks. It also returns how many decimals
 * must be shown, which with significant digits depends on the size of the result.
 */
function roundDecimal(value: Decimal, precision: Precision): [rounded: Decimal, minFraction: number] {
  const { minFraction, maxFraction, minSignificant = 1, maxSignificant, step, priority, mode } = precision;
  if (maxSignificant !== undefined) {
    const rounded = round(value, maxSignificant - 1 - magnitude(value), mode);
    const isMorePrecise = maxSignificant - 1 - magnitude(rounded) >= maxFraction;
    // If there are limits on both significant digits and decimals, `priority` chooses between them, as in `Intl`.
    const hasPriority = priority === 'morePrecision' ? isMorePrecise : !isMorePrecise;
    if (priority === 'auto' || hasPriority) return [rounded, minSignificant - 1 - magnitude(rounded)];
  }
  return [step ? roundToStep(value, step, mode) : round(value, maxFraction, mode), minFraction];
}

function isNegative(value: Value): boolean {
  return typeof value === 'number' ? value < 0 || Object.is(value, -0) : value.units < 0n;
}

/** Whether a noun after this figure is singular: it is after "1", but not after "1.00". */
export function isOne(figure: Figure): boolean {
  return figure.integer === 1 && figure.fraction === '';
}
