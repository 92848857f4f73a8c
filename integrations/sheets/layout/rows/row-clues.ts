// All that speaks for a row being a total, or no part of its table. Any other row is an entry.
import { classify } from '../../read/cells/classify.js';
import { type Cell, labelOf } from '../../read/cells/sheet.js';
import type { Match } from '../checks/total.js';
import { isMarkedAsMoney, isWrittenAsCode, isWrittenAsMoney } from '../columns/profile.js';
import { isHeaderWord, namesMoney } from '../headers/heading-kind.js';
import { isDay, labelsIn } from '../headers/row-shapes.js';
import type { Clue } from '../weigh.js';
import { type EntryShape, isBold } from './entry-shape.js';
import { type TableLine, sumsOwnColumn } from './line.js';
import { COMPANY, DERIVED_LINE, MENTIONS_TOTAL, PLAIN_TOTAL, SIGNING_LABEL, SUM_WORDS } from './row-words.js';

export interface Suspect extends TableLine {
  shape: EntryShape;
  words: string[];
  /** Its cells in the columns of money. */
  cells: Cell[];
  /** Whether the table's rows are the lines of a statement of accounts. */
  isInAccounts: boolean;
  /** The entries above it whose sum it is. */
  match: Match | undefined;
  /** Whether it is the sum of a group next to it, by a grouping that was borne out. */
  isGroupTotal: boolean;
  /** Whether it is the last few rows with some subtracted. */
  isNetAmount: boolean;
  movesBalance: boolean;
  /** Whether its quantity times its rate is its amount. */
  fitsProduct: boolean;
  /** Whether no row of figures follows it at once. */
  endsRun: boolean;
  /** Whether a gap or a total parts it from the last row that looks like an entry. */
  isBelowTable: boolean;
  isAfterLastFigures: boolean;
  /** Whether the last row with figures was a total. */
  followsTotal: boolean;
  /** Whether figures follow it, and a total or the header of several amounts comes before it. */
  opensSection: boolean;
  isInSummary: boolean;
  /** Whether it has a word where the entries have a date or a number. */
  hasWordForKey: boolean;
}

/** A row of this score is no entry. */
export const ROW_SCORE = 5;

/** A sum of two entries in one column may be chance, however many digits it has. */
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

export const TOTAL_CLUES: Clues = [
  { weight: 7, reason: 'its label says so', holds: says(PLAIN_TOTAL) },
  { weight: 8, reason: 'it is the sum of a group of rows', holds: (row) => row.isGroupTotal },
  {
    weight: 5,
    reason: 'its formula adds up the rows above',
    holds: ({ cells }) => cells.some(sumsOwnColumn),
  },
  { weight: 5, reason: 'it is worked out from the entries', holds: says(DERIVED_LINE) },
  { weight: 5, reason: 'it stands in a summary', holds: (row) => row.isInSummary },
  { weight: 3.5, reason: 'it is the sum of the entries above', holds: isBeyondChance },
  {
    weight: 3,
    reason: 'it is the sum of the entries, in another unit',
    holds: ({ match }) => (match?.scale ?? 1) !== 1,
  },
  { weight: 3, reason: 'its label speaks of a total', holds: says(MENTIONS_TOTAL) },
  { weight: 3, reason: 'it leaves empty what entries fill', holds: lacksKeys },
  {
    weight: 3,
    reason: 'it sums up, below the last entry',
    holds: (row) => row.isBelowTable && row.shape.isDated,
  },
  { weight: 2, reason: 'it equals the entries above', holds: equalsEntries },
  { weight: 2, reason: 'it is a total of accounts', holds: namesTotalOfMoney },
  { weight: 2, reason: 'it is the net of the rows above', holds: (row) => row.isNetAmount },
  { weight: 1.5, reason: 'it is bold, unlike the entries', holds: standsOut },
  {
    weight: 1.5,
    reason: 'its label speaks of a sum',
    holds: (row) => says(SUM_WORDS)(row) && equalsEntries(row),
  },
  {
    weight: 1,
    reason: 'it has no label',
    holds: ({ keys, words, shape }) => keys + words.length === 0 && shape.keys.length > 0,
  },
  {
    weight: 1,
    reason: 'it closes a run of rows',
    holds: (row) => row.endsRun && (row.words.length === 0 || equalsEntries(row)),
  },
  { weight: -2, reason: 'it has a number of its own, as entries have', holds: isNumbered },
  {
    weight: -4,
    reason: 'its label is the name of a firm',
    holds: ({ words }) => words.some((word) => COMPANY.test(word) && MENTIONS_TOTAL.test(word)),
  },
  {
    weight: -4,
    reason: 'it is dated, as entries are',
    holds: (suspect) => suspect.row.cells.some(isDay) && !says(DERIVED_LINE)(suspect),
  },
  { weight: -6, reason: 'it moves the running balance', holds: (row) => row.movesBalance },
];

/** For a row that has figures among the amounts. */
export const FOOTER_CLUES: Clues = [
  { weight: 3, reason: 'it does not look like an entry', holds: lacksKeys },
  { weight: 3, reason: 'its figure is written as a code', holds: ({ cells }) => cells.some(isWrittenAsCode) },
  { weight: 2, reason: 'it stands below the table', holds: (row) => row.isBelowTable },
  { weight: 2, reason: 'it has words among the amounts', holds: ({ cells }) => cells.some(isWord) },
  {
    weight: 1,
    reason: 'it has a word where entries have a date or a number',
    holds: (row) => row.hasWordForKey,
  },
  { weight: -2, reason: 'its label names money', holds: ({ words }) => words.some(namesMoney) },
  {
    weight: -3,
    reason: 'its figures are written as money is',
    holds: ({ cells }) => cells.some(isWrittenAsMoney),
  },
  { weight: -10, reason: "the table's arithmetic or a rupee sign shows money", holds: isShownToBeMoney },
  {
    weight: -10,
    reason: 'it is a total',
    holds: (row) => says(PLAIN_TOTAL)(row) && !row.cells.some(isWrittenAsCode),
  },
];

/** For a row that has none. */
export const TEXT_CLUES: Clues = [
  { weight: 7, reason: 'it is a total without figures', holds: says(PLAIN_TOTAL) },
  { weight: 6, reason: 'it stands in a summary', holds: (row) => row.isInSummary },
  { weight: 5, reason: 'it holds percentages or checks', holds: holdsOnlyResults },
  { weight: 5, reason: 'it is a heading', holds: isHeading },
  { weight: 5, reason: 'it is a row of headings', holds: holdsHeadings },
  { weight: 5, reason: 'it is a footer', holds: says(SIGNING_LABEL) },
  { weight: 3, reason: 'it does not look like an entry', holds: lacksKeys },
  { weight: 3, reason: 'it is a remark', holds: isSentence },
  { weight: 3, reason: 'it stands below the table', holds: (row) => row.isBelowTable },
  {
    weight: 2,
    reason: 'it follows the last total',
    holds: (row) => row.isAfterLastFigures && row.followsTotal,
  },
  { weight: 2, reason: 'it has words for amounts, after the last figures', holds: hasStrayWords },
  { weight: 2, reason: 'it has no date or number, as entries have', holds: lacksFirmKeys },
  { weight: -5, reason: 'it is dated, as entries are', holds: (row) => row.hasDate && !lacksKeys(row) },
];

/** Whatever its label says, such a row's figures are money. */
export function isShownToBeMoney(row: Suspect): boolean {
  return row.movesBalance || row.fitsProduct || isBeyondChance(row) || row.cells.some(isMarkedAsMoney);
}

export function lacksKeys({ keys, shape }: Pick<Suspect, 'keys' | 'shape'>): boolean {
  return shape.keys.length > 0 && keys * 2 <= shape.keys.length;
}

function lacksFirmKeys({ row, shape, hasWordForKey }: Suspect): boolean {
  // A number to the right of the label may be a quantity, which an entry can lack.
  const label = shape.keys.find(({ kind }) => kind === 'text')?.column ?? Infinity;
  const firm = shape.keys.filter(({ kind, column }) => kind === 'day' || column < label);
  const isFilled = (column: number): boolean => row.cells.some((cell) => cell.column === column);
  return hasWordForKey || (firm.length > 0 && !firm.some(({ column }) => isFilled(column)));
}

function isNumbered({ keys, shape }: Suspect): boolean {
  return keys === shape.keys.length && shape.keys.some(({ kind }) => kind === 'code');
}

/** Any two rows may be alike, so the sum of one entry counts only where the row says that it is a total, or says nothing. */
function equalsEntries(row: Suspect): boolean {
  const { match, words, endsRun } = row;
  return (
    match !== undefined && (match.entries > 1 || says(MENTIONS_TOTAL)(row) || (words.length === 0 && endsRun))
  );
}

function isBeyondChance({ match }: Suspect): boolean {
  if (!match || match.missed.length > 0 || match.digits < LEAST_DIGITS) return false;
  return match.entries > 2 || (match.entries === 2 && match.distinct > 1);
}

function namesTotalOfMoney({ words, isInAccounts }: Suspect): boolean {
  const label = words.find((word) => MENTIONS_TOTAL.test(word));
  return label !== undefined && (isInAccounts || namesMoney(label.replace(MENTIONS_TOTAL, '')));
}

function standsOut({ row, shape }: Suspect): boolean {
  return !shape.isBold && isBold(row);
}

function isWord(cell: Cell): boolean {
  return classify(cell).kind === 'label';
}

function holdsOnlyResults({ cells, hasDate }: Suspect): boolean {
  const isResult = (cell: Cell): boolean =>
    classify(cell).kind === 'percentage' || /^(TRUE|FALSE)$/.test(cell.text);
  return !hasDate && cells.some(isResult);
}

/** A label alone on its row, among lines of accounts, or set off by its place, its look or its colon. */
function isHeading(suspect: Suspect): boolean {
  const { cells, words, hasDate, isInAccounts, opensSection } = suspect;
  const [label = '', another] = words.filter((word) => !SECTION_LETTER.test(word));
  if (cells.length > 0 || label === '' || another !== undefined || hasDate) return false;
  if (suspect.keys > 1 && !lacksKeys(suspect)) return false;
  return isInAccounts || opensSection || standsOut(suspect) || label.endsWith(':');
}

function holdsHeadings({ cells, words }: Suspect): boolean {
  const headings = cells.filter((cell) => isWord(cell) && isHeaderWord(labelOf(cell)));
  return headings.length > 0 && words.filter(isHeaderWord).length * 3 >= words.length * 2;
}

function isSentence({ row, words: [first = ''], isAfterLastFigures }: Suspect): boolean {
  const longestName = isAfterLastFigures ? LONGEST_NAME_AT_FOOT : LONGEST_NAME;
  return labelsIn(row).length === 1 && first.split(' ').length > longestName;
}

function hasStrayWords({ cells, isAfterLastFigures }: Suspect): boolean {
  return isAfterLastFigures && cells.some(isWord);
}
