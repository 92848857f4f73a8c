import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';
import type { Source } from '../sheets/read/book.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import { Compiler, type Fill, MAX_TEXT_SIZE, type MergeSettings } from './compile.js';
import type { Context } from './data/context.js';
import { compileText, isWebPage } from './text/text-template.js';
import type { CompiledWord } from './word/word-template.js';

export interface WordTemplate extends CompiledWord {
  kind: 'word';
}

export interface TextTemplate {
  kind: 'text';
  source: string;
  fill: Fill;
  check: (context: Context) => void;
  write: (contexts: readonly Context[], onNext?: () => void) => AsyncIterable<string>;
}

export type Template = WordTemplate | TextTemplate;

const MAX_WORD_SIZE = 2 ** 27;
/** How a .doc or a document with a password, a PDF and a picture start. */
const NOT_TEMPLATES = ['\xd0\xcf\x11\xe0', '%PDF', '\x89PNG', '\xff\xd8\xff'];

/** Opens a Word, HTML or text template. With `asPage`, text comes as HTML in which no value is markup. */
export async function openTemplate(
  name: string,
  file: Source,
  settings: MergeSettings,
  asPage = false,
): Promise<Template> {
  const start = await readStart(name, file);
  if (start.startsWith('PK\x03\x04') || /\.docx$/i.test(name)) return openWordTemplate(name, file, settings);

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

export async function openWordTemplate(
  name: string,
  file: Source,
  settings: MergeSettings,
): Promise<WordTemplate> {
  await readStart(name, file);
  const { compileWord } = await import('./word/word-template.js');
  const bytes = await file.read(0, file.size);
  return { kind: 'word', ...compileWhole(name, settings, (compiler) => compileWord(bytes, compiler)) };
}

/** The first bytes of a file that can be a template. */
async function readStart(name: string, file: Source): Promise<string> {
  if (file.size > MAX_WORD_SIZE) throw fault('too-large', `${name} is over 128 MiB.`);
  const start = String.fromCharCode(...(await file.read(0, 4)));
  if (NOT_TEMPLATES.some((first) => start.startsWith(first)))
    throw fault('unsupported-file', `${name} cannot be a template. Save it as .docx, without a password.`);
  return start;
}

function compileWhole<Result>(
  name: string,
  settings: MergeSettings,
  compile: (compiler: Compiler) => Result,
): Result {
  const compiler = new Compiler(name, settings);
  try {
    const result = compile(compiler);
    if (!compiler.hasTags) compiler.report({ kind: 'no-tags' });
    return result;
  } catch (error) {
    throw locate(error, name);
  }
}
