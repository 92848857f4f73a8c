import { fault } from '../../../../src/errors.js';
import { MAX_TEXT_SIZE } from '../../../documents/compile.js';
import { listParts } from '../../../ooxml/unpack.js';
import { readPart } from '../../../ooxml/part-text.js';
import type { Source } from '../../../sheets/read/book.js';
import { openText, readAll } from '../../../sheets/read/decode-text.js';
import type { Input } from '../../files/input.js';

/** Matches the parts of a Word file that hold its text, and the shared text of a workbook. */
const TEXT_PART = /^(word\/[^/]+|xl\/sharedStrings)\.xml$/i;
const WORKSHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/i;
/** Matches "{{Customer}}" and "<<inr Amount>>". */
const TAG = /\{\{[^{}\n]+\}\}|<<[^<>\n]+>>/g;
/** A larger part is a list of data, and is not searched for tags. */
const MAX_SEARCHED_SIZE = 2 ** 21;

export function sourceOfInput({ blob }: Input): Source {
  return {
    size: blob.size,
    read: async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
  };
}

export async function textOfInput(input: Input): Promise<string> {
  return readAll(await openText(sourceOfInput(input), () => undefined));
}

async function isArchive({ blob }: Input): Promise<boolean> {
  return (await blob.slice(0, 4).text()) === 'PK\x03\x04';
}

/**
 * The words of a template without their markup, which are enough to tell what names its tags use. A file that cannot
 * be read has none, and whatever opens it next will say why.
 */
export function wordsOfTemplate(input: Input): Promise<string> {
  return readWords(input).catch(() => '');
}

export function tagsIn(words: string): string[] {
  return words.match(TAG) ?? [];
}

async function readWords(input: Input): Promise<string> {
  if (!(await isArchive(input))) return input.blob.size > MAX_TEXT_SIZE ? '' : textOfInput(input);
  const parts = listParts(new Uint8Array(await input.blob.arrayBuffer())).filter(
    ({ name, size }) => (TEXT_PART.test(name) || WORKSHEET_PART.test(name)) && size <= MAX_SEARCHED_SIZE,
  );
  const xml = parts.map((part) => [...readPart(part)].join('')).join('\n');
  return xml
    .replace(/<[^<>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&apos;', "'")
    .replaceAll('&amp;', '&');
}

/** Whoever has saved the file since choosing it expects the new figures, and must not get the old ones. */
export async function refuseIfChanged({ name, blob, file }: Input): Promise<void> {
  if (!file || (await hasSameBytes(file, blob))) return;
  throw fault('damaged-file', `${name}: The file has changed. Choose it again; your corrections will stay.`);
}

/** Chromium refuses to read a file that has changed, and Firefox gives its new bytes. */
async function hasSameBytes(file: File, copy: Blob): Promise<boolean> {
  const before = new Uint8Array(await copy.arrayBuffer());
  try {
    const now = new Uint8Array(await file.arrayBuffer());
    return now.length === before.length && now.every((byte, index) => byte === before[index]);
  } catch {
    return false;
  }
}
