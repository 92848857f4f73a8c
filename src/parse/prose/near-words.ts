// Words that the lexicon lacks, and that may still be a unit, the rupee or the paisa.
import { memoizeByObject } from '../../memoize.js';
import { countDifferentLetters } from '../../options/nearest-name.js';
import type { Lexicon } from '../figures/lexicon.js';
import { fold, scriptOf } from '../words/fold.js';

const SHORTEST_STEM = 3;
const INFLECTED_POWERS = [3, 5, 7, 9];
/** Matches "lack", "laksh", "croers" and "milion". */
const LOOSE_SPELLING =
  /^(b|t|mil|lacks?|la[ck]h\w*|lkhs|cro?re?s?|crore\w*|cro[er]\w{1,2}|[mb]ill?i?o?n\w?|thous\w*)$/;

/** The units of the Indian scripts, each without its last letter, which an ending may change. */
const unitStemsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  [...lexicon.words]
    .filter(
      ([unit, { power }]) =>
        INFLECTED_POWERS.includes(power) && scriptOf(unit) !== 0 && unit.length >= SHORTEST_STEM,
    )
    .map(([unit]) => unit.slice(0, Math.max(unit.length - 1, SHORTEST_STEM))),
);

/** Whether an unknown word may be a unit: one with an ending that no pack lists, or a loose spelling. */
export function resemblesUnit(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  return LOOSE_SPELLING.test(folded) || unitStemsOf(lexicon).some((stem) => folded.startsWith(stem));
}

const paisaStemsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  [...lexicon.words].flatMap(([word, { kind }]) =>
    kind === 'paisa' && word.length > SHORTEST_STEM ? word : [],
  ),
);

/** Whether an unknown word is the paisa with an ending that no pack lists. */
export function resemblesPaisa(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  return paisaStemsOf(lexicon).some((stem) => folded.startsWith(stem));
}

/** Whether a word differs by one letter from a unit or a rupee word, as लाक does. Many ordinary words do too. */
export function isOneSlipAway(word: string, lexicon: Lexicon): boolean {
  const folded = fold(word);
  // Nearly every short English word is one letter from an abbreviation: "in", "car".
  if (scriptOf(word) === 0 && word.length <= SHORTEST_STEM) return false;
  for (const [known, { kind }] of lexicon.words) {
    const isComparable =
      (kind === 'unit' || kind === 'rupee') && known.length >= SHORTEST_STEM && known[0] === folded[0];
    // A changed letter counts twice: once in each word.
    if (
      isComparable &&
      Math.abs(known.length - folded.length) <= 1 &&
      countDifferentLetters(folded, known) <= 2
    )
      return true;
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
