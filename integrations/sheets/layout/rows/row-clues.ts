// The clues that a row is a total, or is not part of its table at all (see `weigh.ts`). Any other row is an
// entry.
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf } from '../../read/cells/sheet.js';
import { isMarkedAsMoney, isWrittenAsCode, isWrittenAsMoney } from '../columns/profile.js';
import { isHeaderWord, namesMoney } from '../headers/heading-kind.js';
import { isDay, isPercentageOrBoolean, labelsIn } from '../headers/row-shapes.js';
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
import type { RowEvidence } from './row-evidence.js';

/** A row is not an entry if the clues of one of these tables add up to at least this score. */
export const ROW_SCORE = 5;

/** Figures with fewer significant digits than this may agree by chance. */
const LEAST_DIGITS = 4;
/** A label of more words than this is a sentence. */
const LONGEST_NAME = 9;
/** The same limit, below the table's last figures. */
const LONGEST_NAME_AT_FOOT = 3;
/** Matches "B" and "(iv)". */
const SECTION_LETTER = /^\W?([a-z]|[ivx]+)\W?$/i;

type Clues = Clue<RowEvidence>[];

const says =
  (pattern: RegExp) =>
  ({ words }: RowEvidence): boolean =>
    words.some((word) => pattern.test(word));

const isUnlikeEntries = ({ line, shape }: RowEvidence): boolean => lacksKeys(line, shape);

/** The clues that a row with figures is a total. */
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
  { weight: 2, reason: 'it is the net of the rows above', holds: (row) => row.arithmetic.isNetAmount },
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
  { weight: -4, reason: 'its label is the name of a firm', holds: isCompanyNamedTotal },
  {
    weight: -4,
    reason: 'it is dated, as entries are',
    holds: (row) => row.line.row.cells.some(isDay) && !isWorkedOut(row),
  },
  { weight: -6, reason: 'it is described in full, as entries are', holds: isEntryNamedTotal },
  { weight: -6, reason: 'it moves the running balance', holds: (row) => row.arithmetic.movesBalance },
];

/** The clues that a row's figures are not amounts, as in the footer "Customer care, 18002026161". */
export const FOOTER_CLUES: Clues = [
  { weight: 3, reason: 'it does not look like an entry', holds: isUnlikeEntries },
  { weight: 3, reason: 'its figure is written as a code', holds: (row) => row.cells.some(isWrittenAsCode) },
  {
    weight: 3,
    reason: 'its label names a code',
    holds: (row) => row.history.isCutOffFromEntries && says(FOOTER_CODE_LABEL)(row),
  },
  { weight: 2, reason: 'it stands below the table', holds: isAfterEnd },
  { weight: 2, reason: 'it has words among the amounts', holds: (row) => row.cells.some(isLabel) },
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

/** The clues that a row without figures is a heading or a remark, and not an entry with empty amounts. */
export const TEXT_CLUES: Clues = [
  { weight: 7, reason: 'it is a total without figures', holds: says(PLAIN_TOTAL) },
  { weight: 6, reason: 'it stands in a summary', holds: (row) => row.history.isInSummary },
  { weight: 5, reason: 'it holds percentages or checks', holds: holdsRatiosOrChecks },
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
    holds: (row) => row.line.isAfterLastFigures && row.cells.some(isLabel),
  },
  { weight: 2, reason: 'it has no date or number, as entries have', holds: lacksDateOrNumber },
  {
    weight: -5,
    reason: 'it is dated, as entries are',
    holds: (row) => row.line.hasDate && !isUnlikeEntries(row),
  },
];

/** Whether the arithmetic or a rupee sign shows that the row's figures are money, whatever its label says. */
export function isShownToBeMoney(row: RowEvidence): boolean {
  const { movesBalance, fitsProduct } = row.arithmetic;
  return movesBalance || fitsProduct || isSumByMoreThanChance(row) || row.cells.some(isMarkedAsMoney);
}

/**
 * Whether the row is derived from the entries. "Average" and "Net Pay" count only where a total would stand,
 * since elsewhere they may name an entry.
 */
function isWorkedOut(row: RowEvidence): boolean {
  const isAtEnd = row.history.followsTotal || row.isBelowTable || isUnlikeEntries(row);
  return says(DERIVED_LINE)(row) || (isAtEnd && says(SUMMING_UP)(row));
}

/**
 * Whether the row equals the sum of some entries above it. Any two rows may be alike, so a "sum" of one entry
 * counts only if the row mentions a total, or has no label and ends a run.
 */
function equalsEntries(row: RowEvidence): boolean {
  const { match } = row.arithmetic;
  if (!match) return false;
  return match.entries > 1 || says(MENTIONS_TOTAL)(row) || (row.words.length === 0 && row.line.endsRun);
}

/**
 * A sum of just two entries may be chance, however many digits it has, unless it holds in independent
 * columns.
 */
function isSumByMoreThanChance({ arithmetic: { match } }: RowEvidence): boolean {
  if (!match || match.missed.length > 0 || match.digits < LEAST_DIGITS) return false;
  return match.entries > 2 || (match.entries === 2 && match.isIndependent);
}

/**
 * Whether the row matches a sum in effect only once, and is otherwise an ordinary labelled row among the
 * entries.
 */
function isLoneEquality({ line, arithmetic: { match }, words }: RowEvidence): boolean {
  if (!match || match.isIndependent || line.endsRun) return false;
  return words.length > 0 && !words.some((word) => MENTIONS_TOTAL.test(word));
}

function isSumInOtherUnit({ arithmetic: { match } }: RowEvidence): boolean {
  return match !== undefined && match.scale !== 1;
}

/**
 * In a financial statement of several periods, any "Total ..." is a total. Elsewhere the rest of the label
 * must name money, since "Total Energies" may be a party.
 */
function namesTotalOfMoney({ words, cells, isInAccounts }: RowEvidence): boolean {
  const label = words.find((word) => MENTIONS_TOTAL.test(word));
  if (label === undefined) return false;
  return (isInAccounts && cells.length > 1) || namesMoney(label.replace(MENTIONS_TOTAL, ''));
}

function isCompanyNamedTotal({ words }: RowEvidence): boolean {
  return words.some((word) => COMPANY.test(word) && MENTIONS_TOTAL.test(word));
}

/**
 * Whether the row is an entry that happens to be called "Total", as a share's symbol may be. It then has all
 * that the other entries have, and is not their sum.
 */
function isEntryNamedTotal(row: RowEvidence): boolean {
  const { line, shape, words, arithmetic } = row;
  const isDescribed = words.length > 2 && line.keyCount === shape.keys.length;
  return says(PLAIN_TOTAL)(row) && isDescribed && !line.endsRun && !arithmetic.match;
}

function isTotalOfSomething(row: RowEvidence): boolean {
  return (
    (says(PLAIN_TOTAL)(row) && !row.cells.some(isWrittenAsCode)) || (hasNoLabel(row) && equalsEntries(row))
  );
}

function hasNoLabel({ line, words, shape }: RowEvidence): boolean {
  return line.keyCount === 0 && words.length === 0 && shape.keys.length > 0;
}

function closesRun(row: RowEvidence): boolean {
  return row.line.endsRun && (row.words.length === 0 || equalsEntries(row));
}

function hasOwnNumber({ line, shape }: RowEvidence): boolean {
  return shape.isNumbered && line.keyCount === shape.keys.length;
}

/**
 * Whether the row comes after the end of the table. In a list without dates, a blank row alone does not end
 * it.
 */
function isAfterEnd(row: RowEvidence): boolean {
  const { isBelowTable, shape, history, line } = row;
  if (isBelowTable && (shape.isDated || history.followsTotal || line.keyCount === 0)) return true;
  return history.isCutOffFromEntries && (says(FOOTER_CODE_LABEL)(row) || row.cells.some(isWrittenAsCode));
}

/**
 * Whether the row lacks the date or the serial number that entries have. Only numbers to the left of the
 * label count, since one to its right may be a quantity, which an entry can lack.
 */
function lacksDateOrNumber({ line, shape, hasWordForKey }: RowEvidence): boolean {
  const labelColumn = shape.keys.find(({ kind }) => kind === 'text')?.column ?? Infinity;
  const required = shape.keys.filter(({ kind, column }) => kind === 'day' || column < labelColumn);
  return hasWordForKey || (required.length > 0 && !required.some(({ column }) => cellAt(line.row, column)));
}

function standsOut({ line, shape }: RowEvidence): boolean {
  return !shape.isBold && isBold(line.row);
}

function isLabel(cell: Cell): boolean {
  return classify(cell).kind === 'label';
}

function holdsRatiosOrChecks({ cells, line }: RowEvidence): boolean {
  return !line.hasDate && cells.some(isPercentageOrBoolean);
}

/**
 * Whether the row is a section's heading: a single label that stands in a financial statement, opens a
 * section, is bold or ends in a colon.
 */
function isHeading(row: RowEvidence): boolean {
  const { line, cells, words } = row;
  const [label, another] = words.filter((word) => !SECTION_LETTER.test(word));
  const fillsOtherKeys = line.hasDate || (line.keyCount > 1 && !isUnlikeEntries(row));
  if (label === undefined || another !== undefined || cells.length > 0 || fillsOtherKeys) return false;
  return row.isInAccounts || row.opensSection || standsOut(row) || label.endsWith(':');
}

/**
 * Whether a money column has a heading in this row, and at least two thirds of the row's labels are typical
 * of headers.
 */
function holdsHeadings({ cells, words }: RowEvidence): boolean {
  const headings = cells.filter((cell) => isLabel(cell) && isHeaderWord(labelOf(cell)));
  return headings.length > 0 && words.filter(isHeaderWord).length * 3 >= words.length * 2;
}

function isSentence({ line, words: [first = ''] }: RowEvidence): boolean {
  const longestName = line.isAfterLastFigures ? LONGEST_NAME_AT_FOOT : LONGEST_NAME;
  return labelsIn(line.row).length === 1 && first.split(' ').length > longestName;
}
