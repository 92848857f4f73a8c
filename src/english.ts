// The engine with only English built in, for the `/lite` entry. A user adds other languages through the options.
import type { Amount } from './decimal/amount.js';
import { Formatter } from './format/formatter.js';
import { makePlan } from './format/plan.js';
import type { INRFormatOptions } from './format/settings/options.js';
import { withWords } from './format/settings/shorthands.js';
import { isPack } from './locales/check-pack.js';
import { en, enReading } from './locales/en.js';
import type { LanguagePack } from './locales/language-pack.js';
import { type Locales, supportedLocales } from './locales/match-locale.js';
import { cacheByOptions } from './options/cache-by-options.js';
import { optionsOfCall } from './options/map-arguments.js';
import { Lexicon } from './parse/figures/lexicon.js';
import { type ParseOptions, readAsDecimal, readAsNumber, type Reader } from './parse/read-value.js';
import { checkTypedAmount, type TryParseOptions, type TryParseResult } from './parse/typed-amount.js';

/** The options of `parse` and `parseDecimal`. This entry has no `tolerant` option. */
export type LiteParseOptions = Omit<ParseOptions, 'tolerant'>;
/** The options of `tryParse`. This entry has no `tolerant` option. */
export type LiteTryParseOptions = Omit<TryParseOptions, 'tolerant'>;

const planFor = /* @__PURE__ */ cacheByOptions((options?: INRFormatOptions) =>
  makePlan([en], undefined, options),
);

const wordsPlanFor = /* @__PURE__ */ cacheByOptions((options?: INRFormatOptions) =>
  planFor(withWords(options)),
);

/** The lexicon of English together with the given language packs. */
const lexiconWith = /* @__PURE__ */ cacheByOptions((given?: { packs: LanguagePack[] }) => {
  const others = (given?.packs ?? []).map((pack) => ({ pack, reading: pack.reading ?? { scales: {} } }));
  return new Lexicon([{ pack: en, reading: enReading }, ...others]);
});

function lexiconFor({ locale, languages }: LiteParseOptions): Lexicon {
  return lexiconWith({ packs: [locale, languages].flat(2).filter(isPack) });
}

export const ENGLISH_READER: Reader = { languages: { planFor, lexiconFor } };

/**
 * Writes rupee amounts in figures, compact or in words, with English built in. Its interface follows `Intl.NumberFormat`.
 * @example
 * new INRFormat({ words: 'cheque' }).format(500000); // → 'Rupees Five Lakh Only'
 */
export class INRFormat extends Formatter {
  constructor(options?: INRFormatOptions);
  constructor(locales: Locales | undefined, options?: INRFormatOptions);
  constructor(first?: Locales | INRFormatOptions, second?: INRFormatOptions) {
    super(makePlan([en], first, second));
  }

  /** Gives the locale tags whose language is built in or is passed in `languages`. */
  static supportedLocalesOf(
    locales: string | readonly string[] = [],
    options?: Pick<INRFormatOptions, 'languages'>,
  ): string[] {
    return supportedLocales(locales, [en], options?.languages);
  }
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toINR(amount: Amount, index: number, list: readonly unknown[]): string;
/**
 * Writes one amount, as `new INRFormat(options).format(amount)` does.
 * @example
 * toINR(1234567.5); // → '₹12,34,567.50'
 */
export function toINR(amount: Amount, options?: INRFormatOptions): string;
export function toINR(amount: Amount, options?: INRFormatOptions | number, list?: unknown): string {
  return planFor(optionsOfCall(options, list)).format(amount);
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toINRWords(amount: Amount, index: number, list: readonly unknown[]): string;
/**
 * Writes an amount in words.
 * @example
 * toINRWords(1.5); // → 'One Rupee and Fifty Paise'
 */
export function toINRWords(amount: Amount, options?: INRFormatOptions): string;
export function toINRWords(amount: Amount, options?: INRFormatOptions | number, list?: unknown): string {
  return wordsPlanFor(optionsOfCall(options, list)).format(amount);
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function parse(text: string, index: number, list: readonly unknown[]): number;
/**
 * Reads one amount as people write it in English, or in a language pack that is passed in.
 * @example
 * parse('Rs. 1,23,000/-'); // → 123000
 * parse('2.5 lakh'); // → 250000
 * parse('1.234,56'); // throws ambiguous
 */
export function parse(text: string, options?: LiteParseOptions): number;
export function parse(text: string, options?: LiteParseOptions | number, list?: unknown): number {
  return readAsNumber(ENGLISH_READER, text, optionsOfCall(options, list));
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function parseDecimal(text: string, index: number, list: readonly unknown[]): string;
/**
 * Reads the same texts as `parse`, and gives the exact amount as a plain decimal string.
 * @example
 * parseDecimal('1.15L'); // → '115000'
 */
export function parseDecimal(text: string, options?: LiteParseOptions): string;
export function parseDecimal(text: string, options?: LiteParseOptions | number, list?: unknown): string {
  return readAsDecimal(ENGLISH_READER, text, optionsOfCall(options, list));
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function tryParse(input: unknown, index: number, list: readonly unknown[]): TryParseResult;
/**
 * Checks an amount that a person typed. It throws only for bad options, and never for the input.
 * @example
 * tryParse('1.5L'); // → { ok: true, value: 150000, decimal: '150000' }
 * tryParse('50', { min: 100 }); // → { ok: false, code: 'below-min', message: 'Enter ₹100 or more.' }
 */
export function tryParse(input: unknown, options?: LiteTryParseOptions): TryParseResult;
export function tryParse(
  input: unknown,
  options?: LiteTryParseOptions | number,
  list?: unknown,
): TryParseResult {
  return checkTypedAmount(ENGLISH_READER, input, optionsOfCall(options, list));
}
