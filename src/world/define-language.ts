import { invalidOption } from '../errors.js';
import { FORMAT_RULES } from '../format/settings/option-rules.js';
import type { INRFormatOptions } from '../format/settings/options.js';
import { noLanguage } from '../format/settings/resolve-settings.js';
import type { Settings, WorldPlugin } from '../format/settings/settings.js';
import type { WorldLanguage } from '../locales/match-locale.js';
import { memoize } from '../memoize.js';
import { pick } from '../options/records.js';
import { spellWhole } from '../rbnf/spell-whole.js';
import { intlFormat, worldFigures } from './figures.js';
import type { LanguageEntry } from './grammar.js';
import { figureReader } from './read-figures.js';
import { wordsReader } from './read-words.js';
import { Speller } from './speller.js';
import { restyleInLocale, worldWords } from './words.js';

/** How many compiled spellers a language keeps, one for each tag such as `fr-BE`. */
const MAX_SPELLERS = 20;

/**
 * Defines a world language. Its figures come from the runtime's `Intl`. It has words only if `makeEntry` is given,
 * which is not called until words are first needed.
 */
export function defineLanguage(language: string, makeEntry?: () => LanguageEntry): WorldLanguage {
  const spellerForTag = memoize((tag) => {
    if (!makeEntry) throw noLanguage(tag);
    const { variants = {}, ...entry } = makeEntry();
    const { region = '', script = '' } = new Intl.Locale(tag).maximize();
    return new Speller(tag, { ...entry, ...(variants[region] ?? variants[script]) });
  }, MAX_SPELLERS);

  function spellerFor({ locale, options }: Settings): Speller {
    const speller = spellerForTag(locale as string);
    if (options.system === 'indian' || options.largeUnits === 'traditional')
      throw invalidOption(`The language ${language} has no words for lakhs and crores`);
    return speller;
  }

  const plugin: WorldPlugin = {
    language,
    serves: runtimeHas,
    writer: (settings) =>
      settings.options.notation === 'words'
        ? worldWords(spellerFor(settings), settings)
        : worldFigures(settings),
    describe(settings) {
      const { notation, letterCase, zeroRupees, words } = settings.options;
      if (notation !== 'words') return describeFigures(settings);
      return {
        letterCase,
        zeroRupees: zeroRupees ?? spellerFor(settings).grammar.zeroRupees ?? words !== 'cheque',
      };
    },
    ordinal(settings, whole) {
      const speller = spellerFor(settings);
      const words = speller.checkWords(spellWhole(speller.ordinal, whole));
      return restyleInLocale(words, settings.options, speller.tag);
    },
    reader(settings) {
      let readWords: ReturnType<typeof wordsReader> | undefined;
      return {
        ...figureReader(settings),
        words(text) {
          readWords ??= wordsReader(spellerFor(settings), settings);
          return readWords(text);
        },
      };
    },
  };
  return Object.freeze(plugin);
}

/** Whether `Intl` has this locale. For one that it lacks, it would silently use the machine's own. */
export function runtimeHas(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** The options as `Intl` has resolved them, for `resolvedOptions`. */
export function describeFigures(settings: Settings): INRFormatOptions {
  const { options, pattern } = settings;
  const resolved = intlFormat(settings).resolvedOptions();
  if (pattern) return { numberingSystem: resolved.numberingSystem };

  const names = Object.keys(FORMAT_RULES).filter(
    (name) => !['locale', 'currency', 'signDisplay'].includes(name),
  );
  return {
    // These two are taken out unless `Intl` reports them, as it may not where significant digits are used.
    minimumFractionDigits: undefined,
    maximumFractionDigits: undefined,
    compactMin: options.compactMin,
    ...pick(resolved, names),
  };
}
