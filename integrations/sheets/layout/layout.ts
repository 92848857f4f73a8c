// A layout in the form that users see, save and correct. Version 1 is a stored format: every later release
// must read it.
import type { Side } from '../read/cells/marks.js';
import type { LayoutUnit } from './units/powers.js';

export const COLUMN_ROLES = ['amount', 'side', 'other'] as const;
export const ROW_ROLES = ['entry', 'total', 'other'] as const;

/** What a column holds: amounts, the "Dr" and "Cr" marks of an amount column (`'side'`), or anything else. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/**
 * What a row is. An `'entry'` is a data row: it is formatted, and is read as a record. A `'total'` is
 * formatted but is not a record. An `'other'` row, such as a heading or a footer, is never changed.
 */
export type RowRole = (typeof ROW_ROLES)[number];

/** Where the tables of a file are, and what each column and row is. */
export interface Layout {
  /** The version of this format. */
  version: 1;
  /** The sheets that are read. */
  sheets: SheetLayout[];
}

/** The tables of one sheet, and how the sheet writes its amounts. */
export interface SheetLayout {
  /** The name of the sheet. The single sheet of a text file has no name. */
  name?: string;
  /**
   * Which of "Dr" and "Cr" marks a positive amount. `'none'` means that "Cr" stands for crore. Default: found
   * from the sheet.
   */
  ledger?: Side | 'none';
  /** The decimal separator of figures that are written as text. Default: found from the sheet. */
  decimalSeparator?: '.' | ',';
  /** The tables of the sheet. The topmost is the main table, whose entries are the records. */
  tables: TableLayout[];
}

/** One table: a header and the rows below it. */
export interface TableLayout {
  /** The number of the header's last row, counted from 1, or 0 if the table has no header. */
  header: number;
  /** The columns of the table. */
  columns: ColumnLayout[];
  /** The rows that are not plain entries, such as totals and headings. */
  rows: RowLayout[];
}

/** One column of a table. */
export interface ColumnLayout {
  /** The column's heading, or a name such as "Column E" if it has none. */
  name: string;
  /** The column's letter, such as "E". */
  letter: string;
  /** What the column holds. */
  role: ColumnRole;
  /**
   * The unit of an amount column's figures, such as `'lakh'`. Default: the unit that the sheet states, or
   * else rupees.
   */
  unit?: LayoutUnit;
}

/** A range of rows that have the same role and unit. */
export interface RowLayout {
  /** The number of the first row, counted from 1. */
  from: number;
  /** The number of the last row. Default: the end of the table. */
  to?: number;
  /** What the rows are. Default: `'entry'`. */
  role?: RowRole;
  /** The unit of the figures in these rows, if it differs from the unit of their columns. */
  unit?: LayoutUnit;
}

/** A layout in which anything may be left out. Whatever is left out is guessed from the file. */
export interface PartialLayout {
  /** The version of this format. Default: 1. */
  version?: 1;
  /** What is stated about each sheet. */
  sheets: readonly StatedSheet[];
}

/** What the user states about one sheet. */
export interface StatedSheet extends Omit<SheetLayout, 'tables'> {
  /** What is stated about its tables. Default: all of them are guessed. */
  tables?: readonly StatedTable[];
}

/** What the user states about one table. */
export interface StatedTable {
  /** The number of the header's last row, or 0 if the table has no header. Default: guessed. */
  header?: number;
  /** Columns, each identified by its name or its letter. Columns that are not listed are guessed. */
  columns?: readonly Partial<ColumnLayout>[];
  /** Ranges of rows. Where two overlap, the later one wins. Rows that are not listed are guessed. */
  rows?: readonly RowLayout[];
}
