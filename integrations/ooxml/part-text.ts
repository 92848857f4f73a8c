import { fault } from '../../src/errors.js';
import { type Part, unpack } from './unpack.js';

/** The most text that is held in memory at once, 64 MiB: one row of a sheet, or the whole of any other part. */
const MAX_HELD_LENGTH = 2 ** 26;

/** Throws if this much of a part's text is too much to hold in memory. */
export function checkHeld(length: number, part: Part): void {
  if (length > MAX_HELD_LENGTH)
    throw fault('too-large', `${part.name} has over 64 MiB in one piece. Save the sheet as CSV.`);
}

/** The text of a part, piece by piece. */
export function* readPart(part: Part): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const piece of unpack(part)) {
    decoder ??= new TextDecoder(encodingOf(piece));
    yield decoder.decode(piece, { stream: true });
  }
}

/** UTF-16 starts with a byte order mark, FF FE or FE FF. Neither byte occurs in UTF-8. */
function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff) return 'utf-16le';
  if (start[0] === 0xfe) return 'utf-16be';
  return 'utf-8';
}

export function readWholePart(part: Part): string {
  checkHeld(part.size, part);
  return [...readPart(part)].join('');
}
