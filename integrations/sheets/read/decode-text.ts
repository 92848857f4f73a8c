import { fault } from '../../../src/errors.js';
import { inBackground } from '../in-background.js';
import type { Report } from '../notes.js';
import type { Source } from './book.js';

/** A text file, without its byte-order mark. */
export interface Text {
  /** The first part of the text, which is enough to tell its format. */
  start: string;
  /** In bytes. */
  size: number;
  pieces(): AsyncIterable<string>;
}

interface Decoder {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

const START_SIZE = 2 ** 16;
/** Pieces are small so that their rows are short-lived, which makes garbage collection cheap. */
const PIECE_SIZE = 2 ** 14;
const BYTE_ORDER_MARK = /^\ufeff/;
/**
 * In a string with one character for each byte, this matches a run of valid UTF-8 sequences, which it captures, such as
 * "\xe2\x82\xb9" for ₹. Otherwise it matches one byte that is not ASCII.
 */
const UTF8_SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2})+)|[\x80-\xff]/g;
/** A UTF-8 sequence of several bytes starts with a byte of at least this value. */
const LEAST_LEAD_BYTE = 0xc0;
/** A UTF-8 sequence has up to four bytes, so an unfinished one has up to three. */
const MOST_UNFINISHED_BYTES = 3;

/** Opens a text file and finds its encoding: UTF-16, or else UTF-8, Windows-1252 or a mix of the two. */
export async function openText(source: Source, report: Report): Promise<Text> {
  const head = await source.read(0, START_SIZE);
  const utf16 = findUtf16(head, report);
  const makeDecoder = (): Decoder => (utf16 ? new TextDecoder(utf16) : new MixedDecoder());
  const start = makeDecoder().decode(head, { stream: true }).replace(BYTE_ORDER_MARK, '');
  if (looksBinary(start))
    throw fault('unsupported-file', 'The file is neither text nor a workbook. Save it as .xlsx or .csv.');

  let isReported = false;
  async function* pieces(): AsyncGenerator<string> {
    const decoder = makeDecoder();
    let next = Promise.resolve(head.subarray(0, PIECE_SIZE));
    for (let offset = 0; offset < source.size; offset += PIECE_SIZE) {
      const stream = offset + PIECE_SIZE < source.size;
      const piece = decoder.decode(await next, { stream });
      if (stream) next = inBackground(source.read(offset + PIECE_SIZE, PIECE_SIZE));
      yield offset === 0 ? piece.replace(BYTE_ORDER_MARK, '') : piece;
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

/** Whether more than about 2% of the text is control characters, apart from white space and NULs that pad its end. */
function looksBinary(text: string): boolean {
  const withoutPadding = text.replace(/\0+$/, '');
  const controls = withoutPadding.replace(/[^\p{Cc}]|[\t-\r]/gu, '');
  return controls.length > 2 + text.length / 50;
}

/** Gives the name of the encoding if the file is UTF-16, going by its byte-order mark or else by its zero bytes. */
function findUtf16(head: Uint8Array, report: Report): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 4));
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff')
    throw fault('unsupported-file', 'The file is UTF-32 text. Save it as "CSV UTF-8".');
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';

  const encoding = guessUtf16(head);
  if (encoding) report({ kind: 'encoding', encoding });
  return encoding;
}

/**
 * In UTF-16, each ASCII character has a zero byte. Such a file therefore has many zeros (here, over one byte in 20),
 * and nearly all of them at even offsets or nearly all at odd ones (here, over ten to one).
 */
function guessUtf16(head: Uint8Array): string | undefined {
  const evenZeros = head.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const oddZeros = head.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  const more = Math.max(evenZeros, oddZeros);
  const fewer = Math.min(evenZeros, oddZeros);

  const hasManyZeros = more >= 2 && more * 20 > head.length;
  const isOneSided = more > fewer * 10;
  if (!hasManyZeros || !isOneSided) return undefined;
  return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
}

/** Decodes UTF-8, and reads each byte that is not valid UTF-8 as Windows-1252. This handles a mix of the two as well. */
class MixedDecoder implements Decoder {
  /** How many bytes were read as Windows-1252. */
  strayBytes = 0;
  /** Whether any character of several bytes was read as UTF-8. */
  hasUtf8 = false;
  /** The last bytes of the previous piece, which may be an unfinished character. */
  private held: Uint8Array = new Uint8Array();
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  private readonly windows = new TextDecoder('windows-1252');

  decode(more: Uint8Array, { stream }: { stream: boolean }): string {
    const bytes = new Uint8Array(this.held.length + more.length);
    bytes.set(this.held);
    bytes.set(more, this.held.length);

    const end = stream ? endOfWholeCharacters(bytes) : bytes.length;
    this.held = bytes.subarray(end);

    try {
      const text = this.utf8.decode(bytes.subarray(0, end));
      // The text is shorter than its bytes only if some character took several.
      this.hasUtf8 ||= text.length < end;
      return text;
    } catch {
      return this.decodeMixed(bytes.subarray(0, end));
    }
  }

  private decodeMixed(bytes: Uint8Array): string {
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
    return binary.replace(UTF8_SEQUENCES, (found, sequences: string | undefined, at: number) => {
      const foundBytes = bytes.subarray(at, at + found.length);
      if (sequences) this.hasUtf8 = true;
      else this.strayBytes++;
      // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
      return sequences ? this.utf8.decode(foundBytes) : this.windows.decode(foundBytes, { stream: true });
    });
  }
}

/** Where to cut a piece so that no character is split. The last character may continue in the next piece. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  const tailStart = Math.max(bytes.length - MOST_UNFINISHED_BYTES, 0);
  const lastLead = bytes.subarray(tailStart).findLastIndex((byte) => byte >= LEAST_LEAD_BYTE);
  return lastLead < 0 ? bytes.length : tailStart + lastLead;
}
