import { toDecimal, type Value } from '../../decimal/amount.js';
import { add, isLess, negate, ONE, shift } from '../../decimal/decimal.js';
import { isNegativeSide, Refusal } from '../refusal.js';
import { isWhole } from '../words/read-number.js';
import type { Cursor } from './cursor.js';
import { type Quantity, readQuantity } from './read-quantity.js';

const DATE_OR_TIME = /^\d+([-/.]\w+[-/.]\d|:\d\d| (day|week|month|year|hour|minute|time)s?\b)/i;

/** A bound on the tokens looked at keeps the search linear. */
const MAX_LOOK_AHEAD = 60;

/** An amount without its sign, and what was written around it. */
interface Magnitude extends Omit<Quantity, 'decimals'> {
  /** Whether a rupee or paisa word, or `/-`, follows the figure. */
  isMarked: boolean;
}

/** Reads a whole text as `[Cr | Dr] [(] [sign] [₹] [sign] magnitude [)] [sign | Cr | Dr]`. */
export function readWholeAmount(cursor: Cursor): Magnitude {
  let sign = takeLeadingSide(cursor);
  let isBracketed = false;
  let hasMark = false;
  while (cursor.peek().kind !== 'figure') {
    if (!hasMark && takeMark(cursor)) {
      hasMark = true;
      continue;
    }
    if (hasMark && cursor.peek().kind === 'minus' && !cursor.touches(1))
      throw cursor.refuse('ambiguous', 'may or may not be a minus sign');
    const written = takeSign(cursor);
    if (written === 0 && !cursor.take('open')) break;
    isBracketed = written === 0;
    sign = onlySign(cursor, sign, written || -1);
  }
  const magnitude = readMagnitude(cursor, hasMark);
  if (isBracketed && !cursor.take('close'))
    throw cursor.refuse('unreadable', 'stands where a closing bracket belongs');
  if (isBracketed) takeEnding(cursor);
  if (cursor.peek().kind !== 'end') {
    if (cursor.take('minus')) sign = onlySign(cursor, sign, -1);
    sign = onlySign(cursor, sign, takeSide(cursor));
    cursor.take('dot');
    if (cursor.peek().kind !== 'end') throw refuseRest(cursor);
  }
  if (sign < 0) magnitude.value = negateValue(magnitude.value);
  return magnitude;
}

/** Only a ledger has "Dr" or "Cr" in front. */
function takeLeadingSide(cursor: Cursor): number {
  const sign = cursor.options.ledger && cursor.peek().kind !== 'dot' ? takeSide(cursor) : 0;
  if (sign !== 0 && cursor.peek().kind === 'dot' && cursor.touches()) cursor.index++;
  return sign;
}

/** Signs are -1, 1, or 0 for none. Two of them might cancel, or might say the same. */
export function onlySign(cursor: Cursor, earlier: number, next: number): number {
  if (earlier !== 0 && next !== 0) throw cursor.refuse('ambiguous', 'is a second sign', cursor.peek(-1));
  return earlier || next;
}

function refuseRest(cursor: Cursor): Refusal {
  const { kind } = cursor.peek();
  if (kind === 'foreign') return cursor.refuseForeign();
  if (/^e[+-]?\d/i.test(cursor.text.slice(cursor.peek().start)) && cursor.touches()) {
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
  return typeof value === 'number' ? 0 - value : negate(value);
}

/** Takes `-`, `+`, "minus" or the `(-)` of government accounts. Gives -1, 1, or 0 for none. */
function takeSign(cursor: Cursor): number {
  const isBracketed = cursor.peek().kind === 'open' && cursor.peek(2).kind === 'close';
  const { kind } = cursor.peek(isBracketed ? 1 : 0);
  if (kind !== 'minus' && kind !== 'negative' && kind !== 'plus') return 0;
  cursor.index += isBracketed ? 3 : 1;
  return kind === 'plus' ? 1 : -1;
}

/** Takes a leading "₹", "Rs." or "Indian Rupees:". */
export function takeMark(cursor: Cursor): boolean {
  if (!cursor.take('rupee')) return false;
  cursor.take('rupee');
  const { start, end } = cursor.peek(-1);
  const isAbbreviation = end - start > 1 && cursor.touches();
  // "Rs.50" is fifty. "₹.50" and "Rs .50" are typed for both fifty and a half.
  if (cursor.peek().kind === 'dot' && !isAbbreviation && cursor.touches(1)) {
    throw cursor.refuse(
      'ambiguous',
      'may or may not be a decimal point; write a 0 before it, or leave it out',
    );
  }
  cursor.take('dot');
  if (cursor.text[cursor.peek().start] === ':' && cursor.peek(1).kind !== 'minus') cursor.index++;
  return true;
}

/** Reads `quantity [rupees] [[and] figure paise] [/-] [only]`. */
export function readMagnitude(cursor: Cursor, hasMark: boolean): Magnitude {
  const first = cursor.peek();
  const quantity = readQuantity(cursor);
  const { unit, scale, decimals } = quantity;
  let { value } = quantity;
  let isMarked = true;
  if (cursor.peek().kind === 'paisa') {
    value = readPaise(cursor, quantity, hasMark);
  } else {
    isMarked = takeTrailingMark(cursor, hasMark);
    const paiseAt = cursor.peek().kind === 'and' || cursor.peek().kind === 'dot' ? 1 : 0;
    if (cursor.peek(paiseAt).kind === 'figure' && cursor.peek(paiseAt + 1).kind === 'paisa') {
      cursor.index += paiseAt;
      const paise = shift(toDecimal(readQuantity(cursor).value), -cursor.minorDigits);
      if (!isWhole(toDecimal(value)) || !isLess(paise, ONE))
        throw cursor.refuse('unreadable', 'must be whole rupees, with paise below 100', first);
      value = add(toDecimal(value), paise);
      isMarked = cursor.take('paisa');
    } else if (cursor.options.defaultDecimals && unit === 0 && decimals === 0) {
      value = shift(toDecimal(value), -cursor.options.defaultDecimals);
    }
  }
  return { value, unit, scale, isMarked: takeEnding(cursor) || isMarked };
}

/** "50 paise" counts paise, but in "Rs. 1,250.50 Ps." the word names only the decimals. */
function readPaise(cursor: Cursor, { value, unit, decimals }: Quantity, hasMark: boolean): Value {
  const paise = shift(toDecimal(value), -cursor.minorDigits);
  const looksLikeRupees = decimals === cursor.minorDigits && unit === 0;
  if (hasMark ? !looksLikeRupees && (decimals > 0 || !isLess(paise, ONE)) : looksLikeRupees)
    throw cursor.refuse('ambiguous', 'may count the whole figure, or only its end');
  cursor.index++;
  return looksLikeRupees ? value : paise;
}

function takeTrailingMark(cursor: Cursor, hasMark: boolean): boolean {
  const offset = cursor.peek().kind === 'dot' && cursor.peek(-1).kind !== 'figure' && !cursor.inProse ? 1 : 0;
  if (cursor.peek(offset).kind !== 'rupee' || (cursor.inProse && opensNextAmount(cursor, hasMark)))
    return false;
  cursor.index += offset + 1;
  if (!cursor.inProse || !opensNextAmount(cursor, true)) cursor.take('rupee');
  return true;
}

/** Whether a mark is a sign or an abbreviation, and not a word in full. */
export function isShortMark(mark: string): boolean {
  return mark.length <= 2 || /^(inr|â..)$/i.test(mark);
}

/** In "Invoice 12 Rs 500" the mark is the next figure's. A full word, as in "500 rupees 2 days ago", is not. */
function opensNextAmount(cursor: Cursor, hasMark: boolean): boolean {
  if (!isShortMark(cursor.word())) return false;
  // "500Rs 20" has its mark, and "₹64 Lac₹ 5,120" needs no second one.
  if (cursor.touches() && !hasMark) return false;
  let offset = 1;
  while (offset < 3 && ['dot', 'minus'].includes(cursor.peek(offset).kind)) offset++;
  const { kind, start } = cursor.peek(offset);
  return (
    kind === 'figure' &&
    cursor.peek(offset + 1).kind !== 'paisa' &&
    !DATE_OR_TIME.test(cursor.text.slice(start, start + 20)) &&
    !endsWithMark(cursor, offset)
  );
}

/** Where figures and one mark take turns, as in "100 INR 200 INR", the last of them shows which belong together. */
function endsWithMark(cursor: Cursor, firstFigure: number): boolean {
  for (let offset = firstFigure; offset < MAX_LOOK_AHEAD && cursor.word(offset + 1) === cursor.word();) {
    offset += cursor.peek(offset + 2).kind === 'dot' ? 3 : 2;
    if (cursor.peek(offset).kind !== 'figure') return true;
  }
  return false;
}

/** Takes "/-" and "only", and tells whether the former was there. */
function takeEnding(cursor: Cursor): boolean {
  const hasCloser = cursor.take('closer');
  if (!cursor.inProse) {
    cursor.take('rupee');
    if (cursor.take('only') && !hasCloser) return cursor.take('closer');
  }
  return hasCloser;
}

/** Takes "Cr", "Dr" or "(Dr)". Gives -1, 1, or 0 for none. */
export function takeSide(cursor: Cursor): number {
  const isBracketed = cursor.peek().kind === 'open' && cursor.peek(2).kind === 'close';
  const offset = isBracketed || (cursor.peek().kind === 'dot' && !cursor.inProse) ? 1 : 0;
  const token = cursor.peek(offset);
  if (token.kind !== 'cr' && token.kind !== 'dr') return 0;
  cursor.index += offset + (isBracketed ? 2 : 1);
  return isNegativeSide(token.kind === 'cr' ? 'credit' : 'debit', cursor.options.ledger, cursor.place(token))
    ? -1
    : 1;
}
