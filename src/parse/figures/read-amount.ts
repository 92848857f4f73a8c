// The grammar of one amount in figures: its sign, its rupee marks, its paise and its ledger side. A function named
// `take…` moves the cursor past what it finds, and leaves the cursor alone if that is not there.
import { toDecimal, type Value } from '../../decimal/amount.js';
import { add, type Decimal, isLess, negate, ONE, shift } from '../../decimal/decimal.js';
import { isNegativeSide, Refusal } from '../refusal.js';
import { isWhole } from '../words/read-number.js';
import type { Cursor } from './cursor.js';
import { type Quantity, readQuantity } from './read-quantity.js';
import type { Token } from './tokens.js';

/** A sign as it was written. 0 means that there was none. */
type Sign = -1 | 0 | 1;

/** An amount without its sign. */
interface Magnitude extends Omit<Quantity, 'decimals'> {
  /** Whether a rupee or paisa word, or `/-`, follows the figure. */
  isMarked: boolean;
}

/** Matches "21-11-2025", "4:30" and "2 days". */
const DATE_OR_TIME = /^\d+([-/.]\w+[-/.]\d|:\d\d| (day|week|month|year|hour|minute|time)s?\b)/i;
/** How many characters are tested against `DATE_OR_TIME`. */
const DATE_OR_TIME_LENGTH = 20;
/** Matches the "E+11" of "1.2E+11". */
const EXPONENT = /^e[+-]?\d/i;
/** Matches "INR", and "â‚¹", the rupee sign in the wrong encoding. */
const THREE_LETTER_MARK = /^(inr|â..)$/i;
/** The ".-" of "Rs.-500" is the most that stands between a mark and its figure. */
const MAX_SIGNS_AFTER_MARK = 2;
/** The most tokens that are looked at ahead. The limit keeps the time of a search linear in the length of the text. */
const MAX_LOOK_AHEAD = 60;

/** Reads a whole text as `[Cr | Dr] [(] [sign] [₹] [sign] magnitude [)] [sign | Cr | Dr]`. */
export function readWholeAmount(cursor: Cursor): Magnitude {
  let sign = takeLeadingSide(cursor);
  let isBracketed = false;
  let hasMark = false;

  // The mark may stand before or after the sign or the opening bracket: "-₹5", "₹-5", "(₹5)", "₹(5)".
  while (cursor.peek().kind !== 'figure') {
    if (!hasMark && takeMark(cursor)) {
      hasMark = true;
      continue;
    }
    if (hasMark && cursor.peek().kind === 'minus' && !cursor.touches(1)) throw refuseDash(cursor);
    const written = takeSign(cursor);
    if (written !== 0) {
      sign = combineSigns(cursor, sign, written);
    } else if (cursor.take('open')) {
      // In accounts, brackets around an amount make it negative.
      isBracketed = true;
      sign = combineSigns(cursor, sign, -1);
    } else {
      break;
    }
  }

  const magnitude = readMagnitude(cursor, hasMark);
  if (isBracketed) {
    if (!cursor.take('close')) throw cursor.refuse('unreadable', 'stands where a closing bracket belongs');
    takeClosingMarks(cursor);
  }
  if (cursor.peek().kind !== 'end') sign = readTrailingSign(cursor, sign);
  if (sign < 0) magnitude.value = negateValue(magnitude.value);
  return magnitude;
}

/** Takes a "Dr" or "Cr" before the amount, with its dot. It is read there only with the `ledger` option. */
function takeLeadingSide(cursor: Cursor): Sign {
  if (!cursor.options.ledger || cursor.peek().kind === 'dot') return 0;
  const sign = takeSide(cursor);
  if (sign !== 0 && cursor.peek().kind === 'dot' && cursor.touches()) cursor.index++;
  return sign;
}

/** Reads the rest of the text, which may have a minus sign or a side, and a full stop. Gives the amount's sign. */
function readTrailingSign(cursor: Cursor, leadingSign: Sign): Sign {
  let sign = leadingSign;
  if (cursor.take('minus')) sign = combineSigns(cursor, sign, -1);
  sign = combineSigns(cursor, sign, takeSide(cursor));
  cursor.take('dot');
  if (cursor.peek().kind !== 'end') throw refuseRest(cursor);
  return sign;
}

/** Gives whichever of the two signs was written. Two signs are refused: they might cancel, or might say the same. */
export function combineSigns(cursor: Cursor, earlier: Sign, next: Sign): Sign {
  if (earlier === 0) return next;
  if (next !== 0) throw cursor.refuse('ambiguous', 'is a second sign', cursor.peek(-1));
  return earlier;
}

/** The refusal for a dash that could be a minus sign or punctuation. Default: the next token. */
export function refuseDash(cursor: Cursor, dash?: Token): Refusal {
  return cursor.refuse('ambiguous', 'may or may not be a minus sign', dash);
}

/** The refusal for text that is left over after the amount. */
function refuseRest(cursor: Cursor): Refusal {
  const { kind, start } = cursor.peek();
  if (kind === 'foreign') return cursor.refuseForeign();
  if (EXPONENT.test(cursor.text.slice(start)) && cursor.touches()) {
    return cursor.refuse('unreadable', 'starts an exponent, which a spreadsheet writes when it drops digits');
  }
  const advice = { option: 'tolerant', text: 'the tolerant option allows other text' };
  return new Refusal(
    'unreadable',
    cursor.place(),
    'is not part of an amount',
    kind === 'word' && cursor.options.offersTolerant ? advice : undefined,
  );
}

export function negateValue(value: Value): Value {
  // `-value` would turn 0 into -0.
  return typeof value === 'number' ? 0 - value : negate(value);
}

/** Whether the cursor is at one token in brackets, such as "(-)" or "(Dr)". */
function isAtBracketedToken(cursor: Cursor): boolean {
  return cursor.peek().kind === 'open' && cursor.peek(2).kind === 'close';
}

/** Takes `-`, `+`, "minus" or the `(-)` of government accounts. */
function takeSign(cursor: Cursor): Sign {
  const isBracketed = isAtBracketedToken(cursor);
  const { kind } = cursor.peek(isBracketed ? 1 : 0);
  if (kind !== 'minus' && kind !== 'negative' && kind !== 'plus') return 0;
  cursor.index += isBracketed ? 3 : 1;
  return kind === 'plus' ? 1 : -1;
}

/** Takes a leading "₹", "Rs." or "Indian Rupees:". */
export function takeMark(cursor: Cursor): boolean {
  if (!cursor.take('rupee')) return false;
  // The mark may be doubled: "INR ₹500".
  cursor.take('rupee');

  const { start, end } = cursor.peek(-1);
  const dotEndsAbbreviation = end - start > 1 && cursor.touches();
  // "Rs.50" is fifty rupees. People type "₹.50" and "Rs .50" both for fifty rupees and for half a rupee.
  if (cursor.peek().kind === 'dot' && !dotEndsAbbreviation && cursor.touches(1)) {
    throw cursor.refuse(
      'ambiguous',
      'may or may not be a decimal point; write a 0 before it, or leave it out',
    );
  }
  cursor.take('dot');
  // The colon of "Rs:-500" is not taken, so that the dash is not read as a minus sign.
  if (cursor.text[cursor.peek().start] === ':' && cursor.peek(1).kind !== 'minus') cursor.index++;
  return true;
}

/** Reads `quantity [rupees] [[and] figure paise] [/-] [only]`. `hasMark` says that a rupee mark came before it. */
export function readMagnitude(cursor: Cursor, hasMark: boolean): Magnitude {
  const first = cursor.peek();
  const quantity = readQuantity(cursor);
  const { unit, scale, decimals } = quantity;
  let { value } = quantity;
  let isMarked = true;

  if (cursor.peek().kind === 'paisa') {
    value = readAsPaise(cursor, quantity, hasMark);
  } else {
    isMarked = takeTrailingMark(cursor, hasMark);
    const paiseAt = cursor.peek().kind === 'and' || cursor.peek().kind === 'dot' ? 1 : 0;
    if (cursor.peek(paiseAt).kind === 'figure' && cursor.peek(paiseAt + 1).kind === 'paisa') {
      cursor.index += paiseAt;
      value = addPaise(cursor, toDecimal(value), first);
      isMarked = cursor.take('paisa');
    } else if (cursor.options.defaultDecimals && unit === 0 && decimals === 0) {
      value = shift(toDecimal(value), -cursor.options.defaultDecimals);
    }
  }

  const hasCloser = takeClosingMarks(cursor);
  return { value, unit, scale, isMarked: isMarked || hasCloser };
}

/** Reads the 50 of "10 rupees and 50 paise", and adds it to the rupees. A refusal points at `rupeesToken`. */
function addPaise(cursor: Cursor, rupees: Decimal, rupeesToken: Token): Decimal {
  const paise = shift(toDecimal(readQuantity(cursor).value), -cursor.minorDigits);
  if (!isWhole(rupees) || !isLess(paise, ONE))
    throw cursor.refuse('unreadable', 'must be whole rupees, with paise below 100', rupeesToken);
  return add(rupees, paise);
}

/**
 * Takes a paisa word that directly follows the quantity, and gives the amount in rupees. In "50 paise" the word
 * applies to the whole figure, but in "Rs. 1,250.50 Ps." only to the decimals.
 */
function readAsPaise(cursor: Cursor, { value, unit, decimals }: Quantity, hasMark: boolean): Value {
  const asPaise = shift(toDecimal(value), -cursor.minorDigits);
  const looksLikeRupees = decimals === cursor.minorDigits && unit === 0;
  const looksLikePaise = decimals === 0 && isLess(asPaise, ONE);
  // "Rs. 1250 Ps." and "12.50 paise" can each be read in both ways.
  const isAmbiguous = hasMark ? !looksLikeRupees && !looksLikePaise : looksLikeRupees;
  if (isAmbiguous) throw cursor.refuse('ambiguous', 'may count the whole figure, or only its end');
  cursor.index++;
  return looksLikeRupees ? value : asPaise;
}

/** Takes a rupee mark after the quantity, unless in prose it belongs to the next figure. */
function takeTrailingMark(cursor: Cursor, hasMark: boolean): boolean {
  // In "5 Cr. rupees" the dot ends an abbreviation. In prose it may as well end a sentence.
  const skipsDot = cursor.peek().kind === 'dot' && cursor.peek(-1).kind !== 'figure' && !cursor.inProse;
  const offset = skipsDot ? 1 : 0;
  if (cursor.peek(offset).kind !== 'rupee') return false;
  // "500Rs 20" keeps the mark that touches it. "₹64 Lac₹ 5,120" already has a mark, and does not.
  const isJoinedOn = !hasMark && cursor.touches();
  if (!isJoinedOn && markOpensNextAmount(cursor)) return false;
  cursor.index += offset + 1;

  // The mark may be doubled: "500 rupees INR".
  if (!markOpensNextAmount(cursor)) cursor.take('rupee');
  return true;
}

/** Whether a mark is a sign or an abbreviation, and not a word in full. */
export function isShortMark(mark: string): boolean {
  return mark.length <= 2 || THREE_LETTER_MARK.test(mark);
}

/**
 * Whether, in prose, the mark at the cursor belongs to the figure after it, as in "Invoice 12 Rs 500". A word in
 * full never does: "500 rupees 2 days ago".
 */
function markOpensNextAmount(cursor: Cursor): boolean {
  if (!cursor.inProse || !isShortMark(cursor.word())) return false;
  let offset = 1;
  while (offset <= MAX_SIGNS_AFTER_MARK && ['dot', 'minus'].includes(cursor.peek(offset).kind)) offset++;

  const { kind, start } = cursor.peek(offset);
  if (kind !== 'figure' || cursor.peek(offset + 1).kind === 'paisa') return false;
  const isDateOrTime = DATE_OR_TIME.test(cursor.text.slice(start, start + DATE_OR_TIME_LENGTH));
  return !isDateOrTime && !runEndsWithMark(cursor, offset);
}

/**
 * Follows a run in which figures alternate with the mark at the cursor, such as "100 INR 200 INR". If the run ends
 * with the mark, each mark in it belongs to the figure before it.
 */
function runEndsWithMark(cursor: Cursor, firstFigure: number): boolean {
  const mark = cursor.word();
  let offset = firstFigure;
  while (offset < MAX_LOOK_AHEAD && cursor.word(offset + 1) === mark) {
    // Step over the figure, the mark, and the mark's dot if it has one.
    offset += cursor.peek(offset + 2).kind === 'dot' ? 3 : 2;
    if (cursor.peek(offset).kind !== 'figure') return true;
  }
  return false;
}

/** Takes "/-", and outside prose also a rupee word and "only". Tells whether there was a "/-". */
function takeClosingMarks(cursor: Cursor): boolean {
  const hasCloser = cursor.take('closer');
  if (cursor.inProse) return hasCloser;
  cursor.take('rupee');
  const hasOnly = cursor.take('only');
  // The "/-" may also come last: "500 only/-".
  return hasOnly && !hasCloser ? cursor.take('closer') : hasCloser;
}

/** Takes "Cr", "Dr" or "(Dr)", and gives the sign that the `ledger` option assigns to that side. */
export function takeSide(cursor: Cursor): Sign {
  const isBracketed = isAtBracketedToken(cursor);
  const skipsDot = cursor.peek().kind === 'dot' && !cursor.inProse;
  const offset = isBracketed || skipsDot ? 1 : 0;
  const token = cursor.peek(offset);
  if (token.kind !== 'cr' && token.kind !== 'dr') return 0;

  cursor.index += isBracketed ? 3 : offset + 1;
  const side = token.kind === 'cr' ? 'credit' : 'debit';
  return isNegativeSide(side, cursor.options.ledger, cursor.place(token)) ? -1 : 1;
}
