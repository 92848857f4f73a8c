// In prose a dash may be a minus sign or only punctuation. Where it could be either, the amount is refused.
import type { Cursor } from '../figures/cursor.js';
import type { ProseCandidate } from './candidate.js';

/** After these words and signs, a dash is a minus sign: "a loss of -₹500". The "L" is that of "P&L". */
const BEFORE_MINUS =
  /^(?:[(:=[]|of|is|was|are|were|be|to|at|by|from|and|or|now|bal|balance|profit|loss|discount|refund|net|change|return|flow|pnl|l)$/i;
/** A longer mark is a word in full. */
const LONGEST_ABBREVIATION = 'INR'.length;

/** Tells whether a minus sign stands before the amount. */
export function readSignBefore(cursor: Cursor, candidate: ProseCandidate): boolean {
  const before = cursor.peek(-1);
  const { word } = cursor.place(before);
  if (before.kind === 'close' && cursor.peek(-2).kind === 'minus' && cursor.peek(-3).kind === 'open') {
    candidate.start = cursor.peek(-3).start;
    return true;
  }
  // A dash with a space after it is punctuation, and one against a word is a hyphen.
  const isDash = before.kind === 'minus' && word !== '\u2212';
  if (isDash && (!cursor.touches() || (cursor.touches(-1) && !/[(:=[]/.test(cursor.word(-2))))) return false;
  if (before.kind !== 'minus' && before.kind !== 'negative') return false;
  if (isDash && !isSurelyMinus(cursor))
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign', before);
  candidate.start = before.start;
  return true;
}

/** A dash against an amount as often follows a label: "First prize -Rs 7,000". The cursor is after the dash. */
function isSurelyMinus(cursor: Cursor): boolean {
  if (cursor.word(-1) === '—' || (cursor.touches(-1) && cursor.word(-2) === ':')) return false;
  let figure = 0;
  while (figure < 2 && cursor.peek(figure).kind !== 'figure') figure++;
  if (cursor.peek(figure + 1).kind === 'closer') return false;
  const isAbbreviation = /^(?!INR)\p{L}/u.test(cursor.word());
  // A program writes "-₹500.00" and "-₹1.5L".
  const hasPaise = /\.\d\d$/.test(cursor.word(figure)) && !isAbbreviation;
  const isCompact = cursor.word() === '₹' && cursor.touches(figure + 1) && cursor.peek(figure + 1).power > 0;
  // At the start of a text, a dash before "Rs" is more likely a bullet.
  const opensText = cursor.index === 1 && !isAbbreviation;
  return hasPaise || isCompact || opensText || BEFORE_MINUS.test(cursor.word(-2));
}

/**
 * Takes a dash between the mark and the figure, and tells whether it is a minus sign. Against a rupee word in full,
 * or before an amount that ends in "/-", it is only punctuation.
 */
export function takeInnerMinus(cursor: Cursor): boolean {
  if (cursor.peek().kind === 'figure') return false;
  if (cursor.peek().kind !== 'minus' || !cursor.touches(1))
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign');
  const isPunctuation =
    cursor.touches() &&
    cursor.word() !== '\u2212' &&
    (cursor.word(-1).length > LONGEST_ABBREVIATION || cursor.peek(2).kind === 'closer');
  // "Rs.-500" and the code "RS-26" are no sums below zero, and a bank's "Rs.-147.71" is.
  const joinsLetters = cursor.touches() && cursor.word() === '-' && cursor.word(-1) !== '₹';
  const wordBeforeMark = cursor.word(cursor.peek(-1).kind === 'dot' ? -3 : -2);
  const isBalance = cursor.word(1).includes('.') || /^bal/i.test(wordBeforeMark);
  if (!isPunctuation && joinsLetters && !isBalance)
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign');
  cursor.index++;
  return !isPunctuation;
}
