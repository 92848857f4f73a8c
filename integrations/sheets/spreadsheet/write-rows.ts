import { readDefaults } from '../../adapter/full-adapter.js';
import { joinBytes } from '../../ooxml/join-bytes.js';
import type { ReadBook } from '../layout/read-book.js';
import { writeText, writeWorkbook } from '../write/write-book.js';
import { ObjectSource } from './object-source.js';
import { ObjectTable } from './object-table.js';
import type { WriteSheetOptions } from './options.js';
import { toReading } from './to-reading.js';

/** A program's rows go through the writers that a file's do, with a layout that the options state in full. */
export async function writeRows(
  rows: Iterable<object> | AsyncIterable<object>,
  options: WriteSheetOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const format = readDefaults(options.format);
  const source = new ObjectSource(rows);
  try {
    const reading = await toReading(source, new ObjectTable(options, format));
    // Nothing is guessed, so there is nothing to tell.
    const ignore = (): void => undefined;
    const book: ReadBook = { sheets: [reading.sheet], readings: [{ ...reading, report: ignore }] };
    const encoder = new TextEncoder();
    const pieces: Uint8Array[] = [];
    if (options.type === 'csv')
      for await (const text of writeText(book, options, { isFile: true })) pieces.push(encoder.encode(text));
    else for await (const piece of writeWorkbook(book, options, 'xlsx', ignore)) pieces.push(piece);
    return joinBytes(pieces);
  } finally {
    await source.close();
  }
}
