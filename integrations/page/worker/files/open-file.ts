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
  /** What was found of its encoding and its delimiter. */
  notes: Note[];
  /** Hears how far a sheet has been read. Each job puts its own here. */
  onProgress: (text: string) => void;
}

const lastOpened = new LastResult<OpenedFile>();

export async function openDataFile({ input, delimiter }: DataFile): Promise<OpenedFile> {
  const notes: Note[] = [];
  const blob = input.isPasted ? new Blob([withAmountsApart(await textOfInput(input))]) : input.blob;
  const options = {
    // One pasted column has no tab, and its commas group digits.
    delimiter: delimiter ?? (input.isPasted ? '\t' : undefined),
    onProgress(row: number): void {
      opened.onProgress(`Row ${grouped(row)}`);
    },
  };
  const book = await openSheets(sourceOfInput({ ...input, blob }), options, (note) => notes.push(note));
  const opened: OpenedFile = { book, notes, onProgress: () => undefined };
  return opened;
}

/** For a preview. A download opens the file afresh, since writing a workbook adds to its styles. */
export async function openOnce(file: DataFile, onProgress: (text: string) => void): Promise<OpenedFile> {
  const opened = await lastOpened.get([file.input.id, file.delimiter], () => openDataFile(file));
  opened.onProgress = onProgress;
  return opened;
}

/** The page knows every sheet by its name, and that of a text file is empty. */
export function nameOfSheet({ name }: Sheet): string {
  return name ?? '';
}
