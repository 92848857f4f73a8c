import { memoize } from '../../../../src/memoize.js';

const MAX_LENGTH = 300;

/** Matches the end of "CLOSINGBALANCE". */
const JOINED_WORD = /(?<=[a-z]{3})(balance|amount|amt|price|value|number|qty)\b/gi;

/** Finds the words of a list of `header-words.ts`, each whole and perhaps with a plural "s". */
export const patternOf = memoize(
  (list) =>
    new RegExp(`(?<![\\p{L}\\p{M}])(?:${list.trim().split(/\s+/).join('|')})s?(?![\\p{L}\\p{M}])`, 'giu'),
);

/** With spaces in "Outlay_Cr" and "TurnoverCr", and without the dots of "H.R.A". */
export const splitWords = memoize((text) =>
  text
    .slice(0, MAX_LENGTH)
    .normalize()
    .replace(JOINED_WORD, ' $1')
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?<=(?<!\p{L})\p{Lu})\.(?=\p{Lu}(?!\p{L}))/gu, ''),
);

/** Whether the text has a word of this list of `header-words.ts`. */
export function mentions(text: string, list: string): boolean {
  return splitWords(text).search(patternOf(list)) >= 0;
}
