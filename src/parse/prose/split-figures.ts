// Refuses each amount whose first or last figure may be only a piece of a broken one: "3, 40, 000".
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { areApart, DASH_ALONE, type FigurePair, mayBeRange } from './figure-pairs.js';
import { resemblesUnit } from './near-words.js';
import { FEW_CHARACTERS, findAcrossPunctuation } from './punctuation.js';

/** Judges every joint but a dash, which may join a range. */
export function refuseSplitFigures(cursor: Cursor, candidates: ProseCandidate[]): void {
  refuseSplit(cursor, candidates, (pair) => !DASH_ALONE.test(pair.joint.trim()));
}

/** Judges each dash, once the ranges are known: "62-50 rupees". */
export function refuseSplitAtDash(cursor: Cursor, candidates: ProseCandidate[]): void {
  const lowEnds = new Set(candidates.filter(({ mayOpenRange }) => mayOpenRange).map(({ next }) => next - 1));
  refuseSplit(cursor, candidates, (pair, head) => {
    const isRange = lowEnds.has(head) && mayBeRange(pair);
    return DASH_ALONE.test(pair.joint.trim()) && !isRange;
  });
}

function refuseSplit(
  cursor: Cursor,
  candidates: ProseCandidate[],
  isJudged: (pair: FigurePair, head: number) => boolean,
): void {
  function isSplit(head: number, tail: number): boolean {
    if (cursor.tokenAt(head).kind !== 'figure' || cursor.tokenAt(tail).kind !== 'figure') return false;
    const pair = describePair(cursor, head, tail);
    return isJudged(pair, head) && !areApart(pair);
  }

  for (const candidate of candidates) {
    if (candidate.value instanceof Refusal) continue;
    // The amount may open with its decimal point.
    const first = cursor.tokenAt(candidate.first).kind === 'dot' ? candidate.first + 1 : candidate.first;
    const last = candidate.next - 1;
    const isTail = isSplit(findAcrossPunctuation(cursor, first, -1), first);
    if (isTail || isSplit(last, findAcrossPunctuation(cursor, last, 1)))
      refuseCandidate(cursor, candidate, 'partial');
  }
}

function describePair(cursor: Cursor, headIndex: number, tailIndex: number): FigurePair {
  const { text } = cursor;
  const head = cursor.tokenAt(headIndex);
  const tail = cursor.tokenAt(tailIndex);
  cursor.index = tailIndex + 1;
  return {
    before: text.slice(Math.max(head.start - FEW_CHARACTERS, 0), head.start),
    head: text.slice(head.start, head.end),
    joint: text.slice(head.end, tail.start),
    tail: text.slice(tail.start, tail.end),
    after: text.slice(tail.end, tail.end + FEW_CHARACTERS),
    tailEnd: describeEnd(cursor),
  };
}

/** What stands at the cursor, after a figure. */
function describeEnd(cursor: Cursor): FigurePair['tailEnd'] {
  const { kind, power } = cursor.peek();
  if (power > 0 || resemblesUnit(cursor.word(), cursor.options.lexicon)) return 'unit';
  if (kind === 'rupee' || kind === 'paisa' || kind === 'closer') return 'mark';
  const touchesWord = cursor.touches() && kind === 'word';
  return touchesWord || countsSomething(cursor) ? 'noun' : 'nothing';
}
