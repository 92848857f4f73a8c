import type { Row, Sheet } from '../read/cells/sheet.js';
import type { Book, Source } from '../read/book.js';
import { openBook } from '../read/open-book.js';
import { LIMIT_RULES, RowCounter } from '../read/limits.js';
import { STATED_LIMITS } from '../read/stated-limits.js';
import { quote } from '../../../src/errors.js';
import { checkOptions } from '../../../src/options/check-options.js';
import { locate } from '../../adapter/errors.js';
import { inSheet, type SheetError } from '../errors.js';
import type { Report } from '../notes.js';
import { stopAtDoubts } from '../stop-at-doubts.js';
import { chooseSheets, takesSeveral } from './choose-sheets.js';
import type { ReadOptions, SheetChoice, TableOptions } from './options.js';
import type { Reading, SheetReader } from './sheet-reader.js';
import { checkLayout } from './stated/check-layout.js';

/** A file, with the layout of each chosen sheet. */
export interface ReadBook extends Book {
  readings: (Reading & { report: Report })[];
}

/** Formatting needs amounts, and for records a table of text will do. An inspection shows what the others stop at. */
export type Purpose = 'format' | 'records' | 'inspect';

/** A signal is heard only between tasks, and a file in memory would otherwise be one task. */
const MILLISECONDS_A_TASK = 100;

/** Opens a file and finds its layout. */
export async function readBook(
  source: Source,
  options: ReadOptions,
  purpose: Purpose,
  report: Report,
): Promise<ReadBook> {
  if (options.layout !== undefined) checkLayout(options.layout);
  return layOutBook(await openSheets(source, options, report), options, purpose, report);
}

/** Opens a file, whose sheets then heed the limits, the signal and `onProgress`. */
export async function openSheets(source: Source, options: ReadOptions, report: Report): Promise<Book> {
  const limits = checkOptions(options.limits, LIMIT_RULES, 'options.limits');
  const book = await openBook(source, options, report);
  const isText = !book.workbook && !book.container;
  const counter = new RowCounter(limits, isText ? undefined : STATED_LIMITS.text);
  return { ...book, sheets: book.sheets.map((sheet) => watch(sheet, options, counter)) };
}

/** Finds the layout of the sheets that the options choose. It may be called again, with other options. */
export async function layOutBook(
  book: Book,
  options: SheetChoice & TableOptions,
  purpose: Purpose,
  report: Report,
): Promise<ReadBook> {
  const { sheets } = book;
  const chosen = await chooseSheets(sheets, options, purpose === 'format', report).catch((error: unknown) => {
    const count = book.workbook?.sheets.reduce((sum, { frame }) => sum + frame.uncalculated, 0);
    // It may be why no amounts were found.
    if (count) report({ kind: 'uncalculated', count });
    throw error;
  });
  const readings: ReadBook['readings'] = [];
  for (const reader of chosen) {
    const { name } = reader.sheet;
    const own = takesSeveral(options) ? namingSheet(report, name) : report;
    const guard = (tell: Report): Report =>
      purpose === 'inspect' ? tell : stopAtDoubts(tell, name, options.strict);
    const reading = await settle(reader, guard(own), sheets.length > 1);
    readings.push({ ...reading, report: own, rows: (tell) => reading.rows(guard(tell)) });
    const count = book.workbook?.sheets.find((sheet) => sheet.name === name)?.frame.uncalculated;
    if (!count) continue;
    reading.doubts.push({ kind: 'uncalculated', count });
    guard(own)({ kind: 'uncalculated', count });
  }
  return { ...book, readings };
}

/** Among several sheets, a note says which it is about, unless its place does. */
function namingSheet(report: Report, sheet: string | undefined): Report {
  return (note) => {
    report('place' in note ? note : { ...note, sheet });
  };
}

async function settle(reader: SheetReader, report: Report, isOneOfMany: boolean): Promise<Reading> {
  try {
    return await reader.settle(report);
  } catch (error) {
    const { name } = reader.sheet;
    inSheet(error, name);
    throw isOneOfMany && (error as SheetError).sheet ? locate(error, `Sheet ${quote(name)}`) : error;
  }
}

/** The sheet, reporting its progress, and stopping at the signal or at a limit. */
function watch(sheet: Sheet, { onProgress, signal }: ReadOptions, counter: RowCounter): Sheet {
  async function* rows(): AsyncGenerator<Row[]> {
    let since = Date.now();
    for await (const batch of sheet.rows()) {
      if (Date.now() - since > MILLISECONDS_A_TASK) {
        await new Promise((resume) => setTimeout(resume));
        since = Date.now();
      }
      signal?.throwIfAborted();
      counter.add(sheet, batch);
      const last = batch.at(-1);
      if (last) onProgress?.(last.number);
      yield batch;
    }
  }
  return { ...sheet, rows };
}
