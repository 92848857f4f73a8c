import { fault } from '../../src/errors.js';
import { type Part, unpack } from './unpack.js';

/** The most text that is held at once: a row, or a part other than a sheet. */
const MAX_HELD_LENGTH = 2 ** 26;

export function checkHeld(length: number, part: Part): void {
  if (length > MAX_HELD_LENGTH)
    throw fault('too-large', `${part.name} has over 64 MiB in one piece. Save the sheet as CSV.`);
}

export function* readPart(part: Part): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const piece of unpack(part)) {
    decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
    yield decoder.decode(piece, { stream: true });
  }
}

export function readWholePart(part: Part): string {
  checkHeld(part.size, part);
  return [...readPart(part)].join('');
}
