// Walks through the tokens, and makes a candidate of each `[sign] [₹] magnitude [Cr | Dr]`.
import { MAX_TEXT_LENGTH, type Value } from '../../decimal/amount.js';
import type { Cursor } from '../figures/cursor.js';
import { combineSigns, negateValue, readMagnitude, takeMark, takeSide } from '../figures/read-amount.js';
import type { TokenKind } from '../figures/tokens.js';
import { attempt, Refusal } from '../refusal.js';
import { CRORE_POWER, LAKH_POWER } from '../words/scale-powers.js';
import type { ProseCandidate } from './candidate.js';
import { readSignBefore, takeInnerMinus } from './signs.js';

/** More figures in a row than any amount has. No reading looks further, which keeps the search linear. */
const MAX_SPACED_GROUPS = 60;
/** Matches a sign that may stand between a mark and its figure, as in "Rs.:-500". */
const SIGN_AFTER_MARK = /^[.:(−–-]$/;
const MAX_SIGNS_AFTER_MARK = 3;
/** Matches "1", "1.00" and "0.50". */
const ONE_RUPEE_OR_LESS = /^[01](\.|$)/;
/** The tokens that an amount may have from its first figure on. */
const PARTS_OF_AMOUNT: TokenKind[] = ['figure', 'unit', 'cr', 'doubtfulSide', 'paisa', 'closer'];

export function composeAmounts(cursor: Cursor): ProseCandidate[] {
  const candidates: ProseCandidate[] = [];
  let firstUnused = 0;
  while (cursor.peek().kind !== 'end') {
    if (isAtAmount(cursor)) {
      candidates.push(readCandidate(cursor, firstUnused));
      firstUnused = cursor.index;
    } else {
      cursor.index++;
    }
  }
  return candidates;
}

/** Whether the cursor is at a figure, at the point of ".5", or at a rupee mark that has a figure after it. */
function isAtAmount(cursor: Cursor): boolean {
  const { kind } = cursor.peek();
  if (kind === 'dot') return cursor.peek(1).kind === 'figure' && cursor.touches(1) && !cursor.touches();
  if (kind !== 'rupee') return kind === 'figure';

  let offset = 1;
  while (offset <= MAX_SIGNS_AFTER_MARK && SIGN_AFTER_MARK.test(cursor.word(offset))) offset++;
  if (cursor.peek(offset).kind !== 'figure') return false;
  // "Re" is the singular of "Rs". Before a larger figure it is something else: "Re: 2026", "you're 5".
  const isSingular = /^re$/i.test(cursor.word());
  return !isSingular || ONE_RUPEE_OR_LESS.test(cursor.word(offset));
}

/** Reads the amount at the cursor. The tokens before `firstUnused` belong to earlier amounts. */
function readCandidate(cursor: Cursor, firstUnused: number): ProseCandidate {
  const first = cursor.index;
  const { start, kind } = cursor.peek();
  const candidate: ProseCandidate = {
    value: 0,
    start,
    end: 0,
    first,
    next: 0,
    mark: kind === 'rupee' ? kind : 'none',
    unit: 0,
    scale: 0,
  };

  candidate.value = attempt(() => readCandidateValue(cursor, candidate, firstUnused));
  if (candidate.value instanceof Refusal) {
    skipRefusedAmount(cursor, candidate);
  } else if (cursor.tokens[first - 1]?.kind === 'open' && cursor.peek().kind === 'close') {
    candidate.doubt = cursor.refuse('ambiguous', 'closes brackets, which may or may not be a minus sign');
  }
  candidate.end = cursor.peek(-1).end;
  candidate.next = cursor.index;
  return candidate;
}

/** Gives the value, and fills in the candidate's `mark`, `unit` and `scale` on the way. */
function readCandidateValue(cursor: Cursor, candidate: ProseCandidate, firstUnused: number): Value {
  const hasMinusBefore = cursor.index > firstUnused && readSignBefore(cursor, candidate);
  const hasMark = takeMark(cursor);
  const hasMinusAfterMark = hasMark && takeInnerMinus(cursor);
  refuseOversize(cursor);

  const { value, unit, scale, isMarked } = readMagnitude(cursor, hasMark);
  candidate.unit = unit;
  candidate.scale = scale;
  if (isMarked) candidate.mark = 'rupee';
  else if (!hasMark && (endsInLakhOrCrore(cursor, unit) || cursor.peek().isBankSide)) candidate.mark = 'unit';

  if (cursor.peek().kind === 'doubtfulSide')
    throw new Refusal('ambiguous', cursor.place(), 'may be crore or credit', {
      option: 'ledger',
      text: 'the ledger option makes it credit',
    });
  const side = cursor.take('plainSide') ? 0 : takeSide(cursor);
  const sign = combineSigns(cursor, hasMinusBefore || hasMinusAfterMark ? -1 : 0, side);
  return sign < 0 ? negateValue(value) : value;
}

/** A lone "L" after a space does not count, since it is as likely to mean litres. */
function endsInLakhOrCrore(cursor: Cursor, unit: number): boolean {
  const last = cursor.peek(-1);
  const isDetachedLetter = last.end - last.start <= 1 && !cursor.touches(-1);
  return (unit === LAKH_POWER || unit === CRORE_POWER) && !isDetachedLetter;
}

/** Throws if the run of figures at the cursor is too long to be one amount. */
function refuseOversize(cursor: Cursor): void {
  let figureCount = 0;
  while (figureCount <= MAX_SPACED_GROUPS && cursor.peek(figureCount).kind === 'figure') figureCount++;
  const length = cursor.peek(Math.max(figureCount - 1, 0)).end - cursor.peek().start;
  if (figureCount > MAX_SPACED_GROUPS || length > MAX_TEXT_LENGTH)
    throw cursor.refuse('unreadable', 'is too long for an amount');
}

/**
 * Moves past the whole of a refused amount, so that no piece of it is taken for another amount. It notes the unit
 * and the marks that it passes, since later stages use those of a refused candidate too.
 */
function skipRefusedAmount(cursor: Cursor, candidate: ProseCandidate): void {
  cursor.index = candidate.first;
  while (!['figure', 'end'].includes(cursor.peek().kind)) cursor.index++;
  const isForeign = cursor.peek(-1).kind === 'foreign';

  while (PARTS_OF_AMOUNT.includes(cursor.peek().kind)) {
    const { kind, power } = cursor.peek();
    if (candidate.unit === 0) candidate.unit = power;
    if (kind === 'closer' || kind === 'paisa') candidate.mark = 'rupee';
    else if (kind !== 'figure' && candidate.mark === 'none' && !isForeign) candidate.mark = 'unit';
    cursor.index++;
  }
  if (cursor.peek().kind === 'rupee' && !isAtAmount(cursor)) candidate.mark = 'rupee';
}
