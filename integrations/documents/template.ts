// Opens a template file: tells its kind, and compiles it with the code for that kind.
import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';
import type { Source } from '../sheets/read/book.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import { type CompiledFile, Compiler, type Fill, MAX_TEXT_SIZE, type MergeSettings } from './compile.js';
import type { Context } from './data/context.js';
import { compileText, isWebPage } from './text/text-template.js';

export interface OfficeTemplate extends CompiledFile {
  kind: 'word' | 'excel';
}

export interface TextTemplate {
  kind: 'text';
  source: string;
  fill: Fill;
  check: (context: Context) => void;
  write: (contexts: readonly Context[], onNext?: () => void) => AsyncIterable<string>;
}

export type Template = OfficeTemplate | TextTemplate;

/** 128 MiB. */
const MAX_FILE_SIZE = 2 ** 27;
/** The first bytes of a ZIP archive, which a .docx or .xlsx file is. */
const ZIP_SIGNATURE = 'PK\x03\x04';
/** The first bytes of the files that cannot be templates. */
const UNSUPPORTED_SIGNATURES = [
  '\xd0\xcf\x11\xe0', // .doc, .xls, or an Office file with a password
  '%PDF',
  '\x89PNG',
  '\xff\xd8\xff', // JPEG
];

/**
 * Opens a Word, Excel, HTML or text template. Pass `asPage` if the documents will be printed or previewed: a text
 * template then gives HTML, with every value escaped.
 */
export async function openTemplate(
  name: string,
  file: Source,
  settings: MergeSettings,
  asPage = false,
): Promise<Template> {
  const start = await checkFile(name, file);
  if (start.startsWith(ZIP_SIGNATURE) || /\.(docx|xlsx)$/i.test(name))
    return openOfficeTemplate(name, file, settings, asPage);
  return openTextTemplate(name, file, settings, asPage);
}

async function openTextTemplate(
  name: string,
  file: Source,
  settings: MergeSettings,
  asPage: boolean,
): Promise<TextTemplate> {
  if (file.size > MAX_TEXT_SIZE) throw fault('too-large', `${name} is over 16 MiB.`);
  const decoded = await openText(file, (note) => {
    settings.notes.report({ kind: 'reading', text: describeNote(note)[0] }, name);
  });
  const source = await readAll(decoded);
  const fill = compileWhole(name, settings, (compiler) => compileText(name, source, compiler, asPage));

  async function* write(contexts: readonly Context[], onNext?: () => void): AsyncGenerator<string> {
    const fillNext: Fill = (context) => {
      onNext?.();
      return fill(context);
    };
    if (contexts.length === 1) yield* contexts.map(fillNext);
    else {
      const { joinPages, joinTexts } = await import('./text/join-documents.js');
      yield* isWebPage(name, source) ? joinPages(contexts, fillNext) : joinTexts(contexts, fillNext);
    }
  }
  return { kind: 'text', source, fill, check: fill, write };
}

export async function openOfficeTemplate(
  name: string,
  source: Source,
  settings: MergeSettings,
  isPrinted = false,
): Promise<OfficeTemplate> {
  await checkFile(name, source);
  const { OfficeFile } = await import('../ooxml/office-file.js');
  const bytes = await source.read(0, source.size);
  const file = withFileName(name, () => new OfficeFile(bytes));
  const compile =
    file.kind === 'word'
      ? (await import('./word/word-template.js')).compileWord
      : (await import('./excel/excel-template.js')).compileExcel;
  return {
    kind: file.kind,
    ...compileWhole(name, settings, (compiler) => compile(file, compiler, isPrinted)),
  };
}

/** Throws if the file is too large or of a kind that cannot be a template. Returns its first four bytes. */
async function checkFile(name: string, file: Source): Promise<string> {
  if (file.size > MAX_FILE_SIZE) throw fault('too-large', `${name} is over 128 MiB.`);
  const start = String.fromCharCode(...(await file.read(0, 4)));
  if (UNSUPPORTED_SIGNATURES.some((first) => start.startsWith(first)))
    throw fault(
      'unsupported-file',
      `${name} cannot be a template. Save it as .docx or .xlsx, without a password.`,
    );
  return start;
}

/** Runs `compile` with a new compiler, and warns if the whole template has no tags. */
function compileWhole<Result>(
  name: string,
  settings: MergeSettings,
  compile: (compiler: Compiler) => Result,
): Result {
  const compiler = new Compiler(name, settings);
  return withFileName(name, () => {
    const result = compile(compiler);
    if (compiler.tagCount === 0) compiler.report({ kind: 'no-tags' });
    return result;
  });
}

/** Runs `work`, and puts the file's name before the message of any error. */
function withFileName<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw locate(error, name);
  }
}
