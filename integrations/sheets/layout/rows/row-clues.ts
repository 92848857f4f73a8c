// All that speaks for a row being a total, or no part of its table. Any other row is an entry.
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf } from '../../read/cells/sheet.js';
import { isMarkedAsMoney, isWrittenAsCode, isWrittenAsMoney } from '../columns/profile.js';
import { isHeaderWord, namesMoney } from '../headers/heading-kind.js';
import { isDay, labelsIn } from '../headers/row-shapes.js';
import { isUnitRemark } from '../units/stated-units.js';
import type { Clue } from '../weigh.js';
import { isBold } from './entry-shape.js';
import { lacksKeys, sumsOwnColumn } from './line.js';
import {
  COMPANY,
  DERIVED_LINE,
  FOOTER_CODE_LABEL,
  MENTIONS_TOTAL,
  PLAIN_TOTAL,
  SIGNING_LABEL,
  SUM_WORDS,
  SUMMING_UP,
} from './row-words.js';
import type { Suspect } from './suspect.js';

/** A row of this score is no entry. */
export const ROW_SCORE = 5;

/** Rounder figures than this agree by chance. */
const LEAST_DIGITS = 4;
/** A label of more words than this is a sentence. */
const LONGEST_NAME = 9;
const LONGEST_NAME_AT_FOOT = 3;
/** Matches "B" and "(iv)". */
const SECTION_LETTER = /^\W?([a-z]|[ivx]+)\W?$/i;

type Clues = Clue<Suspect>[];

const says =
  (pattern: RegExp) =>
  ({ words }: Suspect): boolean =>
    words.some((word) => pattern.test(word));

const isUnlikeEntries = ({ line, shape }: Suspect): boolean => lacksKeys(line, shape);

export const TOTAL_CLUES: Clues = [
  { weight: 8, reason: 'it is the sum of a group of rows', holds: (row) => row.isGroupTotal },
  { weight: 7, reason: 'its label says so', holds: says(PLAIN_TOTAL) },
  { weight: 5, reason: 'its formula adds up the rows above', holds: (row) => row.cells.some(sumsOwnColumn) },
  { weight: 5, reason: 'it is worked out from the entries', holds: isWorkedOut },
  { weight: 5, reason: 'it stands in a summary', holds: (row) => row.history.isInSummary },
  { weight: 3.5, reason: 'it is the sum of the entries above', holds: isSumByMoreThanChance },
  { weight: 3, reason: 'it is the sum of the entries, in another unit', holds: isSumInOtherUnit },
  { weight: 3, reason: 'its label speaks of a total', holds: says(MENTIONS_TOTAL) },
  { weight: 3, reason: 'it lacks the date, number or name of an entry', holds: isUnlikeEntries },
  {
    weight: 3,
    reason: 'it stands below the last entry',
    holds: (row) => row.isBelowTable && row.shape.isDated,
  },
  { weight: 2, reason: 'it equals the entries above', holds: equalsEntries },
  { weight: 2, reason: 'its label names a total of money', holds: namesTotalOfMoney },
  { weight: 2, reason: 'it is the net of the rows above', holds: (row) => row.reckoning.isNetAmount },
  { weight: 1.5, reason: 'it is bold, unlike the entries', holds: standsOut },
  {
    weight: 1.5,
    reason: 'its label speaks of a sum',
    holds: (row) => says(SUM_WORDS)(row) && equalsEntries(row),
  },
  { weight: 1, reason: 'it has no label', holds: hasNoLabel },
  { weight: 1, reason: 'it closes a run of rows', holds: closesRun },
  { weight: -1, reason: 'it is one equality, in the midst of the entries', holds: isLoneEquality },
  { weight: -2, reason: 'it has a number of its own, as entries have', holds: hasOwnNumber },
  { weight: -4, reason: 'its label is the name of a firm', holds: isFirmNamedTotal },
  {
    weight: -4,
    reason: 'it is dated, as entries are',
    holds: (row) => row.line.row.cells.some(isDay) && !isWorkedOut(row),
  },
  { weight: -6, reason: 'it is described in full, as entries are', holds: isEntryNamedTotal },
  { weight: -6, reason: 'it moves the running balance', holds: (row) => row.reckoning.movesBalance },
];

/** For a row that has figures among the amounts. */
export const FOOTER_CLUES: Clues = [
  { weight: 3, reason: 'it does not look like an entry', holds: isUnlikeEntries },
  { weight: 3, reason: 'its figure is written as a code', holds: (row) => row.cells.some(isWrittenAsCode) },
  {
    weight: 3,
    reason: 'its label names a code',
    holds: (row) => row.history.isParted && says(FOOTER_CODE_LABEL)(row),
  },
  { weight: 2, reason: 'it stands below the table', holds: isAfterEnd },
  { weight: 2, reason: 'it has words among the amounts', holds: (row) => row.cells.some(isWord) },
  {
    weight: 1,
    reason: 'it has a word where entries have a date or a number',
    holds: (row) => row.hasWordForKey,
  },
  { weight: -2, reason: 'its label names money', holds: (row) => row.words.some(namesMoney) },
  {
    weight: -3,
    reason: 'its figures are written as money is',
    holds: (row) => row.cells.some(isWrittenAsMoney),
  },
  { weight: -10, reason: "the table's arithmetic or a rupee sign shows money", holds: isShownToBeMoney },
  { weight: -10, reason: 'it is a total', holds: isTotalOfSomething },
];

/** For a row that has none. */
export const TEXT_CLUES: Clues = [
  { weight: 7, reason: 'it is a total without figures', holds: says(PLAIN_TOTAL) },
  { weight: 6, reason: 'it stands in a summary', holds: (row) => row.history.isInSummary },
  { weight: 5, reason: 'it holds percentages or checks', holds: holdsOnlyResults },
  { weight: 5, reason: 'it is a heading', holds: isHeading },
  { weight: 5, reason: 'it is a row of headings', holds: holdsHeadings },
  {
    weight: 5,
    reason: 'it states a unit',
    holds: ({ words }) => words.length === 1 && words.every(isUnitRemark),
  },
  { weight: 5, reason: 'it is a footer', holds: says(SIGNING_LABEL) },
  { weight: 3, reason: 'it does not look like an entry', holds: isUnlikeEntries },
  { weight: 3, reason: 'it is a remark', holds: isSentence },
  { weight: 3, reason: 'it stands below the table', holds: (row) => row.isBelowTable },
  {
    weight: 2,
    reason: 'it follows the last total',
    holds: (row) => row.line.isAfterLastFigures && row.history.followsTotal,
  },
  {
    weight: 2,
    reason: 'it has words for amounts, after the last figures',
    holds: (row) => row.line.isAfterLastFigures && row.cells.some(isWord),
  },
  { weight: 2, reason: 'it has no date or number, as entries have', holds: lacksFirmKeys },
  {
    weight: -5,
    reason: 'it is dated, as entries are',
    holds: (row) => row.line.hasDate && !isUnlikeEntries(row),
  },
];

/** Whatever its label says, such a row's figures are money. */
export function isShownToBeMoney(row: Suspect): boolean {
  const { movesBalance, fitsProduct } = row.reckoning;
  return movesBalance || fitsProduct || isSumByMoreThanChance(row) || row.cells.some(isMarkedAsMoney);
}

/** "Average" and "Net Pay" may name an entry, unless they come where a total would. */
function isWorkedOut(row: Suspect): boolean {
  const isAtEnd = row.history.followsTotal || row.isBelowTable || isUnlikeEntries(row);
  return says(DERIVED_LINE)(row) || (isAtEnd && says(SUMMING_UP)(row));
}

/** Any two rows may be alike, so the sum of one entry counts only where the row says that it is a total, or says nothing. */
function equalsEntries(row: Suspect): boolean {
  const { match } = row.reckoning;
  if (!match) return false;
  return match.entries > 1 || says(MENTIONS_TOTAL)(row) || (row.words.length === 0 && row.line.endsRun);
}

/** A sum of two entries may be chance, however many digits it has, unless it holds in columns that are independent. */
function isSumByMoreThanChance({ reckoning: { match } }: Suspect): boolean {
  if (!match || match.missed.length > 0 || match.digits < LEAST_DIGITS) return false;
  return match.entries > 2 || (match.entries === 2 && match.isIndependent);
}

function isLoneEquality({ line, reckoning: { match }, words }: Suspect): boolean {
  return (
    match?.isIndependent === false &&
    !line.endsRun &&
    !words.some((word) => MENTIONS_TOTAL.test(word)) &&
    words.length > 0
  );
}

function isSumInOtherUnit({ reckoning: { match } }: Suspect): boolean {
  return match !== undefined && match.scale !== 1;
}

/** In accounts of several periods, any "Total ..." is one. In a list it may be a party, such as "Total Energies". */
function namesTotalOfMoney({ words, cells, isInAccounts }: Suspect): boolean {
  const label = words.find((word) => MENTIONS_TOTAL.test(word));
  if (label === undefined) return false;
  return (isInAccounts && cells.length > 1) || namesMoney(label.replace(MENTIONS_TOTAL, ''));
}

function isFirmNamedTotal({ words }: Suspect): boolean {
  return words.some((word) => COMPANY.test(word) && MENTIONS_TOTAL.test(word));
}

/** A share's symbol may be "TOTAL". Its row has all that the others have, and is the sum of none of them. */
function isEntryNamedTotal(row: Suspect): boolean {
  const { line, shape, words, reckoning } = row;
  const isDescribed = words.length > 2 && line.keys === shape.keys.length;
  return says(PLAIN_TOTAL)(row) && isDescribed && !line.endsRun && !reckoning.match;
}

function isTotalOfSomething(row: Suspect): boolean {
  return (
    (says(PLAIN_TOTAL)(row) && !row.cells.some(isWrittenAsCode)) || (hasNoLabel(row) && equalsEntries(row))
  );
}

function hasNoLabel({ line, words, shape }: Suspect): boolean {
  return line.keys === 0 && words.length === 0 && shape.keys.length > 0;
}

function closesRun(row: Suspect): boolean {
  return row.line.endsRun && (row.words.length === 0 || equalsEntries(row));
}

function hasOwnNumber({ line, shape }: Suspect): boolean {
  return shape.isNumbered && line.keys === shape.keys.length;
}

/** In a list without dates, a blank row alone does not end the table. */
function isAfterEnd(row: Suspect): boolean {
  const { isBelowTable, shape, history, line } = row;
  if (isBelowTable && (shape.isDated || history.followsTotal || line.keys === 0)) return true;
  return history.isParted && (says(FOOTER_CODE_LABEL)(row) || row.cells.some(isWrittenAsCode));
}

/** A number to the right of the label may be a quantity, which an entry can lack. */
function lacksFirmKeys({ line, shape, hasWordForKey }: Suspect): boolean {
  const label = shape.keys.find(({ kind }) => kind === 'text')?.column ?? Infinity;
  const firm = shape.keys.filter(({ kind, column }) => kind === 'day' || column < label);
  return hasWordForKey || (firm.length > 0 && !firm.some(({ column }) => cellAt(line.row, column)));
}

function standsOut({ line, shape }: Suspect): boolean {
  return !shape.isBold && isBold(line.row);
}

function isWord(cell: Cell): boolean {
  return classify(cell).kind === 'label';
}

function holdsOnlyResults({ cells, line }: Suspect): boolean {
  const isResult = (cell: Cell): boolean =>
    classify(cell).kind === 'percentage' || /^(TRUE|FALSE)$/.test(cell.text);
  return !line.hasDate && cells.some(isResult);
}

/** A label alone on its row, among lines of accounts, or set off by its place, its look or its colon. */
function isHeading(row: Suspect): boolean {
  const { line, cells, words } = row;
  const [label, another] = words.filter((word) => !SECTION_LETTER.test(word));
  const fillsOtherKeys = line.hasDate || (line.keys > 1 && !isUnlikeEntries(row));
  if (label === undefined || another !== undefined || cells.length > 0 || fillsOtherKeys) return false;
  return row.isInAccounts || row.opensSection || standsOut(row) || label.endsWith(':');
}

function holdsHeadings({ cells, words }: Suspect): boolean {
  const headings = cells.filter((cell) => isWord(cell) && isHeaderWord(labelOf(cell)));
  return headings.length > 0 && words.filter(isHeaderWord).length * 3 >= words.length * 2;
}

function isSentence({ line, words: [first = ''] }: Suspect): boolean {
  const longestName = line.isAfterLastFigures ? LONGEST_NAME_AT_FOOT : LONGEST_NAME;
  return labelsIn(line.row).length === 1 && first.split(' ').length > longestName;
}
