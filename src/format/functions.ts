import { type Amount, readAmount, toDecimal } from '../decimal/amount.js';
import { splitDigits, toWhole } from '../decimal/decimal.js';
import { quote, rangeError } from '../errors.js';
import { matchLocale } from '../locales/match-locale.js';
import { PACKS } from '../locales/packs.js';
import { cacheByOptions } from '../options/cache-by-options.js';
import { checkOptions } from '../options/check-options.js';
import { spellWhole } from '../rbnf/spell-whole.js';
import { INRFormat, planForOptions } from './inr-format.js';
import { FORMAT_RULES, SPELLING_RULES } from './settings/option-rules.js';
import type { INRFormatOptions, SpellingOptions } from './settings/options.js';
import { resolveSettings } from './settings/settings.js';
import { expandShorthands } from './settings/shorthands.js';
import { restyle, spellingOf } from './words/spelling.js';
import { wordsWriter } from './words/words.js';

const wordsFormatterFor = /* @__PURE__ */ cacheByOptions(
  (options?: INRFormatOptions) => new INRFormat(withWords(options)),
);

const numberWriterFor = /* @__PURE__ */ cacheByOptions((options?: INRFormatOptions) =>
  wordsWriter(
    resolveSettings(expandShorthands({ style: 'decimal', ...withWords(options) }), PACKS, Infinity),
  ),
);

function withWords(options: INRFormatOptions | undefined): INRFormatOptions {
  const given = checkOptions(options, FORMAT_RULES);
  return { ...given, words: given.words ?? true, notation: given.notation ?? 'words' };
}

/** Writes one amount, as `new INRFormat(options).format(amount)` does. */
export function toINR(amount: Amount, options?: INRFormatOptions): string {
  return planForOptions(options).format(amount);
}

/** Writes an amount in words: "One Rupee and Fifty Paise". */
export function toINRWords(amount: Amount, options?: INRFormatOptions): string {
  return wordsFormatterFor(options).format(amount);
}

/** Writes a number in words, with no currency and every decimal: "One Point Five". */
export function toWords(number: Amount, options?: INRFormatOptions): string {
  return numberWriterFor(options).text(readAmount(number, 'number'));
}

/** Writes a whole number from 0 as an ordinal: "Twenty-First". */
export function toOrdinal(number: Amount, options?: SpellingOptions): string {
  const checked = checkOptions(options, SPELLING_RULES);
  const value = toDecimal(readAmount(number, 'number'));
  const [integer, fraction] = splitDigits(value);
  if (fraction !== '' || value.units < 0n) {
    throw rangeError('invalid-amount', `An ordinal needs a whole number from 0, not ${quote(number)}`);
  }
  const { ordinal } = spellingOf(matchLocale(checked.locale, PACKS).pack, checked.largeUnits);
  return restyle(spellWhole(ordinal, toWhole(BigInt(integer))), checked, true);
}
