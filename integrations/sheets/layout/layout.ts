// A layout as users see it, save it and correct it. Version 1 is a stored format: every later release must read it.
import type { Side } from '../read/cells/marks.js';
import type { LayoutUnit } from './units/powers.js';

export const COLUMN_ROLES = ['amount', 'side', 'other'] as const;
export const ROW_ROLES = ['entry', 'total', 'other'] as const;

/** `side` is a column of Dr and Cr. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Entries and totals are formatted, only entries are records, and other rows are never touched. */
export type RowRole = (typeof ROW_ROLES)[number];

/** Where the tables of a file are, and what each column and row is. */
export interface Layout {
  version: 1;
  sheets: SheetLayout[];
}

export interface SheetLayout {
  /** A text file's sheet has none. */
  name?: string;
  /** The positive side of Dr and Cr. `'none'` makes "Cr" crore. */
  ledger?: Side | 'none';
  decimalSeparator?: '.' | ',';
  /** The topmost is the main table, whose entries are the records. */
  tables: TableLayout[];
}

export interface TableLayout {
  /** The last row of its header, or 0 where it has none. */
  header: number;
  columns: ColumnLayout[];
  /** The rows that are not plain entries. */
  rows: RowLayout[];
}

export interface ColumnLayout {
  name: string;
  letter: string;
  role: ColumnRole;
  /** What the figures of an amount column count. */
  unit?: LayoutUnit;
}

export interface RowLayout {
  from: number;
  /** Default: the end of the table. */
  to?: number;
  /** Default: `'entry'`. */
  role?: RowRole;
  /** What their figures count, where that is not what their columns count. */
  unit?: LayoutUnit;
}

/** A layout in which anything may be left out, to be guessed. */
export interface PartialLayout {
  version?: 1;
  sheets: readonly StatedSheet[];
}

export interface StatedSheet extends Omit<SheetLayout, 'tables'> {
  tables?: readonly StatedTable[];
}

export interface StatedTable {
  header?: number;
  columns?: readonly Partial<ColumnLayout>[];
  rows?: readonly RowLayout[];
}
