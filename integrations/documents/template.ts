import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';
import type { Source } from '../sheets/read/book.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import { compilerFor, MAX_TEXT_SIZE, type MergeSettings, type TemplateError } from './compile.js';
import type { Context } from './contexts.js';
import { compileText } from './text/text-template.js';

export type Template =
  | { kind: 'word'; fill: (context: Context) => AsyncIterable<Uint8Array> }
  | { kind: 'text'; source: string; fill: (context: Context) => string };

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
  if (file.size > MAX_WORD_SIZE) throw fault('too-large', `${name} is over 128 MiB.`);
  const start = String.fromCharCode(...(await file.read(0, 4)));
  const compile = compilerFor(name, settings);
  if (NOT_TEMPLATES.some((first) => start.startsWith(first)))
    throw fault(
      'unsupported-file',
      `${name} cannot be a template. Save it as .docx, without a password, or as HTML.`,
    );
  if (start.startsWith('PK\x03\x04') || /\.docx$/i.test(name)) {
    const { compileWord } = await import('./word/word-template.js');
    try {
      return { kind: 'word', fill: compileWord(await file.read(0, file.size), compile) };
    } catch (error) {
      const isNamed = (Object(error) as Partial<TemplateError>).template !== undefined;
      throw isNamed ? error : locate(error, name);
    }
  }

  if (file.size > MAX_TEXT_SIZE) throw fault('too-large', `${name} is over 16 MiB.`);
  const source = await readAll(
    await openText(file, (note) => {
      settings.onNote(`${name}: ${describeNote(note)[0]}`);
    }),
  );
  return { kind: 'text', source, fill: compileText(name, source, compile, asPage) };
}
