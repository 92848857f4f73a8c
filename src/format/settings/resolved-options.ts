import { DEFAULT_COMPACT_MIN } from '../figures/compact.js';
import type { INRFormatOptions, ResolvedINRFormatOptions } from './options.js';
import type { Settings } from './settings.js';
import { SHORTHANDS } from './shorthands.js';
import { wordOptions } from '../words/words.js';

/** The result of `resolvedOptions`: options without shorthands that build the same formatter again. */
export function describeSettings(settings: Settings): ResolvedINRFormatOptions {
  const { options, precision, currency, style, locale, numberingSystem, cutsFromPaise, world } = settings;
  const decimalsApply = !precision.maxSignificant || precision.priority !== 'auto';
  // The defaults come first, then the options as given, and then what was worked out from them.
  const resolved: INRFormatOptions = {
    style,
    currencyDisplay: 'symbol',
    currencySign: 'standard',
    notation: 'standard',
    useGrouping: 'auto',
    signDisplay: 'negative',
    minimumIntegerDigits: options.pattern ? undefined : 1,
    roundingIncrement: 1,
    roundingPriority: 'auto',
    trailingZeroDisplay: 'auto',
    ...(options.notation === 'compact' && { compactDisplay: 'short', compactMin: DEFAULT_COMPACT_MIN }),
    ...(options.notation === 'words' && { letterCase: 'title', hyphens: true, ...wordOptions(options) }),
    ...(style === 'unit' && { unitDisplay: 'short' }),
    ...options,
    locale,
    numberingSystem,
    currency: typeof options.currency === 'object' ? currency : currency.code,
    ...(decimalsApply && {
      minimumFractionDigits: precision.minFraction,
      maximumFractionDigits: precision.maxFraction,
    }),
    minimumSignificantDigits: precision.minSignificant,
    maximumSignificantDigits: precision.maxSignificant,
    roundingMode: precision.mode,
    ...world?.describe(settings),
  };
  const long = Object.entries(resolved).filter(
    ([name, value]) => value !== undefined && !SHORTHANDS.includes(name),
  );
  return {
    ...Object.fromEntries(long),
    // The resolved digit options would ask for rounding, so this one shorthand is needed to keep the cut.
    ...(cutsFromPaise && !world && { round: false }),
  } as ResolvedINRFormatOptions;
}
