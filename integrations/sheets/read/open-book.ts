import { fault } from '../../../src/errors.js';
import { hasPassword } from '../../ooxml/errors.js';
import type { Report } from '../notes.js';
import type { Book, Source } from './book.js';
import { openText, readAll, type Text } from './decode-text.js';
import { checkLimits, type Limits } from './limits.js';
import { STATED_LIMITS } from './stated-limits.js';

const NOT_SHEETS: [start: RegExp, what: string][] = [
  [/^%PDF/, 'a PDF'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP)/s, 'a picture'],
];

/** A declaration, or an element with another inside it: `<ENVELOPE><BODY>`. */
const XML_DATA = /^\s*<(\?xml|[a-z][\w:.-]*(\s[^<>]*)?>\s*<[a-z!])/i;
/** Tally's XML has a BODY too, so that tag tells only where it comes first. */
const WEB_PAGE = /<(html|table|div|style)[\s>]|^\s*<(head|body|!doctype html)[\s>]/i;

/** Before 1995 a workbook was a bare stream of records, and some report writers still make one. */
const BARE_STREAM_STARTS = [
  '\t\0\x04\0',
  '\t\x02\x06\0',
  '\t\x04\x06\0',
  '\t\b\b\0',
  '\t\b\x10\0',
  '\t\b\x06\0',
];

/** Opens a file by its content, whatever its name. The reader of each container loads when one arrives. */
export async function openBook(
  source: Source,
  { delimiter, limits = {} }: { delimiter?: string | undefined; limits?: Limits | undefined },
  report: Report,
): Promise<Book> {
  checkLimits({ bytes: source.size }, limits);
  const start = String.fromCharCode(...(await source.read(0, 16)));
  const [, what] = NOT_SHEETS.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) throw fault('unsupported-file', `The file is ${what}. Export the data as .xlsx or .csv.`);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return openArchive(source, limits);
  if (start.startsWith('\xd0\xcf\x11\xe0') || BARE_STREAM_STARTS.some((first) => start.startsWith(first))) {
    checkLimits({ bytes: source.size }, limits, STATED_LIMITS.xls);
    const { openXls } = await import('./sheetjs/open-file.js');
    return openXls(await source.read(0, source.size), limits);
  }
  const text = await openText(source, report);
  return (
    (await openMarkup(text, limits)) ?? {
      sheets: [(await import('./delimited.js')).openDelimited(text, delimiter, report)],
    }
  );
}

async function openArchive(source: Source, limits: Limits): Promise<Book> {
  checkLimits({ bytes: source.size }, limits, STATED_LIMITS.xlsx);
  const bytes = await source.read(0, source.size);
  const { listParts } = await import('../../ooxml/unpack.js');
  const parts = listParts(bytes);
  checkLimits({ bytes: parts.reduce((total, { size }) => total + size, 0) }, limits);
  const workbook = (await import('./xlsx/workbook.js')).openWorkbook(parts);
  if (workbook) return { sheets: workbook.sheets, workbook, show: workbook.show };
  // LibreOffice packs a whole .ods workbook into this part when it has a password.
  if (parts.some(({ name }) => name === 'encrypted-package')) throw hasPassword();
  return (await import('./sheetjs/open-archive.js')).openOtherArchive(bytes, parts, limits);
}

async function openMarkup(text: Text, limits: Limits): Promise<Book | undefined> {
  const isXml =
    /^\s*</.test(text.start) && /<(\w+:)?(Workbook\b|document\b[^>]*opendocument)/.test(text.start);
  const isHtml = /^\s*<(?:[!?]|[a-z][\w:]*[\s/>])/i.test(text.start) && WEB_PAGE.test(text.start);
  if (/^\s*MIME-Version:/i.test(text.start) || (XML_DATA.test(text.start) && !isXml && !isHtml))
    throw fault('unsupported-file', 'The file is a web archive or XML data. Export it as .xlsx or .csv.');
  if (!isXml && !isHtml) return undefined;
  const isSpreadsheet = isXml && !/^\s*<html/i.test(text.start);
  checkLimits({ bytes: text.size }, limits, isSpreadsheet ? STATED_LIMITS.xml : STATED_LIMITS.html);
  if (isSpreadsheet)
    return (await import('./sheetjs/open-file.js')).openXmlSpreadsheet(await readAll(text), limits);
  return { sheets: [await (await import('./html.js')).openHtml(text, limits)], container: 'a web page' };
}
