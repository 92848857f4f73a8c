// Tells two neighbouring figures from one amount that a typist broke. They are one, unless a row of `APART` holds.
import { readFigure } from '../figures/read-figure.js';
import { attempt, Refusal } from '../refusal.js';
import { isClearBreak } from './punctuation.js';
import { mayBeYear } from './years.js';

/** Two figures with only punctuation or spaces between them. In "Rs 25, 000/-" the head is 25 and the tail is 000. */
export interface FigurePair {
  /** A few characters before the head. */
  before: string;
  head: string;
  /** The punctuation and spaces. */
  joint: string;
  tail: string;
  /** A few characters after the tail. */
  after: string;
  /** What the tail has after it: a unit; a rupee word or "/-"; the thing that it counts, as in "28 days"; or none of these. */
  tailEnd: 'unit' | 'mark' | 'noun' | 'nothing';
}

export const DASH_ALONE = /^[-‐‑‒–—−]$/;
/** Matches "820.00", and a ledger's "820=00". */
const WITH_PAISE = /[.=]\d\d$/;
/** Matches "000" and "073", with which no figure starts. */
const INNER_GROUP = /^(?:00|0\d\d)(?!\d)/;
/** Matches the last groups of a figure, however they are set off: "40,000", "40, 000" and "500". */
const LAST_GROUPS = /^(?:\d\d[^\p{L}\d]{1,3})*\d{3}(?!\d)/u;
/** Matches "1,250", which a further group of three may follow. */
const IN_THREES = /^\d{1,3}(?:,\d{3})+$/;
/** Matches "21-11-2025" and "21-Nov-25". */
const DATE = /^\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1(?:\d\d|\d{4})(?![\d,])/i;
/** Matches "13:25:07" and "4:30 pm". */
const TIME = /^\d\d?:\d\d(?::\d\d(?!\d)| ?[ap]m)/i;
/** Matches "15 Jan". */
const DAY_AND_MONTH = /^\d\d? ?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
/** Matches the text before the last figure of "21-11-2025", "2019-20", "13:25:07", "FY24" and "S-15". */
const START_OF_DATE_OR_CODE = /(?:\d\d?([-/:])\d\d?\1|(?:19|20)\d\d[-/]|\b(?!rs|re|inr)[a-z]+-?)$/i;
/** Matches "Rs. " and "₹" at the end of a text. */
const ENDS_IN_MARK = /(?:₹|\b(?:rs|inr)\.?) ?$/i;
/** Matches the "25+" of "25+25=50". */
const ENDS_IN_OPERATOR = /\d ?[+*x×] ?$/;

const APART: [example: string, holds: (pair: FigurePair) => boolean][] = [
  ['Rs 500 | 20', ({ joint, tail }) => isClearBreak(joint) && !INNER_GROUP.test(tail)],
  ['Rs 820.00,21', headHasPaise],
  ['Rs 820 21-11-2025', tailOpensDate],
  ['Rs 500 @18%', (pair) => hasSpace(pair) && pair.after.startsWith('%')],
  ['in 2019, 50 lakh', headEndsDateOrCode],
  ['1. 500 rupees', headNumbersLine],
  ['Rs 500 × 2', ({ joint }) => /^[×*]$/.test(joint.trim())],
  ['25+25=50 Rs', ({ before, joint }) => joint.includes('=') && ENDS_IN_OPERATOR.test(before)],
  ['Rs 299. 28 days', (pair) => hasSpace(pair) && pair.tailEnd === 'noun' && !mayBeGroups(pair)],
  [
    'Rs 500 2 of them',
    (pair) =>
      pair.joint.trim() === '' && /^[1-9]$/.test(pair.tail) && tailOpensPhrase(pair) && !mayBeGroups(pair),
  ],
  ['Rs 5, 10 or 20', isList],
  ['3-3 lakh each', ({ head, joint, tail }) => head === tail && DASH_ALONE.test(joint.trim())],
  ['Grade 15: 41800', (pair) => (hasSpace(pair) || /^[-–:=+@]$/.test(pair.joint)) && !mayBeOneFigure(pair)],
];

export function areApart(pair: FigurePair): boolean {
  return APART.some(([, holds]) => holds(pair));
}

/** Whether two figures around a dash can be a range. That has two ends and no more, and "2-019" is none. */
export function mayBeRange({ before, tail, after }: FigurePair): boolean {
  const hasThirdFigure = /\d ?[-–] ?$/.test(before) || /^ ?[-–] ?\d/.test(after);
  return !INNER_GROUP.test(tail) && !hasThirdFigure;
}

function hasSpace({ joint }: FigurePair): boolean {
  return /\s/.test(joint);
}

/** Nothing of an amount follows its paise. */
function headHasPaise(pair: FigurePair): boolean {
  return WITH_PAISE.test(pair.head) && isWellFormed(pair.head) && !pointMayBeComma(pair);
}

function tailOpensDate({ tail, after }: FigurePair): boolean {
  return [DATE, TIME, DAY_AND_MONTH].some((pattern) => pattern.test(tail + after));
}

/** A year, a date or a code is no start of an amount. But "2015. 75 crore" may have a point and a stray space. */
function headEndsDateOrCode(pair: FigurePair): boolean {
  const { before, head, joint, tail } = pair;
  const isYear = mayBeYear(head) && !ENDS_IN_MARK.test(before) && !(joint.includes('.') && tail.length <= 2);
  const isDateOrCode = isYear || DATE.test(head) || START_OF_DATE_OR_CODE.test(before);
  const mayBeGroup = /^\d{3}$/.test(head) || head.includes(',') || tail.startsWith('00');
  return hasSpace(pair) && isDateOrCode && !mayBeGroup;
}

/** The number of a list's item opens its line, and three digits after it are too many for paise. */
function headNumbersLine({ before, head, joint, tail, tailEnd }: FigurePair): boolean {
  const opensLine = /(?:^|[^,]\n)[ \t]*$/.test(before);
  return opensLine && head.length <= 2 && joint === '. ' && /^[1-9]\d\d$/.test(tail) && tailEnd === 'mark';
}

/** Whether an ordinary word follows the tail, as in "2 of them". */
function tailOpensPhrase({ after, tailEnd }: FigurePair): boolean {
  return tailEnd !== 'unit' && tailEnd !== 'mark' && /^[ -]?\p{L}/u.test(after);
}

/** Figures with a comma and a space between them are a list, unless the tail may be groups or decimals of the head. */
function isList(pair: FigurePair): boolean {
  const { head, joint, tail, tailEnd } = pair;
  if (![',', ';'].includes(joint.trim()) || !/\s$/.test(joint)) return false;
  // Notes of "Rs 100, 200 and 500" are far more often meant than a sum of 100,200.
  if (/^[1-9]00$/.test(head) && /^[1-9]00$/.test(tail)) return true;
  const falls = Number(head.replaceAll(',', '')) > Number(tail);
  const mayBeDecimals = tail.length <= 2 && !tailOpensPhrase(pair) && (falls || tailEnd === 'unit');
  return !mayBeGroups(pair) && !mayBeDecimals;
}

/** Whether the tail may be the decimals of the head, or its last groups. */
function mayBeOneFigure(pair: FigurePair): boolean {
  const { head, joint, tail } = pair;
  const headHasPoint = /[.=]/.test(head);
  if (headHasPoint) return tail.length === 1 || !isWellFormed(head) || pointMayBeComma(pair);
  const mostDecimals = /[.।]/.test(joint) ? Infinity : 2;
  return (/^\d+$/.test(tail) && tail.length <= mostDecimals) || mayBeGroups(pair);
}

/** Whether the tail may hold the last groups of the head, or one of the two cannot stand alone. */
function mayBeGroups(pair: FigurePair): boolean {
  const { head, tail, after } = pair;
  const hasLeadingZero = /^0\d/.test(tail);
  if (hasLeadingZero || !isWellFormed(head) || !isWellFormed(tail) || pointMayBeComma(pair)) return true;
  if (/^\d{1,3}$/.test(head)) return LAST_GROUPS.test(tail + after);
  return IN_THREES.test(head) && /^\d{3}(?!\d)/.test(tail);
}

/** "1.50, 000" has no paise. */
function pointMayBeComma(pair: FigurePair): boolean {
  return (
    /^\d\d?[.=]\d\d$/.test(pair.head) && LAST_GROUPS.test(pair.tail + pair.after) && !tailOpensDate(pair)
  );
}

function isWellFormed(figure: string): boolean {
  return !(attempt(() => readFigure(figure, 0, figure.length, '.')) instanceof Refusal);
}
