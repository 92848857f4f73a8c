// The way into this folder: opens a file, chooses its sheets and finds the layout of each.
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

/**
 * Why a file is read. `format` needs a table with amounts, while `records` also accepts a table of text.
 * `inspect` only reports the doubts that would stop the other two.
 */
export type Purpose = 'format' | 'records' | 'inspect';

/**
 * How long reading may run before it yields to the event loop. An abort can only arrive between tasks, and a
 * file in memory would otherwise be read in a single task.
 */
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

/** Opens a file. Reading its sheets then enforces the limits, obeys the signal and calls `onProgress`. */
export async function openSheets(source: Source, options: ReadOptions, report: Report): Promise<Book> {
  const limits = checkOptions(options.limits, LIMIT_RULES, 'options.limits');
  const book = await openBook(source, options, report);
  const isText = !book.workbook && !book.container;
  if (!isText && options.delimiter !== undefined) report({ kind: 'delimiter-unused' });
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
    // Formulas that have no stored result may be the reason why no amounts were found.
    if (count) report({ kind: 'uncalculated', count });
    throw error;
  });

  const readings: ReadBook['readings'] = [];
  for (const reader of chosen) {
    const { name } = reader.sheet;
    const sheetReport = takesSeveral(options) ? namingSheet(report, name) : report;
    const stoppingAtDoubts = (target: Report): Report =>
      purpose === 'inspect' ? target : stopAtDoubts(target, name, options.strict);
    const reading = await settle(reader, stoppingAtDoubts(sheetReport), sheets.length > 1);
    readings.push({
      ...reading,
      report: sheetReport,
      rows: (target) => reading.rows(stoppingAtDoubts(target)),
    });

    const count = book.workbook?.sheets.find((sheet) => sheet.name === name)?.frame.uncalculated;
    if (!count) continue;
    reading.doubts.push({ kind: 'uncalculated', count });
    stoppingAtDoubts(sheetReport)({ kind: 'uncalculated', count });
  }
  return { ...book, readings };
}

/** Adds the sheet's name to each note. A note that has a `place` names its sheet there already. */
function namingSheet(report: Report, sheet: string | undefined): Report {
  return (note) => {
    report('place' in note ? note : { ...note, sheet });
  };
}

/** Finishes a sheet's layout, and adds the sheet's name to any error. */
async function settle(reader: SheetReader, report: Report, isOneOfMany: boolean): Promise<Reading> {
  try {
    return await reader.settle(report);
  } catch (error) {
    const { name } = reader.sheet;
    inSheet(error, name);
    throw isOneOfMany && (error as SheetError).sheet ? locate(error, `Sheet ${quote(name)}`) : error;
  }
}

/** Wraps a sheet so that reading it reports progress, and stops at the signal or at a limit. */
function watch(sheet: Sheet, { onProgress, signal }: ReadOptions, counter: RowCounter): Sheet {
  async function* rows(): AsyncGenerator<Row[]> {
    let taskStart = Date.now();
    for await (const batch of sheet.rows()) {
      if (Date.now() - taskStart > MILLISECONDS_A_TASK) {
        await new Promise((resume) => setTimeout(resume));
        taskStart = Date.now();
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
