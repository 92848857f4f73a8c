// A sum in several parts may have punctuation between them, or open with words: "two crore, 35 lakh rupees".
// It is read whole or left out.
import { toDecimal } from '../../decimal/amount.js';
import { abs, isLess, ONE, shift } from '../../decimal/decimal.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { endsInCountedUnit, reach, readSpan } from './number-words.js';
import { findAcrossPunctuation, isClearBreak, textBetween } from './punctuation.js';
import { endsInOpenUnit } from './unfinished.js';

/** Matches the words that say that several sums are listed. */
const RESPECTIVELY =
  /respectively|क्रमश|अनुक्रमे|ক্রমে|ক্ৰমে|અનુક્રમે|ਕ੍ਰਮਵਾਰ|କ୍ରମେ|முறையே|వరుసగా|ಕ್ರಮವಾಗಿ|യഥാക്രമം|بالترتیب/i;
const END_OF_SENTENCE = /^ ?[.।:] /;
const NEARBY = 60;
/** More characters than any sum has. */
const LONGEST_SUM = 300;

/** Gives the candidates with each such sum as one, which is refused unless it is surely one. */
export function joinSplitSums(cursor: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  const joined: ProseCandidate[] = [];
  for (const tail of candidates) {
    const previous = joined[joined.length - 1];
    const endOfHead = findAcrossPunctuation(cursor, tail.first, -1);
    const joint = textBetween(cursor, endOfHead, tail.first);
    const first = mayBeTail(cursor, tail, joint) ? findHead(cursor, tail, endOfHead, previous) : undefined;
    if (first === undefined) {
      joined.push(tail);
      continue;
    }
    const head = first === previous?.first ? joined.pop() : undefined;
    const whole = { ...tail, first, start: cursor.tokens[first]?.start ?? 0 };
    if (head?.mark === 'rupee') whole.mark = 'rupee';
    if (isOneSum(cursor, whole, tail, joint)) whole.value = readSpan(cursor, first, whole.next);
    else refuseCandidate(cursor, whole, 'partial');
    joined.push(whole);
  }
  return joined;
}

function isOneSum(cursor: Cursor, whole: ProseCandidate, tail: ProseCandidate, joint: string): boolean {
  if (whole.end - whole.start > LONGEST_SUM || !/^ *,? *$/.test(joint)) return false;
  const hasComma = cursor.text.slice(whole.start, whole.end).includes(',');
  return !hasComma || !mayBeList(cursor, whole, tail);
}

function mayBeTail(cursor: Cursor, tail: ProseCandidate, joint: string): boolean {
  if (tail.value instanceof Refusal || cursor.tokens[tail.first]?.kind !== 'figure' || isClearBreak(joint))
    return false;
  if (tail.mark === 'rupee') return true;
  // Without a rupee word of its own, a figure may open a sentence or count something else.
  cursor.index = tail.next;
  return tail.unit > 0 && !END_OF_SENTENCE.test(joint) && (joint === ' ' || !countsSomething(cursor));
}

/** The first token of the larger part that ends at `end`, if there is one. */
function findHead(
  cursor: Cursor,
  tail: ProseCandidate,
  end: number,
  previous: ProseCandidate | undefined,
): number | undefined {
  if (previous?.next === end + 1) return leavesRoomFor(cursor, previous, tail) ? previous.first : undefined;
  const floor = previous?.next ?? 0;
  if (end < floor || !endsInCountedUnit(cursor, end)) return undefined;
  const first = reach(cursor, end, -1, floor);
  // The words may themselves follow figures: "33 हजार तीनसय 33 रुपैयाँ".
  cursor.index = floor;
  const followsUnit = previous && first === floor && endsInOpenUnit(cursor);
  return followsUnit ? previous.first : first;
}

/** Whether the tail is below the last unit of the head, or is the paise of its whole rupees. */
function leavesRoomFor(cursor: Cursor, head: ProseCandidate, tail: ProseCandidate): boolean {
  cursor.index = head.next;
  const { kind, power, isInflected } = cursor.peek(-1);
  const isPaise = cursor.tokens[tail.next - 1]?.kind === 'paisa' && tail.next === tail.first + 2;
  const hasDecimals = /\d\.\d/.test(cursor.text.slice(Math.max(head.start, head.end - NEARBY), head.end));
  if (isInflected || hasDecimals || tail.value instanceof Refusal) return false;
  if (isPaise) return head.mark === 'rupee' && kind !== 'paisa';
  return power > 0 && isLess(abs(toDecimal(tail.value)), shift(ONE, power));
}

/** "1 lakh, 50 thousand and 25 thousand rupees" are three prizes. Only a closing rupee word makes one sum of the parts. */
function mayBeList(cursor: Cursor, whole: ProseCandidate, tail: ProseCandidate): boolean {
  if (tail.mark !== 'rupee') return true;
  if (RESPECTIVELY.test(cursor.text.slice(Math.max(tail.start - NEARBY, 0), tail.end + NEARBY))) return true;
  cursor.index = whole.first;
  const followsSum =
    cursor.word(-1) === ',' && (cursor.peek(-2).power > 0 || cursor.peek(-2).kind === 'rupee');
  cursor.index = whole.next;
  const goesOn = cursor.peek().kind === 'and' || cursor.peek().kind === 'joiner';
  return followsSum || (goesOn && cursor.peek(1).kind === 'figure');
}
