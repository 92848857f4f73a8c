import type { Row, Sheet } from '../read/cells/sheet.js';
import type { Book, Source } from '../read/book.js';
import { openBook } from '../read/open-book.js';
import type { Report } from '../notes.js';
import type { ReadOptions } from './options.js';
import { readSheets, reportFor } from './choose-sheets.js';
import type { Reading } from './understand.js';

/** A file, with each chosen sheet understood. */
export interface ReadBook extends Book {
  readings: (Reading & { report: Report })[];
}

/** A signal is heard only between tasks, and a file in memory would otherwise be one task. */
const MILLISECONDS_A_TASK = 100;

/** Opens a file and judges its tables. Without `needsAmounts`, a table of text will do. */
export async function readBook(
  source: Source,
  options: ReadOptions,
  needsAmounts: boolean,
  report: Report,
): Promise<ReadBook> {
  const book = await openBook(source, options.delimiter, report);
  const sheets = book.sheets.map((sheet) => watch(sheet, options));
  const found = await readSheets(sheets, options, needsAmounts, report).catch((error: unknown) => {
    const count = book.workbook?.sheets.reduce((sum, { frame }) => sum + frame.uncalculated, 0);
    // It may be why no amounts were found.
    if (count) report({ kind: 'uncalculated', count });
    throw error;
  });
  const readings = found.map((reading) => ({
    ...reading,
    report: reportFor(reading.sheet, options, report),
  }));
  for (const { sheet, report: reportOfSheet } of readings) {
    const count = book.workbook?.sheets.find(({ name }) => name === sheet.name)?.frame.uncalculated;
    if (count) reportOfSheet({ kind: 'uncalculated', count });
  }
  return { ...book, sheets, readings };
}

/** The sheet, reporting its progress and stopping at the signal. */
function watch(sheet: Sheet, { onProgress, signal }: ReadOptions): Sheet {
  async function* rows(): AsyncGenerator<Row[]> {
    let since = Date.now();
    for await (const batch of sheet.rows()) {
      if (Date.now() - since > MILLISECONDS_A_TASK) {
        await new Promise((resume) => setTimeout(resume));
        since = Date.now();
      }
      signal?.throwIfAborted();
      const last = batch.at(-1);
      if (last) onProgress?.(last.number);
      yield batch;
    }
  }
  return { ...sheet, rows };
}
