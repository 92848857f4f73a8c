// Searches a text for the words of a list from `header-words.ts`.
import { memoize } from '../../../../src/memoize.js';

/** Only this many characters of a text are searched. */
const MAX_LENGTH = 300;

/** Matches the end of "CLOSINGBALANCE". */
const JOINED_WORD = /(?<=[a-z]{3})(balance|amount|amt|price|value|number|qty)\b/gi;
/** Matches the underscore of "Outlay_Cr", and the point between the words of "TurnoverCr". */
const WORD_JOINT = /_|(?<=\p{Ll})(?=\p{Lu})/gu;
/** Matches the dots of "H.R.A". */
const DOT_BETWEEN_INITIALS = /(?<=(?<!\p{L})\p{Lu})\.(?=\p{Lu}(?!\p{L}))/gu;

/**
 * Compiles a word list into a pattern that matches any of its words as a whole word, with an optional plural
 * "s".
 */
export const patternOf = memoize(
  (list) =>
    new RegExp(`(?<![\\p{L}\\p{M}])(?:${list.trim().split(/\s+/).join('|')})s?(?![\\p{L}\\p{M}])`, 'giu'),
);

/**
 * Separates words that are written together, as in "Outlay_Cr" and "TurnoverCr", and turns "H.R.A" into
 * "HRA".
 */
export const splitWords = memoize((text) =>
  text
    .slice(0, MAX_LENGTH)
    .normalize()
    .replace(JOINED_WORD, ' $1')
    .replace(WORD_JOINT, ' ')
    .replace(DOT_BETWEEN_INITIALS, ''),
);

/** Whether the text contains a word of the list. */
export function mentions(text: string, list: string): boolean {
  return splitWords(text).search(patternOf(list)) >= 0;
}
