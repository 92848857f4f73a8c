import { checkSize, toNumber } from '../decimal/amount.js';
import { type Decimal, subtract } from '../decimal/decimal.js';
import type { LanguagePack } from '../locales/language-pack.js';
import { LOCALES, type Locales, matchLocale } from '../locales/match-locale.js';
import { PACKS } from '../locales/packs.js';
import { memoizeByObject } from '../memoize.js';
import { checkOptions, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { attempt, Refusal, WHOLE_TEXT } from './refusal.js';
import { scriptOf } from './words/fold.js';
import { listPackWords } from './words/pack-words.js';
import { readSum } from './words/read-sum.js';
import { readTerms } from './words/terms.js';
import { vocabularyOf } from './words/vocabulary.js';

export interface ParseWordsOptions {
  /** The language of the words. Without it the script decides. */
  locale?: Locales;
  /** The positive side, where the words end in `Cr` or `Dr`. */
  ledger?: 'credit' | 'debit';
}

const RULES: OptionRules<ParseWordsOptions> = { locale: LOCALES, ledger: LEDGER };
const MAX_WORDS_LENGTH = 4000;

/** The scripts in which a language has scale words. Hindi has Latin ones too. */
const scriptsOf = /* @__PURE__ */ memoizeByObject(
  (pack: LanguagePack) =>
    new Set(listPackWords(pack).flatMap(([word, { kind }]) => (kind === 'scale' ? [scriptOf(word)] : []))),
);

/** Reads an amount in words: "Rupees Five Lakh Only" is 500000. Words that state no one certain sum are refused. */
export function parseWords(text: string, options?: ParseWordsOptions): number {
  checkText(text, MAX_WORDS_LENGTH);
  const { locale, ledger } = checkOptions(options, RULES);
  const script = scriptOf(text);
  const packs =
    locale === undefined
      ? PACKS.filter((pack) => scriptsOf(pack).has(script))
      : [matchLocale(locale, PACKS).pack];
  // An invoice puts "(Rupees Five Only)" in brackets; without the closing word they could be a minus sign.
  const [, inner] = /^\s*\((.*)\)\s*$/s.exec(text) ?? [];
  const sum = agreeOn(
    packs.map((pack) =>
      attempt(() => {
        const terms = readTerms(
          inner === undefined ? text : text.replace('(', ' ').replace(/\)\s*$/, ''),
          vocabularyOf(pack),
        );
        if (inner !== undefined && !terms.some(({ kind }) => kind === 'only')) {
          throw new Refusal('ambiguous', WHOLE_TEXT, 'is in brackets, which may or may not be a minus sign');
        }
        return readSum(terms, ledger);
      }),
    ),
  );
  if (sum instanceof Refusal) throw sum.explain(text);
  return toNumber(checkSize(sum, text));
}

/** The sum on which every language that reads the words agrees, or the refusal of the one that got furthest. */
function agreeOn(readings: (Decimal | Refusal)[]): Decimal | Refusal {
  const refusals = readings.filter((reading) => reading instanceof Refusal);
  const [sum, ...others] = readings.filter((reading): reading is Decimal => !(reading instanceof Refusal));
  if (!sum) {
    const progress = ({ code, place }: Refusal): number =>
      code === 'ambiguous' || place.word === '' ? MAX_WORDS_LENGTH : place.start;
    return (
      refusals.sort((a, b) => progress(b) - progress(a))[0] ??
      new Refusal('unreadable', WHOLE_TEXT, 'is in no known language')
    );
  }
  if (others.every((other) => subtract(other, sum).units === 0n)) return sum;
  return new Refusal(
    'ambiguous',
    WHOLE_TEXT,
    'means different sums in different languages; the locale option says which',
  );
}
