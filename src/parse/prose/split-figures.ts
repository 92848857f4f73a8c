// Refuses each amount whose first or last figure may be only a piece of a figure that was typed with stray spaces or
// signs: "3, 40, 000". This file finds the pairs of neighbouring figures, and figure-pairs.ts judges each pair.
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { areApart, type FigurePair, isJoinedByDash, mayBeRange } from './figure-pairs.js';
import { resemblesUnit } from './near-words.js';
import { FEW_CHARACTERS, findAcrossPunctuation } from './punctuation.js';

/** Judges the pairs that are not joined by a dash. Those that are may be ranges, so they must wait for ranges.ts. */
export function refuseSplitFigures(cursor: Cursor, candidates: ProseCandidate[]): void {
  refuseSplit(cursor, candidates, (pair) => !isJoinedByDash(pair));
}

/** Judges the pairs that are joined by a dash and did not turn out to be ranges: "62-50 rupees" may be ₹62.50. */
export function refuseSplitAtDash(cursor: Cursor, candidates: ProseCandidate[]): void {
  const lowEnds = candidates.filter(({ mayOpenRange }) => mayOpenRange);
  const lastTokensOfLowEnds = new Set(lowEnds.map(({ next }) => next - 1));
  refuseSplit(cursor, candidates, (pair, headIndex) => {
    const isRange = lastTokensOfLowEnds.has(headIndex) && mayBeRange(pair);
    return isJoinedByDash(pair) && !isRange;
  });
}

function refuseSplit(
  cursor: Cursor,
  candidates: ProseCandidate[],
  shouldJudge: (pair: FigurePair, headIndex: number) => boolean,
): void {
  function mayBeOneFigure(headIndex: number, tailIndex: number): boolean {
    if (cursor.tokenAt(headIndex).kind !== 'figure' || cursor.tokenAt(tailIndex).kind !== 'figure')
      return false;
    const pair = describePair(cursor, headIndex, tailIndex);
    return shouldJudge(pair, headIndex) && !areApart(pair);
  }

  for (const candidate of candidates) {
    if (candidate.value instanceof Refusal) continue;
    // The amount may start with its decimal point.
    const first = cursor.tokenAt(candidate.first).kind === 'dot' ? candidate.first + 1 : candidate.first;
    const last = candidate.next - 1;
    const before = findAcrossPunctuation(cursor, first, -1);
    const after = findAcrossPunctuation(cursor, last, 1);
    if (mayBeOneFigure(before, first) || mayBeOneFigure(last, after))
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
