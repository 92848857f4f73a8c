import { type Locales, supportedLocales } from '../locales/match-locale.js';
import { PACKS } from '../locales/packs.js';
import { memoize } from '../memoize.js';
import { cacheByOptions } from '../options/cache-by-options.js';
import { speedUp } from './fast/speed-up.js';
import { Formatter } from './formatter.js';
import type { INRFormatOptions } from './settings/options.js';
import { isLocales, makePlan, type Plan } from './plan.js';

function quickPlan(first?: Locales | INRFormatOptions, second?: INRFormatOptions): Plan {
  const plan = makePlan(PACKS, first, second);
  return { ...plan, format: speedUp(plan) };
}

const MAX_CACHED_TAG_LENGTH = 20;
/** The size of each locale's cache is small, since there is one for every tag. */
const MAX_NODES_FOR_A_TAG = 50;

export const planForOptions = /* @__PURE__ */ cacheByOptions((options?: INRFormatOptions) =>
  quickPlan(undefined, options),
);

const plansForTag = /* @__PURE__ */ memoize((tag) =>
  cacheByOptions((options?: INRFormatOptions) => quickPlan(tag, options), MAX_NODES_FOR_A_TAG),
);

/** Equal options share a plan, so a formatter that is built for one amount costs little. */
function planFor(first?: Locales | INRFormatOptions, second?: INRFormatOptions): Plan {
  if (first === undefined) return planForOptions(second);
  if (typeof first === 'string' && first.length <= MAX_CACHED_TAG_LENGTH) return plansForTag(first)(second);
  const isOptions = second === undefined && !isLocales(first);
  return isOptions ? planForOptions(first) : quickPlan(first, second);
}

/**
 * Writes rupee amounts in figures, compact or in words, in 14 languages. Its interface follows `Intl.NumberFormat`.
 * @example
 * new INRFormat().format(1234567.5); // → '₹12,34,567.50'
 * new INRFormat('hi', { words: true }).format(500000); // → 'पाँच लाख रुपये'
 */
export class INRFormat extends Formatter {
  /** A formatter for English, or for `options.locale`. */
  constructor(options?: INRFormatOptions);
  /** A formatter for the first of the locales whose language it has. */
  constructor(locales: Locales | undefined, options?: INRFormatOptions);
  constructor(first?: Locales | INRFormatOptions, second?: INRFormatOptions) {
    super(planFor(first, second));
  }

  /** Gives the locale tags whose language is built in, or is among `options.languages`. */
  static supportedLocalesOf(
    locales: string | readonly string[] = [],
    options?: Pick<INRFormatOptions, 'languages'>,
  ): string[] {
    return supportedLocales(locales, PACKS, options?.languages);
  }
}
