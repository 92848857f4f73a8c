// For the `words` option: finds the amounts that are wholly in words, by looking to both sides of each rupee word.
import { lastOf } from '../../older-runtimes.js';
import type { Cursor, Direction } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { isLatin } from '../words/fold.js';
import { HUNDRED_POWER } from '../words/scale-powers.js';
import type { ProseCandidate } from './candidate.js';
import { closesSum, isNumberAt, isRupeeAt, meaningAt, readSpan, walkNumberWords } from './number-words.js';
import { endsInOpenUnit } from './unfinished.js';

/** Gives the candidates in figures together with the amounts in words between them, in the order of the text. */
export function addSumsInWords(cursor: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  const all: ProseCandidate[] = [];

  /** Adds the amounts in words between the last one in `all` and the token at `end`. */
  function searchUpTo(end: number): void {
    let index = lastOf(all)?.next ?? 0;
    while (index < end) {
      const found = isRupeeAt(cursor, index) ? readAround(cursor, index, lastOf(all), end) : undefined;
      if (found) all.push(found);
      index = found ? found.next : index + 1;
    }
  }

  for (const candidate of candidates) {
    searchUpTo(candidate.first);
    all.push(candidate);
  }
  searchUpTo(cursor.tokens.length);
  return all;
}

/** Reads the amount in words around a rupee word, if it has clear ends after `previous` and before `searchEnd`. */
function readAround(
  cursor: Cursor,
  rupeeIndex: number,
  previous: ProseCandidate | undefined,
  searchEnd: number,
): ProseCandidate | undefined {
  const first = walkNumberWords(cursor, rupeeIndex, -1, previous?.next ?? 0);
  let last = walkNumberWords(cursor, rupeeIndex, 1, searchEnd - 1);
  const hasNumberBefore = first < rupeeIndex;
  // In "ten rupees two days ago" the amount ends at its rupee word.
  if (hasNumberBefore && !closesSum(cursor, last)) last = rupeeIndex;

  if (first === last || mayGoOn(cursor, first, -1) || mayGoOn(cursor, last, 1)) return undefined;
  if (hasNumberBefore && previous && mayContinueAt(cursor, previous, first)) return undefined;

  const value = readSpan(cursor, first, last + 1);
  if (value instanceof Refusal) return undefined;
  const { start } = cursor.tokenAt(first);
  const { end } = cursor.tokenAt(last);
  return { value, start, end, first, next: last + 1, mark: 'rupee', unit: 0, scale: 0 };
}

/** Whether an amount ends in a unit, with at most a comma or an "and" between it and the token at `index`. */
function mayContinueAt(cursor: Cursor, { next }: ProseCandidate, index: number): boolean {
  cursor.index = next;
  const isLinked = cursor.word() === ',' || cursor.peek().kind === 'and';
  return endsInOpenUnit(cursor) && index === (isLinked ? next + 1 : next);
}

/**
 * Whether the amount may go on beyond the token at `edge`, in this direction. It may do so through a figure, or
 * through a word that was not understood: "a few hundred rupees", "Rupees five lack".
 */
function mayGoOn(cursor: Cursor, edge: number, step: Direction): boolean {
  if (isRupeeAt(cursor, edge) || closesSum(cursor, edge)) return false;
  if (cursor.tokenAt(edge + step).kind === 'figure') return true;
  const isBesideWord = /^\p{L}/u.test(cursor.wordAt(edge + step));
  if (!isBesideWord) return false;

  const meaning = meaningAt(cursor, edge);
  if (step < 0) {
    // The word before a scale may be its count. In the Indian scripts, "hundred" usually stands without one.
    const needsCount =
      meaning?.kind === 'scale' && (isLatin(cursor.wordAt(edge)) || meaning.power > HUNDRED_POWER);
    return needsCount || isNumberAt(cursor, edge - 2);
  }
  // The word after a small number may be its scale. Any word may be a misspelt one if the amount resumes after it.
  return meaning?.kind !== 'scale' || isNumberAt(cursor, edge + 2) || closesSum(cursor, edge + 2);
}
