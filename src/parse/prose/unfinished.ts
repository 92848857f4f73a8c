// Signs that an amount goes on beyond what was read. For each, the cursor is on the token after the amount.
import type { Cursor } from '../figures/cursor.js';
import { isNumberAt, isRupeeAt, reach } from './number-words.js';
import { findAcrossPunctuation, textAhead, textBetween } from './punctuation.js';
import { isOneSlipAway, resemblesPaisa, resemblesUnit } from './near-words.js';

/** Enough for "and twenty-five thousand". */
const MAX_WORDS_BEFORE_UNIT = 4;
const MAX_LIST_TOKENS = 12;
/** Larger units, such as "Arab" and "Padma", are names too. */
const LARGEST_USUAL_POWER = 7;
/** Matches the start of "T&C", "t and c", "B&O" and "T-shirt". */
const INITIALS = /^(?:t ?(?:&|and) ?cs?\b|[a-z]&[a-z]|t-shirt)/i;
/** Matches "Lakhs of" and "thousands", which open a phrase of their own. */
const VAGUE_COUNT = /^(?:hundreds|thousands|[a-z]+s of)\b/i;
/** Matches what may stand between a figure and its unit: "500-odd crore", "500 (in lakhs)". */
const BEFORE_UNIT = /^(?:odd|plus|in)$/i;

/** After a unit, a letter or two start something else: "Rs 760 crore m-cap". */
export function mayBeUnit(cursor: Cursor, unit: number): boolean {
  const [{ kind }, word] = [cursor.peek(), cursor.word()];
  if (cursor.peek(-1).isInflected || (unit > 0 && word.length <= 2)) return false;
  if (kind === 'word' && INITIALS.test(textAhead(cursor).trimStart())) return false;
  return (
    kind === 'unit' ||
    (kind === 'word' && cursor.peek(-1).kind !== 'rupee' && resemblesUnit(word, cursor.options.lexicon))
  );
}

/** Whether a larger unit stands behind punctuation. */
export function hasDetachedUnit(cursor: Cursor, unit: number): boolean {
  if (cursor.peek(-1).kind !== 'figure' && !endsInOpenUnit(cursor)) return false;
  const last = cursor.index - 1;
  cursor.index = findAcrossPunctuation(cursor, last, 1);
  if (BEFORE_UNIT.test(cursor.word())) cursor.index++;
  const isDetached = cursor.index > last + 1;
  const isInAnotherCell = /[\n\r\t|]/.test(textBetween(cursor, last, cursor.index));
  // A letter or two, such as the "Cr" of "Rs 500. Cr to your account", start something else.
  if (!isDetached || isInAnotherCell || cursor.word().length <= 2) return false;
  if (VAGUE_COUNT.test(textAhead(cursor).trimStart())) return false;
  const power = cursor.peek().power || (cursor.options.lexicon.lookUpInflected(cursor.word())?.power ?? 0);
  return power > unit && power <= LARGEST_USUAL_POWER;
}

/** Whether small figures follow as a list, of which only the last has the unit. */
export function opensListWithUnit(cursor: Cursor): boolean {
  const isSmall = (offset: number): boolean => /^\d{1,3}(\.\d+)?$/.test(cursor.word(offset));
  if (cursor.word() !== ',' || !isSmall(-1)) return false;
  for (let offset = 0; offset < MAX_LIST_TOKENS; offset += 2) {
    const { kind } = cursor.peek(offset);
    if (cursor.word(offset) !== ',' && kind !== 'and' && kind !== 'joiner') return false;
    if (!isSmall(offset + 1)) return false;
    if (cursor.peek(offset + 2).power > 0) return true;
  }
  return false;
}

/** "10 rupees and fifty paise". */
export function hasPaiseInWords(cursor: Cursor): boolean {
  const { index, tokens } = cursor;
  if (cursor.peek().kind !== 'word' && cursor.peek().kind !== 'and') return false;
  const ahead = tokens.slice(index, index + MAX_WORDS_BEFORE_UNIT + 1);
  const paise = ahead.findIndex(({ kind }) => kind === 'paisa');
  return (
    paise > 0 &&
    reach(cursor, index - 1, 1, index + paise) === index + paise &&
    isNumberAt(cursor, index + paise - 1)
  );
}

/** Whether the paise follow, but their word has an ending that no pack lists. */
export function hasUnreadPaise(cursor: Cursor): boolean {
  return /^\d\d?$/.test(cursor.word()) && resemblesPaisa(cursor.word(1), cursor.options.lexicon);
}

/** "5 lakh fifty thousand" and "5 lakh and 50 thousand". */
export function continuesInWords(cursor: Cursor, unit: number): boolean {
  const hasAnd = cursor.peek().kind === 'and';
  if (unit === 0 || cursor.peek(-1).kind === 'rupee' || cursor.peek(-1).isInflected) return false;
  for (let offset = hasAnd ? 1 : 0; offset <= MAX_WORDS_BEFORE_UNIT; offset++) {
    const { kind, power } = cursor.peek(offset);
    if (isUnitWord(cursor, offset)) return power < unit;
    if (kind !== 'word' && kind !== 'minus' && !(kind === 'figure' && offset === 1 && hasAnd)) return false;
  }
  return false;
}

/** "5 lakh fifty rupees" and "5 lakh, fifty thousand rupees". */
export function endsInWords(cursor: Cursor): boolean {
  if (!endsInOpenUnit(cursor)) return false;
  const last = cursor.index - 1;
  const end = reach(cursor, last, 1, cursor.tokens.length - 1);
  if (cursor.tokens[end]?.kind === 'only') return end > last + 1 && isNumberAt(cursor, end - 1);
  return end > last && isRupeeAt(cursor, end + 1);
}

/** Whether the word `offset` places on stands between two figures, and may be a misspelt unit: "96 लाक 12 हजार". */
export function mayJoinFigures(cursor: Cursor, offset: number): boolean {
  const isBetweenFigures =
    cursor.peek(offset - 1).kind === 'figure' && cursor.peek(offset + 1).kind === 'figure';
  // A count of lakhs, or of any smaller unit, is below 1,000. So are the paise.
  const isSmall = cursor.word(offset + 1).length <= 3;
  return (
    isBetweenFigures &&
    isSmall &&
    cursor.peek(offset).kind === 'word' &&
    isOneSlipAway(cursor.word(offset), cursor.options.lexicon)
  );
}

export function isUnitWord(cursor: Cursor, offset: number): boolean {
  return cursor.peek(offset).kind === 'unit' && cursor.word(offset).length > 1;
}

/** Whether the amount ends in a unit that no case ending has closed. */
export function endsInOpenUnit(cursor: Cursor): boolean {
  const { power, isInflected } = cursor.peek(-1);
  return power > 0 && !isInflected;
}
