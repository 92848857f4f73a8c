import { MAX_TEXT_LENGTH } from '../decimal/amount.js';
import { checkText } from '../options/check-text.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { ALL_LANGUAGES, FULL_LEXICON } from './all-languages.js';
import { Cursor } from './figures/cursor.js';
import { readUsualAmount } from './figures/fast-path.js';
import { readWholeAmount } from './figures/read-amount.js';
import { findOnlyAmount } from './prose/search.js';
import {
  checkValue,
  type ParseOptions,
  readAsDecimal,
  readAsNumber,
  type Reader,
  toExactNumber,
} from './read-value.js';
import { attempt, Refusal } from './refusal.js';
import { checkTypedAmount, type TryParseOptions, type TryParseResult } from './typed-amount.js';

const FULL_READER: Reader = { languages: ALL_LANGUAGES, readUsualAmount, findOnlyAmount };

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function parse(text: string, index: number, list: readonly unknown[]): number;
/**
 * Reads one amount as people write it.
 * @example
 * parse('Rs. 1,23,000/-'); // → 123000
 * parse('2.5 lakh'); // → 250000
 * parse('1.234,56'); // throws ambiguous
 */
export function parse(text: string, options?: ParseOptions): number;
export function parse(text: string, options?: ParseOptions | number, list?: unknown): number {
  return readAsNumber(FULL_READER, text, optionsOfCall(options, list));
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function parseDecimal(text: string, index: number, list: readonly unknown[]): string;
/**
 * Reads the same texts as `parse`, and gives the exact amount as a plain decimal string.
 * @example
 * parseDecimal('1.15L'); // → '115000'
 */
export function parseDecimal(text: string, options?: ParseOptions): string;
export function parseDecimal(text: string, options?: ParseOptions | number, list?: unknown): string {
  return readAsDecimal(FULL_READER, text, optionsOfCall(options, list));
}

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function tryParse(input: unknown, index: number, list: readonly unknown[]): TryParseResult;
/**
 * Checks an amount that a person typed. It throws only for bad options, and never for the input.
 * @example
 * tryParse('1.5L'); // → { ok: true, value: 150000, decimal: '150000' }
 * tryParse('50', { min: 100 }); // → { ok: false, code: 'below-min', message: 'Enter ₹100 or more.' }
 */
export function tryParse(input: unknown, options?: TryParseOptions): TryParseResult;
export function tryParse(input: unknown, options?: TryParseOptions | number, list?: unknown): TryParseResult {
  return checkTypedAmount(FULL_READER, input, optionsOfCall(options, list));
}

/**
 * Reads a figure with a unit, such as "2.5Cr". It gives `null` for any other text.
 * @example
 * expandCompact('2.5Cr'); // → 25000000
 */
export function expandCompact(text: string): number | null {
  checkText(text, MAX_TEXT_LENGTH);
  const amount = attempt(() => readWholeAmount(new Cursor(text, { lexicon: FULL_LEXICON }, 'one-amount')));
  if (amount instanceof Refusal || amount.unit === 0) return null;
  return toExactNumber(checkValue(amount.value, text));
}
