import { fault } from '../../../src/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { Report } from '../notes.js';
import type { WriteOptions } from './options.js';
import type { ReadBook } from '../layout/read-book.js';
import type { BookChanges } from './changes.js';
import { type Dialect, writeCsv } from './csv.js';

interface WriteSetting extends WriteOptions {
  changes?: BookChanges | undefined;
}

export function workbookExtension({ workbook }: ReadBook): string {
  return workbook?.hasMacros ? 'xlsm' : 'xlsx';
}

/** Amounts in lakh grouping, and the added columns. An XLSX file is patched, and any other gives a new one. */
export async function* writeWorkbook(
  book: ReadBook,
  options: WriteSetting,
  extension: string,
  report: Report,
): AsyncGenerator<Uint8Array> {
  // Excel opens a workbook only under the extension that its content declares.
  if (extension !== workbookExtension(book) && !(extension === 'xlsm' && book.workbook?.allowsMacros)) {
    const has = book.workbook?.hasMacros ? 'has' : 'has no';
    throw fault(
      'invalid-option',
      `The output must end in .${workbookExtension(book)}, since the input ${has} macros`,
    );
  }
  const request = {
    kinds: [...new Set(options.add)],
    format: readDefaults(options.format),
    isLive: options.live === true,
    changes: options.changes,
  };
  if (book.container) report({ kind: 'not-carried-over', container: book.container });
  yield* book.workbook
    ? (await import('./patch/patch-workbook.js')).patchWorkbook(
        book.workbook,
        book.readings,
        request,
        extension,
        report,
      )
    : (await import('./new/new-workbook.js')).newWorkbook(book, request, report);
}

/** The chosen sheets with their added columns, one below the other. */
export async function* writeText(
  { readings }: ReadBook,
  options: WriteSetting,
  dialect: Dialect,
): AsyncGenerator<string> {
  if (options.live)
    throw fault('invalid-option', 'Live columns are formulas, so the output must be an .xlsx workbook');
  const { add = [], changes } = options;
  // Text has no formats, so a run that changes no cell must add one to be of any use.
  const kinds = add.length > 0 || changes ? [...new Set(add)] : (['figures'] as const);
  yield* writeCsv(readings, { kinds, format: readDefaults(options.format), isLive: false, changes }, dialect);
}
