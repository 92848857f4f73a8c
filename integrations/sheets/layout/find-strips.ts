// Tables that stand side by side, each with its own rows, are read apart.
import { columnIndex } from '../read/cells/address.js';
import type { Row } from '../read/cells/sheet.js';
import { type Draft, hasAmounts, moneyIn } from './draft-table.js';
import { isFigure, labelsIn } from './headers/row-shapes.js';
import type { StatedTable } from './layout.js';
import type { Bounds } from './strip-reader.js';

/** A wide sheet may have many empty columns, and each that is tried costs a reading of the sample. */
const MOST_GAPS_TRIED = 4;
/** A total row alone may leave one side empty. */
const LEAST_DIFFERENT_ROWS = 2;

/** Drafts the main table of some columns, with nothing stated. */
type DraftStrip = (left: number, right: number) => Draft;

/** The strips that a layout's letters give, or else those that the sample shows. */
export function findStrips(
  sample: readonly Row[],
  stated: readonly StatedTable[],
  draft: DraftStrip,
): Bounds[] {
  const ranges = stated.map(rangeOf);
  const statedStarts = ranges.flatMap((range, place) =>
    range && place > 0 && ranges.slice(0, place).every((before) => before && before.right < range.left)
      ? [range.left]
      : [],
  );
  const starts = [0, ...(statedStarts.length > 0 ? statedStarts : guessStarts(sample, draft))];
  const strips = starts.map((left, place) => ({ left, right: (starts[place + 1] ?? Infinity) - 1 }));
  const isCut = ranges.some(
    (range) => range && starts.some((start) => start > range.left && start <= range.right),
  );
  return (isCut ? [{ left: 0, right: Infinity }] : strips).map(({ left, right }) => ({
    left,
    right,
    stated: stated.filter((table, place) => {
      const start = ranges[place]?.left;
      if (start !== undefined) return start >= left && start <= right;
      return left === 0 || (table.columns ?? []).some(({ name }) => name !== undefined);
    }),
  }));
}

function rangeOf({ columns = [] }: StatedTable): { left: number; right: number } | undefined {
  const indexes = columns.flatMap(({ letter }) => (letter === undefined ? [] : [columnIndex(letter)]));
  return indexes.length > 0 ? { left: Math.min(...indexes), right: Math.max(...indexes) } : undefined;
}

/** Proposes a cut at each empty column that labels follow, and keeps it if both sides then read as tables of their own. */
function guessStarts(sample: readonly Row[], draft: DraftStrip): number[] {
  const starts: number[] = [];
  for (const start of findGaps(sample).slice(0, MOST_GAPS_TRIED))
    if (standApart(draft(starts.at(-1) ?? 0, start - 1), draft(start, Infinity))) starts.push(start);
  return starts;
}

/** The first column after each run of empty ones, if it or the next holds labels, and there are figures on both sides of it. */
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
  const [first, last] = [Math.min(...withFigures), Math.max(...withFigures)];
  const holdsLabels = (column: number): boolean =>
    (counts.get(column)?.labels ?? 0) > (counts.get(column)?.figures ?? 0);
  return [...counts.keys()]
    .filter((column) => !counts.has(column - 1) && column > first && column < last)
    .filter((column) => holdsLabels(column) || holdsLabels(column + 1))
    .sort((a, b) => a - b);
}

function standApart(left: Draft, right: Draft): boolean {
  const isUnderOneHeader =
    left.block.header.bottom === right.block.header.bottom && left.block.header.top > 0;
  const isTable =
    hasAmounts(right) && right.columns.some(({ cells }) => cells.words * 2 > right.entries.length);
  return hasAmounts(left) && (isTable || !isUnderOneHeader) && differ(left, right);
}

/** Whether their entries stand on different rows. One such row is enough where both have a column of one name. */
function differ(left: Draft, right: Draft): boolean {
  const rowsOf = ({ entries }: Draft): Set<number> => new Set(entries.map(({ number }) => number));
  const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
  const alone =
    [...leftRows].filter((row) => !rightRows.has(row)).length +
    [...rightRows].filter((row) => !leftRows.has(row)).length;
  const names = new Set(moneyIn(left).map(({ name }) => name));
  return alone >= (moneyIn(right).some(({ name }) => names.has(name)) ? 1 : LEAST_DIFFERENT_ROWS);
}
