import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fault, quote } from '../../src/errors.js';
import { type Source, sourceOf } from '../sheets/read/book.js';
import { nameFullDisk } from './full-disk.js';

/** The mode of a file that only its owner may read and write. */
const OWNER_ONLY = 0o600;

/**
 * Calls `use` with a `Source` for a path or for bytes. The file is closed afterwards, or earlier if `use` calls
 * `close`.
 */
export async function withSource<Result>(
  input: string | Uint8Array,
  use: (source: Source, close: () => Promise<void>) => Promise<Result>,
): Promise<Result> {
  if (input instanceof Uint8Array) return use(sourceOf(input), () => Promise.resolve());

  const info = await stat(input).catch((error: unknown) => {
    if (!(error instanceof TypeError)) throw error;
    throw fault('invalid-option', `The input must be a path or a Uint8Array, not ${quote(input)}`, TypeError);
  });
  if (info.isDirectory()) throw fault('unsupported-file', `${input} is a folder, not a file.`);

  const file = info.isFile() ? await open(input) : await openUnlinkedFile();
  try {
    if (!info.isFile()) await copyPipe(input, file);
    const { size } = await file.stat();
    const source: Source = {
      size,
      read: (start, length) => read(file, start, Math.min(length, size - start)),
    };
    return await use(source, () => file.close());
  } finally {
    await file.close();
  }
}

/** A pipe can be read only once and in order, so it is copied to a file first. */
async function copyPipe(path: string, copy: FileHandle): Promise<void> {
  try {
    for await (const piece of createReadStream(path)) await copy.writeFile(piece as Buffer);
  } catch (error) {
    throw nameFullDisk(error, `a copy of ${path} in ${tmpdir()}`);
  }
}

/**
 * Opens a temporary file and deletes its name at once, so that no data stays on the disk however the process ends.
 */
async function openUnlinkedFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `inr-${randomBytes(8).toString('hex')}`);
  const file = await open(path, 'wx+', OWNER_ONLY);
  await rm(path);
  return file;
}

async function read(file: FileHandle, start: number, length: number): Promise<Uint8Array> {
  // It must be a Buffer: SheetJS copies a plain Uint8Array into an array, at eight times its size.
  const bytes = Buffer.alloc(length);
  let done = 0;
  while (done < length) {
    const { bytesRead } = await file.read(bytes, done, length - done, start + done);
    if (bytesRead === 0) throw fault('damaged-file', 'The file was changed while it was being read.');
    done += bytesRead;
  }
  return bytes;
}
