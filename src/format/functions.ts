import { type Amount, toValue, toDecimal } from '../decimal/amount.js';
import { splitDigits, toWhole } from '../decimal/decimal.js';
import { quote, rangeError } from '../errors.js';
import { PACKS } from '../locales/packs.js';
import { cacheByOptions } from '../options/cache-by-options.js';
import { checkOptions } from '../options/check-options.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { INRFormat, planForOptions } from './inr-format.js';
import { writerFor } from './plan.js';
import { SPELLING_RULES } from './settings/option-rules.js';
import type { INRFormatOptions, SpellingOptions } from './settings/options.js';
import { resolveSettings } from './settings/resolve-settings.js';
import { expandShorthands, withWords } from './settings/shorthands.js';
import { spellOrdinal } from './words/spelling.js';

const wordsFormatterFor = /* @__PURE__ */ cacheByOptions(
  (options?: INRFormatOptions) => new INRFormat(withWords(options)),
);

/** A plain number is spelled with every decimal that it has. */
const numberWriterFor = /* @__PURE__ */ cacheByOptions((options?: INRFormatOptions) =>
  writerFor(resolveSettings(expandShorthands({ style: 'decimal', ...withWords(options) }), PACKS, Infinity)),
);

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toINR(amount: Amount, index: number, list: readonly unknown[]): string;
/**
 * Writes one amount, as `new INRFormat(options).format(amount)` does.
 * @example
 * toINR(1234567.5); // → '₹12,34,567.50'
 * toINR(150000, { compact: true }); // → '₹1.5L'
 */
export function toINR(amount: Amount, options?: INRFormatOptions): string;
export function toINR(amount: Amount, options?: INRFormatOptions | number, list?: unknown): string {
  return planForOptions(optionsOfCall(options, list)).format(amount);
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
  return wordsFormatterFor(optionsOfCall(options, list)).format(amount);
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toWords(number: Amount, index: number, list: readonly unknown[]): string;
/**
 * Writes a number in words, with no currency and every decimal.
 * @example
 * toWords(1.5); // → 'One Point Five'
 */
export function toWords(number: Amount, options?: INRFormatOptions): string;
export function toWords(number: Amount, options?: INRFormatOptions | number, list?: unknown): string {
  return numberWriterFor(optionsOfCall(options, list)).text(toValue(number, 'number'));
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function toOrdinal(number: Amount, index: number, list: readonly unknown[]): string;
/**
 * Writes a whole number from 0 as an ordinal.
 * @example
 * toOrdinal(21); // → 'Twenty-First'
 */
export function toOrdinal(number: Amount, options?: SpellingOptions): string;
export function toOrdinal(number: Amount, options?: SpellingOptions | number, list?: unknown): string {
  const checked = checkOptions(optionsOfCall(options, list), SPELLING_RULES);
  const value = toDecimal(toValue(number, 'number'));
  const [integer, fraction] = splitDigits(value);
  if (fraction !== '' || value.units < 0n) {
    throw rangeError('invalid-amount', `An ordinal needs a whole number from 0, not ${quote(number)}`);
  }
  const settings = resolveSettings({ ...checked, notation: 'words' }, PACKS);
  const whole = toWhole(BigInt(integer));
  return settings.world?.ordinal(settings, whole) ?? spellOrdinal(settings.pack, checked, whole);
}
