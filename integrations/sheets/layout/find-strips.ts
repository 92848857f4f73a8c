// Splits a sheet into strips: ranges of columns that are read separately, because they hold tables that stand
// side by side, each with its own rows.
import { columnIndex } from '../read/cells/address.js';
import type { Row } from '../read/cells/sheet.js';
import { type Draft, hasAmounts, moneyColumnsOf } from './draft-table.js';
import { isFigure, labelsIn } from './headers/row-shapes.js';
import type { StatedTable } from './layout.js';
import type { Bounds } from './strip-reader.js';

/** A wide sheet may have many empty columns, and each one that is tried costs another reading of the sample. */
const MOST_GAPS_TRIED = 4;
/**
 * Two tables must differ in this many rows. One is too few, since a total row alone may leave one side empty.
 */
const LEAST_DIFFERENT_ROWS = 2;

/** Drafts the main table in a range of columns, without the user's layout. */
type DraftStrip = (left: number, right: number) => Draft;

/** Both ends are included. */
interface ColumnRange {
  left: number;
  right: number;
}

/**
 * Returns the strips that the column letters of the user's layout show, or else those that the sample shows.
 */
export function findStrips(
  sample: readonly Row[],
  stated: readonly StatedTable[],
  draft: DraftStrip,
): Bounds[] {
  const ranges = stated.map(rangeOf);
  const statedStarts = findStatedStarts(ranges);
  const starts = [0, ...(statedStarts.length > 0 ? statedStarts : guessStarts(sample, draft))];

  const splitsStatedTable = ranges.some(
    (range) => range && starts.some((start) => start > range.left && start <= range.right),
  );
  const strips = splitsStatedTable
    ? [{ left: 0, right: Infinity }]
    : starts.map((left, position) => ({ left, right: (starts[position + 1] ?? Infinity) - 1 }));
  return strips.map((strip) => ({ ...strip, stated: stated.filter((table) => mayLieIn(strip, table)) }));
}

/** The first column of each stated table that lies to the right of all the tables before it in the layout. */
function findStatedStarts(ranges: readonly (ColumnRange | undefined)[]): number[] {
  return ranges.flatMap((range, position) => {
    if (!range || position === 0) return [];
    const isRightOfEarlier = ranges
      .slice(0, position)
      .every((earlier) => earlier && earlier.right < range.left);
    return isRightOfEarlier ? [range.left] : [];
  });
}

/**
 * A stated table with column letters lies where its first letter is. One with only names may lie in any
 * strip, and one with neither only in the first.
 */
function mayLieIn({ left, right }: ColumnRange, table: StatedTable): boolean {
  const start = rangeOf(table)?.left;
  if (start !== undefined) return start >= left && start <= right;
  return left === 0 || (table.columns ?? []).some(({ name }) => name !== undefined);
}

/** The columns that a stated table spans, if it gives any letters. */
function rangeOf({ columns = [] }: StatedTable): ColumnRange | undefined {
  const indexes = columns.flatMap(({ letter }) => (letter === undefined ? [] : [columnIndex(letter)]));
  return indexes.length > 0 ? { left: Math.min(...indexes), right: Math.max(...indexes) } : undefined;
}

/** Tries a split at each gap between columns, and keeps it if the two sides then read as separate tables. */
function guessStarts(sample: readonly Row[], draft: DraftStrip): number[] {
  const starts: number[] = [];
  for (const start of findGaps(sample).slice(0, MOST_GAPS_TRIED)) {
    const left = draft(starts.at(-1) ?? 0, start - 1);
    const right = draft(start, Infinity);
    if (areSeparateTables(left, right)) starts.push(start);
  }
  return starts;
}

/**
 * Returns the columns where another table may start. Such a column follows an empty one, it or the next holds
 * mostly labels, and there are figures on both sides of it.
 */
function findGaps(sample: readonly Row[]): number[] {
  const counts = new Map<number, { labels: number; figures: number }>();
  for (const row of sample.filter(({ cells }) => cells.length > 1)) {
    for (const cell of labelsIn(row)) {
      const count = counts.get(cell.column) ?? { labels: 0, figures: 0 };
      count[isFigure(cell) ? 'figures' : 'labels']++;
      counts.set(cell.column, count);
    }
  }

  const withFigures = [...counts].filter(([, { figures }]) => figures > 0).map(([column]) => column);
  const first = Math.min(...withFigures);
  const last = Math.max(...withFigures);
  const holdsLabels = (column: number): boolean =>
    (counts.get(column)?.labels ?? 0) > (counts.get(column)?.figures ?? 0);
  return [...counts.keys()]
    .filter((column) => !counts.has(column - 1) && column > first && column < last)
    .filter((column) => holdsLabels(column) || holdsLabels(column + 1))
    .sort((a, b) => a - b);
}

/**
 * Two sides that share a header row are separate tables only if the right one has amounts and a column of
 * labels of its own.
 */
function areSeparateTables(left: Draft, right: Draft): boolean {
  const isUnderOneHeader =
    left.block.header.bottom === right.block.header.bottom && left.block.header.top > 0;
  const hasLabelColumn = right.columns.some(({ cells }) => cells.words * 2 > right.entries.length);
  const isRightComplete = hasAmounts(right) && hasLabelColumn;
  return hasAmounts(left) && (isRightComplete || !isUnderOneHeader) && haveDifferentRows(left, right);
}

/**
 * Whether the entries of two tables are on different rows. One such row is enough if both tables have a money
 * column of the same name.
 */
function haveDifferentRows(left: Draft, right: Draft): boolean {
  const rowsOf = ({ entries }: Draft): Set<number> => new Set(entries.map(({ number }) => number));
  const leftRows = rowsOf(left);
  const rightRows = rowsOf(right);
  const onlyLeft = [...leftRows].filter((row) => !rightRows.has(row)).length;
  const onlyRight = [...rightRows].filter((row) => !leftRows.has(row)).length;

  const leftNames = new Set(moneyColumnsOf(left).map(({ name }) => name));
  const sharesName = moneyColumnsOf(right).some(({ name }) => leftNames.has(name));
  return onlyLeft + onlyRight >= (sharesName ? 1 : LEAST_DIFFERENT_ROWS);
}
