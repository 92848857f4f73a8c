// Reads the objects of a PDF as both printers write it: with one plain table of them, and none packed in a stream.
import { fault } from '../../../src/errors.js';

export interface PdfObject {
  /** All of it but its stream, with each byte as a character. */
  text: string;
  stream: Buffer | undefined;
}

/** Matches a string, which may hold anything, and parentheses in pairs. */
export const PDF_STRING = /\((?:\\[^]|[^\\()]|\((?:\\[^]|[^\\()])*\))*\)/.source;
const STRING_OR_STREAM = new RegExp(`${PDF_STRING}|(?<=>>\\s*)(stream\\r?\\n)`, 'g');
/** Matches "0000000017 00000 n", the offset of an object. One that is free ends in "f". */
const TABLE_ENTRY = /(\d{10}) \d{5} ([nf])/g;

export class PdfFile {
  readonly catalog: PdfObject;
  private readonly text: string;
  /** Where each object starts and ends, by its number. */
  private readonly places = new Map<number, { start: number; end: number }>();

  constructor(private readonly bytes: Buffer) {
    this.text = bytes.toString('latin1');
    const tableStart = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(this.text.slice(-100))?.[1]);
    const [, table, trailer = ''] =
      /^xref\s+0 \d+\s([\d\snf]*)trailer([^]*)/.exec(this.text.slice(tableStart)) ?? [];
    if (table === undefined || trailer.includes('/Prev')) throw unknownForm();
    const starts = Array.from(table.matchAll(TABLE_ENTRY), ([, offset, state], number) => ({
      number,
      start: Number(offset),
      state,
    }))
      .filter(({ state }) => state === 'n')
      .sort((a, b) => a.start - b.start);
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
      // The stream keeps its closing keyword, so its bytes and its length stay as they are.
      const stream = this.bytes.subarray(start + index, start + text.length);
      return { text: text.slice(0, index).trim(), stream };
    }
    return { text: text.trim(), stream: undefined };
  }
}

/** The number of the object that a dictionary names under `key`. */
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
