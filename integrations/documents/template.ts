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

const MAX_FILE_SIZE = 2 ** 27;
/** How a .doc, an .xls or a file with a password, a PDF and a picture start. */
const NOT_TEMPLATES = ['\xd0\xcf\x11\xe0', '%PDF', '\x89PNG', '\xff\xd8\xff'];

/**
 * Opens a Word, Excel, HTML or text template. `asPage` says that it is to be printed or shown: text then comes as HTML in
 * which no value is markup.
 */
export async function openTemplate(
  name: string,
  file: Source,
  settings: MergeSettings,
  asPage = false,
): Promise<Template> {
  const start = await readStart(name, file);
  if (start.startsWith('PK\x03\x04') || /\.(docx|xlsx)$/i.test(name))
    return openOfficeTemplate(name, file, settings, asPage);

  if (file.size > MAX_TEXT_SIZE) throw fault('too-large', `${name} is over 16 MiB.`);
  const source = await readAll(
    await openText(file, (note) => {
      settings.notes.report({ kind: 'reading', text: describeNote(note)[0] }, name);
    }),
  );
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
  await readStart(name, source);
  const { OfficeFile } = await import('../ooxml/office-file.js');
  const bytes = await source.read(0, source.size);
  const file = located(name, () => new OfficeFile(bytes));
  const compile =
    file.kind === 'word'
      ? (await import('./word/word-template.js')).compileWord
      : (await import('./excel/excel-template.js')).compileExcel;
  return {
    kind: file.kind,
    ...compileWhole(name, settings, (compiler) => compile(file, compiler, isPrinted)),
  };
}

/** The first bytes of a file that can be a template. */
async function readStart(name: string, file: Source): Promise<string> {
  if (file.size > MAX_FILE_SIZE) throw fault('too-large', `${name} is over 128 MiB.`);
  const start = String.fromCharCode(...(await file.read(0, 4)));
  if (NOT_TEMPLATES.some((first) => start.startsWith(first)))
    throw fault(
      'unsupported-file',
      `${name} cannot be a template. Save it as .docx or .xlsx, without a password.`,
    );
  return start;
}

function compileWhole<Result>(
  name: string,
  settings: MergeSettings,
  compile: (compiler: Compiler) => Result,
): Result {
  const compiler = new Compiler(name, settings);
  return located(name, () => {
    const result = compile(compiler);
    if (compiler.tagCount === 0) compiler.report({ kind: 'no-tags' });
    return result;
  });
}

function located<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw locate(error, name);
  }
}
