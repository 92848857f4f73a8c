import { type Amount, toValue } from '../decimal/amount.js';
import { typeError } from '../errors.js';
import type { LanguagePack } from '../locales/language-pack.js';
import type { Locales } from '../locales/match-locale.js';
import { checkOptions } from '../options/check-options.js';
import { compactWriter } from './figures/compact.js';
import { FORMAT_RULES } from './settings/option-rules.js';
import type { INRFormatOptions, LongOptions } from './settings/options.js';
import type { Writer } from '../digits/parts.js';
import { resolveSettings } from './settings/resolve-settings.js';
import type { Settings } from './settings/settings.js';
import { expandShorthands } from './settings/shorthands.js';
import { standardWriter } from '../digits/standard.js';
import { figureStyleOf } from './figures/affixes.js';
import { withPadding } from '../digits/padding.js';
import { withMeasure } from './figures/measures.js';
import { quickFigures } from './fast/quick-figures.js';
import { quickText } from './fast/quick-text.js';
import { wordsWriter } from './words/words.js';

/** All that a formatter works out from its arguments. It never changes, so formatters can share one. */
export interface Plan {
  settings: Settings;
  writer: Writer;
  format: (amount: Amount) => string;
}

/** The writer of a built-in language. */
export function builtInWriter(settings: Settings): Writer {
  const { notation } = settings.options;
  if (notation === 'words') return wordsWriter(settings);
  const figures =
    notation === 'compact' ? compactWriter(settings) : standardWriter(figureStyleOf(settings), settings);
  return withMeasure(withPadding(figures, settings.pattern?.padding), settings);
}

/** The writer of the settings' language, whether built in or from `inr-format/world`. */
export function writerFor(settings: Settings): Writer {
  return settings.world?.writer(settings) ?? builtInWriter(settings);
}

/** `first` and `second` are the arguments of `new INRFormat`. */
export function makePlan(
  packs: readonly LanguagePack[],
  first?: Locales | INRFormatOptions,
  second?: INRFormatOptions,
): Plan {
  const settings = resolveSettings(readArguments(first, second), packs);
  const writer = writerFor(settings);
  const general = (amount: Amount): string => writer.text(toValue(amount));
  return { settings, writer, format: quickText(settings, quickFigures(settings, general)) };
}

/** Tells locales from options. An `Intl.Locale` has a `baseName`, and a language pack has `rules`. */
export function isLocales(first: Locales | INRFormatOptions): first is Locales {
  return (
    typeof first === 'string' ||
    Array.isArray(first) ||
    'baseName' in Object(first) ||
    'rules' in Object(first)
  );
}

function readArguments(
  first: Locales | INRFormatOptions | undefined,
  second: INRFormatOptions | undefined,
): LongOptions {
  if (first === undefined) return expandShorthands(second);
  if (second === undefined && !isLocales(first)) return expandShorthands(first);
  const options = expandShorthands(second);
  const { locale } = checkOptions<INRFormatOptions>({ locale: first as Locales }, FORMAT_RULES);
  if (options.locale !== undefined && options.locale !== locale) {
    throw typeError(
      'invalid-option',
      'The locale is given twice: as the first argument and as options.locale',
    );
  }
  options.locale = locale;
  return options;
}
