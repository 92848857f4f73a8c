// Tests for an amount that may go on beyond the part that was read, as "Rs 5" does in "Rs 5 lack". cues.ts uses them.
// Unless a function takes an offset, the cursor is on the token after the amount.
import type { Cursor } from '../figures/cursor.js';
import { CRORE_POWER } from '../words/scale-powers.js';
import type { ProseCandidate } from './candidate.js';
import { isNumberAt, isRupeeAt, walkNumberWords } from './number-words.js';
import { findAcrossPunctuation, textAhead, textBetween } from './punctuation.js';
import { isOneLetterFromKnownWord, resemblesPaisa, resemblesUnit } from './near-words.js';

/** Enough for "and twenty-five thousand". */
const MAX_WORDS_BEFORE_UNIT = 4;
const MAX_LIST_TOKENS = 12;
/** A word of this many letters or fewer is too short to be taken for a unit that stands apart from its figure. */
const MAX_ABBREVIATION_LENGTH = 2;
/** Matches "5", "250" and "2.5". */
const SMALL_FIGURE = /^\d{1,3}(\.\d+)?$/;
/** Matches the start of "T&C", "t and c", "B&O" and "T-shirt". */
const INITIALS = /^(?:t ?(?:&|and) ?cs?\b|[a-z]&[a-z]|t-shirt)/i;
/** Matches "Lakhs of" and "thousands", which open a phrase of their own. */
const VAGUE_COUNT = /^(?:hundreds|thousands|[a-z]+s of)\b/i;
/** Matches what may stand between a figure and its unit: "500-odd crore", "500 (in lakhs)". */
const BEFORE_UNIT = /^(?:odd|plus|in)$/i;

/** Whether the word at the cursor is a unit that was not read, or looks like one. `unit` is the amount's own unit. */
export function mayBeUnit(cursor: Cursor, unit: number): boolean {
  const { kind } = cursor.peek();
  const word = cursor.word();
  if (cursor.peek(-1).isInflected) return false;
  // After a unit, a letter or two start something else: "Rs 760 crore m-cap".
  if (unit > 0 && word.length <= MAX_ABBREVIATION_LENGTH) return false;
  if (kind !== 'word') return kind === 'unit';

  if (INITIALS.test(textAhead(cursor).trimStart()) || cursor.peek(-1).kind === 'rupee') return false;
  return resemblesUnit(word, cursor.options.lexicon);
}

/** Whether a larger unit follows the amount after some punctuation: "Rs 500+ crore". It moves the cursor. */
export function hasDetachedUnit(cursor: Cursor, { unit }: ProseCandidate): boolean {
  if (cursor.peek(-1).kind !== 'figure' && !endsInOpenUnit(cursor)) return false;
  const last = cursor.index - 1;
  cursor.index = findAcrossPunctuation(cursor, last, 1);
  if (BEFORE_UNIT.test(cursor.word())) cursor.index++;

  const isDetached = cursor.index > last + 1;
  const isInAnotherCell = /[\n\r\t|]/.test(textBetween(cursor, last, cursor.index));
  if (!isDetached || isInAnotherCell) return false;
  // A letter or two, such as the "Cr" of "Rs 500. Cr to your account", start something else.
  if (cursor.word().length <= MAX_ABBREVIATION_LENGTH) return false;
  if (VAGUE_COUNT.test(textAhead(cursor).trimStart())) return false;

  const power = cursor.peek().power || (cursor.options.lexicon.lookUpInflected(cursor.word())?.power ?? 0);
  // The units above the crore, such as "Arab" and "Padma", are also names.
  return power > unit && power <= CRORE_POWER;
}

/** Whether the amount starts a list of small figures of which only the last has the unit: "Rs 5, 10 or 20 lakh". */
export function opensListWithUnit(cursor: Cursor, { unit }: ProseCandidate): boolean {
  if (unit !== 0 || cursor.word() !== ',' || !SMALL_FIGURE.test(cursor.word(-1))) return false;
  // Each further item is two tokens: a separator and a figure.
  for (let offset = 0; offset < MAX_LIST_TOKENS; offset += 2) {
    const { kind } = cursor.peek(offset);
    const isSeparator = cursor.word(offset) === ',' || kind === 'and' || kind === 'joiner';
    if (!isSeparator || !SMALL_FIGURE.test(cursor.word(offset + 1))) return false;
    if (cursor.peek(offset + 2).power > 0) return true;
  }
  return false;
}

/** Whether the paise follow in words: "10 rupees and fifty paise". */
export function hasPaiseInWords(cursor: Cursor): boolean {
  const { index, tokens } = cursor;
  if (cursor.peek().kind !== 'word' && cursor.peek().kind !== 'and') return false;
  const ahead = tokens.slice(index, index + MAX_WORDS_BEFORE_UNIT + 1);
  const paisaOffset = ahead.findIndex(({ kind }) => kind === 'paisa');
  if (paisaOffset <= 0) return false;

  const paisaIndex = index + paisaOffset;
  const wordsLeadToPaisa = walkNumberWords(cursor, index - 1, 1, paisaIndex) === paisaIndex;
  return wordsLeadToPaisa && isNumberAt(cursor, paisaIndex - 1);
}

/** Whether the paise follow, but their word has an ending that no pack lists. */
export function hasUnreadPaise(cursor: Cursor): boolean {
  return /^\d\d?$/.test(cursor.word()) && resemblesPaisa(cursor.word(1), cursor.options.lexicon);
}

/** Whether a smaller unit follows within a few words: "5 lakh fifty thousand", "5 lakh and 50 thousand". */
export function continuesInWords(cursor: Cursor, { unit }: ProseCandidate): boolean {
  if (unit === 0 || cursor.peek(-1).kind === 'rupee' || cursor.peek(-1).isInflected) return false;
  const hasAnd = cursor.peek().kind === 'and';
  for (let offset = hasAnd ? 1 : 0; offset <= MAX_WORDS_BEFORE_UNIT; offset++) {
    const { kind, power } = cursor.peek(offset);
    if (isUnitWord(cursor, offset)) return power < unit;
    const isFigureAfterAnd = hasAnd && offset === 1 && kind === 'figure';
    if (kind !== 'word' && kind !== 'minus' && !isFigureAfterAnd) return false;
  }
  return false;
}

/** Whether number words lead on to a rupee word or "only": "5 lakh fifty rupees", "5 lakh, fifty thousand only". */
export function endsInWords(cursor: Cursor): boolean {
  if (!endsInOpenUnit(cursor)) return false;
  const last = cursor.index - 1;
  const end = walkNumberWords(cursor, last, 1, cursor.tokens.length - 1);
  if (cursor.tokens[end]?.kind === 'only') return end > last + 1 && isNumberAt(cursor, end - 1);
  return end > last && isRupeeAt(cursor, end + 1);
}

/** Whether the word at this offset stands between two figures, and may be a misspelt unit: "96 लाक 12 हजार". */
export function mayJoinFigures(cursor: Cursor, offset: number): boolean {
  const isWordBetweenFigures =
    cursor.peek(offset - 1).kind === 'figure' &&
    cursor.peek(offset).kind === 'word' &&
    cursor.peek(offset + 1).kind === 'figure';
  // The later part of an amount has at most three digits, whether it counts a smaller unit or paise.
  const isSmall = cursor.word(offset + 1).length <= 3;
  return (
    isWordBetweenFigures && isSmall && isOneLetterFromKnownWord(cursor.word(offset), cursor.options.lexicon)
  );
}

/** Whether the token at this offset is a unit of more than one letter. */
export function isUnitWord(cursor: Cursor, offset: number): boolean {
  return cursor.peek(offset).kind === 'unit' && cursor.word(offset).length > 1;
}

/** Whether the amount ends in a unit with no case ending, so that a smaller part could follow. */
export function endsInOpenUnit(cursor: Cursor): boolean {
  const { power, isInflected } = cursor.peek(-1);
  return power > 0 && !isInflected;
}
