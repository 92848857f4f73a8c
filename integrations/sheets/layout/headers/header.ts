import { columnLetters } from '../../read/cells/address.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { type HeadingKind, kindOfHeading } from './heading-kind.js';
import { isUnitNote } from '../units/stated-units.js';

export interface Heading {
  /** Its own label, with as many of the groups above as make it unique. */
  name: string;
  /** With all the groups above it. */
  fullName: string;
  kind: HeadingKind;
}

export interface Header {
  /** Its first and last rows. Both are 0 where the data start at once. */
  top: number;
  bottom: number;
  /** The last row that names columns, and so gets the names of added ones. */
  namingRow: number;
  headings: Map<number, Heading>;
  /** How many fields its lines of text have. */
  fields: number;
}

export const NO_HEADER: Header = { top: 0, bottom: 0, namingRow: 0, headings: new Map(), fields: 0 };

/** `rows` name the columns, and `bottom` is the last of any rows below them that are not data either. */
export function makeHeader(rows: readonly Row[], bottom: number): Header {
  const paths = pathsOf(rows);
  const names = new Map([...paths].map(([column, path]) => [column, isUnitNote(path.at(-1) ?? '') ? 2 : 1]));
  const nameOf = (column: number): string =>
    paths
      .get(column)
      ?.slice(-(names.get(column) ?? 1))
      .join(' ') ?? '';
  for (let level = 1; level < rows.length; level++) {
    const counts = new Map<string, number>();
    for (const column of paths.keys()) counts.set(nameOf(column), (counts.get(nameOf(column)) ?? 0) + 1);
    for (const [column, depth] of names) if (counts.get(nameOf(column)) !== 1) names.set(column, depth + 1);
  }
  const headings = [...paths].map(
    ([column, path]) =>
      [column, { name: nameOf(column), fullName: path.join(' '), kind: kindOfHeading(path) }] as const,
  );
  return {
    top: rows[0]?.number ?? 0,
    bottom,
    namingRow: rows.at(-1)?.number ?? 0,
    headings: new Map(headings),
    fields: Math.max(...rows.map(({ fields = 0 }) => fields)),
  };
}

/** Each column's labels, from the top. A group reaches to the right for as long as there are labels below it. */
function pathsOf(rows: readonly Row[]): Map<number, string[]> {
  const columns = [...new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort(
    (a, b) => a - b,
  );
  const paths = new Map<number, string[]>();
  let groups: string[] = [];
  for (const column of columns) {
    const own = rows.map((row) => labelOf(cellAt(row, column)));
    const first = own.findIndex(Boolean);
    if (first < 0) continue;
    const reaches = paths.has(column - 1) && groups.findLastIndex(Boolean) >= first;
    groups = own.map((label, level) => (level < first && reaches ? (groups[level] ?? '') : label));
    paths.set(
      column,
      groups.filter((label, level) => label !== '' && label !== groups[level + 1]),
    );
  }
  return paths;
}

export function headingOf({ headings }: Header, column: number): Heading {
  const fallback = `Column ${columnLetters(column)}`;
  return headings.get(column) ?? { name: fallback, fullName: fallback, kind: 'unknown' };
}

/** As at the top of each printed page, or of a later section, which may leave out a heading or two. */
export function isRepeatOf(later: Header, header: Header): boolean {
  return (
    later.headings.size * 2 > header.headings.size &&
    [...later.headings].every(([column, { name }]) => header.headings.get(column)?.name === name)
  );
}

export function repeatsHeading(cell: Cell, header: Header): boolean {
  return header.headings.get(cell.column)?.fullName.includes(labelOf(cell)) ?? false;
}
