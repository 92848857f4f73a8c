// Picks the header from a run of rows without figures. Rows that cannot be a header are ruled out first, and
// the one that best describes the figures below it wins. `grow-header.ts` then adds the rows above and below
// it.
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { type Header, headingOf, repeatsHeading } from './header.js';
import { isHeaderWord, isMoneyKind, kindOfHeading, namesMoney } from './heading-kind.js';
import {
  isAboveFigure,
  isColumnNumbers,
  isDate,
  isFigure,
  isPercentageOrBoolean,
  isYear,
  labelsIn,
} from './row-shapes.js';
import { isUnitRemark } from '../units/stated-units.js';

/** Consecutive rows without figures, which may include a header, and what surrounds them. */
export interface TextRun {
  rows: readonly Row[];
  /** The row of figures that follows them. */
  next: Row | undefined;
  /** It is absent at the start of a sheet. */
  above?: TableAbove | undefined;
  /** The column names that the user gave, in lower case. */
  wanted: readonly string[];
}

/** The header that is in force above a run, and the last row of figures under it. */
export interface TableAbove {
  header: Header;
  row: Row;
}

/** A row that may be the header. */
interface Candidate {
  row: Row;
  labels: Cell[];
  /** The labels that stand above a figure of the next row of data. */
  heads: Cell[];
  /** Whether it is the first row, or follows a blank row or a title. */
  followsGapOrTitle: boolean;
}

const LEAST_CUES = 3;
/** What a label adds to its row's score if the user named it, and if it names the figures below it. */
const SCORE_OF_WANTED = 3;
const SCORE_OF_HEAD = 2;

/**
 * Below a table, a row without figures is usually data too, such as "Ravi, Paid". It can be the header of a
 * new table only if at least `LEAST_CUES` of these hold.
 */
const CUES: Record<string, (candidate: Candidate, above: TableAbove) => boolean> = {
  'follows a blank row or a title': ({ followsGapOrTitle }) => followsGapOrTitle,
  'heads several columns of figures': ({ heads }) => heads.length > 1,
  'names what the figures are': ({ heads }) => heads.some(looksLikeHeading),
  'names other columns too': ({ labels, heads }) =>
    labels.some((cell) => !heads.includes(cell) && looksLikeHeading(cell)),
  'heads them with a run of dates or years': ({ heads }) =>
    heads.length > 1 &&
    heads.every((cell) => isDate(cell) || isYear(cell.text)) &&
    new Set(heads.map(labelOf)).size > 1,
  'repeats part of the header above': ({ labels }, { header }) =>
    labels.some((cell) => header.headings.get(cell.column)?.name === labelOf(cell)),
  'names counts or codes where the header above names money': ({ heads }, { header }) =>
    heads.some(
      (cell) =>
        isMoneyKind(headingOf(header, cell.column).kind) &&
        ['count', 'percentage', 'identifier'].includes(kindOfHeading([labelOf(cell)])),
    ),
  'is wider than what stands above': ({ labels }, { header, row }) =>
    labels.length > Math.max(header.headings.size, row.cells.length),
  'heads figures where a title line had its words': ({ heads }, { header, row }) =>
    header.top === 0 &&
    heads.some(({ column }) => labelsIn(row).some((cell) => cell.column === column && !isFigure(cell))),
  'would be the first header': (_, { header }) => header.top === 0,
};

/** Returns the row that best describes the figures below it. Of equally good rows, the first wins. */
export function findHeaderRow(run: TextRun): Row | undefined {
  const candidates = findCandidates(run);
  const widest = Math.max(...candidates.map(({ labels }) => labels.length));
  const scored = candidates.map((candidate) => ({
    row: candidate.row,
    score: scoreOf(candidate, run, widest),
  }));
  return scored.sort((a, b) => b.score - a.score)[0]?.row;
}

function findCandidates({ rows, next, above }: TextRun): Candidate[] {
  let candidates = rows
    .map((row, index) => toCandidate(row, rows[index - 1] ?? above?.row, next))
    .filter(({ row }, index) => !isDatedPair(row, rows[index - 1]) && !isDatedPair(row, rows[index + 1]))
    .filter((candidate) => mayBeHeader(candidate, next));
  if (above) {
    candidates = candidates
      .filter((candidate) => mayStartLaterTable(candidate, above))
      .filter((candidate, index, all) => !isLeftoverHeader(candidate, all.slice(index + 1), above.header));
  }
  if (!next) return candidates;
  return candidates.filter((candidate, index, all) => !isFormField(candidate, all.slice(index + 1)));
}

/** `widest` is the most labels that any candidate has. */
function scoreOf({ row, labels, heads }: Candidate, { next, wanted }: TextRun, widest: number): number {
  const wantedLabels = labels.filter((cell) => wanted.includes(labelOf(cell).toLowerCase()));
  const base = SCORE_OF_WANTED * wantedLabels.length - (isRemarkRow(row) ? 1 : 0);
  if (!next) {
    // With no figures below, any row of words might have the most keywords. So all nearly full rows score
    // alike, and the first of them wins.
    const isNearlyFull = labels.length * 3 >= widest * 2;
    return base + (isNearlyFull ? 1 : 0);
  }
  return (
    base +
    countDifferent(labels) +
    countDifferent(labels.filter(looksLikeHeading)) +
    SCORE_OF_HEAD * countDifferent(heads.filter(looksLikeHeading))
  );
}

function countDifferent(cells: readonly Cell[]): number {
  return new Set(cells.map(labelOf)).size;
}

/**
 * Whether the row only repeats the header above, and a new header follows it. A printed page may start with
 * the header of a table that has no rows left.
 */
function isLeftoverHeader(candidate: Candidate, later: readonly Candidate[], header: Header): boolean {
  const isRepeat = ({ labels }: Candidate): boolean => labels.every((cell) => repeatsHeading(cell, header));
  return isRepeat(candidate) && later.some((other) => other.followsGapOrTitle && !isRepeat(other));
}

/**
 * Whether the row holds the fields of a form, such as "Post, Storekeeper, Month, May" on a pay slip. At most
 * half of its labels then look like headings, and after a break comes the real header, in which every label
 * names money.
 */
function isFormField({ labels }: Candidate, later: readonly Candidate[]): boolean {
  const isHeader = (other: Candidate): boolean =>
    other.followsGapOrTitle &&
    other.labels.length > 1 &&
    other.labels.every((cell) => namesMoney(labelOf(cell)));
  return labels.filter(looksLikeHeading).length * 2 <= labels.length && later.some(isHeader);
}

/**
 * Whether the row is a label with a date as its value, like its neighbour: "Due Date, 02/02/2026" next to
 * "Statement Date, 13/01/2026".
 */
function isDatedPair(row: Row, neighbour: Row | undefined): boolean {
  return labelsIn(row).length === 2 && hasDateAboveDate(row, neighbour);
}

function toCandidate(row: Row, previous: Row | undefined, next: Row | undefined): Candidate {
  const labels = labelsIn(row);
  const heads = labels.filter((cell) => isAboveFigure(cell, next) && classify(cell).kind !== 'blank');
  const followsGapOrTitle = !previous || row.number > previous.number + 1 || isTitle(previous);
  return { row, labels, heads, followsGapOrTitle };
}

function isTitle(row: Row): boolean {
  return labelsIn(row).length === 1 && !row.cells.some(isFigure);
}

function mayBeHeader({ row, labels, heads }: Candidate, next: Row | undefined): boolean {
  if (isColumnNumbers(row) || hasDateAboveDate(row, next)) return false;
  if (!next) return true;
  if (labels.length > 1) return !isRemarkRow(row);

  // A single label above a wider table is a title, unless it names the money below it.
  const namesColumn = heads.some((cell) => next.cells.length <= 2 || namesMoney(labelOf(cell)));
  return namesColumn && (next.cells.length === 1 || !isRemarkRow(row));
}

/** The stricter test for a row below an existing table. */
function mayStartLaterTable(candidate: Candidate, above: TableAbove): boolean {
  const { heads } = candidate;
  // "Rent, 2000" is data, although its figure looks like a year.
  if (heads.length === 1 && heads.every(isFigure)) return false;
  // A row of ratios or checks among the amounts is data too.
  if (heads.length > 0 && heads.every(isRatioOrCheck)) return false;
  return Object.values(CUES).filter((cue) => cue(candidate, above)).length >= LEAST_CUES;
}

function looksLikeHeading(cell: Cell): boolean {
  const label = labelOf(cell);
  // "Opening Balance :" has its value beside it, and not below.
  return isDate(cell) || isYear(label) || (!label.endsWith(':') && isHeaderWord(label));
}

function isRatioOrCheck(cell: Cell): boolean {
  return isPercentageOrBoolean(cell) || classify(cell).kind === 'error';
}

/**
 * Whether the row has a date in a column where the next row has one too. Such a date is data, and not a
 * heading.
 */
export function hasDateAboveDate({ cells }: Row, next: Row | undefined): boolean {
  return next !== undefined && cells.some((cell) => isDate(cell) && isDate(cellAt(next, cell.column)));
}

/**
 * Whether the row only states a unit, alone or to the right of a title: "Budget, , , (Rs. in lakhs)". That
 * unit is for the whole table, and not just for the column below it.
 */
export function isRemarkRow(row: Row): boolean {
  const labels = labelsIn(row);
  const [first, second] = labels;
  const followsTitle = labels.length === 2 && first?.column === 0 && (second?.column ?? 0) > 1;
  return (labels.length === 1 || followsTitle) && isUnitRemark(labelOf(labels.at(-1)));
}
