import { fault } from '../../../src/errors.js';
import { hasPassword } from '../../ooxml/errors.js';
import type { Report } from '../notes.js';
import type { Book, Source } from './book.js';
import { openText, readAll, type Text } from './decode-text.js';
import { checkLimits, type Limits } from './limits.js';
import { STATED_LIMITS } from './stated-limits.js';

/** How many bytes are enough for any of the signatures below. */
const SIGNATURE_LENGTH = 16;
const NOT_SHEETS = [
  { signature: /^%PDF/, name: 'a PDF' },
  { signature: /^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP)/s, name: 'a picture' },
];
/** The second is that of an empty archive. */
const ZIP_SIGNATURES = ['PK\x03\x04', 'PK\x05\x06'];
const XLS_SIGNATURES = [
  // A compound file.
  '\xd0\xcf\x11\xe0',
  // Before 1995 a workbook was a bare stream of records, and some report writers still make one.
  '\t\0\x04\0',
  '\t\x02\x06\0',
  '\t\x04\x06\0',
  '\t\b\b\0',
  '\t\b\x10\0',
  '\t\b\x06\0',
];

/** Matches text that starts with `<?xml`, or with one element inside another, as in `<ENVELOPE><BODY>`. */
const XML_DATA = /^\s*<(\?xml|[a-z][\w:.-]*(\s[^<>]*)?>\s*<[a-z!])/i;
/** Matches `<ss:Workbook`, and the `<office:document …` of an unpacked .ods file. */
const SPREADSHEET_ROOT = /<(\w+:)?(Workbook\b|document\b[^>]*opendocument)/;
/** Matches text that starts with `<!DOCTYPE`, `<?xml` or a tag such as `<table>`. */
const STARTS_WITH_TAG = /^\s*<(?:[!?]|[a-z][\w:]*[\s/>])/i;
/** Matches a tag of a web page, such as `<table>`. `<body>` counts only at the start, since Tally's XML has one too. */
const WEB_PAGE = /<(html|table|div|style)[\s>]|^\s*<(head|body|!doctype html)[\s>]/i;
/** Matches the start of an .mht file. */
const WEB_ARCHIVE = /^\s*MIME-Version:/i;

/** Opens a file, telling its format from its content and not from its name. Each format's reader loads when needed. */
export async function openBook(
  source: Source,
  { delimiter, limits = {} }: { delimiter?: string | undefined; limits?: Limits | undefined },
  report: Report,
): Promise<Book> {
  checkLimits({ bytes: source.size }, limits);
  const start = String.fromCharCode(...(await source.read(0, SIGNATURE_LENGTH)));
  const other = NOT_SHEETS.find(({ signature }) => signature.test(start));
  if (other) throw fault('unsupported-file', `The file is ${other.name}. Export the data as .xlsx or .csv.`);

  if (ZIP_SIGNATURES.some((signature) => start.startsWith(signature))) return openArchive(source, limits);
  if (XLS_SIGNATURES.some((signature) => start.startsWith(signature))) {
    checkLimits({ bytes: source.size }, limits, STATED_LIMITS.xls);
    const { openXls } = await import('./sheetjs/open-xls.js');
    return openXls(await source.read(0, source.size), limits);
  }

  const text = await openText(source, report);
  const markup = await openMarkup(text, limits);
  if (markup) return markup;
  const { openDelimited } = await import('./delimited.js');
  return { sheets: [openDelimited(text, delimiter, report)] };
}

async function openArchive(source: Source, limits: Limits): Promise<Book> {
  checkLimits({ bytes: source.size }, limits, STATED_LIMITS.xlsx);
  const bytes = await source.read(0, source.size);
  const { listParts } = await import('../../ooxml/unpack.js');
  const parts = listParts(bytes);
  checkLimits({ bytes: parts.reduce((total, { size }) => total + size, 0) }, limits);

  const { openWorkbook } = await import('./xlsx/workbook.js');
  const workbook = openWorkbook(parts);
  if (workbook) return { sheets: workbook.sheets, workbook, show: workbook.show };

  // LibreOffice packs a whole .ods workbook into this part when it has a password.
  if (parts.some(({ name }) => name === 'encrypted-package')) throw hasPassword();
  const { openOtherArchive } = await import('./sheetjs/open-archive.js');
  return openOtherArchive(bytes, parts, limits);
}

/** Opens an XML spreadsheet or a web page, and refuses any other XML. Text that is no markup gives `undefined`. */
async function openMarkup(text: Text, limits: Limits): Promise<Book | undefined> {
  const { start } = text;
  const hasSpreadsheetRoot = /^\s*</.test(start) && SPREADSHEET_ROOT.test(start);
  const isHtml = STARTS_WITH_TAG.test(start) && WEB_PAGE.test(start);
  const isSupported = hasSpreadsheetRoot || isHtml;
  if (WEB_ARCHIVE.test(start) || (XML_DATA.test(start) && !isSupported))
    throw fault('unsupported-file', 'The file is a web archive or XML data. Export it as .xlsx or .csv.');
  if (!isSupported) return undefined;

  if (hasSpreadsheetRoot && !/^\s*<html/i.test(start)) {
    checkLimits({ bytes: text.size }, limits, STATED_LIMITS.xml);
    const { openXmlSpreadsheet } = await import('./sheetjs/open-xml.js');
    return openXmlSpreadsheet(await readAll(text), limits);
  }

  checkLimits({ bytes: text.size }, limits, STATED_LIMITS.html);
  const { openHtml } = await import('./html.js');
  return { sheets: [await openHtml(text, limits)], container: 'a web page' };
}
