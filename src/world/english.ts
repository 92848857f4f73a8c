// English outside India: the runtime's figures, and the built-in pack's words.
import type { Currency } from '../currency/currency.js';
import { builtInWriter } from '../format/plan.js';
import type { Settings, WorldPlugin } from '../format/settings/settings.js';
import { spellOrdinal } from '../format/words/spelling.js';
import { type LanguagePack, westernOf } from '../locales/language-pack.js';
import type { WorldLanguage } from '../locales/match-locale.js';
import { memoizeByObject } from '../memoize.js';
import { describeFigures, runtimeHas } from './define-language.js';
import { intlFormat, symbolsOf, worldFigures } from './figures.js';
import { isHomeCurrency } from './nouns.js';
import { figureReader } from './read-figures.js';

/** The regions, besides India, whose English counts in lakhs and crores. */
const COUNTS_IN_LAKHS = ['BD', 'NP', 'PK'];
/** The regions that say "One Hundred and Five". */
const SAYS_AND = ['AU', 'GB', 'GH', 'IE', 'KE', 'MY', 'NG', 'NZ', 'SG', 'ZA'];
/** Rule sets for the remainder after a scale word, which put "and" before one that is below 100. */
const AND_RULES = `
%%and: 1: and =%cardinal=; 100: =%cardinal=;
%%and-ordinal: 1: and =%ordinal=; 100: =%ordinal=;`;

/** The pack, with a cheque's currency after the number: "Five Dollars Only". */
const withNameLast = /* @__PURE__ */ memoizeByObject((pack: LanguagePack): LanguagePack => ({
  ...pack,
  phrases: { ...pack.phrases, chequeCurrencyFirst: false },
}));

/** The pack, with every remainder in its western rules sent through `AND_RULES`. */
const withAnd = /* @__PURE__ */ memoizeByObject((pack: LanguagePack): LanguagePack => {
  const western = westernOf(pack);
  const rules =
    western.rules.replaceAll('[ >>]', '[ >%%and>]').replaceAll('[ >>|th]', '[ >%%and-ordinal>|th]') +
    AND_RULES;
  return { ...pack, western: { ...western, rules } };
});

function regionOf(tag: string): string {
  return new Intl.Locale(tag).region ?? 'IN';
}

/** Adapts the settings for words to the locale's region: its scale words, its "and", and its name for its currency. */
function inRegion(settings: Settings): Settings {
  const { options, currency, pack } = settings;
  const tag = settings.locale as string;
  const region = regionOf(tag);

  const countsInLakhs = COUNTS_IN_LAKHS.includes(region) || options.largeUnits === 'traditional';
  const { system = countsInLakhs ? 'indian' : 'western' } = options;
  const orderedPack = system === 'indian' ? pack : withNameLast(pack);
  const isCustomCurrency = typeof options.currency === 'object';
  const usesShortName = !isCustomCurrency && isHomeCurrency(currency.code, tag);

  return {
    ...settings,
    system,
    options: { ...options, system },
    pack: SAYS_AND.includes(region) ? withAnd(orderedPack) : orderedPack,
    currency: usesShortName ? withShortName(currency) : currency,
  };
}

/** Keeps the last word of the name: "US dollars" becomes "dollars". "British pounds" becomes "pounds sterling". */
function withShortName(currency: Currency): Currency {
  const suffix = currency.code === 'GBP' ? ' sterling' : '';
  const shorten = (name: string): string => name.replace(/.* /, '') + suffix;
  const { other, one = other } = currency.names;
  return { ...currency, names: { one: shorten(one), other: shorten(other) } };
}

/** Compact figures in lakhs and crores are written by the engine, and not by `Intl`. */
function isCompactInLakhs({ options }: Settings): boolean {
  return options.notation === 'compact' && options.system === 'indian';
}

function defineEnglish(): WorldLanguage {
  const plugin: WorldPlugin = {
    language: 'en',
    serves: (tag) => runtimeHas(tag) && regionOf(tag) !== 'IN',
    writer(settings) {
      if (settings.options.notation === 'words') return builtInWriter(inRegion(settings));
      return isCompactInLakhs(settings) ? builtInWriter(settings) : worldFigures(settings);
    },
    describe(settings) {
      if (settings.options.notation === 'words') return { system: inRegion(settings).system };
      return isCompactInLakhs(settings) ? {} : describeFigures(settings);
    },
    ordinal(settings, whole) {
      const { pack, options } = inRegion(settings);
      return spellOrdinal(pack, options, whole);
    },
    reader(settings) {
      const { figure, find } = figureReader(settings);
      // Where the decimal sign is a point, the engine's own search of prose is used in place of `find`.
      return symbolsOf(intlFormat(settings)).decimal === '.' ? { figure } : { figure, find };
    },
  };
  return Object.freeze(plugin);
}

/** English outside India, such as `en-US` and `en-GB`. */
export const en = /* @__PURE__ */ defineEnglish();
