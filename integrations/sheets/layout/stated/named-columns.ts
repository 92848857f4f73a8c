// Finds the columns that a user names, in the `columns` option or in a layout.
import { quote } from '../../../../src/errors.js';
import { sheetError } from '../../errors.js';
import { columnIndex, columnLetters } from '../../read/cells/address.js';
import type { Header } from '../headers/header.js';
import type { ColumnLayout } from '../layout.js';
import { isUnitNote } from '../units/stated-units.js';

/** An error message lists at most this many headings. */
const MAX_LISTED = 40;
/** Matches "column e", the folded name of a column that has no heading. */
const UNHEADED = /^column ([a-z]{1,3})$/;
/** Matches "e" and "ab". */
const COLUMN_LETTERS = /^[a-z]{1,3}$/;

/** Normalizes spacing and letter case, so that two names can be compared. */
export function foldName(name: string): string {
  return name.replace(/\s+/g, ' ').trim().normalize().toLowerCase();
}

/** The columns with that heading, from the left. */
function columnsNamed(name: string, { headings }: Header): number[] {
  const wanted = foldName(name);
  const found = [...headings].filter(
    ([, one]) => foldName(one.name) === wanted || foldName(one.fullName) === wanted,
  );
  const [, letters] = UNHEADED.exec(wanted) ?? [];
  if (found.length === 0 && letters && !headings.has(columnIndex(letters))) return [columnIndex(letters)];
  return found.map(([index]) => index);
}

/**
 * Returns the index of a column that the `columns` option names, by its heading or else by its letter.
 * `lastColumn` is the index of the table's last column.
 */
export function findNamedColumn(name: string, header: Header, lastColumn: number): number {
  const wanted = foldName(name);
  const matches = columnsNamed(name, header);
  if (matches.length > 1)
    throw sheetError(
      'ambiguous',
      `${matches.length} columns are headed ${quote(name)}, so only a letter can name one.`,
      { option: 'columns' },
    );
  const column = matches[0] ?? (COLUMN_LETTERS.test(wanted) ? columnIndex(wanted) : Infinity);
  if (column <= lastColumn) return column;

  // In a header of two rows, a bare unit such as "Cr" is named with its group, as "Sales Cr". The user may
  // give just the unit, if only one column has it.
  const [below, another] = [...header.headings].filter(
    ([, heading]) => foldName(heading.name).endsWith(` ${wanted}`) && isUnitNote(wanted),
  );
  if (below && !another) return below[0];
  throw sheetError('no-column', `There is no column ${quote(name)}. ${listHeadings(header)}`, {
    option: 'columns',
  });
}

/** Where the columns of a stated table were found. */
export interface PlacedColumns {
  /** The stated columns that were found, by column index. */
  placed: Map<number, Partial<ColumnLayout>>;
  /** The names, or else the letters, of the stated columns that the table lacks. */
  missing: string[];
}

/**
 * Finds a layout's columns in a table. A column is found by its name if it has one, and otherwise by its
 * letter. Among columns of the same name the letter decides, or else the leftmost free one is used. Columns
 * in `taken` are not free.
 */
export function placeStatedColumns(
  columns: readonly Partial<ColumnLayout>[],
  header: Header,
  lastColumn: number,
  taken?: ReadonlyMap<number, unknown>,
): PlacedColumns {
  const placed = new Map<number, Partial<ColumnLayout>>();
  const missing: string[] = [];
  for (const column of columns) {
    const { name, letter } = column;
    const lettered = letter === undefined ? undefined : columnIndex(letter);
    const candidates = name === undefined ? [lettered ?? 0] : columnsNamed(name, header);
    const free = candidates.filter(
      (index) => index <= lastColumn && !placed.has(index) && !taken?.has(index),
    );
    const index = free.find((one) => one === lettered) ?? free[0];
    if (index === undefined) missing.push(name ?? columnLetters(lettered ?? 0));
    else placed.set(index, column);
  }
  return { placed, missing };
}

/** A sentence for an error message, which lists the table's columns. */
export function listHeadings({ headings }: Header): string {
  const names = [...headings.values()].slice(0, MAX_LISTED).map(({ name }) => quote(name));
  return names.length > 0 ? `The columns are ${names.join(', ')}.` : 'No header row was found.';
}
