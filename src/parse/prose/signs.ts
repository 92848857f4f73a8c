// In prose a dash may be a minus sign or only punctuation. Where it could be either, the amount is refused.
import type { Cursor } from '../figures/cursor.js';
import { refuseDash } from '../figures/read-amount.js';
import type { ProseCandidate } from './candidate.js';
import { hasPaise } from './figure-shapes.js';

/** The typographic minus sign, which unlike a dash is never punctuation. */
const TRUE_MINUS = '\u2212';
const EM_DASH = '—';
/** After these words and signs, a dash is a minus sign: "a loss of -₹500". The "L" is that of "P&L". */
const BEFORE_MINUS =
  /^(?:[(:=[]|of|is|was|are|were|be|to|at|by|from|and|or|now|bal|balance|profit|loss|discount|refund|net|change|return|flow|pnl|l)$/i;
/** Matches the signs that a minus sign may touch on its left, as in "(-500" and "x=-500". */
const MAY_TOUCH_MINUS = /[(:=[]/;
/** Matches "Rs" and "rupees", but not "₹" or "INR", which are the marks that programs write. */
const INFORMAL_MARK = /^(?!INR)\p{L}/u;
/** A longer mark is a word in full. */
const LONGEST_ABBREVIATION = 'INR'.length;
/** A mark and its dot may stand between a dash and its figure. */
const MAX_TOKENS_BEFORE_FIGURE = 2;

/**
 * Tells whether a minus sign stands before the amount at the cursor, and if so moves the candidate's `start` back
 * to include it. It throws for a dash that may or may not be a minus sign.
 */
export function readSignBefore(cursor: Cursor, candidate: ProseCandidate): boolean {
  if (followsBracketedMinus(cursor)) {
    candidate.start = cursor.peek(-3).start;
    return true;
  }

  const before = cursor.peek(-1);
  if (before.kind !== 'minus' && before.kind !== 'negative') return false;
  const isDash = before.kind === 'minus' && cursor.word(-1) !== TRUE_MINUS;
  if (isDash) {
    // A dash with a space after it is punctuation, and one that touches the word before it is a hyphen.
    const isHyphen = cursor.touches(-1) && !MAY_TOUCH_MINUS.test(cursor.word(-2));
    if (!cursor.touches() || isHyphen) return false;
    if (!isSurelyMinus(cursor)) throw refuseDash(cursor, before);
  }
  candidate.start = before.start;
  return true;
}

/** Whether the "(-)" of government accounts stands before the cursor. */
function followsBracketedMinus(cursor: Cursor): boolean {
  return (
    cursor.peek(-3).kind === 'open' && cursor.peek(-2).kind === 'minus' && cursor.peek(-1).kind === 'close'
  );
}

/**
 * Whether the dash before the cursor can only be a minus sign. A dash that touches an amount often just separates it
 * from a label: "First prize -Rs 7,000".
 */
function isSurelyMinus(cursor: Cursor): boolean {
  const followsColon = cursor.touches(-1) && cursor.word(-2) === ':';
  if (cursor.word(-1) === EM_DASH || followsColon) return false;

  let figureOffset = 0;
  while (figureOffset < MAX_TOKENS_BEFORE_FIGURE && cursor.peek(figureOffset).kind !== 'figure')
    figureOffset++;
  const afterFigure = cursor.peek(figureOffset + 1);
  if (afterFigure.kind === 'closer') return false;

  // "-₹500.00" and "-₹1.5L" are what a program writes for a negative amount.
  const isInformal = INFORMAL_MARK.test(cursor.word());
  const isFormatted = hasPaise(cursor.word(figureOffset)) && !isInformal;
  const isCompact = cursor.word() === '₹' && cursor.touches(figureOffset + 1) && afterFigure.power > 0;
  // A dash at the start of a text is a minus sign, except before "Rs", where it is more likely a bullet.
  const opensText = cursor.index === 1 && !isInformal;
  return isFormatted || isCompact || opensText || BEFORE_MINUS.test(cursor.word(-2));
}

/**
 * Takes a dash between the mark and the figure, and tells whether it is a minus sign. It is only punctuation in
 * "Rupees-500" and in "Rs-500/-". It throws where it may be either.
 */
export function takeInnerMinus(cursor: Cursor): boolean {
  if (cursor.peek().kind === 'figure') return false;
  if (cursor.peek().kind !== 'minus' || !cursor.touches(1)) throw refuseDash(cursor);

  const followsFullWord = cursor.word(-1).length > LONGEST_ABBREVIATION;
  const endsInCloser = cursor.peek(2).kind === 'closer';
  const isPunctuation = cursor.touches() && cursor.word() !== TRUE_MINUS && (followsFullWord || endsInCloser);

  // "Rs.-500" and the code "RS-26" are probably not negative amounts, but a bank's "Rs.-147.71" is one.
  const isHyphenAfterLetters = cursor.touches() && cursor.word() === '-' && cursor.word(-1) !== '₹';
  const wordBeforeMark = cursor.word(cursor.peek(-1).kind === 'dot' ? -3 : -2);
  const isBalance = cursor.word(1).includes('.') || /^bal/i.test(wordBeforeMark);
  if (!isPunctuation && isHyphenAfterLetters && !isBalance) throw refuseDash(cursor);

  cursor.index++;
  return !isPunctuation;
}
