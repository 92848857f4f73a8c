// The data that passes between the "A sheet" view and the worker.
import type { ColumnRole, RowRole } from '../../sheets/layout/layout.js';
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import type { RESTATED_UNITS } from '../../sheets/restate/target.js';
import type { AddedKind } from '../../sheets/write/added-columns.js';
import type { DataFile, TablePlace } from '../files/corrections.js';
import type { Remark } from './remark.js';

/** How the user wants the sheets converted. */
export interface SheetOutput {
  /** The columns to add for each column of amounts, such as the amount in words. */
  add: AddedKind[];
  locale: string;
  currencyWord: string | undefined;
  /** Whether the added cells of a workbook are formulas, which follow later edits. */
  live: boolean;
  /** The unit to show the amounts in, such as lakhs. Without one they stay as they are. */
  restate: (typeof RESTATED_UNITS)[number] | undefined;
}

/** A cell that cannot be read, a figure that does not add up, and a guess that may be wrong. */
export const FINDING_KINDS = ['unreadable', 'break', 'doubt'] as const;
export const FINDINGS_PER_PAGE = 4;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** The part of the file that the user is looking at. */
export interface SheetPosition {
  /** Default: the first sheet that is ticked. */
  sheet?: string | undefined;
  /** Default: a little above the main table. */
  fromRow?: number | undefined;
  /** For each list of findings, the index of the first one that is shown. */
  findingsFrom: Partial<Record<FindingKind, number>>;
}

export interface PreviewJob {
  file: DataFile;
  output: SheetOutput;
  position: SheetPosition;
}

export interface SaveSheetJob {
  file: DataFile;
  output: SheetOutput;
  /** `layout` is the layout as JSON, and `added` is the added columns alone, as text for the clipboard. */
  type: 'xlsx' | 'csv' | 'layout' | 'added';
  /** The sheet whose added columns are to be copied. */
  sheet: string;
}

export interface Preview {
  tabs: SheetTab[];
  shown: ShownSheet;
  /** It is absent from the early result, which is sent before every row has been checked. */
  checked?: CheckedFile;
}

export interface SheetTab {
  name: string;
  /** Whether the sheet is to be converted. */
  isTicked: boolean;
  hasAmounts: boolean;
  isHidden: boolean;
}

export interface ShownSheet extends SheetTab {
  /** Whether the sheet is delimited text, such as CSV. */
  isText: boolean;
  /** Why the sheet could not be read at all. */
  problem: Remark | undefined;
  page: GridPage;
}

/** What was found by reading the sheets to their end. */
export interface CheckedFile {
  /** What the shown sheet holds, such as "12 entries, with 3 columns of amounts." */
  summary: string;
  /** The arithmetic that holds in the shown sheet, such as "2 totals add up." */
  proofs: string[];
  /** How the shown sheet was read. */
  remarks: Remark[];
  /** The findings of all the ticked sheets. */
  findings: Record<FindingKind, FindingList>;
  /** Notes from restating the amounts in another unit. */
  restating: Remark[];
  /** Whether an unreadable cell blocks the download until the user chooses to leave such cells as they are. */
  hasRefusedCells: boolean;
  /** Why nothing can be downloaded yet. */
  obstacle: Finding | undefined;
}

/** One page of findings: `items` start at the index `from`, in a list of `count` findings. */
export interface FindingList {
  count: number;
  from: number;
  items: Finding[];
}

/** Something for the user to look at, and where it is. */
export interface Finding extends Remark {
  sheet?: string | undefined;
  row?: number | undefined;
  column?: number | undefined;
}

/** One page of a sheet's rows. */
export interface GridPage {
  /** The indexes of the sheet's own columns that are shown. The added ones follow. */
  columns: number[];
  addedCount: number;
  sections: GridSection[];
  /** The first row of the previous page, if there is one. */
  earlier: number | undefined;
  /** The first row of the next page, if there is one. */
  later: number | undefined;
  /** The last row of the whole sheet. */
  lastRow: number;
}

/** Rows whose columns have the same roles. */
export interface GridSection {
  /** The head of each of the page's `columns`. It is undefined for a column outside the tables. */
  heads: (ColumnHead | undefined)[];
  rows: GridRow[];
}

export interface ColumnHead {
  table: TablePlace;
  index: number;
  name: string;
  role: ColumnRole;
  unit: LayoutUnit | undefined;
  /** Why it has this role, in words that can follow "since". */
  reason: string;
}

export interface GridRow {
  number: number;
  isHidden: boolean;
  /** The row's role in each of the tables that stand side by side. Most sheets have only one. */
  parts: RowPart[];
  cells: GridCell[];
}

export interface RowPart {
  table: TablePlace;
  /**
   * `above` is a row above the main table, `header` is a row of that table's header, and `later-header` is a header
   * row further down.
   */
  role: RowRole | 'above' | 'header' | 'later-header';
  unit: LayoutUnit | undefined;
  /** Why it has this role, in words that can follow "since". */
  reason: string;
}

export interface GridCell {
  text: string;
  kind: 'text' | 'number' | 'amount' | 'unreadable' | 'added-words' | 'added-figure';
}
