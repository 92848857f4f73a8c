// Lists the files of a ZIP archive, and unpacks them one at a time.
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
  /** The CRC-32 and the size of the unpacked bytes, as the archive states them. */
  crc: number;
  size: number;
}

/** The two compression methods that are read. */
export const STORED = 0;
export const DEFLATED = 8;

/** The signatures that start an entry of the directory, and the records that end the archive. */
export const CENTRAL_HEADER = 0x02014b50;
export const END_RECORD = 0x06054b50;
const ZIP64_END_RECORD = 0x06064b50;

/** The offsets of the fields within each kind of record. The name follows the fixed fields. */
const IN_END_RECORD = { partCount: 10, directoryOffset: 16 };
const IN_ZIP64_END_RECORD = { directoryOffset: 48 };
const IN_LOCAL_HEADER = { nameLength: 26, extraLength: 28, name: 30 };
const IN_ENTRY = {
  flags: 8,
  compression: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  headerOffset: 42,
  name: 46,
};

const ENCRYPTED_FLAG = 1;
/** A field of 32 or 16 bits has this value where the real one is in a ZIP64 record. */
const SEE_ZIP64 = 0xffffffff;
const SEE_ZIP64_COUNT = 0xffff;
const ZIP64_EXTRA_ID = 1;
/** Each extra field starts with its id and its length, of two bytes each. */
const EXTRA_HEADER_LENGTH = 4;

const MAX_UNPACKED_SIZE = 2 ** 30;
/** How many packed bytes are unpacked at a time. Deflate expands at most a thousandfold, so this bounds the memory. */
const STEP = 2 ** 13;
/** A part of up to this size is unpacked in one call, if its packed bytes fit in one step. */
const SMALL_SIZE = 2 ** 17;

/** Reads the archive's directory. fflate's own reader gives neither checksums nor the packed bytes. */
export function listParts(zip: Uint8Array): Part[] {
  let parts: Part[];
  try {
    parts = readDirectory(zip);
  } catch (error) {
    // Reading past the end of a damaged archive throws a plain RangeError.
    if (codeOf(error) === 'unsupported-file') throw error;
    throw damaged('it is cut short, or its list of contents cannot be read');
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
  const endRecord = findSignature(zip, END_RECORD);

  const parts: Part[] = [];
  let entry = findDirectory(zip, endRecord);
  while (readUint32(zip, entry) === CENTRAL_HEADER) {
    if (readUint16(zip, entry + IN_ENTRY.flags) & ENCRYPTED_FLAG) throw hasPassword();

    // An entry has its fixed fields, and then a name, extra fields and a comment of any length.
    const nameStart = entry + IN_ENTRY.name;
    const extraStart = nameStart + readUint16(zip, entry + IN_ENTRY.nameLength);
    const commentStart = extraStart + readUint16(zip, entry + IN_ENTRY.extraLength);
    const { size, packedSize, headerOffset } = readExtent(zip, entry, extraStart);
    const dataStart = skipLocalHeader(zip, headerOffset);
    parts.push({
      name: new TextDecoder().decode(bytes.subarray(nameStart, extraStart)),
      packed: bytes.subarray(dataStart, dataStart + packedSize),
      compression: readUint16(zip, entry + IN_ENTRY.compression),
      crc: readUint32(zip, entry + IN_ENTRY.crc),
      size,
    });
    entry = commentStart + readUint16(zip, entry + IN_ENTRY.commentLength);
  }

  // The stated count has only 16 bits, so it may have wrapped around.
  const statedCount = readUint16(zip, endRecord + IN_END_RECORD.partCount);
  if (statedCount !== SEE_ZIP64_COUNT && statedCount !== parts.length % 2 ** 16) throw new RangeError();
  return parts;
}

/** The offset of the last occurrence of a signature. If there is none, the `DataView` throws a RangeError. */
function findSignature(zip: DataView, signature: number): number {
  let at = zip.byteLength - 4;
  while (readUint32(zip, at) !== signature) at--;
  return at;
}

/** The offset of the directory's first entry. */
function findDirectory(zip: DataView, endRecord: number): number {
  const offset = readUint32(zip, endRecord + IN_END_RECORD.directoryOffset);
  if (offset !== SEE_ZIP64) return offset;
  return readUint64(zip, findSignature(zip, ZIP64_END_RECORD) + IN_ZIP64_END_RECORD.directoryOffset);
}

/** A file's sizes and place. Those that the entry marks with `SEE_ZIP64` are in its ZIP64 field, in this order. */
function readExtent(
  zip: DataView,
  entry: number,
  extraStart: number,
): { size: number; packedSize: number; headerOffset: number } {
  let nextZip64Value: number | undefined;
  function readField(offset: number): number {
    const value = readUint32(zip, entry + offset);
    if (value !== SEE_ZIP64) return value;
    const at = nextZip64Value ?? findZip64Values(zip, extraStart);
    nextZip64Value = at + 8;
    return readUint64(zip, at);
  }

  return {
    size: readField(IN_ENTRY.size),
    packedSize: readField(IN_ENTRY.packedSize),
    headerOffset: readField(IN_ENTRY.headerOffset),
  };
}

/** Steps over an entry's extra fields to the ZIP64 one, and returns the offset of its first value. */
function findZip64Values(zip: DataView, extraStart: number): number {
  let field = extraStart;
  while (readUint16(zip, field) !== ZIP64_EXTRA_ID) {
    const length = readUint16(zip, field + 2);
    field += EXTRA_HEADER_LENGTH + length;
  }
  return field + EXTRA_HEADER_LENGTH;
}

/** The offset of the packed bytes that follow a file's own header. */
function skipLocalHeader(zip: DataView, header: number): number {
  const nameLength = readUint16(zip, header + IN_LOCAL_HEADER.nameLength);
  const extraLength = readUint16(zip, header + IN_LOCAL_HEADER.extraLength);
  return header + IN_LOCAL_HEADER.name + nameLength + extraLength;
}

// All numbers in a ZIP archive are little-endian.
const readUint16 = (zip: DataView, at: number): number => zip.getUint16(at, true);
const readUint32 = (zip: DataView, at: number): number => zip.getUint32(at, true);
const readUint64 = (zip: DataView, at: number): number => Number(zip.getBigUint64(at, true));

/** Throws if a part does not match its size and checksum. */
export function verify(part: Part): void {
  const pieces = unpack(part);
  while (!pieces.next().done) {
    // `unpack` checks the pieces as it goes, and they are not needed here.
  }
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
    seenSize += piece.length;
    if (seenSize > size) throw damaged(`${name} is larger than it says`);
    seenCrc = CRC32.buf(piece, seenCrc) >>> 0;
    yield piece;
  }
  if (seenSize !== size || seenCrc !== crc) throw damaged(`${name} fails its checksum`);
}

function* piecesOf({ name, packed, compression, size }: Part): Generator<Uint8Array> {
  const isSmall = size > 0 && size <= SMALL_SIZE && packed.length <= STEP;
  try {
    if (compression === STORED) {
      yield* stepsOf(packed);
    } else if (isSmall) {
      // A stream takes far more memory than a small part needs. The spare byte reveals a part that is larger than it says.
      yield inflateSync(packed, { out: new Uint8Array(size + 1) });
    } else {
      yield* inflateInSteps(packed);
    }
  } catch {
    throw damaged(`${name} cannot be unpacked`);
  }
}

function* inflateInSteps(packed: Uint8Array): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let pushed = 0;
  for (const step of stepsOf(packed)) {
    pushed += step.length;
    const isLast = pushed === packed.length;
    inflater.push(step, isLast);
    yield* pieces.splice(0);
  }
}

function* stepsOf(packed: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < packed.length; start += STEP) yield packed.subarray(start, start + STEP);
}
