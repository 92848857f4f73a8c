// Works out from the options of a call which languages, currency and units the readers are to recognise.
import type { Plan } from '../format/plan.js';
import { FORMAT_RULES } from '../format/settings/option-rules.js';
import type { INRFormatOptions } from '../format/settings/options.js';
import type { Settings, WorldReader } from '../format/settings/settings.js';
import { memoizeByObject } from '../memoize.js';
import type { OptionRules } from '../options/check-options.js';
import { type OtherCurrency, otherCurrencyOf } from './currency-marks.js';
import type { Lexicon } from './figures/lexicon.js';

/** The options that every reader shares with the formatter. With `currency`, only that currency is read. */
export type ContextOptions = Pick<INRFormatOptions, 'locale' | 'languages' | 'currency' | 'system'>;

/** The languages of an entry. The readers take them as an argument, so that `/lite` bundles only English. */
export interface EntryLanguages {
  planFor(options: INRFormatOptions): Plan;
  lexiconFor(options: ContextOptions): Lexicon;
}

export interface ReadingContext {
  lexicon: Lexicon;
  /** The formatter's settings for the same options. They are left out for plain rupees, which need none. */
  settings?: Settings;
  otherCurrency?: OtherCurrency | undefined;
  /** Whether "B" and "T" after a figure mean billion and trillion. */
  isWestern?: boolean;
  /** The reader of a world language, if the locale selects one. */
  world?: WorldReader | undefined;
}

export function contextRules(): OptionRules<ContextOptions> {
  const { locale, languages, currency, system } = FORMAT_RULES;
  return { locale, languages, currency, system };
}

/** Caches the context by lexicon, and then by settings. */
const contextsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  memoizeByObject((settings: Settings): ReadingContext => {
    const packs = lexicon.languages.map(({ pack }) => pack);
    const otherCurrency = otherCurrencyOf(settings, packs);
    const world = settings.world?.reader(settings);
    const isWestern = settings.system === 'western' || Boolean(otherCurrency ?? world);
    return { lexicon, settings, otherCurrency, world, isWestern };
  }),
);

export function contextOf(
  entry: EntryLanguages,
  options: ContextOptions & Pick<INRFormatOptions, 'ledger'>,
): ReadingContext {
  const { locale, languages, currency, system, ledger } = options;
  const lexicon = entry.lexiconFor(options);
  const isPlainRupees = (languages ?? currency ?? system) === undefined;
  if (isPlainRupees) return { lexicon };

  const { settings } = entry.planFor({ locale, languages, currency, system, ledger });
  const contextFor = contextsOf(lexicon);
  return contextFor(settings);
}
