// The files that the user gives to the page, and those that the page gives back.
import { fault } from '../../../src/errors.js';

/** A file as it was when the user chose it. */
export interface Input {
  /** Identifies the input to the worker, which gets a new copy of this object with each job. */
  id: number;
  name: string;
  blob: Blob;
  /** The file on disk, which may have changed since. Pasted cells and samples have none. */
  file?: File;
  isPasted?: boolean;
  /**
   * Whether the user chose the file as a sheet or as a template. It is undefined for a dropped file, whose kind is
   * guessed from its name and its tags.
   */
  chosenAs?: 'sheet' | 'template' | undefined;
}

/** A file to download, and what the user should know of it. */
export interface SavedFile {
  name: string;
  blob: Blob;
  remarks: string[];
}

/** The largest file that the page takes, 128 MiB. The file and the result are both held in memory. */
const MAX_SIZE = 2 ** 27;
/** How long the URL of a download stays valid. A browser reads it some time after the click. */
const DOWNLOAD_URL_MILLISECONDS = 60_000;

/** Matches the ".xlsx" of "Dues.xlsx". */
const EXTENSION = /\.\w{1,5}$/;

let lastId = 0;

function nextId(): number {
  lastId++;
  return lastId;
}

export function inputOfText(name: string, text: string, { isPasted = false } = {}): Input {
  return { id: nextId(), name, blob: new Blob([text]), isPasted };
}

/** Copies the bytes of the file, so that every job sees the same ones whatever happens on the disk. */
export async function inputOfFile(file: File): Promise<Input> {
  if (file.size > MAX_SIZE)
    throw fault('too-large', 'The file is over 128 MiB, which is too large for this page. Split it.');
  try {
    return { id: nextId(), name: file.name, blob: new Blob([await file.arrayBuffer()]), file };
  } catch {
    throw fault('unsupported-file', 'The browser cannot read it. Choose a file, and not a folder.');
  }
}

export function withoutExtension(name: string): string {
  return name.replace(EXTENSION, '');
}

export function download({ name, blob }: SavedFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, DOWNLOAD_URL_MILLISECONDS);
}
