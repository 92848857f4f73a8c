import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { type Header, headingOf, repeatsHeading } from './header.js';
import { isHeaderWord, isMoneyKind, kindOfHeading, namesMoney } from './heading-kind.js';
import { isAboveFigure, isColumnNumbers, isDate, isFigure, isYear, labelsIn } from './row-shapes.js';
import { isUnitRemark } from '../units/stated-units.js';

/** Rows without figures, which may hold a header. */
export interface Lead {
  rows: readonly Row[];
  /** The row of figures that follows them. */
  next: Row | undefined;
  /** The header in force, and the last row of figures under it. Absent at the start of a sheet. */
  above?: { header: Header; row: Row } | undefined;
  /** The columns that the user named, in lower case. */
  wanted: readonly string[];
}

interface Candidate {
  row: Row;
  labels: Cell[];
  /** Those of `labels` that stand above figures. */
  heads: Cell[];
  followsBreak: boolean;
}

const LEAST_CUES = 3;

/** Below data, a row without figures is mostly data too: "Ravi, Paid". It is a header where enough of these hold. */
const CUES: Record<string, (candidate: Candidate, above: NonNullable<Lead['above']>) => boolean> = {
  'follows a blank row or a title': ({ followsBreak }) => followsBreak,
  'heads several columns of figures': ({ heads }) => heads.length > 1,
  'names what the figures are': ({ heads }) => heads.some(isTelling),
  'names other columns too': ({ labels, heads }) =>
    labels.some((cell) => !heads.includes(cell) && isTelling(cell)),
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

/** The row that best describes the figures below it. */
export function findHeaderRow({ rows, next, above, wanted }: Lead): Row | undefined {
  const candidates = rows
    .map((row, index) => toCandidate(row, rows[index - 1] ?? above?.row, next))
    .filter(({ row }, index) => !isDatedPair(row, rows[index - 1]) && !isDatedPair(row, rows[index + 1]))
    .filter((candidate) => mayBeHeader(candidate, next, above !== undefined))
    .filter(
      (candidate) =>
        !above || Object.values(CUES).filter((cue) => cue(candidate, above)).length >= LEAST_CUES,
    )
    .filter((candidate, index, all) => !above || !isStranded(candidate, all.slice(index + 1), above.header))
    .filter((candidate, index, all) => !next || !isFormField(candidate, all.slice(index + 1)));
  const isWanted = (cell: Cell): boolean => wanted.includes(labelOf(cell).toLowerCase());
  const widest = Math.max(...candidates.map(({ labels }) => labels.length));
  const score = ({ row, labels, heads }: Candidate): number =>
    3 * labels.filter(isWanted).length -
    Number(isRemarkRow(row)) +
    // With no figures to go by, any row of words might win. The first full one does.
    (next
      ? countDifferent(labels) +
        countDifferent(labels.filter(isTelling)) +
        2 * countDifferent(heads.filter(isTelling))
      : Number(labels.length * 3 >= widest * 2));
  return candidates
    .map((candidate) => ({ ...candidate, score: score(candidate) }))
    .sort((a, b) => b.score - a.score)[0]?.row;
}

function countDifferent(cells: readonly Cell[]): number {
  return new Set(cells.map(labelOf)).size;
}

/** A printed page may open with the header of a table that has no more rows. */
function isStranded(candidate: Candidate, later: readonly Candidate[], header: Header): boolean {
  const isRepeat = ({ labels }: Candidate): boolean => labels.every((cell) => repeatsHeading(cell, header));
  return isRepeat(candidate) && later.some((other) => other.followsBreak && !isRepeat(other));
}

/** "Post, Storekeeper, Month, May" stands above a gap and the real header, whose every label names money. */
function isFormField({ labels }: Candidate, later: readonly Candidate[]): boolean {
  const isHeader = (other: Candidate): boolean =>
    other.followsBreak && other.labels.length > 1 && other.labels.every((cell) => namesMoney(labelOf(cell)));
  return labels.filter(isTelling).length * 2 <= labels.length && later.some(isHeader);
}

/** "Due Date, 02/02/2026" next to "Statement Date, 13/01/2026" is a label with its value. */
function isDatedPair(row: Row, neighbour: Row | undefined): boolean {
  return labelsIn(row).length === 2 && isDatedLike(row, neighbour);
}

function toCandidate(row: Row, previous: Row | undefined, next: Row | undefined): Candidate {
  const labels = labelsIn(row);
  const heads = labels.filter((cell) => isAboveFigure(cell, next) && classify(cell).kind !== 'blank');
  const followsBreak =
    !previous ||
    row.number > previous.number + 1 ||
    (labelsIn(previous).length === 1 && !previous.cells.some(isFigure));
  return { row, labels, heads, followsBreak };
}

function mayBeHeader({ row, labels, heads }: Candidate, next: Row | undefined, isLater: boolean): boolean {
  if (isColumnNumbers(row) || isDatedLike(row, next)) return false;
  // "Rent, 2000" is data.
  if (isLater && heads.length === 1 && heads.every(isFigure)) return false;
  // So is a row of ratios or checks among the amounts.
  if (isLater && heads.length > 0 && heads.every(isResult)) return false;
  if (labels.length > 1 || !next) return !isRemarkRow(row) || !next;
  // Alone on its row, a label above a wider table is a title.
  return (
    heads.some((cell) => next.cells.length <= 2 || namesMoney(labelOf(cell))) &&
    (next.cells.length === 1 || !isRemarkRow(row))
  );
}

function isTelling(cell: Cell): boolean {
  const label = labelOf(cell);
  // "Opening Balance :" has its value beside it, and not below.
  return isDate(cell) || isYear(label) || (!label.endsWith(':') && isHeaderWord(label));
}

function isResult(cell: Cell): boolean {
  return ['percentage', 'error'].includes(classify(cell).kind) || /^(TRUE|FALSE)$/.test(cell.text);
}

/** A date above a date is an entry's. */
export function isDatedLike({ cells }: Row, next: Row | undefined): boolean {
  return next !== undefined && cells.some((cell) => isDate(cell) && isDate(cellAt(next, cell.column)));
}

/** A unit at the top right, alone or beside a title, is that of the whole table and not of the column below it. */
export function isRemarkRow(row: Row): boolean {
  const labels = labelsIn(row);
  const last = labelOf(labels.at(-1));
  return (
    labels.length <= (labels[0]?.column === 0 ? 2 : 1) &&
    isUnitRemark(last) &&
    (labels.length === 1 || (labels[1]?.column ?? 0) > 1)
  );
}
