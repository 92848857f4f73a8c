// Tests for unknown words that look like a unit or a currency word. Such a word is never read. It makes the amount
// beside it uncertain, so that "Rs 5 lack" is refused and is not found as ₹5.
import { memoizeByObject } from '../../memoize.js';
import { countDifferentLetters } from '../../options/nearest-name.js';
import type { Lexicon } from '../figures/lexicon.js';
import { fold, isLatin } from '../words/fold.js';
import { ARAB_POWER, CRORE_POWER, LAKH_POWER, THOUSAND_POWER } from '../words/scale-powers.js';

const MIN_STEM_LENGTH = 3;
/** The units whose stems are looked for. */
const COMMON_POWERS = [THOUSAND_POWER, LAKH_POWER, CRORE_POWER, ARAB_POWER];
/** What `countDifferentLetters` gives for one changed letter, which it counts once in each word. */
const ONE_CHANGED_LETTER = 2;
/** Matches "lack", "laksh", "croers" and "milion". */
const LOOSE_SPELLING =
  /^(b|t|mil|lacks?|la[ck]h\w*|lkhs|cro?re?s?|crore\w*|cro[er]\w{1,2}|[mb]ill?i?o?n\w?|thous\w*)$/;

/** The units of the Indian scripts, each without its last letter, which an ending may change. */
const unitStemsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  [...lexicon.words]
    .filter(
      ([unit, { power }]) =>
        COMMON_POWERS.includes(power) && !isLatin(unit) && unit.length >= MIN_STEM_LENGTH,
    )
    .map(([unit]) => unit.slice(0, Math.max(unit.length - 1, MIN_STEM_LENGTH))),
);

/** Whether an unknown word may be a unit: one with an ending that no pack lists, or a loose spelling. */
export function resemblesUnit(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  return LOOSE_SPELLING.test(folded) || unitStemsOf(lexicon).some((stem) => folded.startsWith(stem));
}

const paisaStemsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  [...lexicon.words]
    .filter(([word, { kind }]) => kind === 'paisa' && word.length > MIN_STEM_LENGTH)
    .map(([word]) => word),
);

/** Whether an unknown word is the paisa with an ending that no pack lists. */
export function resemblesPaisa(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  return paisaStemsOf(lexicon).some((stem) => folded.startsWith(stem));
}

/**
 * Whether a word differs by one letter from a unit or a rupee word, as लाक does from लाख. Many ordinary words
 * do too.
 */
export function isOneLetterFromKnownWord(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  // Nearly every short English word is one letter from an abbreviation: "in", "car".
  if (isLatin(word) && word.length <= MIN_STEM_LENGTH) return false;
  for (const [known, { kind }] of lexicon.words) {
    if (kind !== 'unit' && kind !== 'rupee') continue;
    const isComparable =
      known.length >= MIN_STEM_LENGTH &&
      known[0] === folded[0] &&
      Math.abs(known.length - folded.length) <= 1;
    if (isComparable && countDifferentLetters(folded, known) <= ONE_CHANGED_LETTER) return true;
  }
  return false;
}

/** Whether a word begins with a unit or the paisa, as सौका does. */
export function startsWithUnit(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  for (const [known, { kind }] of lexicon.words) {
    if ((kind === 'unit' || kind === 'paisa') && known.length > 1 && folded.startsWith(known)) return true;
  }
  return false;
}
