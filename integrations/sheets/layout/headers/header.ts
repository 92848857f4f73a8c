// A header is the row or rows that name a table's columns, and a heading is what it says about one column. In
// a header of several rows, an upper label is a group, which spans the labels below it: "Tax" above "CGST"
// and "SGST".
import { columnLetters } from '../../read/cells/address.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { type HeadingKind, kindOfHeading } from './heading-kind.js';
import { isUnitNote } from '../units/stated-units.js';

export interface Heading {
  /** The column's lowest label, with as many of the groups above it as it takes to be unique. */
  name: string;
  /** The column's lowest label with all the groups above it. */
  fullName: string;
  kind: HeadingKind;
}

export interface Header {
  /** Its first row, or 0 if the table has no header. */
  top: number;
  /** Its last row, or 0 if the table has no header. This may be a row that only numbers the columns. */
  bottom: number;
  /** The last row that names columns. The names of added columns are written on it. */
  namingRow: number;
  /** The headings by column index. */
  headings: Map<number, Heading>;
  /** In a text file, the number of fields in its longest line. */
  fields: number;
}

export const NO_HEADER: Header = { top: 0, bottom: 0, namingRow: 0, headings: new Map(), fields: 0 };

/** Makes a header of the `rows` that name the columns. `bottom` is its last row, which may lie below them. */
export function makeHeader(rows: readonly Row[], bottom: number): Header {
  const paths = pathsOf(rows);
  const names = shortestUniqueNames(paths, rows.length);
  const headings = new Map<number, Heading>();
  for (const [column, path] of paths)
    headings.set(column, {
      name: names.get(column) ?? '',
      fullName: path.join(' '),
      kind: kindOfHeading(path),
    });
  return {
    top: rows[0]?.number ?? 0,
    bottom,
    namingRow: rows.at(-1)?.number ?? 0,
    headings,
    fields: Math.max(...rows.map(({ fields = 0 }) => fields)),
  };
}

/**
 * Names each column by its lowest label. Names that clash take one more group from above, until none is left.
 * A label that is only a unit, such as "(Rs.)", starts with its group.
 */
function shortestUniqueNames(paths: ReadonlyMap<number, string[]>, levels: number): Map<number, string> {
  const columns = [...paths].map(([index, path]) => ({
    index,
    path,
    depth: isUnitNote(path.at(-1) ?? '') ? 2 : 1,
  }));
  const nameOf = ({ path, depth }: { path: string[]; depth: number }): string => path.slice(-depth).join(' ');

  for (let level = 1; level < levels; level++) {
    const counts = new Map<string, number>();
    for (const name of columns.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const column of columns) if (counts.get(nameOf(column)) !== 1) column.depth++;
  }
  return new Map(columns.map((column) => [column.index, nameOf(column)]));
}

/**
 * Returns each column's path: its labels from the top down, such as ["Tax", "SGST"]. A group is written only
 * above its first column, so a column takes its empty upper levels from the column to its left.
 */
function pathsOf(rows: readonly Row[]): Map<number, string[]> {
  const used = new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)));
  const paths = new Map<number, string[]>();
  let leftLabels: string[] = [];
  for (const column of [...used].sort((a, b) => a - b)) {
    const own = rows.map((row) => labelOf(cellAt(row, column)));
    const firstLevel = own.findIndex(Boolean);
    if (firstLevel < 0) continue;

    // The labels on the left are groups only if that column goes down at least to the level where this one
    // starts.
    const isInLeftGroup = paths.has(column - 1) && leftLabels.findLastIndex(Boolean) >= firstLevel;
    const labels = own.map((label, level) =>
      level < firstLevel && isInLeftGroup ? (leftLabels[level] ?? '') : label,
    );
    const path = labels.filter((label, level) => label !== '' && label !== labels[level + 1]);
    paths.set(column, path);
    leftLabels = labels;
  }
  return paths;
}

/** A column's heading. A column that has none is called "Column E" or the like. */
export function headingOf({ headings }: Header, column: number): Heading {
  const fallback = `Column ${columnLetters(column)}`;
  return headings.get(column) ?? { name: fallback, fullName: fallback, kind: 'unknown' };
}

/**
 * Whether a later header repeats an earlier one, as at the top of each printed page. It may leave out some
 * headings, but must have more than half of them.
 */
export function isRepeatOf(later: Header, header: Header): boolean {
  return (
    later.headings.size * 2 > header.headings.size &&
    [...later.headings].every(([column, { name }]) => header.headings.get(column)?.name === name)
  );
}

/** Whether the cell's text is part of its own column's heading. */
export function repeatsHeading(cell: Cell, header: Header): boolean {
  return header.headings.get(cell.column)?.fullName.includes(labelOf(cell)) ?? false;
}
