// Reads an amount in words. The text loses its label (label.ts), is turned into terms (terms.ts), and the terms are
// read as rupees and paise (read-sum.ts). This is done in each language that the text may be in.
import { PAISA_DIGITS } from '../../currency/currency.js';
import { type Decimal, subtract } from '../../decimal/decimal.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import { PACKS, withReading } from '../../locales/packs.js';
import { memoizeByObject } from '../../memoize.js';
import type { ReadingContext } from '../reading-context.js';
import { attempt, Refusal, WHOLE_TEXT } from '../refusal.js';
import { scriptOf } from './fold.js';
import { blankLabel } from './label.js';
import { listPackWords } from './pack-words.js';
import { isSum, readSum } from './read-sum.js';
import { readTerms } from './terms.js';
import { vocabularyOf } from './vocabulary.js';

type PhraseOptions = Pick<ReadingContext, 'otherCurrency'> & { ledger?: 'credit' | 'debit' };

export const MAX_WORDS_LENGTH = 4000;

/** Matches "(Rupees Five Only)." */
const IN_ROUND_BRACKETS = /^\s*\(.*\)\.?\s*$/s;
/** Matches "[Rupees Five]" and "{Rupees Five}". */
const IN_OTHER_BRACKETS = /^\s*(?:\[.*\]|\{.*\})\.?\s*$/s;

/** The scripts in which a language has scale words. Hindi has some in Latin letters too. */
const scriptsOf = /* @__PURE__ */ memoizeByObject((pack: LanguagePack) => {
  const scaleWords = listPackWords(withReading(pack)).filter(([, { kind }]) => kind === 'scale');
  return new Set(scaleWords.map(([word]) => scriptOf(word)));
});

/** The built-in languages that are written in the script of a text. */
export function packsFor(text: string): LanguagePack[] {
  const script = scriptOf(text);
  return PACKS.filter((pack) => scriptsOf(pack).has(script));
}

/** Reads a whole text as an amount in words. All the languages that can read it must agree on the amount. */
export function readPhrase(text: string, packs: LanguagePack[], options: PhraseOptions): Decimal | Refusal {
  const readings = packs.map((pack) => attempt(() => readInLanguage(text, pack, options)));
  const [sum, ...others] = readings.filter(isSum);
  if (!sum) return furthestRefusal(readings as Refusal[]);
  if (others.every((other) => subtract(other, sum).units === 0n)) return sum;
  return new Refusal('ambiguous', WHOLE_TEXT, 'means different sums in different languages', {
    option: 'locale',
    text: 'the locale option says which',
  });
}

function readInLanguage(text: string, pack: LanguagePack, { ledger, otherCurrency }: PhraseOptions): Decimal {
  const vocabulary = vocabularyOf(pack);
  const unlabelled = blankLabel(text, vocabulary);
  const terms = readTerms(removeBrackets(unlabelled), vocabulary, otherCurrency);
  // An invoice puts "(Rupees Five Only)" in brackets. Without the "only", the brackets could mean a negative amount.
  if (IN_ROUND_BRACKETS.test(unlabelled) && !terms.some(({ kind }) => kind === 'only')) {
    throw new Refusal('ambiguous', WHOLE_TEXT, 'is in brackets, which may or may not be a minus sign');
  }
  return readSum(terms, ledger, otherCurrency?.minorDigits ?? PAISA_DIGITS);
}

/** Removes brackets around the whole text. The opening one becomes a space, so that indexes in errors stay right. */
function removeBrackets(text: string): string {
  if (!IN_ROUND_BRACKETS.test(text) && !IN_OTHER_BRACKETS.test(text)) return text;
  const withoutOpening = text.replace(/\S/, ' ');
  // The text ends in the closing bracket, perhaps with a full stop after it.
  return withoutOpening.trimEnd().replace(/.\.?$/, '');
}

/** The refusal of the language that read furthest, which is the most likely to be the language of the text. */
function furthestRefusal(refusals: Refusal[]): Refusal {
  const [furthest] = refusals.sort((a, b) => progressOf(b) - progressOf(a));
  return furthest ?? new Refusal('unreadable', WHOLE_TEXT, 'is in no known language');
}

/** How far a reading got. An ambiguity, or a refusal of the text as a whole, counts as having reached the end. */
function progressOf({ code, place }: Refusal): number {
  return code === 'ambiguous' || place.word === '' ? MAX_WORDS_LENGTH : place.start;
}
