import CRC32 from 'crc-32';
import { Inflate, inflateSync } from 'fflate';
import { fault } from '../../src/errors.js';
import { codeOf } from '../adapter/errors.js';
import { damaged, hasPassword } from './errors.js';
import { joinBytes } from './join-bytes.js';

/** A file in the archive, still packed. */
export interface Part {
  name: string;
  packed: Uint8Array;
  compression: number;
  crc: number;
  size: number;
}

const MAX_UNPACKED_SIZE = 2 ** 30;
/** Deflate expands at most a thousandfold, which bounds what one step can unpack. */
const STEP = 2 ** 13;
const SMALL_SIZE = 2 ** 17;
export const STORED = 0;
export const DEFLATED = 8;
const IN_ZIP64_FIELD = 0xffffffff;
export const [CENTRAL_HEADER, END_RECORD] = [0x02014b50, 0x06054b50];
const ZIP64_END_RECORD = 0x06064b50;

/** Reads the archive's directory. fflate's own reader gives neither checksums nor the packed bytes. */
export function listParts(zip: Uint8Array): Part[] {
  let parts: Part[];
  try {
    parts = readDirectory(zip);
  } catch (error) {
    throw codeOf(error) === 'unsupported-file'
      ? error
      : damaged('it is cut short, or its list of contents cannot be read');
  }
  if (parts.reduce((total, { size }) => total + size, 0) > MAX_UNPACKED_SIZE) {
    throw fault(
      'too-large',
      'The file unpacks to over 1 GiB. Split it, or save the sheet as CSV, which has no limit.',
    );
  }
  if (new Set(parts.map(({ name }) => name)).size < parts.length)
    throw damaged('two of its parts have one name');
  return parts;
}

function readDirectory(bytes: Uint8Array): Part[] {
  const zip = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => zip.getUint16(at, true), (at: number) => zip.getUint32(at, true)];
  const end = findLast(zip, END_RECORD);
  let at = long(end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.getBigUint64(findLast(zip, ZIP64_END_RECORD) + 48, true));
  const parts: Part[] = [];
  while (long(at) === CENTRAL_HEADER) {
    if (short(at + 8) & 1) throw hasPassword();
    const extra = at + 46 + short(at + 28);
    const [size, packedSize, header] = readSizes(zip, at, extra) as [number, number, number];
    const start = header + 30 + short(header + 26) + short(header + 28);
    parts.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extra)),
      packed: bytes.subarray(start, start + packedSize),
      compression: short(at + 10),
      crc: long(at + 16),
      size,
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  if (parts.length % 0x10000 !== short(end + 10) && short(end + 10) !== 0xffff) throw new RangeError();
  return parts;
}

/** Throws where the signature is not there. */
function findLast(zip: DataView, signature: number): number {
  let at = zip.byteLength - 4;
  while (zip.getUint32(at, true) !== signature) at--;
  return at;
}

/** The unpacked size, the packed size and the place of the header, each perhaps in the ZIP64 extra field. */
function readSizes(zip: DataView, entry: number, extra: number): number[] {
  const values = [24, 20, 42].map((offset) => zip.getUint32(entry + offset, true));
  if (!values.includes(IN_ZIP64_FIELD)) return values;
  let field = extra;
  while (zip.getUint16(field, true) !== 1) field += 4 + zip.getUint16(field + 2, true);
  let at = field - 4;
  return values.map((value) =>
    value === IN_ZIP64_FIELD ? Number(zip.getBigUint64((at += 8), true)) : value,
  );
}

/** Unpacks a part only to check it. */
export function verify(part: Part): void {
  for (const pieces = unpack(part); !pieces.next().done;);
}

export function unpackWhole(part: Part): Uint8Array {
  return joinBytes([...unpack(part)]);
}

/** Unpacks a part piece by piece, and checks it against its size and checksum. */
export function* unpack(part: Part): Generator<Uint8Array> {
  const { name, compression, crc, size } = part;
  if (compression !== STORED && compression !== DEFLATED)
    throw damaged(`${name} is packed in an unknown way`);
  let seenSize = 0;
  let seenCrc = 0;
  for (const piece of piecesOf(part)) {
    if (piece.length === 0) continue;
    if ((seenSize += piece.length) > size) throw damaged(`${name} is larger than it says`);
    seenCrc = CRC32.buf(piece, seenCrc) >>> 0;
    yield piece;
  }
  if (seenSize !== size || seenCrc !== crc) throw damaged(`${name} fails its checksum`);
}

function* piecesOf({ name, packed, compression, size }: Part): Generator<Uint8Array> {
  try {
    if (compression === STORED) yield* stepsOf(packed);
    // A stream takes far more memory than a small part needs. The byte to spare shows a part that is too large.
    else if (size > 0 && size <= SMALL_SIZE && packed.length <= STEP)
      yield inflateSync(packed, { out: new Uint8Array(size + 1) });
    else {
      const pieces: Uint8Array[] = [];
      const inflater = new Inflate((piece) => pieces.push(piece));
      let done = 0;
      for (const step of stepsOf(packed)) {
        inflater.push(step, (done += step.length) === packed.length);
        yield* pieces.splice(0);
      }
    }
  } catch {
    throw damaged(`${name} cannot be unpacked`);
  }
}

function* stepsOf(packed: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < packed.length; start += STEP) yield packed.subarray(start, start + STEP);
}
