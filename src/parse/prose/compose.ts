// Composes tokens into amounts: `[sign] [₹] magnitude [Cr | Dr]`.
import { MAX_TEXT_LENGTH, type Value } from '../../decimal/amount.js';
import type { Cursor } from '../figures/cursor.js';
import { negateValue, onlySign, readMagnitude, takeMark, takeSide } from '../figures/read-amount.js';
import { attempt, Refusal } from '../refusal.js';
import { CRORE_POWER, LAKH_POWER } from '../words/read-number.js';
import type { ProseCandidate } from './candidate.js';
import { readSignBefore, takeInnerMinus } from './signs.js';

/** More tokens than any amount has. No reading looks further, which keeps the search linear. */
const MAX_SPACED_GROUPS = 60;

export function composeAmounts(cursor: Cursor): ProseCandidate[] {
  const candidates: ProseCandidate[] = [];
  let floor = 0;
  while (cursor.peek().kind !== 'end') {
    if (opensAmount(cursor)) {
      candidates.push(readCandidate(cursor, cursor.index > floor));
      floor = cursor.index;
    } else cursor.index++;
  }
  return candidates;
}

function opensAmount(cursor: Cursor): boolean {
  const { kind } = cursor.peek();
  if (kind === 'dot') return cursor.peek(1).kind === 'figure' && cursor.touches(1) && !cursor.touches();
  if (kind !== 'rupee') return kind === 'figure';
  let offset = 1;
  while (offset < 4 && /^[.:(−–-]$/.test(cursor.word(offset))) offset++;
  const figure = cursor.word(offset);
  // "Re" is one rupee or less. Before more it is "Re: 2026" or "you're 5".
  return (
    cursor.peek(offset).kind === 'figure' && (!/^re$/i.test(cursor.word()) || /^[01](\.|$)/.test(figure))
  );
}

/** `isFree` is false where the token before belongs to an earlier amount. */
function readCandidate(cursor: Cursor, isFree: boolean): ProseCandidate {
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
  candidate.value = attempt(() => readCandidateValue(cursor, candidate, isFree));
  if (candidate.value instanceof Refusal) skipRest(cursor, candidate);
  else if (cursor.tokens[first - 1]?.kind === 'open' && cursor.peek().kind === 'close') {
    candidate.doubt = cursor.refuse('ambiguous', 'closes brackets, which may or may not be a minus sign');
  }
  candidate.end = cursor.peek(-1).end;
  candidate.next = cursor.index;
  return candidate;
}

function readCandidateValue(cursor: Cursor, candidate: ProseCandidate, isFree: boolean): Value {
  const isSigned = isFree && readSignBefore(cursor, candidate);
  const hasMark = takeMark(cursor);
  const isNegative = (hasMark && takeInnerMinus(cursor)) || isSigned;
  refuseOversize(cursor);
  const { value, unit, scale, isMarked } = readMagnitude(cursor, hasMark);
  Object.assign(candidate, { unit, scale });
  if (isMarked) candidate.mark = 'rupee';
  else if (!hasMark && (namesIndianUnit(cursor, unit) || cursor.peek().isBanks)) candidate.mark = 'unit';
  if (cursor.peek().kind === 'doubtfulSide')
    throw new Refusal('ambiguous', cursor.place(), 'may be crore or credit', {
      option: 'ledger',
      text: 'the ledger option makes it credit',
    });
  const side = cursor.take('plainSide') ? 0 : takeSide(cursor);
  return onlySign(cursor, isNegative ? -1 : 0, side) < 0 ? negateValue(value) : value;
}

/** A lone "L" after a space is as likely litres. */
function namesIndianUnit(cursor: Cursor, unit: number): boolean {
  const last = cursor.peek(-1);
  return (unit === LAKH_POWER || unit === CRORE_POWER) && (last.end - last.start > 1 || cursor.touches(-1));
}

function refuseOversize(cursor: Cursor): void {
  let offset = 0;
  while (offset <= MAX_SPACED_GROUPS && cursor.peek(offset).kind === 'figure') offset++;
  if (
    offset > MAX_SPACED_GROUPS ||
    cursor.peek(Math.max(offset - 1, 0)).end - cursor.peek().start > MAX_TEXT_LENGTH
  ) {
    throw cursor.refuse('unreadable', 'is too long for an amount');
  }
}

/** Passes over the rest of an amount that was refused, so that no piece of it is taken for an amount. */
function skipRest(cursor: Cursor, candidate: ProseCandidate): void {
  cursor.index = candidate.first;
  while (!['figure', 'end'].includes(cursor.peek().kind)) cursor.index++;
  const isForeign = cursor.peek(-1).kind === 'foreign';
  for (
    ;
    ['figure', 'unit', 'cr', 'doubtfulSide', 'paisa', 'closer'].includes(cursor.peek().kind);
    cursor.index++
  ) {
    const { kind, power } = cursor.peek();
    candidate.unit ||= power;
    if (kind === 'closer' || kind === 'paisa') candidate.mark = 'rupee';
    else if (kind !== 'figure' && candidate.mark === 'none' && !isForeign) candidate.mark = 'unit';
  }
  if (cursor.peek().kind === 'rupee' && !opensAmount(cursor)) candidate.mark = 'rupee';
}
