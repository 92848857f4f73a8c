import { fromWhole, shift } from '../decimal/decimal.js';
import type { RoundingMode } from '../decimal/round.js';
import { invalidOption } from '../errors.js';
import { type DigitCounts, MAX_SIGNIFICANT_DIGITS } from './pattern.js';

/** The options for digits and rounding. They mean what they do in `Intl.NumberFormat`. */
export interface DigitOptions {
  /** The fewest decimals to show. Default 2 for rupees in standard notation. */
  minimumFractionDigits?: number;
  /** The most decimals to show. Default 2 for rupees in standard notation. */
  maximumFractionDigits?: number;
  /** The fewest significant digits to show. Default 1, if significant digits are used. */
  minimumSignificantDigits?: number;
  /** The most significant digits to show. Default 21, if significant digits are used. */
  maximumSignificantDigits?: number;
  /** How to round. Default `'halfExpand'`, but a compact figure is cut if no digit or rounding option is given. */
  roundingMode?: RoundingMode;
  /** Rounds to a multiple of this many units of the last decimal: 5 rounds rupees to 5 paise. Default 1. */
  roundingIncrement?: number;
  /**
   * Which limit wins if there is one on decimals and one on significant digits. Default `'auto'`: the significant
   * digits.
   */
  roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision';
  /** `'stripIfInteger'` writes ₹5 in place of ₹5.00. Default `'auto'`, which keeps the zeros. */
  trailingZeroDisplay?: 'auto' | 'stripIfInteger';
}

/** How a number is rounded, and how many of its zeros are shown. */
export interface Precision extends DigitCounts {
  mode: RoundingMode;
  priority: NonNullable<DigitOptions['roundingPriority']>;
  /** Whether a whole number is written without its zero decimals. */
  stripsIfInteger: boolean;
}

/** Applies the digit options over `defaults`, by the rules of `Intl.NumberFormat`. */
export function resolvePrecision(
  options: DigitOptions,
  defaults: DigitCounts,
  defaultMode: RoundingMode,
): Precision {
  const { roundingIncrement: increment = 1, roundingPriority: priority = 'auto' } = options;
  const { minFraction, maxFraction } = resolveFractionDigits(options, defaults, increment);
  const { minSignificant, maxSignificant } = resolveSignificantDigits(options, defaults, priority);

  const usesFractionDigits = !maxSignificant || priority !== 'auto';
  if (minFraction > maxFraction && usesFractionDigits)
    throw invalidOption('minimumFractionDigits is above maximumFractionDigits');

  // The step of a pattern or of cash rounding is dropped if it has more decimals than are shown.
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

/** A limit that is not given takes its default, moved as far as is needed to agree with the other limit. */
function resolveFractionDigits(
  { minimumFractionDigits: min, maximumFractionDigits: max }: DigitOptions,
  defaults: DigitCounts,
  increment: number,
): Pick<DigitCounts, 'minFraction' | 'maxFraction'> {
  const minFraction = min ?? Math.min(defaults.minFraction, max ?? Infinity);
  // An increment needs the two limits to be equal.
  const defaultMax = increment === 1 ? defaults.maxFraction : defaults.minFraction;
  return { minFraction, maxFraction: max ?? Math.max(defaultMax, minFraction) };
}

/** Both limits are absent if rounding is by decimals alone. */
function resolveSignificantDigits(
  options: DigitOptions,
  defaults: DigitCounts,
  priority: Precision['priority'],
): Pick<DigitCounts, 'minSignificant' | 'maxSignificant'> {
  const { minimumSignificantDigits: min, maximumSignificantDigits: max } = options;
  if (min === undefined && max === undefined && priority === 'auto') {
    // An option for decimals overrides the significant digits of the defaults.
    const hasFractionOption = (options.minimumFractionDigits ?? options.maximumFractionDigits) !== undefined;
    return hasFractionOption ? {} : defaults;
  }

  const minSignificant = min ?? 1;
  const maxSignificant = max ?? MAX_SIGNIFICANT_DIGITS;
  if (minSignificant > maxSignificant)
    throw invalidOption('minimumSignificantDigits is above maximumSignificantDigits');
  return { minSignificant, maxSignificant };
}
