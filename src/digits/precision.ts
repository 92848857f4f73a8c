import { fromWhole, shift } from '../decimal/decimal.js';
import type { RoundingMode } from '../decimal/round.js';
import { invalidOption } from '../errors.js';
import type { DigitCounts } from './pattern.js';

/** They mean what they do in `Intl`. */
export interface DigitOptions {
  minimumFractionDigits?: number;
  maximumFractionDigits?: number;
  minimumSignificantDigits?: number;
  maximumSignificantDigits?: number;
  roundingMode?: RoundingMode;
  roundingIncrement?: number;
  roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision';
  trailingZeroDisplay?: 'auto' | 'stripIfInteger';
}

/** How a number is rounded, and how many of its zeros are shown. */
export interface Precision extends DigitCounts {
  mode: RoundingMode;
  priority: NonNullable<DigitOptions['roundingPriority']>;
  stripsIfInteger: boolean;
}

/** Applies the digit options over `defaults`, by the rules of `Intl.NumberFormat`. */
export function resolvePrecision(
  options: DigitOptions,
  defaults: DigitCounts,
  defaultMode: RoundingMode,
): Precision {
  const {
    minimumFractionDigits: min,
    maximumFractionDigits: max,
    roundingIncrement: increment = 1,
  } = options;
  const { roundingPriority: priority = 'auto' } = options;
  const minFraction = min ?? Math.min(defaults.minFraction, max ?? Infinity);
  const maxFraction =
    max ?? Math.max(increment === 1 ? defaults.maxFraction : defaults.minFraction, minFraction);

  let { minimumSignificantDigits: minSignificant, maximumSignificantDigits: maxSignificant } = options;
  if (minSignificant ?? maxSignificant ?? priority !== 'auto') {
    minSignificant ??= 1;
    maxSignificant ??= 21;
    if (minSignificant > maxSignificant)
      throw invalidOption('minimumSignificantDigits is above maximumSignificantDigits');
  } else if ((min ?? max) === undefined) {
    ({ minSignificant, maxSignificant } = defaults);
  }

  if (minFraction > maxFraction && (!maxSignificant || priority !== 'auto'))
    throw invalidOption('minimumFractionDigits is above maximumFractionDigits');

  let step = defaults.step && defaults.step.scale <= maxFraction ? defaults.step : undefined;
  if (increment !== 1) {
    if (maxSignificant || minFraction !== maxFraction) {
      throw invalidOption(
        'roundingIncrement needs equal minimum and maximum fraction digits, and no significant digits',
      );
    }
    step = shift(fromWhole(increment), -maxFraction);
  }
  const mode = options.roundingMode ?? defaultMode;
  const stripsIfInteger = options.trailingZeroDisplay === 'stripIfInteger';
  return { minFraction, maxFraction, minSignificant, maxSignificant, step, mode, priority, stripsIfInteger };
}
