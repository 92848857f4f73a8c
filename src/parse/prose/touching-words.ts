// A figure that touches a letter is usually part of a code: "FY24", "Rs 5x". These are the words that may touch an amount.
import type { Cursor } from '../figures/cursor.js';
import { scriptOf } from '../words/fold.js';
import { isNumberAt } from './number-words.js';
import { textAhead } from './punctuation.js';

const ENGLISH_BEFORE = /^(?:of|for|to|at|by|with|worth|get|just|only|upto|is|was|pay|paid)$/;
/** Banks leave out the space before these, in any letter case. */
const ENGLISH_AFTER =
  /^(?:credited|debited|deposited|withdrawn|transferred|received|paid|sent|spent|has|was|is|on|at|to|from|for|via|towards|avl|ref)$/i;
/** Matches "cashback" and "Off", and not the "XKD" or "xkd" of a code. */
const ENGLISH_WORD = /^(?=.*[AEIOUaeiouy])[A-Za-z][a-z]{2,}$/;
/** Letters that are typed for digits: "5oo", and the Gujarati ર and પ for 2 and 5. */
const LOOKS_LIKE_DIGITS = /^[oOlIરપ]+$/;
const STARTS_WITH_LETTER = /^[\p{L}\p{M}]/u;

/** Whether what touches the front of the figure makes it part of a code, a date or another number. */
export function followsCode(cursor: Cursor): boolean {
  const { kind, start } = cursor.peek();
  if (kind !== 'figure' || !cursor.touches()) return false;
  if (/[\p{Nd}/]$/u.test(cursor.text.slice(Math.max(start - 2, 0), start))) return true;
  if (STARTS_WITH_LETTER.test(cursor.word(-1))) return !mayTouchFront(cursor);
  return cursor.peek(-1).kind === 'dot' || isAfterApostrophe(cursor);
}

/** Whether what touches the end of an amount does the same. The cursor is after the amount. */
export function runsIntoCode(cursor: Cursor): boolean {
  if (!cursor.touches()) return false;
  if (/^\p{N}/u.test(textAhead(cursor))) return true;
  return STARTS_WITH_LETTER.test(cursor.word()) && !mayTouchEnd(cursor);
}

/** In "Mar'24" and "'24" it drops a century, and in "'500 rupees" it opens a quotation. */
function isAfterApostrophe(cursor: Cursor): boolean {
  return /['’]/.test(cursor.word(-1)) && (cursor.touches(-1) || cursor.word().length === 2);
}

/** Whether the word before the cursor is a whole word that has only lost its space. */
function mayTouchFront(cursor: Cursor): boolean {
  const word = cursor.word(-1);
  const followsFigure = cursor.touches(-1) && cursor.peek(-2).kind === 'figure';
  if (followsFigure || cursor.peek(-1).power > 0) return false;
  if (scriptOf(word) === 0) return ENGLISH_BEFORE.test(word);
  return isWholeWord(cursor, -1);
}

/** The same for the word at the cursor, which follows an amount. */
function mayTouchEnd(cursor: Cursor): boolean {
  const word = cursor.word();
  const isEnding = cursor.options.lexicon.lookUpInflected(word)?.kind === 'ending';
  if (cursor.peek().kind === 'joiner' || isEnding || ENGLISH_AFTER.test(word)) return true;
  if (cursor.touches(1) && cursor.peek(1).kind === 'figure') return false;
  return (scriptOf(word) !== 0 || ENGLISH_WORD.test(word)) && isWholeWord(cursor, 0);
}

function isWholeWord(cursor: Cursor, offset: number): boolean {
  const { index } = cursor;
  const word = cursor.word(offset);
  const isNumber = isNumberAt(cursor, index + offset);
  cursor.index = index;
  return word.length > 1 && !isNumber && !LOOKS_LIKE_DIGITS.test(word);
}
