import type { Area } from './address.js';
import type { CellContent } from './content.js';
import type { NumberFormat } from './number-format.js';

/** A cell that holds a value or a formula, whichever container it came from. */
export interface Cell {
  column: number;
  /** What it holds. A number is a plain decimal, with any side, unit or currency that its format adds. */
  text: string;
  /** Where the file holds a number: that number as the file writes it, and its format. */
  number?: { stored: string; format: NumberFormat } | undefined;
  /** What `classify` found. */
  content?: CellContent | undefined;
  /** An XLSX file also tells how a cell looks, and its formula. A cell that shares another's formula has `''`. */
  look?: CellLook | undefined;
  formula?: string | undefined;
}

export interface CellLook {
  isBold: boolean;
  indent: number;
}

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  number: number;
  /** In order. Empty cells are not among them, so memory follows the cells that exist. */
  cells: Cell[];
  /** How many fields a line of text has, with the empty ones. */
  fields?: number;
  /** Whether a filter or the user has hidden it. */
  isHidden?: boolean;
}

/** How much a sheet holds, which a writer must know before its first row. */
export interface Extent {
  rows: number;
  cells: number;
  /** For each column in use, the last row that has a cell in it. */
  lastRows: number[];
  /** Its last few rows, where a footnote may give the unit of all. */
  foot: Row[];
}

export interface SheetShape {
  /** Runs of columns. A width is counted in digits. */
  columns: { left: number; right: number; width: number | undefined; isHidden: boolean }[];
  hiddenRows: Set<number>;
}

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
  /** How its own program laid it out, where a new workbook can keep that. It may cost another reading of the file. */
  shape?(): SheetShape;
  /** Measures a text file without building its cells. */
  skim?(): Promise<Extent>;
}

/** Every cell has the same fields, which keeps the loops over them fast. */
export function makeCell(column: number, text: string, number?: Cell['number']): Cell {
  return { column, text, number, content: undefined };
}

export function cellAt({ cells }: Row, column: number): Cell | undefined {
  let [low, high] = [0, Math.min(column, cells.length - 1)];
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

/** For a container that holds all of its rows at once. */
export function* inBatches(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_A_BATCH)
    yield rows.slice(start, start + ROWS_A_BATCH);
}
