import { type Decimal, subtract } from '../../decimal/decimal.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import { PACKS, withReading } from '../../locales/packs.js';
import { memoizeByObject } from '../../memoize.js';
import type { ReadingContext } from '../reading-context.js';
import { attempt, Refusal, WHOLE_TEXT } from '../refusal.js';
import { scriptOf } from './fold.js';
import { blankLabel } from './label.js';
import { listPackWords } from './pack-words.js';
import { readSum } from './read-sum.js';
import { readTerms } from './terms.js';
import { vocabularyOf } from './vocabulary.js';

export const MAX_WORDS_LENGTH = 4000;

const IN_ROUND_BRACKETS = /^\s*\(.*\)\.?\s*$/s;
const IN_OTHER_BRACKETS = /^\s*(?:\[.*\]|\{.*\})\.?\s*$/s;

/** The scripts in which a language has scale words. Hindi has Latin ones too. */
const scriptsOf = /* @__PURE__ */ memoizeByObject(
  (pack: LanguagePack) =>
    new Set(
      listPackWords(withReading(pack)).flatMap(([word, { kind }]) =>
        kind === 'scale' ? [scriptOf(word)] : [],
      ),
    ),
);

/** The built-in languages that are written in the script of a text. */
export function packsFor(text: string): LanguagePack[] {
  const script = scriptOf(text);
  return PACKS.filter((pack) => scriptsOf(pack).has(script));
}

/** Reads a whole text as a sum in words, in any of these languages. */
export function readPhrase(
  text: string,
  packs: LanguagePack[],
  { ledger, otherCurrency }: Pick<ReadingContext, 'otherCurrency'> & { ledger?: 'credit' | 'debit' },
): Decimal | Refusal {
  return agreeOn(
    packs.map((pack) =>
      attempt(() => {
        const vocabulary = vocabularyOf(pack);
        const unlabelled = blankLabel(text, vocabulary);
        const terms = readTerms(blankBrackets(unlabelled), vocabulary, otherCurrency);
        // An invoice puts "(Rupees Five Only)" in brackets; without the closing word they could be a minus sign.
        if (IN_ROUND_BRACKETS.test(unlabelled) && !terms.some(({ kind }) => kind === 'only')) {
          throw new Refusal('ambiguous', WHOLE_TEXT, 'is in brackets, which may or may not be a minus sign');
        }
        return readSum(terms, ledger, otherCurrency?.minorDigits ?? 2);
      }),
    ),
  );
}

/** Puts spaces in place of brackets around the whole text. */
function blankBrackets(text: string): string {
  const isBracketed = IN_ROUND_BRACKETS.test(text) || IN_OTHER_BRACKETS.test(text);
  return isBracketed ? text.replace(/\S/, ' ').trimEnd().replace(/.\.?$/, '') : text;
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
  return new Refusal('ambiguous', WHOLE_TEXT, 'means different sums in different languages', {
    option: 'locale',
    text: 'the locale option says which',
  });
}
