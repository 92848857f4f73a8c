// What the user has said about a file. The sheet's preview and the letters both read it by these.
import type { ColumnRole, PartialLayout, RowRole } from '../../sheets/layout/layout.js';
import type { TableOptions } from '../../sheets/layout/options.js';
import type { LayoutUnit } from '../../sheets/layout/units/powers.js';
import type { Input } from './input.js';

/** A file of data, with all that the user has corrected in it. */
export interface DataFile {
  input: Input;
  /** The id of its first input. It stays when the same file is chosen again, and so does all that was said of it. */
  firstId: number;
  sheets: SheetCorrections[];
  delimiter?: string | undefined;
  /** A saved layout, which the corrections of each sheet win over. */
  saved?: { name: string; layout: PartialLayout } | undefined;
  skipUnreadable?: boolean;
}

export interface SheetCorrections extends Pick<
  TableOptions,
  'header' | 'unit' | 'ledger' | 'decimalSeparator'
> {
  /** The sheet's name. That of a text file is empty. */
  name: string;
  /** Whether it is to be converted. Default: if it is visible and has amounts. */
  isTicked?: boolean;
  columns: ColumnCorrection[];
  rows: RowCorrection[];
  ends: EndCorrection[];
  /** The rows that give no letter. */
  unsent: number[];
}

/** A table is known by its first column and the last row of its header, which is 0 where it has none. */
export interface TablePlace {
  left: number;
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

/** The last row of a table. */
export interface EndCorrection {
  table: TablePlace;
  row: number;
}

export function correctionsOf({ sheets }: DataFile, name: string): SheetCorrections {
  return sheets.find((sheet) => sheet.name === name) ?? { name, columns: [], rows: [], ends: [], unsent: [] };
}

export function correctSheet(file: DataFile, name: string, change: Partial<SheetCorrections>): DataFile {
  const others = file.sheets.filter((sheet) => sheet.name !== name);
  return { ...file, sheets: [...others, { ...correctionsOf(file, name), ...change }] };
}

export function isSameTable(a: TablePlace, b: TablePlace): boolean {
  return a.left === b.left && a.header === b.header;
}

/** How many things the user has said about how the sheet is read. */
export function countCorrections(sheet: SheetCorrections): number {
  const { header, unit, ledger, decimalSeparator, columns, rows, ends } = sheet;
  const settings = [header, unit, ledger, decimalSeparator].filter((setting) => setting !== undefined);
  return settings.length + columns.length + rows.length + ends.length;
}

/** The change that undoes all of those. */
export const NO_CORRECTIONS: Partial<SheetCorrections> = {
  header: undefined,
  unit: undefined,
  ledger: undefined,
  decimalSeparator: undefined,
  columns: [],
  rows: [],
  ends: [],
};
