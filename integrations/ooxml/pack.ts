// Writes a ZIP archive: each file's header and data, then a directory of all the files, then an end record.
import CRC32 from 'crc-32';
import { deflateSync } from 'fflate';
import { fault } from '../../src/errors.js';
import { joinBytes, totalLength } from './join-bytes.js';
import { CENTRAL_HEADER, DEFLATED, END_RECORD, type Part } from './unpack.js';

/** A part to write anew. Its text is asked for only when the parts before it are done. */
export interface NewPart {
  name: string;
  text(): AsyncIterable<string> | Iterable<string>;
}

interface ZipEntry extends Omit<Part, 'packed'> {
  pieces: Uint8Array[];
}

/** A little-endian number in a ZIP record. */
interface Field {
  byteCount: 2 | 4;
  value: number;
}

const uint16 = (value: number): Field => ({ byteCount: 2, value });
const uint32 = (value: number): Field => ({ byteCount: 4, value });

/** The signature that starts the header before each file's data. */
const LOCAL_HEADER = 0x04034b50;
/** ZIP 2.0, the version that deflate needs. */
const VERSION = 20;
/** The flag for a name in UTF-8. */
const UTF8_NAME = 0x800;
/** Every file is dated 1 January 1980, as Excel does it, so that equal input gives equal bytes. */
const FIXED_DATE = 0x21;

const encoder = new TextEncoder();

/**
 * Packs an archive. A `Part` is copied without being unpacked, and a `NewPart` is compressed. Nothing is yielded
 * until every part is ready, so a stream gets the whole archive or none of it.
 *
 * Each header holds its file's sizes, so no data descriptors are needed. Readers disagree on those, and fflate's
 * own writer flags them in only one of a file's two headers.
 */
export async function* pack(parts: readonly (Part | NewPart)[]): AsyncGenerator<Uint8Array> {
  const entries: ZipEntry[] = [];
  for (const part of parts)
    entries.push('packed' in part ? { ...part, pieces: [part.packed] } : await deflate(part));

  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = encoder.encode(entry.name);
    const fields = commonFields(entry, name);
    const header = record([uint32(LOCAL_HEADER), ...fields], name);
    directory.push(directoryEntry(fields, name, offset));
    yield header;
    yield* entry.pieces;
    offset += header.length + totalLength(entry.pieces);
  }

  yield* directory;
  yield endRecord(directory, offset);
}

/** The fields that a file has both in its own header and in the directory. */
function commonFields(entry: ZipEntry, encodedName: Uint8Array): Field[] {
  const isAscii = encodedName.length === entry.name.length;
  return [
    uint16(VERSION), // needed to extract
    uint16(isAscii ? 0 : UTF8_NAME), // flags
    uint16(entry.compression),
    uint16(0), // time
    uint16(FIXED_DATE),
    uint32(entry.crc),
    uint32(totalLength(entry.pieces)), // packed size
    uint32(entry.size),
    uint16(encodedName.length),
    uint16(0), // length of the extra field
  ];
}

function directoryEntry(common: Field[], name: Uint8Array, headerOffset: number): Uint8Array {
  const fields = [
    uint32(CENTRAL_HEADER),
    uint16(VERSION), // made by
    ...common,
    uint16(0), // length of the comment
    uint16(0), // disk number
    uint16(0), // internal attributes
    uint32(0), // external attributes
    uint32(headerOffset),
  ];
  return record(fields, name);
}

function endRecord(directory: Uint8Array[], directoryOffset: number): Uint8Array {
  return record([
    uint32(END_RECORD),
    uint16(0), // number of this disk
    uint16(0), // disk on which the directory starts
    uint16(directory.length), // files on this disk
    uint16(directory.length), // files in all
    uint32(totalLength(directory)),
    uint32(directoryOffset),
    uint16(0), // length of the comment
  ]);
}

/**
 * Packs a part at once, for a writer that must make this part's text before it knows which other parts there are.
 */
export async function packPart(part: NewPart): Promise<Part> {
  const { pieces, ...entry } = await deflate(part);
  return { ...entry, packed: joinBytes(pieces) };
}

/**
 * Packs a short text synchronously. For a few kilobytes, setting up a `CompressionStream` costs more than it
 * saves.
 */
export function packText(name: string, text: string): Part {
  const bytes = encoder.encode(text);
  const packed = deflateSync(bytes, { level: 3 }).slice();
  return { name, packed, compression: DEFLATED, crc: CRC32.buf(bytes) >>> 0, size: bytes.length };
}

/** Compresses a part as its text is made. `CompressionStream` works in the background, so the two overlap. */
async function deflate(part: NewPart): Promise<ZipEntry> {
  const entry: ZipEntry = { name: part.name, compression: DEFLATED, crc: 0, size: 0, pieces: [] };
  const { readable, writable } = new CompressionStream('deflate-raw');
  const reader = readable.getReader();
  const writer = writable.getWriter();

  async function collect(): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      entry.pieces.push(next.value as Uint8Array);
  }
  const collected = collect();

  let lastWrite: Promise<void> | undefined;
  try {
    for await (const text of part.text()) {
      const piece = encoder.encode(text);
      entry.size += piece.length;
      entry.crc = CRC32.buf(piece, entry.crc) >>> 0;
      await lastWrite;
      lastWrite = writer.write(piece);
    }
  } finally {
    await Promise.all([lastWrite, writer.close(), collected]);
  }
  return entry;
}

/** The bytes of a ZIP record: its fields, and then the file's name if it has one. */
function record(fields: Field[], name: Uint8Array = new Uint8Array()): Uint8Array {
  const fieldsLength = fields.reduce((total, { byteCount }) => total + byteCount, 0);
  const bytes = new Uint8Array(fieldsLength + name.length);

  let at = 0;
  for (const { byteCount, value } of fields) {
    if (value >= 256 ** byteCount)
      throw fault('too-large', 'The file would unpack to over 4 GiB, or have over 65,535 parts. Split it.');
    for (let index = 0; index < byteCount; index++) bytes[at + index] = value >>> (8 * index);
    at += byteCount;
  }
  bytes.set(name, at);
  return bytes;
}
