import { once } from 'node:events';
import { checkOptions, type OptionRules } from '../../src/options/check-options.js';
import { fault } from '../../src/errors.js';
import type { Note, Report } from '../sheets/notes.js';
import { FUNCTION, READ_RULES, type ReadOptions } from '../sheets/layout/options.js';
import { WRITE_RULES, type WriteOptions } from '../sheets/write/options.js';
import { type InspectedSheet, inspectBook } from '../sheets/inspect/inspection.js';
import { type ReadBook, readBook } from '../sheets/layout/read-book.js';
import { type Entry, mapEntries } from '../sheets/records/records.js';
import { RESTATED_UNITS, type Target, toTarget } from '../sheets/restate/target.js';
import type { BookChanges } from '../sheets/write/changes.js';
import { workbookExtension, writeText, writeWorkbook } from '../sheets/write/write-book.js';
import { type NameOption, withHints } from './hints.js';
import { withSource } from './input.js';
import { realPath } from './real-path.js';
import { type FileContent, writeWhole } from './write-whole.js';

export interface ReadSheetOptions extends ReadOptions {
  /** Gets each guess and warning, as a sentence. */
  onNote?: (note: string) => void;
}

export interface FormatSheetOptions extends ReadSheetOptions, WriteOptions {
  /** What a stream gets. Default: `'csv'`. A file's name says what it gets. */
  type?: 'xlsx' | 'csv';
  /** Restates the amounts in this unit, with two decimals or `format.decimals`, so that totals still add up. */
  restate?: (typeof RESTATED_UNITS)[number];
}

const READ_SHEET_RULES: OptionRules<ReadSheetOptions> = { ...READ_RULES, onNote: FUNCTION };
const FORMAT_SHEET_RULES: OptionRules<FormatSheetOptions> = {
  ...READ_SHEET_RULES,
  ...WRITE_RULES,
  type: ['xlsx', 'csv'],
  restate: [...RESTATED_UNITS],
};

/** The work of `formatSheet`, which the command shares. */
export async function formatFile(
  input: string | Uint8Array,
  output: string | NodeJS.WritableStream,
  options: FormatSheetOptions,
  nameOption: NameOption,
): Promise<void> {
  checkOptions(options, FORMAT_SHEET_RULES);
  const target = toTarget(options);
  if (
    target &&
    typeof input === 'string' &&
    typeof output === 'string' &&
    realPath(input) === realPath(output)
  )
    throw fault(
      'same-file',
      `Restating rounds the amounts for good, so it cannot replace ${input}. Choose another name.`,
    );
  const isFile = typeof output === 'string';
  const type = isFile ? extensionOf(output, options.type) : (options.type ?? 'csv');
  await withBook(input, options, nameOption, async (book, report, closeInput) => {
    const isWorkbook = type.startsWith('xls');
    const delimiter = type === 'tsv' ? '\t' : isFile ? undefined : ',';
    const changes = target && (await restate(book, target, isWorkbook, report));
    const content = isWorkbook
      ? writeWorkbook(book, { ...options, changes }, isFile ? type : workbookExtension(book), report)
      : writeText(book, { ...options, changes }, { delimiter, isFile });
    if (isFile) return writeWhole(output, closingInput(content, closeInput));
    for await (const piece of content) if (!output.write(piece)) await drained(output);
  });
}

/** Gives each data row to `convert`. `isWanted` may pass over notes. */
export async function readEntries<Result>(
  input: string | Uint8Array,
  options: ReadSheetOptions,
  nameOption: NameOption,
  convert: (entry: Entry) => Result,
  isWanted: (note: Note) => boolean = () => true,
): Promise<Result[]> {
  checkOptions(options, READ_SHEET_RULES);
  return withHints(nameOption, options.onNote, (report) => {
    const reportWanted: Report = (note) => {
      if (isWanted(note)) report(note);
    };
    return withSource(input, async (source) =>
      mapEntries(await readBook(source, options, 'records', reportWanted), convert),
    );
  });
}

/** The work of `inspectSheet`, which the command shares. It prints the notes within its report, and so gets them as data. */
export async function inspectFile(
  input: string | Uint8Array,
  options: ReadSheetOptions,
  nameOption: NameOption,
): Promise<{ sheets: InspectedSheet[]; notes: Note[] }> {
  checkOptions(options, READ_SHEET_RULES);
  const notes: Note[] = [];
  const sheets = await withHints(nameOption, options.onNote, (report) => {
    const keep: Report = (note) => {
      notes.push(note);
      report(note);
    };
    return withSource(input, async (source) => inspectBook(await readBook(source, options, 'inspect', keep)));
  });
  return { sheets, notes };
}

function withBook<Result>(
  input: string | Uint8Array,
  options: ReadSheetOptions,
  nameOption: NameOption,
  use: (book: ReadBook, report: Report, closeInput: () => Promise<void>) => Promise<Result>,
): Promise<Result> {
  return withHints(nameOption, options.onNote, (report) =>
    withSource(input, async (source, close) =>
      use(await readBook(source, options, 'format', report), report, close),
    ),
  );
}

/** Its code loads only for a run that needs it. */
async function restate(
  book: ReadBook,
  target: Target,
  isWorkbook: boolean,
  report: Report,
): Promise<BookChanges> {
  const { restateBook } = await import('../sheets/restate/restate-book.js');
  return restateBook(book, target, isWorkbook, report);
}

/** The output may replace the input, and Windows cannot rename onto a file that is still open. */
async function* closingInput(
  content: FileContent,
  closeInput: () => Promise<void>,
): AsyncGenerator<string | Uint8Array> {
  yield* content;
  await closeInput();
}

function extensionOf(path: string, type: string | undefined): string {
  const extension = /\.(xls[xm]|csv|tsv)$/i.exec(path)?.[1]?.toLowerCase();
  if (extension === undefined)
    throw fault('invalid-option', `The output ${path} must end in .xlsx, .csv or .tsv`);
  if (type && (type === 'xlsx') !== extension.startsWith('xls'))
    throw fault('invalid-option', `The output ${path} is not of the type ${type}`);
  return extension;
}

/** A response whose reader has gone away closes, and never drains. */
async function drained(stream: NodeJS.WritableStream): Promise<void> {
  const waiting = new AbortController();
  const next = (event: string): Promise<string> => once(stream, event, waiting).then(() => event);
  const isGone = 'destroyed' in stream && stream.destroyed === true;
  const event = isGone
    ? 'close'
    : await Promise.race([next('drain'), next('close')]).finally(() => {
        waiting.abort();
      });
  if (event === 'close') throw fault('EPIPE', 'The output stream was closed before all was written.', Error);
}
