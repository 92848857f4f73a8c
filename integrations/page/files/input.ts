// The files that the user gives to the page, and those that the page gives back.
import { fault } from '../../../src/errors.js';

/** A file as it was when the user chose it. */
export interface Input {
  /** The worker gets a new copy of this object with each job, and knows it again by this. */
  id: number;
  name: string;
  blob: Blob;
  /** The file on disk, which may have changed since. Pasted cells and samples have none. */
  file?: File;
  isPasted?: boolean;
  /** What the user chose it as, which it then is whether or not it has tags. A dropped file has none. */
  chosenAs?: 'sheet' | 'template' | undefined;
}

/** A file to download, and what the user should know of it. */
export interface SavedFile {
  name: string;
  blob: Blob;
  remarks: string[];
}

/** The file and the result are both held in memory. */
const MAX_SIZE = 2 ** 27;
/** A browser reads the address of a download some time after the click. */
const MILLISECONDS_TO_START = 60_000;

let lastId = 0;

export function inputOfText(name: string, text: string, isPasted = false): Input {
  return { id: ++lastId, name, blob: new Blob([text]), isPasted };
}

/** Takes a copy, so that every job sees the same bytes whatever happens on the disk. */
export async function inputOfFile(file: File): Promise<Input> {
  if (file.size > MAX_SIZE)
    throw fault('too-large', 'The file is over 128 MiB, which is too large for this page. Split it.');
  try {
    return { id: ++lastId, name: file.name, blob: new Blob([await file.arrayBuffer()]), file };
  } catch {
    throw fault('unsupported-file', 'The browser cannot read it. Choose a file, and not a folder.');
  }
}

export function withoutExtension(name: string): string {
  return name.replace(/\.\w{1,5}$/, '');
}

export function download({ name, blob }: SavedFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, MILLISECONDS_TO_START);
}
