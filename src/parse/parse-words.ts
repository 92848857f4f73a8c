import { checkSize, toNumber } from '../decimal/amount.js';
import { LOCALES, type Locales, matchLocale } from '../locales/match-locale.js';
import { PACKS } from '../locales/packs.js';
import { checkOptions, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { Refusal } from './refusal.js';
import { MAX_WORDS_LENGTH, packsFor, readPhrase } from './words/read-phrase.js';

export interface ParseWordsOptions {
  /** The language of the words. Without it the script decides. */
  locale?: Locales;
  /** The positive side, where the words end in `Cr` or `Dr`. */
  ledger?: 'credit' | 'debit';
}

const RULES: OptionRules<ParseWordsOptions> = { locale: LOCALES, ledger: LEDGER };

/** Reads an amount in words: "Rupees Five Lakh Only" is 500000. Words that state no one certain sum are refused. */
export function parseWords(text: string, options?: ParseWordsOptions): number {
  checkText(text, MAX_WORDS_LENGTH);
  const { locale, ledger } = checkOptions(options, RULES);
  const packs = locale === undefined ? packsFor(text) : [matchLocale(locale, PACKS).pack];
  const sum = readPhrase(text, packs, ledger);
  if (sum instanceof Refusal) throw sum.explain(text);
  return toNumber(checkSize(sum, text));
}
