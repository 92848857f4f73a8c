import type { Cell, Sheet } from './cells/sheet.js';
import type { Workbook } from './xlsx/workbook.js';

/** A file's bytes. Text is read in pieces, more than once, so that it need not fit in memory. */
export interface Source {
  size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

/** An open file. */
export interface Book {
  sheets: Sheet[];
  /** An XLSX file, which is patched. Any other gives a new workbook. */
  workbook?: Workbook;
  /** What the file is, where a new workbook cannot keep all of it: "an .xls workbook". */
  container?: string;
  countsFrom1904?: boolean;
  /** What a cell shows, in a file that has number formats. In any other it shows its text. */
  show?: (cell: Cell) => string;
}

export function sourceOf(bytes: Uint8Array): Source {
  return {
    size: bytes.length,
    read: (start, length) => Promise.resolve(bytes.subarray(start, start + length)),
  };
}
