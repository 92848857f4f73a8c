// The rows and cells that the reader of every file format gives.
import type { Area } from './address.js';
import type { CellContent } from './content.js';
import type { NumberFormat } from './number-format.js';

/** A cell that holds a value or a formula. */
export interface Cell {
  column: number;
  /** The cell's value. A number is a plain decimal, with any side, unit or currency that its format adds. */
  text: string;
  /** Present if the cell is a number: its digits as the file stores them, and its format. */
  number?: { stored: string; format: NumberFormat } | undefined;
  /** The cached result of `classify`. */
  content?: CellContent | undefined;
  /** Only XLSX files give this. */
  look?: CellLook | undefined;
  /** Only XLSX files give this. It is `''` in a cell that shares another cell's formula. */
  formula?: string | undefined;
}

export interface CellLook {
  isBold: boolean;
  indent: number;
}

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  number: number;
  /** From left to right. Empty cells are left out to save memory, so use `cellAt` to find a column. */
  cells: Cell[];
  /** In delimited text, how many fields the line has, counting the empty ones. */
  fields?: number;
  /** Whether a filter or the user has hidden it. */
  isHidden?: boolean;
}

/** How much a sheet holds, which a writer must know before its first row. */
export interface Extent {
  rows: number;
  cells: number;
  /** For each column, the last row that has a cell in it. The array has a hole for each empty column. */
  lastRows: number[];
  /** The sheet's last few rows, where a footnote may state the unit of all its amounts. */
  foot: Row[];
}

/** The column widths, hidden columns and hidden rows of a sheet. */
export interface SheetShape {
  /** Runs of columns that have the same settings. A width is counted in digits of the default font. */
  columns: { left: number; right: number; width: number | undefined; isHidden: boolean }[];
  hiddenRows: Set<number>;
}

/** How many rows `Extent.foot` holds. */
export const ROWS_OF_FOOT = 30;

export interface Sheet<SheetRow extends Row = Row> {
  /** A CSV file's sheet has no name. */
  name: string | undefined;
  isHidden?: boolean;
  /** Whether it has some tens of thousands of rows or more, going by its bytes. */
  isHuge?: boolean;
  /** The delimiter of a CSV file. */
  delimiter?: string;
  merges?: readonly Area[];
  /** The header rows that the file itself declares, as Excel's tables do. */
  declaredHeaders?: readonly Area[];
  /** Reads the rows from the start, some at a time. */
  rows(): AsyncIterable<SheetRow[]> | Iterable<SheetRow[]>;
  /** The widths and hidden rows for a new workbook to keep. Calling it may read the file again. */
  shape?(): SheetShape;
  /** Measures a text file without building its cells. */
  skim?(): Promise<Extent>;
}

/** Gives every cell the same fields, so that the JavaScript engine can optimize the loops over cells. */
export function makeCell(column: number, text: string, number?: Cell['number']): Cell {
  return { column, text, number, content: undefined };
}

/** Finds the row's cell in a column by binary search. In a row without gaps, the first try finds it. */
export function cellAt({ cells }: Row, column: number): Cell | undefined {
  let low = 0;
  let high = Math.min(column, cells.length - 1);
  if (cells[high]?.column === column) return cells[high];

  while (low <= high) {
    const middle = (low + high) >> 1;
    const cell = cells[middle] as Cell;
    if (cell.column === column) return cell;
    if (cell.column < column) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}

/** A cell's text on one line, as a header is compared and quoted. */
export function labelOf(cell: Cell | undefined): string {
  return cell?.text.replace(/\s+/g, ' ').trim() ?? '';
}

export async function measureRows(batches: ReturnType<Sheet['rows']>): Promise<Extent> {
  const extent: Extent = { rows: 0, cells: 0, lastRows: [], foot: [] };
  for await (const rows of batches) {
    extent.foot = [...extent.foot, ...rows.slice(-ROWS_OF_FOOT)].slice(-ROWS_OF_FOOT);
    for (const { number, cells } of rows) {
      extent.rows++;
      extent.cells += cells.length;
      for (const { column } of cells) extent.lastRows[column] = number;
    }
  }
  return extent;
}

const ROWS_A_BATCH = 500;

/** Gives the rows in batches, for a reader that holds them all in memory. */
export function* inBatches(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_A_BATCH)
    yield rows.slice(start, start + ROWS_A_BATCH);
}
