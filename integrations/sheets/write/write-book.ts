import { fault } from '../../../src/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { Report } from '../notes.js';
import type { WriteOptions } from './options.js';
import type { ReadBook } from '../layout/read-book.js';
import type { BookChanges } from './changes.js';
import { type Dialect, writeCsv } from './csv.js';

interface WriteBookOptions extends WriteOptions {
  changes?: BookChanges | undefined;
}

export function workbookExtension({ workbook }: ReadBook): string {
  return workbook?.hasMacros ? 'xlsm' : 'xlsx';
}

/**
 * Writes the book as a workbook, with its amounts in lakh grouping and with the added columns. An XLSX file is patched,
 * and a file of any other format gives a new workbook.
 */
export async function* writeWorkbook(
  book: ReadBook,
  options: WriteBookOptions,
  extension: string,
  report: Report,
): AsyncGenerator<Uint8Array> {
  checkExtension(book, extension);
  const request = {
    kinds: [...new Set(options.add)],
    format: readDefaults(options.format),
    isLive: options.live === true,
    changes: options.changes,
  };
  if (book.container) report({ kind: 'not-carried-over', container: book.container });

  if (book.workbook) {
    const { patchWorkbook } = await import('./patch/patch-workbook.js');
    yield* patchWorkbook(book.workbook, book.readings, request, extension, report);
  } else {
    const { newWorkbook } = await import('./new/new-workbook.js');
    yield* newWorkbook(book, request, report);
  }
}

/** Excel opens a workbook only under the extension that its content declares. */
function checkExtension(book: ReadBook, extension: string): void {
  const expected = workbookExtension(book);
  if (extension === expected || (extension === 'xlsm' && book.workbook?.allowsMacros)) return;
  const has = book.workbook?.hasMacros ? 'has' : 'has no';
  throw fault('invalid-option', `The output must end in .${expected}, since the input ${has} macros`);
}

/** Writes the chosen sheets as CSV, one below the other, with their added columns. */
export async function* writeText(
  { readings }: ReadBook,
  options: WriteBookOptions,
  dialect: Dialect,
): AsyncGenerator<string> {
  if (options.live)
    throw fault('invalid-option', 'Live columns are formulas, so the output must be an .xlsx workbook');
  const { add = [], changes } = options;
  // CSV has no number formats. With nothing to add or change, the output would equal the input, so figures are added.
  const kinds = add.length > 0 || changes ? [...new Set(add)] : (['figures'] as const);
  yield* writeCsv(readings, { kinds, format: readDefaults(options.format), isLive: false, changes }, dialect);
}
