// The ends of a range share what is written once: in "Rs 5-10 lakh", the first has the unit and the second the mark.
import { toDecimal } from '../../decimal/amount.js';
import { type Decimal, isLess, multiply, shift } from '../../decimal/decimal.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { scriptOf } from '../words/fold.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { resemblesUnit } from './near-words.js';
import { mayBeYear } from './years.js';

/** Ends further apart than this are more likely two figures that happen to meet. */
const WIDEST_RATIO: Decimal = { units: 30n, scale: 0 };
const MAX_JOINING_WORDS = 3;
const ONE_HUNDRED: Decimal = { units: 100n, scale: 0 };

export function linkRanges(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, high] of candidates.entries()) {
    const low = candidates[index - 1];
    if (!low) continue;
    cursor.index = low.next;
    if (joinsRange(cursor, high.first - low.next)) linkEnds(cursor, low, high);
    else if (mayJoinRange(cursor, low, high)) refuseCandidate(cursor, low, 'partial');
  }
}

/** Whether a few words that no pack lists may join a range whose low end lacks its unit: "₹4 ਤੋਂ ਲੈ ਕੇ 6 ਲੱਖ". */
function mayJoinRange(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): boolean {
  if (high.first - low.next > MAX_JOINING_WORDS || low.unit > 0 || high.unit === 0) return false;
  if (low.value instanceof Refusal || high.value instanceof Refusal || cursor.peek(-1).kind !== 'figure')
    return false;
  const isIndianWord = scriptOf(cursor.word()) !== 0 && !['other', 'dot'].includes(cursor.peek().kind);
  const leadsOn = isIndianWord || /^(?:to|up|upto|till)$/i.test(cursor.word());
  return leadsOn && isNear(shift(toDecimal(low.value), high.scale), toDecimal(high.value));
}

function isEndingAt(cursor: Cursor): boolean {
  return cursor.options.lexicon.lookUpInflected(cursor.word())?.kind === 'ending';
}

/** Whether the `count` tokens at the cursor join two ends. A dash that opens a line or a column belongs to that one. */
function joinsRange(cursor: Cursor, count: number): boolean {
  const { kind } = cursor.peek();
  if (count === 1 && kind === 'minus') return !/[\n\r\t]/.test(cursor.gapBefore());
  if (count === 1) return kind === 'joiner' || kind === 'and';
  // Some joiners have two words, or follow a case ending: "4 से लेकर 6", "৪ ৰ পৰা ৬".
  return count === 2 && (kind === 'joiner' || isEndingAt(cursor)) && cursor.peek(1).kind === 'joiner';
}

/** The cursor is on the joiner. */
function linkEnds(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): void {
  const doubt = cursor.refuse('ambiguous', 'joins two figures, so there is no one amount');
  const isList = cursor.peek().kind === 'and';
  if (!isList || low.mark !== 'rupee') high.doubt = doubt;
  if (!isList) low.doubt = doubt;
  // "Rs 5 -10 lakh" is a range, or a loss.
  if (high.start === cursor.peek().start) high.value = doubt;
  if (low.value instanceof Refusal) return;
  const from = toDecimal(low.value);
  if (high.value instanceof Refusal) {
    const hasUnit =
      high.unit > 0 || resemblesUnit(cursor.word(high.next - cursor.index), cursor.options.lexicon);
    const mayHideUnit = high.value.code === 'ambiguous' && isLess(from, ONE_HUNDRED);
    if (low.unit === 0 && (hasUnit || mayHideUnit)) low.value = doubt;
    return;
  }
  const to = toDecimal(high.value);
  const powers = sharedPowers(low, high);
  const shared = [...powers, 0].find((power) => isNear(shift(from, power), to));
  low.mayOpenRange = shared !== undefined;
  const isRange = shared !== undefined && !isList ? !isApart(cursor, low, high) : isBetween(cursor, low);
  if (shared !== undefined && isRange) {
    Object.assign(low, { value: shift(from, shared), doubt });
    if (low.mark === 'rupee' || high.mark === 'rupee') low.mark = high.mark = 'rupee';
    else if (high.mark === 'unit') low.mark = 'unit';
  } else if (shared !== 0 && powers.some((power) => mayLackUnit(from, power, to))) low.value = doubt;
}

/** The units that the low end may have left to the high one: all of them, or the "crore" of "lakh crore". */
function sharedPowers(low: ProseCandidate, { unit, scale }: ProseCandidate): number[] {
  if (unit === 0) return [];
  if (low.unit === 0) return [scale, unit];
  return scale > unit && low.unit < unit ? [unit] : [];
}

function isNear(from: Decimal, to: Decimal): boolean {
  return isLess(from, to) && !isLess(multiply(from, WIDEST_RATIO), to);
}

/** "Rs 500 to 2 lakh" starts at ₹500. "Rs 95 - 1.2 Cr" and "from Rs 50 to 45 crore" do not start at ₹95 or ₹50. */
function mayLackUnit(from: Decimal, power: number, to: Decimal): boolean {
  return isLess(from, ONE_HUNDRED) || !isLess(shift(to, 1), shift(from, power));
}

function isBetween(cursor: Cursor, low: ProseCandidate): boolean {
  return /^between$/i.test(cursor.word(low.first - cursor.index - 1));
}

/** Whether one of two near figures is something else: "up 12 to Rs 90 crore", "in 2019 to", "Rs 500 to 900 people". */
function isApart(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): boolean {
  if (low.mark === 'none' && (mayBeYear(cursor.word(-1)) || cursor.tokens[high.first]?.kind === 'rupee'))
    return true;
  if (high.mark !== 'none') return false;
  const isYear = mayBeYear(cursor.word(high.first - cursor.index));
  cursor.index = high.next;
  return (
    isYear ||
    (cursor.touches() && cursor.touches(1) && /^[-@*]$/.test(cursor.word())) ||
    countsSomething(cursor)
  );
}
