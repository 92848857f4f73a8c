// An amount in several parts may have punctuation between them, or mix words and figures: "two crore, 35 lakh rupees".
// Such an amount is read whole or is refused, so that a part is never given alone. In this file the "head" is the
// larger part ("two crore"), the "tail" is the candidate after it ("35 lakh rupees"), and the "joint" is between them.
import { toDecimal } from '../../decimal/amount.js';
import { abs, isLess, ONE, shift } from '../../decimal/decimal.js';
import { lastOf } from '../../older-runtimes.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { THOUSAND_POWER } from '../words/scale-powers.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething, saysRespectively } from './counted.js';
import { mayBeYear } from './figure-shapes.js';
import { endsInCountedUnit, isNumberAt, isRupeeAt, readSpan, walkNumberWords } from './number-words.js';
import { findAcrossPunctuation, isClearBreak, textBetween } from './punctuation.js';
import { endsInOpenUnit } from './unfinished.js';

/** Matches the ". " between two sentences, and the ": " after a label. */
const END_OF_SENTENCE = /^ ?[.।:] /;
/** Each unit from the lakh up is a hundred times the one before it. */
const POWER_BETWEEN_UNITS = 2;

/** Gives the candidates with each head and tail joined into one, which is refused unless it is surely one amount. */
export function joinSplitSums(
  cursor: Cursor,
  candidates: ProseCandidate[],
  { words }: { words?: boolean },
): ProseCandidate[] {
  const joined: ProseCandidate[] = [];
  for (const candidate of candidates) {
    const tail = words ? withClosingWords(cursor, candidate) : candidate;
    const previous = lastOf(joined);
    const headEnd = findEndOfHead(cursor, tail);
    const headStart = mayBeTail(cursor, tail, headEnd)
      ? findStartOfHead(cursor, tail, headEnd, previous)
      : undefined;
    if (headStart === undefined) {
      joined.push(tail);
      continue;
    }

    // If the head is the previous candidate, the whole amount replaces it.
    if (headStart === previous?.first) joined.pop();
    const whole = rereadFrom(cursor, headStart, tail);
    if (!isOneSum(cursor, whole, tail, headEnd)) refuseCandidate(cursor, whole, 'partial');
    joined.push(whole);
  }
  return joined;
}

/**
 * Extends an amount over the number words that end it: "14 thousand three hundred rupees", "Rs 2 lakh fifty
 * thousand".
 */
function withClosingWords(cursor: Cursor, candidate: ProseCandidate): ProseCandidate {
  const { first, next, value } = candidate;
  cursor.index = next;
  if (value instanceof Refusal || !endsInOpenUnit(cursor) || cursor.gapBefore() !== ' ') return candidate;
  if (!isNumberAt(cursor, next)) return candidate;

  const last = findEndOfWords(cursor, candidate);
  if (last === undefined || textBetween(cursor, next - 1, last).includes(',')) return candidate;
  return rereadFrom(cursor, first, {
    ...candidate,
    next: last + 1,
    end: cursor.tokenAt(last).end,
    mark: 'rupee',
  });
}

/**
 * The index of the last token of the words after a candidate, if they clearly end. They end at a rupee word. If the
 * candidate has its mark in front, they may also end in a unit, provided that no counted noun follows it.
 */
function findEndOfWords(cursor: Cursor, { first, next }: ProseCandidate): number | undefined {
  const lastNumberWord = walkNumberWords(cursor, next, 1, cursor.tokens.length - 1);
  const endsInRupeeWord = isRupeeAt(cursor, lastNumberWord + 1);
  const last = endsInRupeeWord ? lastNumberWord + 1 : lastNumberWord;
  // A figure after the words is either part of the amount, or has taken the rupee word for its own mark.
  if (cursor.tokenAt(findAcrossPunctuation(cursor, last, 1)).kind === 'figure') return undefined;
  if (endsInRupeeWord) return last;

  cursor.index = last + 1;
  const isMarked = cursor.tokenAt(first).kind === 'rupee';
  return isMarked && endsInCountedUnit(cursor, last) && !countsSomething(cursor) ? last : undefined;
}

/**
 * Reads everything from the token at `first` to the end of `candidate` as one amount. A minus sign before it is not
 * read, so an amount that may have one is refused.
 */
function rereadFrom(cursor: Cursor, first: number, candidate: ProseCandidate): ProseCandidate {
  const { start, kind } = cursor.tokenAt(first);
  const whole = { ...candidate, first, start, value: readSpan(cursor, first, candidate.next) };
  if (kind === 'rupee') whole.mark = 'rupee';

  cursor.index = first;
  const before = cursor.peek(-1).kind;
  const followsDash = before === 'minus' && cursor.touches();
  const followsBracketedDash = before === 'close' && cursor.peek(-2).kind === 'minus';
  if (before === 'negative' || followsDash || followsBracketedDash) refuseCandidate(cursor, whole, 'sign');
  return whole;
}

/** The index at which a head would end: before the punctuation, and any "and", that precede the tail. */
function findEndOfHead(cursor: Cursor, tail: ProseCandidate): number {
  const index = findAcrossPunctuation(cursor, tail.first, -1);
  return cursor.tokenAt(index).kind === 'and' && tail.mark === 'rupee' ? index - 1 : index;
}

/** Whether a candidate could be the later part of an amount, judging by itself and by the joint before it. */
function mayBeTail(cursor: Cursor, tail: ProseCandidate, headEnd: number): boolean {
  const joint = textBetween(cursor, headEnd, tail.first);
  if (tail.value instanceof Refusal || cursor.tokenAt(tail.first).kind !== 'figure' || isClearBreak(joint))
    return false;
  if (tail.mark === 'rupee') return true;

  // Without a rupee word of its own, a figure may start a sentence, be a year or a day, or count something else.
  if (END_OF_SENTENCE.test(joint)) return false;
  const figure = cursor.wordAt(tail.first);
  const mayBeRemainder = joint.trim() === ',' && figure.length > 2 && !mayBeYear(figure);
  if (tail.unit === 0 && !mayBeRemainder) return false;
  cursor.index = tail.next;
  return joint === ' ' || !countsSomething(cursor);
}

/** The index of the first token of the head, if there is a head. It is the previous candidate, or is in words. */
function findStartOfHead(
  cursor: Cursor,
  tail: ProseCandidate,
  headEnd: number,
  previous: ProseCandidate | undefined,
): number | undefined {
  if (previous?.next !== headEnd + 1) return findHeadInWords(cursor, headEnd, previous);
  return leavesRoomFor(cursor, previous, tail) ? previous.first : undefined;
}

function findHeadInWords(
  cursor: Cursor,
  headEnd: number,
  previous: ProseCandidate | undefined,
): number | undefined {
  const firstUnused = previous?.next ?? 0;
  if (headEnd < firstUnused || !endsInCountedUnit(cursor, headEnd)) return undefined;
  const firstWord = walkNumberWords(cursor, headEnd, -1, firstUnused);

  // The words may themselves continue the previous candidate: "33 thousand three hundred 33 rupees".
  cursor.index = firstUnused;
  return previous && firstWord === firstUnused && endsInOpenUnit(cursor) ? previous.first : firstWord;
}

/** Whether the tail is smaller than the last unit of the head, or is paise after a head of whole rupees. */
function leavesRoomFor(cursor: Cursor, head: ProseCandidate, tail: ProseCandidate): boolean {
  cursor.index = head.next;
  const { kind, power, isInflected } = cursor.peek(-1);
  const headHasDecimals = [-1, -2].some(
    (offset) => cursor.peek(offset).kind === 'figure' && cursor.word(offset).includes('.'),
  );
  if (isInflected || headHasDecimals || tail.value instanceof Refusal) return false;
  if (isPaise(cursor, tail)) return head.mark === 'rupee' && kind !== 'paisa';

  // "Rs 5 lakh, 500 rupees each" are two amounts, since each has its own mark.
  const hasTwoMarks =
    cursor.tokenAt(head.first).kind === 'rupee' && cursor.tokenAt(tail.next - 1).kind === 'rupee';
  return power > 0 && !hasTwoMarks && isLess(abs(toDecimal(tail.value)), shift(ONE, power));
}

/** Whether a candidate is just a figure and a paisa word. */
function isPaise(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  return next === first + 2 && cursor.tokenAt(first + 1).kind === 'paisa';
}

/** Parts with spaces between them are one amount. With a comma, they must not read as a list or as two clauses. */
function isOneSum(cursor: Cursor, whole: ProseCandidate, tail: ProseCandidate, headEnd: number): boolean {
  const joint = textBetween(cursor, headEnd, tail.first).trim();
  if (whole.value instanceof Refusal || (joint !== '' && joint !== ',')) return false;
  if (!cursor.text.slice(whole.start, whole.end).includes(',')) return true;

  // In "Rs 2 crore, 35 lakh" the tail may count anything. A tail such as "35 lakh 60 thousand" continues the amount.
  const secondUnitIndex = tail.first + 3;
  const hasTwoUnits = secondUnitIndex < tail.next && cursor.tokenAt(secondUnitIndex).power > 0;
  const isMoney = tail.mark === 'rupee' || (whole.mark === 'rupee' && hasTwoUnits);
  if (!isMoney) return false;
  if (joint === ',' && !hasNextSmallerUnit(cursor, whole, tail, headEnd)) return false;
  return !isInList(cursor, whole);
}

/** Whether the tail has the unit just below the head's. "2 lakh, 6000 rupees" skips one, so it may be two amounts. */
function hasNextSmallerUnit(
  cursor: Cursor,
  whole: ProseCandidate,
  tail: ProseCandidate,
  headEnd: number,
): boolean {
  const { kind, power } = cursor.tokenAt(headEnd);
  if (isPaise(cursor, tail)) return kind === 'rupee';
  const tailPower = cursor.tokenAt(tail.first + 1).power;
  if (power !== THOUSAND_POWER) return tailPower > 0 && tailPower === power - POWER_BETWEEN_UNITS;
  // "2 thousand, 500 rupees" may as well name two banknotes, so the head must have a larger unit too.
  return cursor.tokens.slice(whole.first, headEnd).some((token) => token.power > power);
}

/** Whether the parts seem to be items of a list: "1 lakh, 50 thousand and 25 thousand rupees" are three prizes. */
function isInList(cursor: Cursor, whole: ProseCandidate): boolean {
  cursor.index = whole.first;
  const followsItem =
    cursor.word(-1) === ',' && (cursor.peek(-2).power > 0 || cursor.peek(-2).kind === 'rupee');
  cursor.index = whole.next;
  const precedesItem = ['and', 'joiner'].includes(cursor.peek().kind) && cursor.peek(1).kind === 'figure';
  return followsItem || precedesItem || saysRespectively(cursor.text, whole);
}
