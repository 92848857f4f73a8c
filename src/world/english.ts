// English outside India: the runtime's figures, and the built-in pack's words.
import { builtInWriter } from '../format/plan.js';
import type { Settings } from '../format/settings/settings.js';
import type { WorldPlugin } from '../format/settings/settings.js';
import { spellOrdinal } from '../format/words/spelling.js';
import { type LanguagePack, westernOf } from '../locales/language-pack.js';
import type { WorldLanguage } from '../locales/match-locale.js';
import { memoizeByObject } from '../memoize.js';
import { describeFigures, runtimeHas } from './define-language.js';
import { intlFormat, symbolsOf, worldFigures } from './figures.js';
import { isHomeCurrency } from './nouns.js';
import { figureReader } from './read-figures.js';

const COUNTS_IN_LAKHS = ['BD', 'NP', 'PK'];
/** "One Hundred and Five". */
const SAYS_AND = ['AU', 'GB', 'GH', 'IE', 'KE', 'MY', 'NG', 'NZ', 'SG', 'ZA'];
const AND_RULES = `
%%and: 1: and =%cardinal=; 100: =%cardinal=;
%%and-ordinal: 1: and =%ordinal=; 100: =%ordinal=;`;

const withNameLast = /* @__PURE__ */ memoizeByObject((pack: LanguagePack): LanguagePack => ({
  ...pack,
  phrases: { ...pack.phrases, chequeCurrencyFirst: false },
}));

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

function inRegion(settings: Settings): Settings {
  const { options, currency, pack } = settings;
  const tag = settings.locale as string;
  const region = regionOf(tag);
  const {
    system = COUNTS_IN_LAKHS.includes(region) || options.largeUnits === 'traditional' ? 'indian' : 'western',
  } = options;
  const plainName = (name: string): string =>
    name.replace(/.* /, '') + (currency.code === 'GBP' ? ' sterling' : '');
  const { other, one = other } = currency.names;
  const isPlain = typeof options.currency !== 'object' && isHomeCurrency(currency.code, tag);
  const ordered = system === 'indian' ? pack : withNameLast(pack);
  return {
    ...settings,
    system,
    options: { ...options, system },
    pack: SAYS_AND.includes(region) ? withAnd(ordered) : ordered,
    currency: isPlain ? { ...currency, names: { one: plainName(one), other: plainName(other) } } : currency,
  };
}

function isOwnCompact({ options }: Settings): boolean {
  return options.notation === 'compact' && options.system === 'indian';
}

function defineEnglish(): WorldLanguage {
  const plugin: WorldPlugin = {
    language: 'en',
    serves: (tag) => runtimeHas(tag) && regionOf(tag) !== 'IN',
    writer(settings) {
      if (settings.options.notation === 'words') return builtInWriter(inRegion(settings));
      return isOwnCompact(settings) ? builtInWriter(settings) : worldFigures(settings);
    },
    describe(settings) {
      if (settings.options.notation === 'words') return { system: inRegion(settings).system };
      return isOwnCompact(settings) ? {} : describeFigures(settings);
    },
    ordinal(settings, whole) {
      const { pack, options } = inRegion(settings);
      return spellOrdinal(pack, options, whole);
    },
    reader(settings) {
      const { figure, find } = figureReader(settings);
      return symbolsOf(intlFormat(settings)).decimal === '.' ? { figure } : { figure, find };
    },
  };
  return Object.freeze(plugin);
}

export const en = /* @__PURE__ */ defineEnglish();
