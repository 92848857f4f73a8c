import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fault, quote } from '../../src/errors.js';
import { type Source, sourceOf } from '../sheets/read/book.js';
import { nameFullDisk } from './full-disk.js';

/** Runs `use` on a file's bytes, or on those given. The file is closed afterwards, or sooner by `close`. */
export async function withSource<Result>(
  input: string | Uint8Array,
  use: (source: Source, close: () => Promise<void>) => Promise<Result>,
): Promise<Result> {
  if (input instanceof Uint8Array) return use(sourceOf(input), () => Promise.resolve());
  const info = await stat(input).catch((error: unknown) => {
    throw error instanceof TypeError
      ? fault('invalid-option', `The input must be a path or a Uint8Array, not ${quote(input)}`, TypeError)
      : error;
  });
  if (info.isDirectory()) throw fault('unsupported-file', `${input} is a folder, not a file.`);
  const file = info.isFile() ? await open(input) : await openNameless();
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

/** A pipe can be read only once. */
async function copyPipe(path: string, copy: FileHandle): Promise<void> {
  try {
    for await (const piece of createReadStream(path)) await copy.writeFile(piece as Buffer);
  } catch (error) {
    throw nameFullDisk(error, `a copy of ${path} in ${tmpdir()}`);
  }
}

/** A temporary file that has lost its name, so that no copy of the data stays behind, however the process ends. */
async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `inr-${randomBytes(8).toString('hex')}`);
  const file = await open(path, 'wx+', 0o600);
  await rm(path);
  return file;
}

async function read(file: FileHandle, start: number, length: number): Promise<Uint8Array> {
  // SheetJS copies any other bytes into a list, at eight times their size.
  const bytes = Buffer.alloc(length);
  for (let done = 0; done < length;) {
    const { bytesRead } = await file.read(bytes, done, length - done, start + done);
    if (bytesRead === 0) throw fault('damaged-file', 'The file was changed while it was being read.');
    done += bytesRead;
  }
  return bytes;
}
