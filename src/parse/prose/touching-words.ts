// A figure that touches a letter is usually part of a code: "FY24", "Rs 5x". This file tells such a code from an amount
// that has only lost the space beside it: "Total500/-", "Rs 500credited".
import type { Cursor } from '../figures/cursor.js';
import { isLatin } from '../words/fold.js';
import type { ProseCandidate } from './candidate.js';
import { isNumberAt } from './number-words.js';
import { textAhead } from './punctuation.js';
import { startsWithUnit } from './near-words.js';

/** Short words that may touch the front of an amount, in lower case only: "of500". */
const SHORT_WORD_BEFORE = /^(?:of|for|to|at|by|get|is|was|pay)$/;
/** Banks leave out the space before these, in any letter case. */
const BANK_WORD_AFTER =
  /^(?:credited|debited|deposited|withdrawn|transferred|received|paid|sent|spent|has|was|is|on|at|to|from|for|via|towards|avl|ref)$/i;
/** Matches "cashback" and "Off", and not the "XKD" or "xkd" of a code. */
const ENGLISH_WORD = /^(?=.*[AEIOUaeiouy])[A-Za-z][a-z]{2,}$/;
/** Matches "kcashback", "lacloan" and "bil", which may start with a unit. "Bonus" and the like are excepted. */
const MAY_START_WITH_UNIT = /^(?!(?:bonus|monthly|till|credit)$)(?:[klmbt]|cr|dr|grand|hun|pais|ps)/i;
/** Letters that are typed for digits: "5oo", and the Gujarati ર and પ for 2 and 5. */
const LOOKS_LIKE_DIGITS = /^[oOlIરપ]+$/;
const STARTS_WITH_LETTER = /^[\p{L}\p{M}]/u;
/** Matches the "12/" of "12/03". */
const ENDS_IN_DIGIT_OR_SLASH = /[\p{Nd}/]$/u;
/** Matches any numeral, including "²" and "½". */
const STARTS_WITH_NUMERAL = /^\p{N}/u;

/** Whether what touches the front of the figure makes it part of a code, a date or another number. */
export function followsCode(cursor: Cursor, { mark }: ProseCandidate): boolean {
  const { kind, start } = cursor.peek();
  if (kind !== 'figure' || !cursor.touches()) return false;
  // One character may take two indexes.
  if (ENDS_IN_DIGIT_OR_SLASH.test(cursor.text.slice(Math.max(start - 2, 0), start))) return true;
  if (STARTS_WITH_LETTER.test(cursor.word(-1))) return !mayTouchFront(cursor, mark);
  return cursor.peek(-1).kind === 'dot' || isShortenedYear(cursor);
}

/** Whether what touches the end of an amount makes it part of a code or another number. The cursor is after it. */
export function runsIntoCode(cursor: Cursor): boolean {
  if (!cursor.touches()) return false;
  if (STARTS_WITH_NUMERAL.test(textAhead(cursor))) return true;
  return STARTS_WITH_LETTER.test(cursor.word()) && !mayTouchEnd(cursor);
}

/**
 * Whether the figure is a year without its century, as in "Mar'24" and "'24". In "'500 rupees" a quotation starts.
 */
function isShortenedYear(cursor: Cursor): boolean {
  return /['’]/.test(cursor.word(-1)) && (cursor.touches(-1) || cursor.word().length === 2);
}

/** Whether the word before the cursor is a whole word that has only lost its space. */
function mayTouchFront(cursor: Cursor, mark: ProseCandidate['mark']): boolean {
  const word = cursor.word(-1);
  const followsFigure = cursor.touches(-1) && cursor.peek(-2).kind === 'figure';
  if (followsFigure || cursor.peek(-1).power > 0) return false;
  if (SHORT_WORD_BEFORE.test(word)) return true;
  // "Total500/-" is an amount, and "Galaxy5L" is not.
  const isWord = !isLatin(word) || (mark === 'rupee' && word.length > 3 && ENGLISH_WORD.test(word));
  return isWord && isWholeWord(cursor, -1);
}

/** Whether the word at the cursor, which touches the end of an amount, is a word or a case ending and not a code. */
function mayTouchEnd(cursor: Cursor): boolean {
  const word = cursor.word();
  const isEnding = cursor.options.lexicon.isEnding(word);
  if (['joiner', 'rupee'].includes(cursor.peek().kind) || isEnding || BANK_WORD_AFTER.test(word)) return true;
  if (cursor.touches(1) && cursor.peek(1).kind === 'figure') return false;
  const isWord = isLatin(word)
    ? ENGLISH_WORD.test(word) && !MAY_START_WITH_UNIT.test(word)
    : !startsWithUnit(word, cursor.options.lexicon);
  return isWord && isWholeWord(cursor, 0);
}

/** Whether the word at this offset has several letters and cannot be part of a number. */
function isWholeWord(cursor: Cursor, offset: number): boolean {
  const word = cursor.word(offset);
  return word.length > 1 && !isNumberAt(cursor, cursor.index + offset) && !LOOKS_LIKE_DIGITS.test(word);
}
