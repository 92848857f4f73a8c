// Composes tokens into amounts: `[sign] [₹] magnitude [Cr | Dr]`.
import { MAX_TEXT_LENGTH, type Value } from '../../decimal/amount.js';
import type { Cursor } from '../figures/cursor.js';
import { negateValue, onlySign, readMagnitude, takeMark, takeSide } from '../figures/read-amount.js';
import { attempt, Refusal } from '../refusal.js';
import { CRORE_POWER, LAKH_POWER } from '../words/read-number.js';
import type { ProseCandidate } from './candidate.js';

/** More tokens than any amount has. No reading looks further, which keeps the search linear. */
const MAX_SPACED_GROUPS = 60;

/** After these words and signs, a dash is a minus sign: "a loss of -₹500". The "L" is that of "P&L". */
const BEFORE_MINUS =
  /^(?:[(:=[]|of|is|was|are|were|be|to|at|by|from|and|or|now|bal|balance|profit|loss|discount|refund|net|change|return|flow|pnl|l)$/i;
/** A longer mark is a word in full. */
const LONGEST_ABBREVIATION = 'INR'.length;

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

/** Tells whether a minus sign stands before the amount. */
function readSignBefore(cursor: Cursor, candidate: ProseCandidate): boolean {
  const before = cursor.peek(-1);
  const { word } = cursor.place(before);
  if (before.kind === 'close' && cursor.peek(-2).kind === 'minus' && cursor.peek(-3).kind === 'open') {
    candidate.start = cursor.peek(-3).start;
    return true;
  }
  // A dash with a space after it is punctuation, and one against a word is a hyphen.
  const isDash = before.kind === 'minus' && word !== '\u2212';
  if (isDash && (!cursor.touches() || (cursor.touches(-1) && !/[(:=[]/.test(cursor.word(-2))))) return false;
  if (before.kind !== 'minus' && before.kind !== 'negative') return false;
  if (isDash && !isSurelyMinus(cursor))
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign', before);
  candidate.start = before.start;
  return true;
}

/** A dash against an amount as often follows a label: "First prize -Rs 7,000". The cursor is after the dash. */
function isSurelyMinus(cursor: Cursor): boolean {
  if (cursor.word(-1) === '—' || (cursor.touches(-1) && cursor.word(-2) === ':')) return false;
  let figure = 0;
  while (figure < 2 && cursor.peek(figure).kind !== 'figure') figure++;
  if (cursor.peek(figure + 1).kind === 'closer') return false;
  const isAbbreviation = /^(?!INR)\p{L}/u.test(cursor.word());
  // A program writes "-₹500.00" and "-₹1.5L".
  const hasPaise = /\.\d\d$/.test(cursor.word(figure)) && !isAbbreviation;
  const isCompact = cursor.word() === '₹' && cursor.touches(figure + 1) && cursor.peek(figure + 1).power > 0;
  // At the start of a text, a dash before "Rs" is more likely a bullet.
  const opensText = cursor.index === 1 && !isAbbreviation;
  return hasPaise || isCompact || opensText || BEFORE_MINUS.test(cursor.word(-2));
}

/** Against a rupee word in full, or before an amount that ends in "/-", a dash is only punctuation. */
function takeInnerMinus(cursor: Cursor): boolean {
  if (cursor.peek().kind === 'figure') return false;
  if (cursor.peek().kind !== 'minus' || !cursor.touches(1))
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign');
  const isPunctuation =
    cursor.touches() &&
    cursor.word() !== '\u2212' &&
    (cursor.word(-1).length > LONGEST_ABBREVIATION || cursor.peek(2).kind === 'closer');
  // "Rs.-500" and the code "RS-26" are no sums below zero, and a bank's "Rs.-147.71" is.
  const joinsLetters = cursor.touches() && cursor.word() === '-' && cursor.word(-1) !== '₹';
  const wordBeforeMark = cursor.word(cursor.peek(-1).kind === 'dot' ? -3 : -2);
  const isBalance = cursor.word(1).includes('.') || /^bal/i.test(wordBeforeMark);
  if (!isPunctuation && joinsLetters && !isBalance)
    throw cursor.refuse('ambiguous', 'may or may not be a minus sign');
  cursor.index++;
  return !isPunctuation;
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
