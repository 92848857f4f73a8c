import { quote, typeError } from '../../src/errors.js';
import { readDefaults } from '../adapter/full-adapter.js';
import type { AdapterOptions } from '../adapter/options.js';
import { joinPieces } from '../ooxml/join-bytes.js';
import { sourceOf } from '../sheets/read/book.js';
import { fromObject } from './data/from-object.js';

/** The options of `renderDocument`. The formatting options are the defaults for every tag of the template. */
export interface RenderDocumentOptions extends AdapterOptions {
  /**
   * Called with each warning as a sentence, for example when the data lacks a field that a tag names. With `strict`,
   * such a field is an error instead. By default, warnings are dropped.
   */
  onNote?: (note: string) => void;
}

/** A `Uint8Array` that `Blob` and `Response` take. TypeScript before 5.7 cannot write that type more plainly. */
type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * Fills a Word (.docx) or Excel (.xlsx) template with the fields of `data`, and returns the bytes of the document.
 * @example
 * import { readFileSync } from 'node:fs';
 * const template = readFileSync('examples/reminder/reminder.docx');
 * const data = { Customer: 'Sample Mills', Invoice: 'ET-01', 'Due Date': new Date('2026-12-05'), Amount: 125000 };
 * (await renderDocument(template, data, { strict: true })) instanceof Uint8Array; // → true
 */
export async function renderDocument(
  template: Uint8Array | ArrayBuffer,
  data: object,
  options: RenderDocumentOptions = {},
): Promise<Bytes> {
  const bytes = toBytes(template);
  if (Object(data) !== data || Array.isArray(data))
    throw typeError(
      'invalid-option',
      `The data must be one object, not ${quote(data)}. Give a list as { rows }`,
    );
  if (Object(options) !== options) throw typeError('invalid-option', 'The options must be an object');
  const { onNote = () => undefined, ...given } = options;
  if (typeof onNote !== 'function') throw typeError('invalid-option', 'options.onNote must be a function');
  const defaults = readDefaults(given);

  // These load on first use, so that importing the entry loads no dependency.
  const [{ openOfficeTemplate }, { MergeNotes }] = await Promise.all([
    import('./template.js'),
    import('./merge-notes.js'),
  ]);
  const notes = new MergeNotes({ strict: defaults.strict, remedies: {}, onNote });
  const { contexts, ...known } = fromObject(data, 'the data');
  const compiled = await openOfficeTemplate('The template', sourceOf(bytes), { ...known, defaults, notes });
  return joinPieces(compiled.write(contexts));
}

function toBytes(template: unknown): Uint8Array {
  if (ArrayBuffer.isView(template))
    return new Uint8Array(template.buffer, template.byteOffset, template.byteLength);
  if (template instanceof ArrayBuffer) return new Uint8Array(template);
  throw typeError(
    'invalid-option',
    `The template must be the bytes of a .docx or .xlsx file, not ${quote(template)}`,
  );
}
