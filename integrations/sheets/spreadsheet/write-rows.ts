import { readDefaults } from '../../adapter/full-adapter.js';
import { joinBytes } from '../../ooxml/join-bytes.js';
import type { ReadBook } from '../layout/read-book.js';
import { writeText, writeWorkbook } from '../write/write-book.js';
import { ObjectSource } from './object-source.js';
import { ObjectTable } from './object-table.js';
import type { WriteSheetOptions } from './options.js';
import { toReading } from './to-reading.js';

/** Writes a program's rows with the same writers as a file's rows. The layout comes wholly from the options. */
export async function writeRows(
  rows: Iterable<object> | AsyncIterable<object>,
  options: WriteSheetOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const format = readDefaults(options.format);
  const source = new ObjectSource(rows);
  try {
    const reading = await toReading(source, new ObjectTable(options, format));
    // Nothing is guessed, and `writeSheet` has no way to pass on notes.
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
