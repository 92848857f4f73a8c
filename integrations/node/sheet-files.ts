// Reads, formats and inspects sheets in files and streams, for both `inr-format/workbook` and the command.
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

/** The options of `readSheet` and `inspectSheet`. */
export interface ReadSheetOptions extends ReadOptions {
  /** Is called with each guess and warning, as a sentence. By default they are not reported. */
  onNote?: (note: string) => void;
}

/** The options of `formatSheet`. */
export interface FormatSheetOptions extends ReadSheetOptions, WriteOptions {
  /** The format that is written to a stream. Default: `'csv'`. A file's format follows from its name. */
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
  if (target) refuseToReplace(input, output);
  const isFile = typeof output === 'string';
  const type = isFile ? extensionOf(output, options.type) : (options.type ?? 'csv');
  const isWorkbook = type.startsWith('xls');

  await withHints(nameOption, options.onNote, (report) =>
    withSource(input, async (source, closeInput) => {
      const book = await readBook(source, options, 'format', report);
      const changes = target && (await restate(book, target, isWorkbook, report));
      const content = isWorkbook
        ? writeWorkbook(book, { ...options, changes }, isFile ? type : workbookExtension(book), report)
        : writeText(book, { ...options, changes }, { delimiter: delimiterFor(type, isFile), isFile });

      if (isFile) await writeWhole(output, closingInput(content, closeInput));
      else await writeToStream(output, content);
    }),
  );
}

/** Throws if a restated sheet would be written over its original. */
function refuseToReplace(input: string | Uint8Array, output: string | NodeJS.WritableStream): void {
  if (typeof input !== 'string' || typeof output !== 'string') return;
  if (realPath(input) === realPath(output))
    throw fault(
      'same-file',
      `Restating rounds the amounts for good, so it cannot replace ${input}. Choose another name.`,
    );
}

/** For a .csv file it gives `undefined`, which leaves the choice to `writeText`. */
function delimiterFor(type: string, isFile: boolean): string | undefined {
  if (type === 'tsv') return '\t';
  return isFile ? undefined : ',';
}

/** Maps each data row with `convert`. Only the notes that `isWanted` accepts are reported. */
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

/**
 * The work of `inspectSheet`. It also returns the notes as data, since the command prints them within its report.
 */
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

/** The code for restating is imported here, so that other runs need not load it. */
async function restate(
  book: ReadBook,
  target: Target,
  isWorkbook: boolean,
  report: Report,
): Promise<BookChanges> {
  const { restateBook } = await import('../sheets/restate/restate-book.js');
  return restateBook(book, target, isWorkbook, report);
}

/**
 * Passes the content on, and then closes the input. The output may replace it, which Windows refuses while it is
 * open.
 */
async function* closingInput(
  content: FileContent,
  closeInput: () => Promise<void>,
): AsyncGenerator<string | Uint8Array> {
  yield* content;
  await closeInput();
}

/** The extension of the output's path, which must be one that is written, and agree with the `type` option. */
function extensionOf(path: string, type: string | undefined): string {
  const extension = /\.(xls[xm]|csv|tsv)$/i.exec(path)?.[1]?.toLowerCase();
  if (extension === undefined)
    throw fault('invalid-option', `The output ${path} must end in .xlsx, .csv or .tsv`);
  if (type && (type === 'xlsx') !== extension.startsWith('xls'))
    throw fault('invalid-option', `The output ${path} is not of the type ${type}`);
  return extension;
}

async function writeToStream(stream: NodeJS.WritableStream, content: FileContent): Promise<void> {
  for await (const piece of content) {
    const hasRoom = stream.write(piece);
    if (hasRoom) continue;
    const event = await drainOrClose(stream);
    if (event === 'close')
      throw fault('EPIPE', 'The output stream was closed before all was written.', Error);
  }
}

/** Waits for the first of the two events. A response whose client has gone away closes, and never drains. */
async function drainOrClose(stream: NodeJS.WritableStream): Promise<'drain' | 'close'> {
  if ('destroyed' in stream && stream.destroyed === true) return 'close';

  const listeners = new AbortController();
  const waitFor = (event: 'drain' | 'close'): Promise<typeof event> =>
    once(stream, event, { signal: listeners.signal }).then(() => event);
  try {
    return await Promise.race([waitFor('drain'), waitFor('close')]);
  } finally {
    listeners.abort();
  }
}
