import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { scriptOf } from '../words/fold.js';
import type { ProseCandidate } from './candidate.js';
import { closesSum, isNumberAt, isRupeeAt, meaningAt, reach, readSpan } from './number-words.js';
import { endsInOpenUnit } from './unfinished.js';

/** Adds each sum in words that has a rupee word, and keeps the order of the text. */
export function addSumsInWords(cursor: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  const all: ProseCandidate[] = [];
  let upcoming = 0;
  let index = 0;
  while (index < cursor.tokens.length) {
    const figure = candidates[upcoming];
    const ceiling = figure?.first ?? cursor.tokens.length;
    const previous = all[all.length - 1];
    let found: ProseCandidate | undefined;
    if (index >= ceiling) found = candidates[upcoming++];
    else if (isRupeeAt(cursor, index)) found = readAround(cursor, index, previous, ceiling);
    if (found) all.push(found);
    index = found ? found.next : index + 1;
  }
  return all;
}

/** The sum around a rupee word. */
function readAround(
  cursor: Cursor,
  rupee: number,
  previous: ProseCandidate | undefined,
  ceiling: number,
): ProseCandidate | undefined {
  const first = reach(cursor, rupee, -1, previous?.next ?? 0);
  let last = reach(cursor, rupee, 1, ceiling - 1);
  // In "ten rupees two days ago" the sum ends at its rupee word.
  if (first < rupee && !closesSum(cursor, last)) last = rupee;
  if (first === last || mayGoOn(cursor, first, -1) || mayGoOn(cursor, last, 1)) return undefined;
  if (first < rupee && previous && leadsOn(cursor, previous, first)) return undefined;
  const value = readSpan(cursor, first, last + 1);
  if (value instanceof Refusal) return undefined;
  cursor.index = first;
  const [{ start }, { end }] = [cursor.peek(), cursor.peek(last - first)];
  return { value, start, end, first, next: last + 1, mark: 'rupee', unit: 0, scale: 0 };
}

/** Whether an amount ends in a unit, with at most a comma or an "and" between it and the token at `index`. */
function leadsOn(cursor: Cursor, { next }: ProseCandidate, index: number): boolean {
  cursor.index = next;
  const isLinked = cursor.word() === ',' || cursor.peek().kind === 'and';
  return endsInOpenUnit(cursor) && index === (isLinked ? next + 1 : next);
}

/** Whether the sum may reach past this end, through a figure, a range or a misspelt word: "a few hundred rupees". */
function mayGoOn(cursor: Cursor, end: number, step: 1 | -1): boolean {
  if (isRupeeAt(cursor, end) || closesSum(cursor, end)) return false;
  cursor.index = end;
  const meaning = meaningAt(cursor, end);
  const word = cursor.word();
  const beyond = cursor.peek(step).kind;
  if (beyond === 'figure') return true;
  if (!/^\p{L}/u.test(cursor.word(step))) return false;
  const isScale = meaning?.kind === 'scale';
  if (step < 0 ? isScale && (scriptOf(word) === 0 || meaning.power > 2) : !isScale) return true;
  return isNumberAt(cursor, end + 2 * step) || (step > 0 && closesSum(cursor, end + 2));
}
