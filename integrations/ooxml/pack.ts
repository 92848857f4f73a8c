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

type Field = [bytes: 2 | 4, value: number];

const LOCAL_HEADER = 0x04034b50;
const VERSION = 20;
const UTF8_NAME = 0x800;
/** 1 January 1980, as Excel writes it. Equal input then gives equal bytes. */
const DATE = 0x21;

const encoder = new TextEncoder();

/**
 * Packs an archive. An old part is copied without being unpacked. Each header holds its sizes, and no entry has a
 * data descriptor: readers disagree on those, and fflate's own writer marks them in only one of the two headers.
 * It gives nothing until every part is made, so a stream gets the whole archive or none of it.
 */
export async function* pack(parts: readonly (Part | NewPart)[]): AsyncGenerator<Uint8Array> {
  const entries: ZipEntry[] = [];
  for (const part of parts)
    entries.push('packed' in part ? { ...part, pieces: [part.packed] } : await deflate(part));
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = encoder.encode(entry.name);
    const packedSize = totalLength(entry.pieces);
    const described: Field[] = [
      [2, VERSION],
      [2, name.length === entry.name.length ? 0 : UTF8_NAME],
      [2, entry.compression],
      [2, 0],
      [2, DATE],
      [4, entry.crc],
      [4, packedSize],
      [4, entry.size],
      [2, name.length],
      [2, 0],
    ];
    const header = record([[4, LOCAL_HEADER], ...described], name);
    const noCommentOrAttributes: Field[] = [
      [2, 0],
      [4, 0],
      [4, 0],
    ];
    directory.push(
      record([[4, CENTRAL_HEADER], [2, VERSION], ...described, ...noCommentOrAttributes, [4, offset]], name),
    );
    yield header;
    yield* entry.pieces;
    offset += header.length + packedSize;
  }
  yield* directory;
  const count: Field = [2, parts.length];
  yield record([[4, END_RECORD], [4, 0], count, count, [4, totalLength(directory)], [4, offset], [2, 0]]);
}

/** Packs a part now, for a writer that learns from its text which other parts there are. */
export async function packPart(part: NewPart): Promise<Part> {
  const { pieces, ...entry } = await deflate(part);
  return { ...entry, packed: joinBytes(pieces) };
}

/** Packs a short text at once. For a few kilobytes, setting up the platform's stream would cost more than it saves. */
export function packText(name: string, text: string): Part {
  const bytes = encoder.encode(text);
  const packed = deflateSync(bytes, { level: 3 }).slice();
  return { name, packed, compression: DEFLATED, crc: CRC32.buf(bytes) >>> 0, size: bytes.length };
}

/** The platform's own compression runs beside the thread that makes the text. */
async function deflate(part: NewPart): Promise<ZipEntry> {
  const entry: ZipEntry = { name: part.name, compression: DEFLATED, crc: 0, size: 0, pieces: [] };
  const { readable, writable } = new CompressionStream('deflate-raw');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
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

function record(fields: Field[], name = new Uint8Array()): Uint8Array {
  const bytes = new Uint8Array(fields.reduce((total, [length]) => total + length, name.length));
  let at = 0;
  for (const [length, value] of fields) {
    if (value >= 256 ** length)
      throw fault('too-large', 'The file would unpack to over 4 GiB, or have over 65,535 parts. Split it.');
    for (let place = 0; place < length; place++) bytes[at++] = value >>> (8 * place);
  }
  bytes.set(name, at);
  return bytes;
}
