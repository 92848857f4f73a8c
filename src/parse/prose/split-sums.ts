// A sum in several parts may have punctuation between them, or mix words and figures: "two crore, 35 lakh rupees".
// It is read whole or left out.
import { toDecimal } from '../../decimal/amount.js';
import { abs, isLess, ONE, shift } from '../../decimal/decimal.js';
import { lastOf } from '../../older-runtimes.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { THOUSAND_POWER } from '../words/read-number.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething, saysRespectively } from './counted.js';
import { endsInCountedUnit, isNumberAt, isRupeeAt, reach, readSpan } from './number-words.js';
import { findAcrossPunctuation, isClearBreak, textBetween } from './punctuation.js';
import { endsInOpenUnit } from './unfinished.js';
import { mayBeYear } from './years.js';

/** Matches the ". " between two sentences, and the ": " after a label. */
const END_OF_SENTENCE = /^ ?[.।:] /;

/** Gives the candidates with each such sum as one, which is refused unless it is surely one. */
export function joinSplitSums(
  cursor: Cursor,
  candidates: ProseCandidate[],
  readsWords = false,
): ProseCandidate[] {
  const joined: ProseCandidate[] = [];
  for (const candidate of candidates) {
    const tail = readsWords ? withClosingWords(cursor, candidate) : candidate;
    const previous = lastOf(joined);
    const end = findEndOfHead(cursor, tail);
    const first = mayBeTail(cursor, tail, end) ? findStartOfHead(cursor, tail, end, previous) : undefined;
    if (first === undefined) {
      joined.push(tail);
      continue;
    }
    if (first === previous?.first) joined.pop();
    const whole = readFrom(cursor, first, tail);
    if (!isOneSum(cursor, whole, tail, end)) refuseCandidate(cursor, whole, 'partial');
    joined.push(whole);
  }
  return joined;
}

/** Gives an amount the number words that end it: "14 thousand three hundred rupees", "Rs 2 lakh fifty thousand". */
function withClosingWords(cursor: Cursor, candidate: ProseCandidate): ProseCandidate {
  const { first, next, value } = candidate;
  cursor.index = next;
  if (value instanceof Refusal || !endsInOpenUnit(cursor) || cursor.gapBefore() !== ' ') return candidate;
  if (!isNumberAt(cursor, next)) return candidate;
  const last = findEndOfWords(cursor, candidate);
  if (last === undefined || textBetween(cursor, next - 1, last).includes(',')) return candidate;
  return readFrom(cursor, first, {
    ...candidate,
    next: last + 1,
    end: cursor.tokenAt(last).end,
    mark: 'rupee',
  });
}

/** The rupee word that closes the words. An amount with its mark in front may instead end in a unit that counts nothing. */
function findEndOfWords(cursor: Cursor, { first, next }: ProseCandidate): number | undefined {
  const lastWord = reach(cursor, next, 1, cursor.tokens.length - 1);
  const last = isRupeeAt(cursor, lastWord + 1) ? lastWord + 1 : lastWord;
  // A figure after them belongs to the sum too, or has taken the rupee word for its own mark.
  if (cursor.tokenAt(findAcrossPunctuation(cursor, last, 1)).kind === 'figure') return undefined;
  if (last > lastWord) return last;
  cursor.index = last + 1;
  const isMarked = cursor.tokenAt(first).kind === 'rupee';
  return isMarked && endsInCountedUnit(cursor, last) && !countsSomething(cursor) ? last : undefined;
}

/** The amount from the token `first` to the end of `last`. A sign before it is not read, so then it is refused. */
function readFrom(cursor: Cursor, first: number, last: ProseCandidate): ProseCandidate {
  const { start, kind } = cursor.tokenAt(first);
  const whole = { ...last, first, start, value: readSpan(cursor, first, last.next) };
  if (kind === 'rupee') whole.mark = 'rupee';
  cursor.index = first;
  const before = cursor.peek(-1).kind;
  const isInBrackets = before === 'close' && cursor.peek(-2).kind === 'minus';
  if (before === 'negative' || (before === 'minus' && cursor.touches()) || isInBrackets)
    refuseCandidate(cursor, whole, 'sign');
  return whole;
}

/** The last token before the punctuation, or the "and", that stands before the tail. */
function findEndOfHead(cursor: Cursor, tail: ProseCandidate): number {
  const index = findAcrossPunctuation(cursor, tail.first, -1);
  return cursor.tokenAt(index).kind === 'and' && tail.mark === 'rupee' ? index - 1 : index;
}

function mayBeTail(cursor: Cursor, tail: ProseCandidate, end: number): boolean {
  const joint = textBetween(cursor, end, tail.first);
  if (tail.value instanceof Refusal || cursor.tokenAt(tail.first).kind !== 'figure' || isClearBreak(joint))
    return false;
  if (tail.mark === 'rupee') return true;
  // Without a rupee word of its own, a figure may open a sentence, count something else, or be a year or a day.
  const figure = cursor.wordAt(tail.first);
  const mayBeRemainder = joint.trim() === ',' && figure.length > 2 && !mayBeYear(figure);
  if (END_OF_SENTENCE.test(joint) || (tail.unit === 0 && !mayBeRemainder)) return false;
  cursor.index = tail.next;
  return joint === ' ' || !countsSomething(cursor);
}

/** The first token of the larger part that ends at `end`, if there is one. */
function findStartOfHead(
  cursor: Cursor,
  tail: ProseCandidate,
  end: number,
  previous: ProseCandidate | undefined,
): number | undefined {
  if (previous?.next !== end + 1) return findHeadInWords(cursor, end, previous);
  return leavesRoomFor(cursor, previous, tail) ? previous.first : undefined;
}

function findHeadInWords(
  cursor: Cursor,
  end: number,
  previous: ProseCandidate | undefined,
): number | undefined {
  const floor = previous?.next ?? 0;
  if (end < floor || !endsInCountedUnit(cursor, end)) return undefined;
  const first = reach(cursor, end, -1, floor);
  // The words may themselves follow figures: "33 हजार तीनसय 33 रुपैयाँ".
  cursor.index = floor;
  return previous && first === floor && endsInOpenUnit(cursor) ? previous.first : first;
}

/** Whether the tail is below the last unit of the head, or is the paise of its whole rupees. */
function leavesRoomFor(cursor: Cursor, head: ProseCandidate, tail: ProseCandidate): boolean {
  cursor.index = head.next;
  const { kind, power, isInflected } = cursor.peek(-1);
  const hasDecimals = [-1, -2].some(
    (offset) => cursor.peek(offset).kind === 'figure' && cursor.word(offset).includes('.'),
  );
  if (isInflected || hasDecimals || tail.value instanceof Refusal) return false;
  if (isPaise(cursor, tail)) return head.mark === 'rupee' && kind !== 'paisa';
  // "Rs 5 lakh, 500 rupees each" are two amounts, since each has its own mark.
  const hasTwoMarks =
    cursor.tokenAt(head.first).kind === 'rupee' && cursor.tokenAt(tail.next - 1).kind === 'rupee';
  return power > 0 && !hasTwoMarks && isLess(abs(toDecimal(tail.value)), shift(ONE, power));
}

function isPaise(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  return next === first + 2 && cursor.tokenAt(first + 1).kind === 'paisa';
}

/** Spaces join the parts of a sum. A comma does so only where they do not read as a list, or as two clauses. */
function isOneSum(cursor: Cursor, whole: ProseCandidate, tail: ProseCandidate, end: number): boolean {
  const joint = textBetween(cursor, end, tail.first).trim();
  if (whole.value instanceof Refusal || (joint !== '' && joint !== ',')) return false;
  if (!cursor.text.slice(whole.start, whole.end).includes(',')) return true;
  // An unmarked "35 lakh" may count anything. "35 lakh 60 thousand" goes on from the sum before it.
  const hasTwoUnits = cursor.tokenAt(tail.first + 3).power > 0 && tail.next > tail.first + 3;
  const isMoney = tail.mark === 'rupee' || (whole.mark === 'rupee' && hasTwoUnits);
  return isMoney && (joint === '' || takesNextUnit(cursor, whole, tail, end)) && !isInList(cursor, whole);
}

/** Whether the tail has the next unit down from the head's. In "2 lakh, 6000 rupees" it has not, and they may be two. */
function takesNextUnit(cursor: Cursor, whole: ProseCandidate, tail: ProseCandidate, end: number): boolean {
  const { kind, power } = cursor.tokenAt(end);
  if (isPaise(cursor, tail)) return kind === 'rupee';
  const tailPower = cursor.tokenAt(tail.first + 1).power;
  if (power !== THOUSAND_POWER) return tailPower > 0 && tailPower === power - 2;
  // "2 thousand, 500 rupees" are as often two notes, so hundreds need a lakh before them too.
  return cursor.tokens.slice(whole.first, end).some((token) => token.power > power);
}

/** "1 lakh, 50 thousand and 25 thousand rupees" are three prizes. */
function isInList(cursor: Cursor, whole: ProseCandidate): boolean {
  cursor.index = whole.first;
  const followsSum =
    cursor.word(-1) === ',' && (cursor.peek(-2).power > 0 || cursor.peek(-2).kind === 'rupee');
  cursor.index = whole.next;
  const goesOn = ['and', 'joiner'].includes(cursor.peek().kind) && cursor.peek(1).kind === 'figure';
  return followsSum || goesOn || saysRespectively(cursor.text, whole);
}
