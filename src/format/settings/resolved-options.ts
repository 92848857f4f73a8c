import { DEFAULT_COMPACT_MIN } from '../figures/compact.js';
import type { INRFormatOptions, ResolvedINRFormatOptions } from './options.js';
import type { Settings } from './settings.js';
import { SHORTHANDS } from './shorthands.js';
import { wordOptions } from '../words/words.js';

/** The long options that give the same formatter again. */
export function describeSettings(settings: Settings): ResolvedINRFormatOptions {
  const { options, precision, currency, style, locale, numberingSystem, cutsFromPaise, world } = settings;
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
    ...((!precision.maxSignificant || precision.priority !== 'auto') && {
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
    ...(cutsFromPaise && !world && { round: false }),
  } as ResolvedINRFormatOptions;
}
