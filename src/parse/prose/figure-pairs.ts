// Two figures side by side may be two numbers, or one amount that was typed with a stray space or sign: "Rs 25, 000".
// They count as one broken amount, which is refused, unless a rule in `REASONS_TO_BE_APART` shows that they are two.
import { PAISA_DIGITS } from '../../currency/currency.js';
import { readFigure } from '../figures/read-figure.js';
import { attempt, Refusal } from '../refusal.js';
import { mayBeYear } from './figure-shapes.js';
import { isClearBreak } from './punctuation.js';

/** Two figures with only punctuation or spaces between them. In "Rs 25, 000/-" the head is 25 and the tail is 000. */
export interface FigurePair {
  /** A few characters before the head. */
  before: string;
  /** The first figure. */
  head: string;
  /** The punctuation and spaces between the two figures. */
  joint: string;
  /** The second figure. */
  tail: string;
  /** A few characters after the tail. */
  after: string;
  /** What follows the tail: a unit, a rupee word or "/-", a noun that it counts ("28 days"), or none of these. */
  tailEnd: 'unit' | 'mark' | 'noun' | 'nothing';
}

const DASH_ALONE = /^[-‐‑‒–—−]$/;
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
/** Matches "100" and "500". */
const ROUND_HUNDREDS = /^[1-9]00$/;
/** Matches "1.50", whose point may have been typed for the comma of "1,50,000". */
const SHORT_WITH_PAISE = /^\d\d?[.=]\d\d$/;
/**
 * Matches a text that ends where a line starts. A line break after a comma may be inside a figure, and does
 * not count.
 */
const ENDS_AT_LINE_START = /(?:^|[^,]\n)[ \t]*$/;
/** Matches " of them" and "-day". */
const STARTS_WITH_WORD = /^[ -]?\p{L}/u;
/** Matches "12 - " at the end of a text. */
const ENDS_IN_FIGURE_AND_DASH = /\d ?[-–] ?$/;
/** Matches " - 12" at the start of a text. */
const STARTS_WITH_DASH_AND_FIGURE = /^ ?[-–] ?\d/;

/** Two figures are separate numbers if any of these holds. `example` is only for the reader of this file. */
const REASONS_TO_BE_APART: { example: string; holds: (pair: FigurePair) => boolean }[] = [
  { example: 'Rs 500 | 20', holds: ({ joint, tail }) => isClearBreak(joint) && !INNER_GROUP.test(tail) },
  { example: 'Rs 820.00,21', holds: headHasPaise },
  { example: 'Rs 820 21-11-2025', holds: tailOpensDate },
  { example: 'Rs 500 @18%', holds: (pair) => hasSpace(pair) && pair.after.startsWith('%') },
  { example: 'in 2019, 50 lakh', holds: headEndsDateOrCode },
  { example: '1. 500 rupees', holds: headNumbersListItem },
  { example: 'Rs 500 × 2', holds: ({ joint }) => ['×', '*'].includes(joint.trim()) },
  {
    example: '25+25=50 Rs',
    holds: ({ before, joint }) => joint.includes('=') && ENDS_IN_OPERATOR.test(before),
  },
  { example: 'Rs 299. 28 days', holds: tailCountsNoun },
  { example: 'Rs 500 2 of them', holds: tailIsDigitBeforeWord },
  { example: 'Rs 5, 10 or 20', holds: isList },
  { example: '3-3 lakh each', holds: (pair) => pair.head === pair.tail && isJoinedByDash(pair) },
  { example: 'Grade 15: 41800', holds: cannotBeOneFigure },
];

export function areApart(pair: FigurePair): boolean {
  return REASONS_TO_BE_APART.some(({ holds }) => holds(pair));
}

export function isJoinedByDash({ joint }: FigurePair): boolean {
  return DASH_ALONE.test(joint.trim());
}

/** Whether two figures around a dash can be a range. "2-019" cannot, and nor can any two figures of "1-20-500". */
export function mayBeRange({ before, tail, after }: FigurePair): boolean {
  const hasThirdFigure = ENDS_IN_FIGURE_AND_DASH.test(before) || STARTS_WITH_DASH_AND_FIGURE.test(after);
  return !INNER_GROUP.test(tail) && !hasThirdFigure;
}

function hasSpace({ joint }: FigurePair): boolean {
  return /\s/.test(joint);
}

/** An amount ends with its paise, so a figure after them is another number. */
function headHasPaise(pair: FigurePair): boolean {
  return WITH_PAISE.test(pair.head) && isWellFormed(pair.head) && !pointMayBeComma(pair);
}

function tailOpensDate({ tail, after }: FigurePair): boolean {
  return [DATE, TIME, DAY_AND_MONTH].some((pattern) => pattern.test(tail + after));
}

/** Whether the head is a year, or the end of a date or a code. Such a figure is not the start of an amount. */
function headEndsDateOrCode(pair: FigurePair): boolean {
  const { before, head, joint, tail } = pair;
  // "2015. 75 crore" may be 2015.75 crore with a stray space.
  const tailMayBeDecimals = joint.includes('.') && tail.length <= PAISA_DIGITS;
  const isYear = mayBeYear(head) && !ENDS_IN_MARK.test(before) && !tailMayBeDecimals;
  const isDateOrCode = isYear || DATE.test(head) || START_OF_DATE_OR_CODE.test(before);
  const mayBeGroup = /^\d{3}$/.test(head) || head.includes(',') || tail.startsWith('00');
  return hasSpace(pair) && isDateOrCode && !mayBeGroup;
}

/**
 * Whether the head is the number of an item in a list. The tail must have three digits, which is too many for
 * paise.
 */
function headNumbersListItem({ before, head, joint, tail, tailEnd }: FigurePair): boolean {
  const isItemNumber = ENDS_AT_LINE_START.test(before) && head.length <= 2 && joint === '. ';
  return isItemNumber && /^[1-9]\d\d$/.test(tail) && tailEnd === 'mark';
}

function tailCountsNoun(pair: FigurePair): boolean {
  return hasSpace(pair) && pair.tailEnd === 'noun' && !mayBeGroups(pair);
}

function tailIsDigitBeforeWord(pair: FigurePair): boolean {
  const isLoneDigit = pair.joint.trim() === '' && /^[1-9]$/.test(pair.tail);
  return isLoneDigit && tailOpensPhrase(pair) && !mayBeGroups(pair);
}

/** Whether an ordinary word follows the tail, as in "2 of them". */
function tailOpensPhrase({ after, tailEnd }: FigurePair): boolean {
  return tailEnd !== 'unit' && tailEnd !== 'mark' && STARTS_WITH_WORD.test(after);
}

/** Figures with a comma and a space between them are a list, unless the tail may be groups or decimals of the head. */
function isList(pair: FigurePair): boolean {
  const { head, joint, tail, tailEnd } = pair;
  if (![',', ';'].includes(joint.trim()) || !/\s$/.test(joint)) return false;
  // "Rs 100, 200 and 500" is far more often a list of banknotes than the amount 100,200.
  if (ROUND_HUNDREDS.test(head) && ROUND_HUNDREDS.test(tail)) return true;

  // A list usually rises, so the 50 of "Rs 125, 50" may be paise.
  const isFalling = Number(head.replaceAll(',', '')) > Number(tail);
  const mayBeDecimals =
    tail.length <= PAISA_DIGITS && !tailOpensPhrase(pair) && (isFalling || tailEnd === 'unit');
  return !mayBeGroups(pair) && !mayBeDecimals;
}

/** Whether a space or a sign separates the figures, and their digits could not make one figure. */
function cannotBeOneFigure(pair: FigurePair): boolean {
  const isSeparated = hasSpace(pair) || /^[-–:=+@]$/.test(pair.joint);
  return isSeparated && !mayBeOneFigure(pair);
}

/** Whether the tail may be the decimals of the head, or its last groups. */
function mayBeOneFigure(pair: FigurePair): boolean {
  const { head, joint, tail } = pair;
  const headHasPoint = /[.=]/.test(head);
  if (headHasPoint) return tail.length === 1 || !isWellFormed(head) || pointMayBeComma(pair);

  // After a full stop, any number of digits may be decimals. After another sign, only as many as paise have.
  const mostDecimals = /[.।]/.test(joint) ? Infinity : PAISA_DIGITS;
  const mayBeDecimals = /^\d+$/.test(tail) && tail.length <= mostDecimals;
  return mayBeDecimals || mayBeGroups(pair);
}

/** Whether the tail may hold the last groups of the head, or one of the two cannot stand alone. */
function mayBeGroups(pair: FigurePair): boolean {
  const { head, tail, after } = pair;
  const hasLeadingZero = /^0\d/.test(tail);
  if (hasLeadingZero || !isWellFormed(head) || !isWellFormed(tail) || pointMayBeComma(pair)) return true;

  const headMayBeFirstGroup = /^\d{1,3}$/.test(head);
  if (headMayBeFirstGroup) return LAST_GROUPS.test(tail + after);
  const tailStartsWithThreeDigits = /^\d{3}(?!\d)/.test(tail);
  return IN_THREES.test(head) && tailStartsWithThreeDigits;
}

/** Whether the point of the head may be a mistyped comma: "1.50, 000" is probably 1,50,000. */
function pointMayBeComma(pair: FigurePair): boolean {
  return SHORT_WITH_PAISE.test(pair.head) && LAST_GROUPS.test(pair.tail + pair.after) && !tailOpensDate(pair);
}

function isWellFormed(figure: string): boolean {
  return !(attempt(() => readFigure(figure, 0, figure.length, '.')) instanceof Refusal);
}
