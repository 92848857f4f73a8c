// The user's corrections to how a file is read. Both the "A sheet" view and the letters apply them.
import type { ColumnRole, PartialLayout, RowRole } from '../../sheets/layout/layout.js';
import type { TableOptions } from '../../sheets/layout/options.js';
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import type { Input } from './input.js';

/** A file of data, with all that the user has corrected in it. */
export interface DataFile {
  input: Input;
  /**
   * The id of the input that the file first came as. It does not change when the same file is chosen again, so the
   * views store their choices under it.
   */
  firstId: number;
  sheets: SheetCorrections[];
  delimiter?: string | undefined;
  /** A saved layout that the user has loaded. The corrections of each sheet override it. */
  saved?: { name: string; layout: PartialLayout } | undefined;
  /** Whether the user has chosen to leave the cells that cannot be read as they are. */
  skipUnreadable?: boolean;
}

export interface SheetCorrections extends Pick<
  TableOptions,
  'header' | 'unit' | 'ledger' | 'decimalSeparator'
> {
  /** The sheet's name, which is empty for a text file. */
  name: string;
  /** Whether it is to be converted. Default: if it is visible and has amounts. */
  isTicked?: boolean;
  columns: ColumnCorrection[];
  rows: RowCorrection[];
  ends: EndCorrection[];
  /** The numbers of the rows that the user has left out of the letters. */
  unsent: number[];
}

/** Identifies a table within its sheet. */
export interface TablePlace {
  /** The index of the first column of the table's strip. It tells tables apart that stand side by side. */
  left: number;
  /** The number of the last row of the table's header, or 0 if it has no header. */
  header: number;
}

export interface ColumnCorrection {
  table: TablePlace;
  index: number;
  name: string;
  role: ColumnRole;
  unit?: LayoutUnit | undefined;
}

export interface RowCorrection {
  /** The first column of its table, since tables may stand side by side. */
  left: number;
  row: number;
  role: RowRole;
  unit?: LayoutUnit | undefined;
}

/** Says that a table ends with this row. */
export interface EndCorrection {
  table: TablePlace;
  row: number;
}

export function correctionsOf({ sheets }: DataFile, name: string): SheetCorrections {
  return sheets.find((sheet) => sheet.name === name) ?? { name, columns: [], rows: [], ends: [], unsent: [] };
}

/** A copy of the file in which the named sheet has these corrections changed. */
export function correctSheet(file: DataFile, name: string, change: Partial<SheetCorrections>): DataFile {
  const others = file.sheets.filter((sheet) => sheet.name !== name);
  return { ...file, sheets: [...others, { ...correctionsOf(file, name), ...change }] };
}

export function isSameTable(a: TablePlace, b: TablePlace): boolean {
  return a.left === b.left && a.header === b.header;
}

/** How many corrections the user has made to how the sheet is read. */
export function countCorrections(sheet: SheetCorrections): number {
  const { header, unit, ledger, decimalSeparator, columns, rows, ends } = sheet;
  const settings = [header, unit, ledger, decimalSeparator].filter((setting) => setting !== undefined);
  return settings.length + columns.length + rows.length + ends.length;
}

/** The change that undoes every correction that `countCorrections` counts. */
export const NO_CORRECTIONS: Partial<SheetCorrections> = {
  header: undefined,
  unit: undefined,
  ledger: undefined,
  decimalSeparator: undefined,
  columns: [],
  rows: [],
  ends: [],
};
