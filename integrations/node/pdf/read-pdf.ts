// Reads the objects of a PDF. It knows only the simple form that Chromium and LibreOffice write: one plain table
// of offsets (the "xref" table), and no objects packed inside streams.
import { fault } from '../../../src/errors.js';

export interface PdfObject {
  /** The object without its stream, with each byte as one character. */
  text: string;
  stream: Buffer | undefined;
}

/**
 * The source of a pattern that matches a string such as `(Total (net))`, with escapes and one level of nested
 * brackets.
 */
export const PDF_STRING = /\((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*\)/.source;
/**
 * Matches the `stream` keyword after a dictionary. It matches strings too, so that the word inside one is skipped.
 */
const STRING_OR_STREAM = new RegExp(`${PDF_STRING}|(?<=>>\\s*)(stream\\r?\\n)`, 'g');
/** Matches "0000000017 00000 n", the offset of an object. One that is free ends in "f". */
const TABLE_ENTRY = /(\d{10}) \d{5} ([nf])/g;
/** Matches "startxref 5120 %%EOF", which ends the file with the offset of its table. */
const TABLE_OFFSET = /startxref\s+(\d+)\s+%%EOF\s*$/;
/** `TABLE_OFFSET` is looked for in this many of the file's last bytes. */
const END_LENGTH = 100;
/** Matches "xref 0 12 … trailer …", and captures the table's entries and the trailer. */
const TABLE_AND_TRAILER = /^xref\s+0 \d+\s([\d\snf]*)trailer([^]*)/;

export class PdfFile {
  readonly catalog: PdfObject;
  private readonly text: string;
  /** Where each object starts and ends, by its number. */
  private readonly places = new Map<number, { start: number; end: number }>();

  constructor(private readonly bytes: Buffer) {
    this.text = bytes.toString('latin1');
    const tableStart = Number(TABLE_OFFSET.exec(this.text.slice(-END_LENGTH))?.[1]);
    const [, table, trailer = ''] = TABLE_AND_TRAILER.exec(this.text.slice(tableStart)) ?? [];
    // "/Prev" points to a second table.
    if (table === undefined || trailer.includes('/Prev')) throw unknownForm();

    // Each object ends where the next one starts, and the last one at the table.
    const starts = readTable(table);
    for (const [index, { number, start }] of starts.entries())
      this.places.set(number, { start, end: starts[index + 1]?.start ?? tableStart });

    this.catalog = this.object(referenceIn(trailer, 'Root'));
  }

  has(number: number): boolean {
    return this.places.has(number);
  }

  object(number: number | undefined): PdfObject {
    const place = this.places.get(number ?? 0);
    if (!place) throw unknownForm();
    const start = this.text.indexOf('obj', place.start) + 'obj'.length;
    const text = this.text.slice(start, this.text.lastIndexOf('endobj', place.end));
    for (const { 1: keyword, index } of text.matchAll(STRING_OR_STREAM)) {
      if (keyword === undefined) continue;
      // The stream is kept with its `stream` and `endstream` keywords, so its bytes and its length stay as they
      // are.
      const stream = this.bytes.subarray(start + index, start + text.length);
      return { text: text.slice(0, index).trim(), stream };
    }
    return { text: text.trim(), stream: undefined };
  }
}

/** The objects that are in use, in the order of the file. An object's number is its index in the table. */
function readTable(table: string): { number: number; start: number }[] {
  const objects: { number: number; start: number }[] = [];
  for (const [number, [, offset, state]] of [...table.matchAll(TABLE_ENTRY)].entries())
    if (state === 'n') objects.push({ number, start: Number(offset) });
  return objects.sort((a, b) => a.start - b.start);
}

/** The number of the object that a dictionary refers to under `key`: 2 for "Pages" in `<</Pages 2 0 R>>`. */
export function referenceIn(dictionary: string, key: string): number | undefined {
  const [, number] = new RegExp(`/${key}\\s+(\\d+) 0 R`).exec(dictionary) ?? [];
  return number === undefined ? undefined : Number(number);
}

function unknownForm(): Error {
  return fault(
    'print-failed',
    "This printer's PDFs cannot be joined into one. Name a column in -o, for a file each.",
  );
}
