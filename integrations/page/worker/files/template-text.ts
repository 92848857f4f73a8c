// Gets the plain text of a file that may be a template, so that its tags can be found without compiling it.
import { MAX_TEXT_SIZE } from '../../../documents/compile.js';
import { readPart } from '../../../ooxml/part-text.js';
import { listParts, type Part } from '../../../ooxml/unpack.js';
import type { Input } from '../../files/input.js';
import { textOfInput } from './bytes.js';

/** The first bytes of a ZIP archive, and so of a Word file or a workbook. */
const ZIP_SIGNATURE = 'PK\x03\x04';
/** Matches "word/document.xml" and "xl/sharedStrings.xml", the parts that hold text. */
const TEXT_PART = /^(word\/[^/]+|xl\/sharedStrings)\.xml$/i;
/** Matches "xl/worksheets/sheet1.xml". */
const WORKSHEET_PART = /^xl\/worksheets\/[^/]+\.xml$/i;
/** Matches "<w:t>" and "</w:t>". */
const XML_TAG = /<[^<>]*>/g;
/** Matches "{{Customer}}" and "<<inr Amount>>". */
const TEMPLATE_TAG = /\{\{[^{}\n]+\}\}|<<[^<>\n]+>>/g;
/** A part of over 2 MiB is taken to be a list of data, and is not searched for tags. */
const MAX_SEARCHED_SIZE = 2 ** 21;

/**
 * The text of a template. For a Word file or a workbook, the XML markup is removed. A file that cannot be read gives
 * an empty text, and the error is reported later, when the file is opened for use.
 */
export function textOfTemplate(input: Input): Promise<string> {
  return readText(input).catch(() => '');
}

export function tagsIn(text: string): string[] {
  return text.match(TEMPLATE_TAG) ?? [];
}

async function readText(input: Input): Promise<string> {
  if (await isArchive(input)) return readArchiveText(input);
  return input.blob.size > MAX_TEXT_SIZE ? '' : textOfInput(input);
}

async function isArchive({ blob }: Input): Promise<boolean> {
  return (await blob.slice(0, ZIP_SIGNATURE.length).text()) === ZIP_SIGNATURE;
}

async function readArchiveText({ blob }: Input): Promise<string> {
  const parts = listParts(new Uint8Array(await blob.arrayBuffer())).filter(mayHoldTags);
  const xml = parts.map((part) => [...readPart(part)].join('')).join('\n');
  return xml
    .replace(XML_TAG, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&apos;', "'")
    .replaceAll('&amp;', '&');
}

function mayHoldTags({ name, size }: Part): boolean {
  return (TEXT_PART.test(name) || WORKSHEET_PART.test(name)) && size <= MAX_SEARCHED_SIZE;
}
