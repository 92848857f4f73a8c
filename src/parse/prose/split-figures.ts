// Two figures with only punctuation or spaces between them may be one amount that a typist broke: "3, 40, 000".
// Neither is given, unless a row of `APART` shows that they are two.
import type { Cursor } from '../figures/cursor.js';
import { readFigure } from '../figures/read-figure.js';
import { attempt, Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { findAcrossPunctuation, isClearBreak } from './punctuation.js';
import { resemblesUnit } from './resembles-unit.js';

/** Two figures, and the text around them. */
interface Pair {
  before: string;
  head: string;
  joint: string;
  tail: string;
  after: string;
  /** A unit, a rupee word or "/-" follows the tail. */
  tailHasUnit: boolean;
  tailHasMark: boolean;
  /** The words after the tail name what it counts: "28 days". */
  tailCounts: boolean;
}

const NEARBY = 24;
const DASH = /^\s*[-‐‑‒–—−]\s*$/;
const COMMA_AND_SPACE = /^\s*[,;]\s+$/;
/** Matches "000" and "073", with which no figure starts. */
const INNER_GROUP = /^(?:00|0\d\d)(?!\d)/;
const YEAR = /^(?:19|20)\d\d$/;
/** Matches "21-11-2025", "21-Nov-25" and "13:25:07". */
const DATE_OR_TIME =
  /^\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1(?:\d\d|\d{4})(?![\d,])|^\d\d?:\d\d(?::\d\d(?!\d)| ?[ap]m)/i;
/** Matches the text before the last figure of "21-11-2025", "2019-20", "13:25:07", "FY24" and "S-15". */
const START_OF_DATE_OR_CODE = /(?:\d\d?([-/:])\d\d?\1|(?:19|20)\d\d[-/]|\b(?!rs|re|inr)[a-z]+-?)$/i;
/** Matches the last groups of a figure, however they are set off: "40,000", "40, 000" and "500". */
const LAST_GROUPS = /^(?:\d\d[^\p{L}\d]{1,3})*\d{3}(?!\d)/u;

const APART: [example: string, holds: (pair: Pair) => boolean][] = [
  ['Rs 500 | 20', ({ joint, tail }) => isClearBreak(joint) && !INNER_GROUP.test(tail)],
  ['Rs 820.00,21', endsInPaise],
  ['Rs 820 21-11-2025', ({ tail, after }) => DATE_OR_TIME.test(tail + after)],
  ['Rs 500 @18%', ({ joint, after }) => isLoose(joint) && after.startsWith('%')],
  ['in 2019, 50 lakh', (pair) => isLoose(pair.joint) && endsDateOrCode(pair)],
  ['25+25=50 Rs', ({ before, joint }) => joint.includes('=') && /\d ?[+*x×] ?$/.test(before)],
  ['Rs 299. 28 days', (pair) => isLoose(pair.joint) && pair.tailCounts && !mayBeGroups(pair)],
  [
    'Rs 500 2 of them',
    (pair) => /^ +$/.test(pair.joint) && pair.tail.length === 1 && opensPhrase(pair) && !mayBeGroups(pair),
  ],
  ['Rs 5, 10 or 20', (pair) => COMMA_AND_SPACE.test(pair.joint) && isList(pair)],
  ['3-3 lakh each', ({ head, joint, tail }) => head === tail && DASH.test(joint)],
  ['Grade 15: 41800', (pair) => (isLoose(pair.joint) || /^[-–:=+*×@]$/.test(pair.joint)) && !mayBeOne(pair)],
];

/** Refuses each amount that starts or ends in such a pair. A dash is left to `refuseSplitAtDash`. */
export function refuseSplitFigures(cursor: Cursor, candidates: ProseCandidate[]): void {
  refuseSplit(cursor, candidates, (pair) => !DASH.test(pair.joint));
}

/** The same for a dash, once it is known not to join a range: "62-50 rupees". */
export function refuseSplitAtDash(cursor: Cursor, candidates: ProseCandidate[]): void {
  const rangeStarts = new Set(
    candidates.filter(({ mayOpenRange }) => mayOpenRange).map(({ next }) => next - 1),
  );
  refuseSplit(
    cursor,
    candidates,
    (pair, head) => DASH.test(pair.joint) && !(rangeStarts.has(head) && isTwoEnds(pair)),
  );
}

/** A range has two ends and no more, and "2-019" is none. */
function isTwoEnds({ before, tail, after }: Pair): boolean {
  return !INNER_GROUP.test(tail) && !/\d ?[-–] ?$/.test(before) && !/^ ?[-–] ?\d/.test(after);
}

function refuseSplit(
  cursor: Cursor,
  candidates: ProseCandidate[],
  isJudged: (pair: Pair, head: number) => boolean,
): void {
  function isSplit(head: number, tail: number): boolean {
    if (cursor.tokens[head]?.kind !== 'figure' || cursor.tokens[tail]?.kind !== 'figure') return false;
    const pair = describePair(cursor, head, tail);
    return isJudged(pair, head) && !APART.some(([, holds]) => holds(pair));
  }

  for (const candidate of candidates) {
    if (candidate.value instanceof Refusal) continue;
    // The amount may open with its decimal point.
    const first = cursor.tokens[candidate.first]?.kind === 'dot' ? candidate.first + 1 : candidate.first;
    const last = candidate.next - 1;
    const isTail = isSplit(findAcrossPunctuation(cursor, first, -1), first);
    if (isTail || isSplit(last, findAcrossPunctuation(cursor, last, 1)))
      refuseCandidate(cursor, candidate, 'partial');
  }
}

function describePair(cursor: Cursor, headIndex: number, tailIndex: number): Pair {
  const { text } = cursor;
  cursor.index = headIndex;
  const head = cursor.peek();
  cursor.index = tailIndex + 1;
  const tail = cursor.peek(-1);
  const { kind } = cursor.peek();
  const tailHasUnit =
    kind === 'unit' || kind === 'cr' || resemblesUnit(cursor.word(), cursor.options.lexicon);
  const tailHasMark = kind === 'rupee' || kind === 'paisa' || kind === 'closer';
  const touchesWord = cursor.touches() && kind === 'word';
  return {
    before: text.slice(Math.max(head.start - NEARBY, 0), head.start),
    head: text.slice(head.start, head.end),
    joint: text.slice(head.end, tail.start),
    tail: text.slice(tail.start, tail.end),
    after: text.slice(tail.end, tail.end + NEARBY),
    tailHasUnit,
    tailHasMark,
    tailCounts: !tailHasUnit && !tailHasMark && (touchesWord || countsSomething(cursor)),
  };
}

function endsInPaise(pair: Pair): boolean {
  return /[.=]\d\d$/.test(pair.head) && isWellFormed(pair.head) && !pointMayBeComma(pair);
}

function isLoose(joint: string): boolean {
  return /\s/.test(joint);
}

function endsDateOrCode({ before, head, tail }: Pair): boolean {
  const isMarked = /(?:₹|\b(?:rs|inr)\.?) ?$/i.test(before);
  const isDate =
    (YEAR.test(head) && !isMarked) || DATE_OR_TIME.test(head) || START_OF_DATE_OR_CODE.test(before);
  const mayBeGroup = /^\d{3}$/.test(head) || head.includes(',') || tail.startsWith('00');
  return isDate && !mayBeGroup;
}

function opensPhrase({ after, tailHasUnit, tailHasMark }: Pair): boolean {
  return !tailHasUnit && !tailHasMark && /^[ -]?\p{L}/u.test(after);
}

function isList(pair: Pair): boolean {
  const { head, tail } = pair;
  // Notes of "Rs 100, 200 and 500" are far more often meant than a sum of 100,200.
  if (/^[1-9]00$/.test(head) && /^[1-9]00$/.test(tail)) return true;
  const mayBePaise =
    !opensPhrase(pair) && tail.length <= 2 && Number(head.replaceAll(',', '')) > Number(tail);
  return !mayBeGroups(pair) && !mayBePaise;
}

function mayBeOne(pair: Pair): boolean {
  const { head, joint, tail } = pair;
  if (/[.=]/.test(head)) return /^\d$/.test(tail) || !isWellFormed(head) || pointMayBeComma(pair);
  const mayBeDecimals = /[.।]/.test(joint) ? /^\d+$/.test(tail) : /^\d\d?$/.test(tail);
  return mayBeDecimals || mayBeGroups(pair);
}

/** Whether the tail may hold the last groups of the head, or one of the two cannot stand alone. */
function mayBeGroups(pair: Pair): boolean {
  const { head, tail, after } = pair;
  if (/^0\d/.test(tail) || !isWellFormed(head) || !isWellFormed(tail) || pointMayBeComma(pair)) return true;
  if (/^\d{1,3}$/.test(head)) return LAST_GROUPS.test(tail + after);
  return /^\d{1,3}(?:,\d{3})+$/.test(head) && /^\d{3}(?!\d)/.test(tail);
}

/** "1.50, 000" has no paise. */
function pointMayBeComma({ head, tail, after }: Pair): boolean {
  return /^\d\d?[.=]\d\d$/.test(head) && LAST_GROUPS.test(tail + after) && !DATE_OR_TIME.test(tail + after);
}

function isWellFormed(figure: string): boolean {
  return !(attempt(() => readFigure(figure, 0, figure.length, '.')) instanceof Refusal);
}
