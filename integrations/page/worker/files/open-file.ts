import { openSheets } from '../../../sheets/layout/read-book.js';
import type { Note } from '../../../sheets/notes.js';
import { grouped } from '../../../sheets/phrases.js';
import type { Book } from '../../../sheets/read/book.js';
import type { Sheet } from '../../../sheets/read/cells/sheet.js';
import type { DataFile } from '../../files/corrections.js';
import { LastResult } from '../last-result.js';
import { sourceOfInput, textOfInput } from './bytes.js';
import { withAmountsApart } from './pasted-lines.js';

/** An open file, whose sheets are not laid out yet. */
export interface OpenedFile {
  book: Book;
  /** What was guessed about its encoding and its delimiter. */
  notes: Note[];
  /** Is called as the rows of a sheet are read. An open file outlives a job, so each job sets its own callback. */
  onProgress: (text: string) => void;
}

const lastOpened = new LastResult<OpenedFile>();

export async function openDataFile({ input, delimiter }: DataFile): Promise<OpenedFile> {
  const notes: Note[] = [];
  const blob = input.isPasted ? new Blob([withAmountsApart(await textOfInput(input))]) : input.blob;
  const options = {
    // Pasted cells are separated by tabs. Left to a guess, a single pasted column would be split at the commas that
    // group its digits.
    delimiter: delimiter ?? (input.isPasted ? '\t' : undefined),
    onProgress(row: number): void {
      opened.onProgress(`Row ${grouped(row)}`);
    },
  };
  const book = await openSheets(sourceOfInput({ ...input, blob }), options, (note) => notes.push(note));
  const opened: OpenedFile = { book, notes, onProgress: () => undefined };
  return opened;
}

/**
 * Opens a file, or reuses it if it was the last to be opened. Do not write a workbook from it: writing adds to the
 * styles of the book, so a download of sheets calls `openDataFile` itself.
 */
export async function openOnce(file: DataFile, onProgress: (text: string) => void): Promise<OpenedFile> {
  const opened = await lastOpened.get([file.input.id, file.delimiter], () => openDataFile(file));
  opened.onProgress = onProgress;
  return opened;
}

/** The name by which the page identifies a sheet. It is empty for a text file. */
export function nameOfSheet({ name }: Sheet): string {
  return name ?? '';
}
