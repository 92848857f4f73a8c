// What the view of a sheet asks of the worker, and what comes back.
import type { ColumnRole, RowRole } from '../../sheets/layout/layout.js';
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import type { RESTATED_UNITS } from '../../sheets/restate/target.js';
import type { AddedKind } from '../../sheets/write/added-columns.js';
import type { DataFile, TablePlace } from '../files/corrections.js';
import type { Remark } from './remark.js';

/** What is to be made of the sheets. */
export interface SheetOutput {
  add: AddedKind[];
  locale: string;
  currencyWord: string | undefined;
  live: boolean;
  restate: (typeof RESTATED_UNITS)[number] | undefined;
}

export const FINDING_KINDS = ['unreadable', 'break', 'doubt'] as const;
export const FINDINGS_A_PAGE = 4;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** The part of the file that the user is looking at. */
export interface SheetPosition {
  /** Default: the first sheet that is ticked. */
  sheet?: string | undefined;
  /** Default: a little above the main table. */
  fromRow?: number | undefined;
  /** For each list of findings, how many are passed over. */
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
  type: 'xlsx' | 'csv' | 'layout' | 'added';
  /** The sheet whose added columns are to be copied. */
  sheet: string;
}

export interface Preview {
  tabs: SheetTab[];
  shown: ShownSheet;
  /** It is absent until every row has been looked at. */
  checked?: CheckedFile;
}

export interface SheetTab {
  name: string;
  isTicked: boolean;
  hasAmounts: boolean;
  isHidden: boolean;
}

export interface ShownSheet extends SheetTab {
  isText: boolean;
  /** Why the sheet could not be read at all. */
  problem: Remark | undefined;
  page: GridPage;
}

export interface CheckedFile {
  /** What was read in the shown sheet, what proves it, and how it was read. */
  summary: string;
  proofs: string[];
  remarks: Remark[];
  /** These are of all the ticked sheets. */
  findings: Record<FindingKind, FindingList>;
  restating: Remark[];
  /** Whether some cell stops the download, unless the user lets it be. */
  hasRefusedCells: boolean;
  /** Why nothing can be downloaded yet. */
  obstacle: Finding | undefined;
}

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

export interface GridPage {
  /** The indexes of the sheet's own columns that are shown. The added ones follow. */
  columns: number[];
  addedCount: number;
  sections: GridSection[];
  /** The first rows of the pages before and after this one, and the last row of the sheet. */
  earlier: number | undefined;
  later: number | undefined;
  lastRow: number;
}

/** Rows whose columns have the same roles. */
export interface GridSection {
  /** One for each of `columns`. A column outside the tables has none. */
  heads: (ColumnHead | undefined)[];
  rows: GridRow[];
}

export interface ColumnHead {
  table: TablePlace;
  index: number;
  name: string;
  role: ColumnRole;
  unit: LayoutUnit | undefined;
  reason: string;
}

export interface GridRow {
  number: number;
  isHidden: boolean;
  /** One for each table that stands beside the others. Most sheets have one. */
  parts: RowPart[];
  cells: GridCell[];
}

export interface RowPart {
  table: TablePlace;
  /** `above` is any row before the main table, and `header` one of that table's header. */
  role: RowRole | 'above' | 'header' | 'later-header';
  unit: LayoutUnit | undefined;
  reason: string;
}

export interface GridCell {
  text: string;
  kind: 'text' | 'number' | 'amount' | 'unreadable' | 'added-words' | 'added-figure';
}
