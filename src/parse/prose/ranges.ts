// The two ends of a range share what is written only once. In "Rs 5-10 lakh", the low end takes its unit from the high
// end, and the high end takes its rupee mark from the low end.
import { toDecimal } from '../../decimal/amount.js';
import { type Decimal, isLess, multiply, shift } from '../../decimal/decimal.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { isLatin } from '../words/fold.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { mayBeYear } from './figure-shapes.js';
import { resemblesUnit } from './near-words.js';
import { hasLineBreakOrTab } from './punctuation.js';

/** If the high end is more than this many times the low end, the two figures are more likely unrelated. */
const WIDEST_RATIO: Decimal = { units: 30n, scale: 0 };
/** A figure below this is more likely a count of lakhs or crores than an amount in rupees. */
const SMALL_FIGURE_LIMIT: Decimal = { units: 100n, scale: 0 };
const MAX_JOINING_WORDS = 3;
/** Matches the first word of "to about" and "up to". */
const ENGLISH_JOINER = /^(?:to|up|upto|till)$/i;

export function linkRanges(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, high] of candidates.entries()) {
    const low = candidates[index - 1];
    if (!low) continue;
    cursor.index = low.next;
    if (isAtJoiner(cursor, high.first - low.next)) linkEnds(cursor, low, high);
    else if (mayBeUnlistedRange(cursor, low, high)) refuseCandidate(cursor, low, 'partial');
  }
}

/** Whether the `count` tokens at the cursor are a dash or words that can join the two ends of a range. */
function isAtJoiner(cursor: Cursor, count: number): boolean {
  const { kind } = cursor.peek();
  // A dash at the start of a line or a cell belongs to that line or cell.
  if (count === 1 && kind === 'minus') return !hasLineBreakOrTab(cursor.gapBefore());
  if (count === 1) return kind === 'joiner' || kind === 'and';
  // Some joiners have two words, or follow a case ending: "4 से लेकर 6", "৪ ৰ পৰা ৬".
  if (count !== 2 || cursor.peek(1).kind !== 'joiner') return false;
  return kind === 'joiner' || cursor.options.lexicon.isEnding(cursor.word());
}

/** Whether a few words that no pack lists may join a range whose low end lacks its unit: "₹4 ਤੋਂ ਲੈ ਕੇ 6 ਲੱਖ". */
function mayBeUnlistedRange(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): boolean {
  if (low.value instanceof Refusal || high.value instanceof Refusal) return false;
  const onlyHighHasUnit = low.unit === 0 && high.unit > 0 && cursor.peek(-1).kind === 'figure';
  if (!onlyHighHasUnit || high.first - low.next > MAX_JOINING_WORDS) return false;

  const isIndianWord = !isLatin(cursor.word()) && !['other', 'dot'].includes(cursor.peek().kind);
  const mayBeJoiner = isIndianWord || ENGLISH_JOINER.test(cursor.word());
  return mayBeJoiner && isPlausibleRange(shift(toDecimal(low.value), high.scale), toDecimal(high.value));
}

/** Settles the values, marks and doubts of two candidates that have a joiner between them. The cursor is on it. */
function linkEnds(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): void {
  const doubt = cursor.refuse('ambiguous', 'joins two figures, so there is no one amount');
  // "And" makes a list, and is a range only after "between".
  const isList = cursor.peek().kind === 'and';
  if (!isList || low.mark !== 'rupee') high.doubt = doubt;
  if (!isList) low.doubt = doubt;
  // The dash of "Rs 5 -10 lakh" was read as a minus sign, but it may also make a range.
  if (high.start === cursor.peek().start) high.value = doubt;

  if (low.value instanceof Refusal) return;
  const from = toDecimal(low.value);
  if (high.value instanceof Refusal) {
    if (low.unit === 0 && refusedEndMayHaveUnit(cursor, from, high, high.value)) low.value = doubt;
    return;
  }

  // Try the low end with each unit that it could take from the high end, and last as it stands.
  const to = toDecimal(high.value);
  const powers = sharablePowers(low, high);
  const sharedPower = [...powers, 0].find((power) => isPlausibleRange(shift(from, power), to));
  low.mayOpenRange = sharedPower !== undefined;

  if (sharedPower !== undefined && readsAsRange(cursor, low, high)) {
    low.value = shift(from, sharedPower);
    low.doubt = doubt;
    shareMarks(low, high);
  } else if (sharedPower !== 0 && powers.some((power) => mayLackUnit(from, power, to))) {
    low.value = doubt;
  }
}

/** Whether a high end that was refused may have a unit, which the low end, with the value `from`, would share. */
function refusedEndMayHaveUnit(
  cursor: Cursor,
  from: Decimal,
  high: ProseCandidate,
  refusal: Refusal,
): boolean {
  if (high.unit > 0 || resemblesUnit(cursor.wordAt(high.next), cursor.options.lexicon)) return true;
  return refusal.code === 'ambiguous' && isLess(from, SMALL_FIGURE_LIMIT);
}

/**
 * The powers of ten that the low end could take from the high end: all its units, or just the "crore" of "lakh
 * crore".
 */
function sharablePowers(low: ProseCandidate, { unit, scale }: ProseCandidate): number[] {
  if (unit === 0) return [];
  if (low.unit === 0) return [scale, unit];
  return scale > unit && low.unit < unit ? [unit] : [];
}

function isPlausibleRange(from: Decimal, to: Decimal): boolean {
  return isLess(from, to) && !isLess(multiply(from, WIDEST_RATIO), to);
}

function shareMarks(low: ProseCandidate, high: ProseCandidate): void {
  if (low.mark === 'rupee' || high.mark === 'rupee') {
    low.mark = 'rupee';
    high.mark = 'rupee';
  } else if (high.mark === 'unit') {
    low.mark = 'unit';
  }
}

/**
 * Whether a low end that makes no range may still be meant with a unit. "Rs 95 - 1.2 Cr" and "from Rs 150 to 145
 * crore" do not start at ₹95 or ₹150. "Rs 500 to 2 lakh" does start at ₹500, since 500 lakh is far above its end.
 */
function mayLackUnit(from: Decimal, power: number, to: Decimal): boolean {
  const isOverTenTimesHighEnd = isLess(shift(to, 1), shift(from, power));
  return isLess(from, SMALL_FIGURE_LIMIT) || !isOverTenTimesHighEnd;
}

/** Whether the words around two figures allow them to be a range. The cursor is on the joiner, and may be moved. */
function readsAsRange(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): boolean {
  if (cursor.peek().kind === 'and') return /^between$/i.test(cursor.wordAt(low.first - 1));
  return !lowEndIsNotMoney(cursor, low, high) && !highEndIsNotMoney(cursor, high);
}

/** Holds for "in 2019 to 2500 crore" and "up 12 to Rs 90 crore". */
function lowEndIsNotMoney(cursor: Cursor, low: ProseCandidate, high: ProseCandidate): boolean {
  if (low.mark !== 'none') return false;
  return mayBeYear(cursor.wordAt(low.next - 1)) || cursor.tokenAt(high.first).kind === 'rupee';
}

/** Holds for a year, for the start of a code such as "900@upi", and for "Rs 500 to 900 people". */
function highEndIsNotMoney(cursor: Cursor, high: ProseCandidate): boolean {
  if (high.mark !== 'none') return false;
  cursor.index = high.next;
  const startsCode = cursor.touches() && cursor.touches(1) && ['-', '@', '*'].includes(cursor.word());
  return mayBeYear(cursor.wordAt(high.first)) || startsCode || countsSomething(cursor);
}
