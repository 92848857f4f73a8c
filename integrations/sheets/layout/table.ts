// The result of finding a layout, with everything that is needed to apply it without further guessing. It is
// plain data. `Layout` is the part of it that users see. Rows are numbered from 1, and columns from 0.
import type { NamedColumn } from '../notes.js';
import type { Side } from '../read/cells/marks.js';
import type { Relation } from './checks/check.js';
import type { CheckedRelation } from './checks/checked.js';
import type { Header } from './headers/header.js';
import type { ColumnRole, RowRole } from './layout.js';

/** The `reason` that is given for anything that the user's layout states. */
export const STATED = 'the layout says so';

/** A header and the rows under it, down to the next table. */
export interface Table {
  firstRow: number;
  /** The row of its last entry or total, among the rows that have been laid out so far. */
  lastRow: number;
  /** The row of its last entry so far. */
  lastEntry: number;
  header: Header;
  columns: Column[];
  /** The columns whose role is `amount`. */
  amounts: AmountColumn[];
  /** The rows that are not plain entries, in order. */
  rows: RowRange[];
  /** The number of entries so far. */
  entries: number;
  /** The rows that a layout calls entries, and for which it states no unit of their own. */
  statedEntries: Set<number>;
  /** The relations that involve an amount column, each with how often it held and where it failed. */
  checks: CheckedRelation[];
  /** The arithmetic that holds between its columns. */
  relations: readonly Relation[];
  /** The rows that were found to be the sum of other rows. */
  totals: readonly ProvedTotal[];
  /** The title or the remark that states its unit. */
  unitSource: string | undefined;
  /** Whether its entries are records. That is so for the main table, and for a table that continues it. */
  hasRecords: boolean;
  /** Whether the user's layout describes this table. */
  isStated: boolean;
  /** In a text file, the number of fields in a complete line. It is 0 if that is not known. */
  fields: number;
}

/** A row whose figures were found to be the sum of other rows. */
export interface ProvedTotal {
  row: number;
  /** If this is set, the sum includes every plain entry between this row number and `row`. */
  after?: number;
  /** Further rows that the sum includes. */
  rows: readonly number[];
}

export interface Column extends NamedColumn {
  role: ColumnRole;
  /** The strongest reason for its role, worded to follow "since". */
  reason: string;
  /** Whether a layout gives its role. */
  isStated: boolean;
  /** Whether its role is `other` only because it is empty. */
  isUnknown: boolean;
}

/** A column of amounts, with all that is needed to read its cells. */
export interface AmountColumn extends NamedColumn {
  /** The unit of its figures as a power of ten: 0 for rupees, 5 for lakhs. */
  power: number;
  /** Whether the unit is rupees only because nothing states a unit. */
  isUnitAssumed: boolean;
  /**
   * Its position among the amount columns that get added columns and record fields. A later table's column
   * shares the slot of the main table's column that it continues, and otherwise has none.
   */
  slot: number | undefined;
  /** Which side is positive, if its own cells have "Dr" or "Cr". */
  ledger: Side | undefined;
  /** Whether "Cr" in its cells stands for crore. */
  isCrCrore: boolean;
  /**
   * The separate column of "Dr" and "Cr" that signs its figures. It is set only if the user has said which
   * side is positive.
   */
  sides: (SideColumn & { positive: Side }) | undefined;
  /** The index of the column that gives the currency of each of its figures. */
  currencies: number | undefined;
}

/** A column of Dr and Cr. */
export interface SideColumn {
  index: number;
  /** The index of the amount column whose figures it signs. */
  owner: number | undefined;
  /** Whether those figures already have the sign of their side. */
  isSigned: boolean;
  /** The side that an empty cell stands for, if only one side is ever written, as on a card statement. */
  blank: Side | undefined;
}

/** Consecutive rows that are treated alike. `to` is included. */
export interface RowRange {
  from: number;
  to: number;
  role: RowRole;
  /** The strongest reason for their role or unit, worded to follow "since". */
  reason: string;
  /** The unit of their figures as a power of ten, if it differs from the unit of their columns. */
  power?: number | undefined;
  /**
   * A column that holds no amount in these rows: at the foot of an invoice, "Rate" has the tax's name or
   * percentage.
   */
  skippedColumn?: number | undefined;
  /** Whether they repeat the table's header. */
  isHeader?: boolean;
}

/**
 * A range of columns that is read separately from the others. Most sheets are a single strip. Tables that
 * stand side by side each have their own.
 */
export interface Strip {
  left: number;
  right: number;
  /** Its tables, from top to bottom. The first is the strip's main table. */
  tables: Table[];
}
