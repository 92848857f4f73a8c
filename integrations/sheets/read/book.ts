import type { Cell, Sheet } from './cells/sheet.js';
import type { Workbook } from './xlsx/workbook.js';

/** The bytes of a file. A text file is read in pieces, and more than once, so it need not fit in memory. */
export interface Source {
  size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

/** An open file. */
export interface Book {
  sheets: Sheet[];
  /** Present only for an XLSX file, which is written back by patching it. Any other file is written as a new workbook. */
  workbook?: Workbook;
  /** The kind of file, such as "an .xls workbook". It is set where a new workbook cannot keep all that the file holds. */
  container?: string;
  /** Whether dates are stored as days since 1904, and not since 1900. */
  countsFrom1904?: boolean;
  /** Gives the text that a cell displays under its number format. It is absent if the file has no number formats. */
  show?: (cell: Cell) => string;
}

export function sourceOf(bytes: Uint8Array): Source {
  return {
    size: bytes.length,
    read: (start, length) => Promise.resolve(bytes.subarray(start, start + length)),
  };
}
