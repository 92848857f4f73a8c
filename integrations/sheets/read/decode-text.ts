import { fault } from '../../../src/errors.js';
import { inBackground } from '../in-background.js';
import type { Report } from '../notes.js';
import type { Source } from './book.js';

/** A text file, without its byte-order mark. */
export interface Text {
  /** Enough to tell what it is. */
  start: string;
  /** In bytes. */
  size: number;
  pieces(): AsyncIterable<string>;
}

interface Decoder {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

const START_SIZE = 2 ** 16;
/** The rows of a small piece die young, which spares the garbage collector. */
const PIECE_SIZE = 2 ** 14;
const UTF8_SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2})+)|[\x80-\xff]/g;

/** Finds the encoding: UTF-16 by its mark or its pattern of NULs, and otherwise UTF-8 or Windows-1252. */
export async function openText(source: Source, report: Report): Promise<Text> {
  const head = await source.read(0, START_SIZE);
  const utf16 = findUtf16(head, report);
  const makeDecoder = (): Decoder => (utf16 ? new TextDecoder(utf16) : new MixedDecoder());
  const start = makeDecoder()
    .decode(head, { stream: true })
    .replace(/^\ufeff/, '');
  const controls = start.replace(/\0+$/, '').replace(/[^\p{Cc}]|[\t-\r]/gu, '').length;
  if (controls > 2 + start.length / 50)
    throw fault('unsupported-file', 'The file is neither text nor a workbook. Save it as .xlsx or .csv.');

  let isReported = false;
  async function* pieces(): AsyncGenerator<string> {
    const decoder = makeDecoder();
    let next = Promise.resolve(head.subarray(0, PIECE_SIZE));
    for (let offset = 0; offset < source.size; offset += PIECE_SIZE) {
      const stream = offset + PIECE_SIZE < source.size;
      const piece = decoder.decode(await next, { stream });
      if (stream) next = inBackground(source.read(offset + PIECE_SIZE, PIECE_SIZE));
      yield offset === 0 ? piece.replace(/^\ufeff/, '') : piece;
    }
    if (decoder instanceof MixedDecoder && decoder.strayBytes > 0 && !isReported) {
      isReported = true;
      report(
        decoder.hasUtf8
          ? { kind: 'stray-bytes', count: decoder.strayBytes }
          : { kind: 'encoding', encoding: 'windows-1252' },
      );
    }
  }
  return { start, size: source.size, pieces };
}

export async function readAll(text: Text): Promise<string> {
  let all = '';
  for await (const piece of text.pieces()) all += piece;
  return all;
}

function findUtf16(head: Uint8Array, report: Report): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff')
    throw fault('unsupported-file', 'The file is UTF-32 text. Save it as "CSV UTF-8".');
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  const most = Math.max(even, odd);
  if (most < 2 || most * 20 <= head.length || Math.min(even, odd) * 10 >= most) return undefined;
  const encoding = odd > even ? 'utf-16le' : 'utf-16be';
  report({ kind: 'encoding', encoding });
  return encoding;
}

/** Reads UTF-8, and each byte that is not UTF-8 as Windows-1252. One rule then serves both, and a mix of them. */
class MixedDecoder implements Decoder {
  strayBytes = 0;
  hasUtf8 = false;
  private held: Uint8Array = new Uint8Array();
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  private readonly windows = new TextDecoder('windows-1252');

  decode(more: Uint8Array, { stream }: { stream: boolean }): string {
    const bytes = new Uint8Array(this.held.length + more.length);
    bytes.set(this.held);
    bytes.set(more, this.held.length);
    // The last character may go on in the next piece.
    const lastLead = stream ? bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0) : -1;
    const end = lastLead < 0 ? bytes.length : Math.max(bytes.length - 3, 0) + lastLead;
    this.held = bytes.subarray(end);
    try {
      const text = this.utf8.decode(bytes.subarray(0, end));
      this.hasUtf8 ||= text.length < end;
      return text;
    } catch {
      return this.decodeMixed(bytes.subarray(0, end));
    }
  }

  private decodeMixed(bytes: Uint8Array): string {
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
    return binary.replace(UTF8_SEQUENCES, (found, sequences: string | undefined, at: number) => {
      const some = bytes.subarray(at, at + found.length);
      if (sequences) this.hasUtf8 = true;
      else this.strayBytes++;
      // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
      return sequences ? this.utf8.decode(some) : this.windows.decode(some, { stream: true });
    });
  }
}
