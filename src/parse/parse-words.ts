import { checkSize, toNumber } from '../decimal/amount.js';
import { matchLocale } from '../locales/match-locale.js';
import { PACKS } from '../locales/packs.js';
import { checkOptions, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { optionsOfCall } from '../options/map-arguments.js';
import { ALL_LANGUAGES } from './all-languages.js';
import { contextOf, type ContextOptions, contextRules } from './reading-context.js';
import { Refusal, refuseInLocale } from './refusal.js';
import { MAX_WORDS_LENGTH, packsFor, readPhrase } from './words/read-phrase.js';

/** The options of `parseWords`. Without `locale`, the script of the text decides the language. */
export interface ParseWordsOptions extends ContextOptions {
  /** Which side is positive, for words that end in `Cr` or `Dr`. Without this option such words are refused. */
  ledger?: 'credit' | 'debit';
}

const RULES: OptionRules<ParseWordsOptions> = { .../* @__PURE__ */ contextRules(), ledger: LEDGER };

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function parseWords(text: string, index: number, list: readonly unknown[]): number;
/**
 * Reads an amount in words. It throws for words that are not an amount, or that could mean more than one.
 * @example
 * parseWords('Rupees Five Lakh Only'); // → 500000
 */
export function parseWords(text: string, options?: ParseWordsOptions): number;
export function parseWords(text: string, options?: ParseWordsOptions | number, list?: unknown): number {
  checkText(text, MAX_WORDS_LENGTH);
  const checked = checkOptions(optionsOfCall(options, list), RULES);
  const { locale, languages, ledger } = checked;
  const { world, otherCurrency, settings } = contextOf(ALL_LANGUAGES, checked);

  const packs = locale === undefined ? packsFor(text) : [matchLocale(locale, PACKS, languages).pack];
  const sum = world?.words
    ? (world.words(text) ?? refuseInLocale(settings))
    : readPhrase(text, packs, { ledger, otherCurrency });
  if (sum instanceof Refusal) throw sum.explain(text);
  return toNumber(checkSize(sum, text));
}
