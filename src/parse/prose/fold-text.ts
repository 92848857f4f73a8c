// Simplifies a text before it is searched: digits, commas and points become ASCII, and invisible characters are
// dropped. The later stages therefore need not know about any of these variants.
import { zeroOf } from '../../digits/numbering-systems.js';
import type { Lexicon } from '../figures/lexicon.js';
import { isDigitCode } from '../figures/tokens.js';

export interface FoldedText {
  text: string;
  /** Maps a range of the folded text to the same range of the original text. */
  locate(start: number, end: number): { start: number; end: number };
}

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
/** What folding may change: an invisible character, or a digit, space or sign that is not ASCII. */
const FOLDABLE = /(?![ -~])[\p{Cf}\p{Default_Ignorable_Code_Point}\p{N}\p{Zs}\p{P}]/gu;
/** The no-break and thin spaces that group digits, as in 12 345. */
const GROUPING_SPACE = /[\u00a0\u2009\u202f]/;

/** The zero-width space and the marks of direction, which may stand where a space belongs. */
const INVISIBLE_SPACE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
/** Matches a word of two letters or more, which may have invisible characters inside it. */
const RUN_OF_LETTERS = /\p{L}[\p{L}\p{M}\p{Cf}]*[\p{L}\p{M}]/gu;

const SIGNS: [variants: string, usual: string][] = [
  // The Arabic comma and thousands mark, and the full-width comma.
  ['\u060c\u066c\uff0c', ','],
  // The Arabic decimal mark, the Urdu full stop, and the full-width stop.
  ['\u066b\u06d4\uff0e', '.'],
  // In Bengali and Assamese, this old numeral is often typed for the danda (the full stop), which it resembles.
  ['\u09f7', '।'],
];

export function foldText(original: string, lexicon: Lexicon): FoldedText {
  // For each character that was dropped, its place in the folded text. They are in rising order.
  const dropped: number[] = [];
  const text = spaceWords(original, lexicon).replace(FOLDABLE, (character, index: number) => {
    if (!INVISIBLE.test(character)) return foldCharacter(character, original, index);
    const place = index - dropped.length;
    // A character outside the basic plane takes two indexes of the original.
    for (let unit = 0; unit < character.length; unit++) dropped.push(place);
    return '';
  });
  return {
    text,
    locate: (start, end) => ({
      start: start + countUpTo(dropped, start),
      end: end + countUpTo(dropped, end - 1),
    }),
  };
}

/** Turns each invisible space between letters into a real space, unless the letters together are a known word. */
function spaceWords(text: string, lexicon: Lexicon): string {
  if (text.search(INVISIBLE_SPACE) < 0) return text;
  return text.replace(RUN_OF_LETTERS, (run) => {
    const spaced = run.replace(INVISIBLE_SPACE, ' ');
    if (spaced === run) return run;
    const joined = run.replace(FOLDABLE, '');
    const isKnown = lexicon.lookUp(joined).kind !== 'word' || lexicon.lookUpInflected(joined) !== undefined;
    return isKnown ? run : spaced;
  });
}

function foldCharacter(character: string, original: string, index: number): string {
  const code = character.charCodeAt(0);
  const zero = zeroOf(code);
  if (zero !== 0) return String(code - zero);

  const isSpace = /\p{Zs}/u.test(character);
  if (isSpace) {
    const isInFigure =
      isDigitCode(original.charCodeAt(index - 1)) && isDigitCode(original.charCodeAt(index + 1));
    return isInFigure && GROUPING_SPACE.test(character) ? character : ' ';
  }

  for (const [variants, usual] of SIGNS) if (variants.includes(character)) return usual;
  return character;
}

/** Counts the sorted numbers that are at most `limit`, by binary search. */
function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
