import { fault } from '../../../src/errors.js';
import { hasPassword } from '../../ooxml/errors.js';
import type { Report } from '../notes.js';
import type { Book, Source } from './book.js';
import { openText, readAll, type Text } from './decode-text.js';

const MEBIBYTE = 2 ** 20;
const MAX_XLSX_SIZE = 1024 * MEBIBYTE;
/** The other containers are held whole, at many times their size. */
const MAX_BINARY_SIZE = 32 * MEBIBYTE;
const MAX_MARKUP_SIZE = 64 * MEBIBYTE;
/** A smaller binary workbook cannot have too many cells. */
const UNCOUNTED_SIZE = 4 * MEBIBYTE;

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
export async function openBook(source: Source, delimiter: string | undefined, report: Report): Promise<Book> {
  const start = String.fromCharCode(...(await source.read(0, 16)));
  const [, what] = NOT_SHEETS.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) throw fault('unsupported-file', `The file is ${what}. Export the data as .xlsx or .csv.`);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return openArchive(source);
  if (start.startsWith('\xd0\xcf\x11\xe0') || BARE_STREAM_STARTS.some((first) => start.startsWith(first))) {
    checkFileSize(source.size, MAX_BINARY_SIZE, 'an .xls workbook');
    return convert(await source.read(0, source.size), 'an .xls workbook', source.size);
  }
  const text = await openText(source, report);
  return (
    (await openMarkup(text, source.size)) ?? {
      sheets: [(await import('./delimited.js')).openDelimited(text, delimiter, report)],
    }
  );
}

async function openArchive(source: Source): Promise<Book> {
  checkFileSize(source.size, MAX_XLSX_SIZE, 'a workbook');
  const bytes = await source.read(0, source.size);
  const { listParts } = await import('../../ooxml/unpack.js');
  const parts = listParts(bytes);
  const workbook = (await import('./xlsx/workbook.js')).openWorkbook(parts);
  if (workbook) return { sheets: workbook.sheets, workbook };
  const has = (name: string): boolean => parts.some((part) => part.name === name);
  // LibreOffice packs a whole .ods workbook into this part when it has a password.
  if (has('encrypted-package')) throw hasPassword();
  const container = has('xl/workbook.bin') ? 'an .xlsb workbook' : has('content.xml') && 'an .ods workbook';
  if (!container)
    throw fault('unsupported-file', 'The file is an archive, but no workbook. Unpack a .zip first.');
  const unpacked = parts.reduce((total, { size }) => total + size, 0);
  checkFileSize(
    unpacked,
    has('content.xml') ? MAX_MARKUP_SIZE : MAX_BINARY_SIZE,
    `${container} that unpacks to`,
  );
  return convert(bytes, container, has('content.xml') ? 0 : unpacked);
}

async function openMarkup(text: Text, size: number): Promise<Book | undefined> {
  const isXml =
    /^\s*</.test(text.start) && /<(\w+:)?(Workbook\b|document\b[^>]*opendocument)/.test(text.start);
  const isHtml = /^\s*<(?:[!?]|[a-z][\w:]*[\s/>])/i.test(text.start) && WEB_PAGE.test(text.start);
  if (/^\s*MIME-Version:/i.test(text.start) || (XML_DATA.test(text.start) && !isXml && !isHtml))
    throw fault('unsupported-file', 'The file is a web archive or XML data. Export it as .xlsx or .csv.');
  if (!isXml && !isHtml) return undefined;
  checkFileSize(size, MAX_MARKUP_SIZE, 'a web page or XML');
  if (isXml && !/^\s*<html/i.test(text.start)) return convert(await readAll(text), 'an XML spreadsheet');
  return { sheets: [await (await import('./html.js')).openHtml(text)], container: 'a web page' };
}

async function convert(content: Uint8Array | string, container: string, binarySize = 0): Promise<Book> {
  const { checkCellCount, openWithSheetJS } = await import('./sheetjs.js');
  if (binarySize > UNCOUNTED_SIZE) checkCellCount(content as Uint8Array);
  return { ...openWithSheetJS(content), container };
}

function checkFileSize(size: number, limit: number, what: string): void {
  if (size > limit)
    throw fault(
      'too-large',
      `The file is ${what} over ${limit / MEBIBYTE} MiB. Split it, or save the sheet as CSV.`,
    );
}
