// Reads the bytes of a file that the user has given, and checks that the file on disk still has them.
import { fault } from '../../../../src/errors.js';
import type { Source } from '../../../sheets/read/book.js';
import { openText, readAll } from '../../../sheets/read/decode-text.js';
import type { Input } from '../../files/input.js';

export function sourceOfInput({ blob }: Input): Source {
  return {
    size: blob.size,
    read: async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
  };
}

export async function textOfInput(input: Input): Promise<string> {
  return readAll(await openText(sourceOfInput(input), () => undefined));
}

/**
 * Throws if the file on disk has changed since it was chosen. A user who has saved the file again expects the new
 * figures, and must not get the old ones.
 */
export async function refuseIfChanged({ name, blob, file }: Input): Promise<void> {
  if (!file || (await hasSameBytes(file, blob))) return;
  throw fault('damaged-file', `${name}: The file has changed. Choose it again; your corrections will stay.`);
}

/** A file that has changed shows in two ways: Chromium refuses to read it, and Firefox gives its new bytes. */
async function hasSameBytes(file: File, copy: Blob): Promise<boolean> {
  const before = new Uint8Array(await copy.arrayBuffer());
  try {
    const now = new Uint8Array(await file.arrayBuffer());
    return now.length === before.length && now.every((byte, index) => byte === before[index]);
  } catch {
    return false;
  }
}
