// Every rule of the prose reader sees ASCII digits, one comma, one point and no invisible character.
import { zeroOf } from '../../digits/numbering-systems.js';
import type { Lexicon } from '../figures/lexicon.js';

export interface FoldedText {
  text: string;
  /** The place in the original of a piece of the folded text. */
  locate(start: number, end: number): { start: number; end: number };
}

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
/** What folding may change: an invisible character, or a digit, space or sign that is not ASCII. */
const FOLDABLE = /(?![ -~])[\p{Cf}\p{Default_Ignorable_Code_Point}\p{N}\p{Zs}\p{P}]/gu;
/** The no-break and thin spaces that group digits, as in 12 345. */
const GROUPING_SPACE = /[\u00a0\u2009\u202f]/;

/** The zero-width space and the marks of direction, which may stand where a space belongs. */
const UNSEEN_SPACE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const RUN_OF_LETTERS = /\p{L}[\p{L}\p{M}\p{Cf}]*[\p{L}\p{M}]/gu;

const SIGNS: [variants: string, usual: string][] = [
  // The Arabic comma and thousands mark, and the full-width comma.
  ['\u060c\u066c\uff0c', ','],
  // The Arabic decimal mark, the Urdu full stop, and the full-width stop.
  ['\u066b\u06d4\uff0e', '.'],
  // Bengali and Assamese are often typed with this old numeral for the danda.
  ['\u09f7', '।'],
];

export function foldText(original: string, lexicon: Lexicon): FoldedText {
  // For each character that was dropped, its place in the folded text. They are in rising order.
  const dropped: number[] = [];
  const text = spaceWords(original, lexicon).replace(FOLDABLE, (character, index: number) => {
    if (!INVISIBLE.test(character)) return foldCharacter(character, original, index);
    const place = index - dropped.length;
    dropped.push(...Array<number>(character.length).fill(place));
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

/** Makes each unseen space between letters a real one, unless the letters together are a word that we know. */
function spaceWords(text: string, lexicon: Lexicon): string {
  if (text.search(UNSEEN_SPACE) < 0) return text;
  return text.replace(RUN_OF_LETTERS, (run) => {
    const spaced = run.replace(UNSEEN_SPACE, ' ');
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
  if (/\p{Zs}/u.test(character)) {
    const isInFigure = [index - 1, index + 1].every((place) => zeroOf(original.charCodeAt(place)) !== 0);
    return isInFigure && GROUPING_SPACE.test(character) ? character : ' ';
  }
  return SIGNS.find(([variants]) => variants.includes(character))?.[1] ?? character;
}

/** How many of the sorted numbers are at most `limit`. */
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
