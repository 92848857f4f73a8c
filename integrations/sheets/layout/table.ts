// A layout with all that is needed to apply it without a guess. It is plain data, and `Layout` is its public part.
import type { NamedColumn } from '../notes.js';
import type { Side } from '../read/cells/marks.js';
import type { Relation } from './checks/check.js';
import type { CheckedRelation } from './checks/checked.js';
import type { Header } from './headers/header.js';
import type { ColumnRole, RowRole } from './layout.js';

/** The reason for whatever a layout states. */
export const STATED = 'the layout says so';

/** The rows under one header, down to the next table. */
export interface Table {
  firstRow: number;
  /** Its last entry or total, and its last entry, among the rows that are laid out so far. */
  lastRow: number;
  lastEntry: number;
  header: Header;
  columns: Column[];
  /** Those of `columns` whose role is `amount`. */
  amounts: AmountColumn[];
  /** The rows that are not plain entries, in order. */
  rows: RowRange[];
  entries: number;
  /** The rows that a layout calls entries, and for which it states no unit of their own. */
  statedEntries: Set<number>;
  checks: CheckedRelation[];
  /** What holds between its columns, and the rows that are shown to add up others. */
  relations: readonly Relation[];
  totals: readonly ProvedTotal[];
  /** The title or the remark that states its unit. */
  unitSource: string | undefined;
  /** Whether its entries are records: it is the main table, or goes on with it. */
  hasRecords: boolean;
  /** Whether a layout states it. */
  isStated: boolean;
  /** How many fields a whole line of text has. */
  fields: number;
}

/** It adds up the `rows` that are listed, and with `after`, every plain entry between that row and itself. */
export interface ProvedTotal {
  row: number;
  after?: number;
  rows: readonly number[];
}

export interface Column extends NamedColumn {
  role: ColumnRole;
  /** The weightiest ground for its role. It follows "since". */
  reason: string;
  /** Whether a layout gives its role. */
  isStated: boolean;
  /** Whether it is `other` only for being empty. */
  isUnknown: boolean;
}

export interface AmountColumn extends NamedColumn {
  /** The power of ten that its figures count, and whether that is rupees only for want of any statement. */
  power: number;
  isUnitAssumed: boolean;
  /** Its place among the amounts that get added columns and fields. A later table's column may have none. */
  slot: number | undefined;
  /** The positive side, where its cells name sides. */
  ledger: Side | undefined;
  isCrCrore: boolean;
  /** The column that holds its sides, where the user has said which is positive. */
  sides: (SideColumn & { positive: Side }) | undefined;
  /** The column that holds its currency. */
  currencies: number | undefined;
}

/** A column of Dr and Cr. */
export interface SideColumn {
  index: number;
  /** The amount column that it belongs to. */
  owner: number | undefined;
  /** Whether that column's figures have the sign of their side already. */
  isSigned: boolean;
  /** What a blank means, where only one side is ever written, as on a card's statement. */
  blank: Side | undefined;
}

export interface RowRange {
  from: number;
  to: number;
  role: RowRole;
  /** The weightiest ground for their role or unit. It follows "since". */
  reason: string;
  /** The power of ten that their figures count, where it is not their columns'. */
  power?: number | undefined;
  /** A column that holds no amount in these rows: at the foot of an invoice, "Rate" has the tax's name or percentage. */
  skippedColumn?: number | undefined;
  /** Whether they repeat the table's header. */
  isHeader?: boolean;
}

/** Columns that are read apart from the others. Most sheets are one strip; tables side by side have one each. */
export interface Strip {
  left: number;
  right: number;
  /** One below the other. The first is the strip's main table. */
  tables: Table[];
}
