import { readFileSync } from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function relationships(...targets) {
  const entries = targets.map(
    ([type, target], id) => `<Relationship Id="r${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** The least XLSX file around this content of a worksheet, for XML that ExcelJS would not write. */
export function bareWorkbook(content, { strings = '', prefix = '', level = 6 } = {}) {
  const type = (name, kind) =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const worksheet = `<worksheet xmlns${prefix && `:${prefix}`}="${MAIN}">${content}</worksheet>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${type('workbook', 'sheet.main')}${type('worksheets/sheet1', 'worksheet')}${type('sharedStrings', 'sharedStrings')}</Types>`,
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="Data" sheetId="1" r:id="r0"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      ['worksheet', 'worksheets/sheet1.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ),
    'xl/worksheets/sheet1.xml': prefix ? worksheet.replace(/<\/?/g, `$&${prefix}:`) : worksheet,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings}</sst>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level }),
  );
}

/** A workbook as ExcelJS writes it. `edit` gets its one sheet. */
export async function workbookOf(rows, edit = undefined) {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('Data');
  sheet.addRows(rows);
  edit?.(sheet);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

/** The container in which Excel keeps a workbook that has a password. */
export function withPassword() {
  const file = CFB.utils.cfb_new();
  for (const name of ['EncryptionInfo', 'EncryptedPackage'])
    CFB.utils.cfb_add(file, `/${name}`, Buffer.alloc(64));
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}

/** The workbook with the text of some parts changed. `edits` has a function for each name. */
export function edited(workbook, edits) {
  const parts = unzipSync(workbook);
  for (const [name, edit] of Object.entries(edits))
    parts[name] = strToU8(edit(strFromU8(parts[name] ?? new Uint8Array())));
  return Buffer.from(zipSync(parts, { level: 1 }));
}

export async function firstSheet(path) {
  return (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0];
}

/** The content of each part of a workbook, by name. */
export function partsOf(path) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [
      name,
      strFromU8(bytes, !/\.(xml|rels)$/.test(name)),
    ]),
  );
}

const ODS_NAMESPACES = ['office', 'table', 'text', 'style']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

/** The least .ods file around this content of a table. */
export function bareOds(content, styles = '') {
  const table = `<table:table table:name="Data">${content}</table:table>`;
  const parts = {
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'META-INF/manifest.xml': '<manifest:manifest/>',
    'styles.xml': '<office:document-styles/>',
    'content.xml': `<office:document-content ${ODS_NAMESPACES}><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet>${table}</office:spreadsheet></office:body></office:document-content>`,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

export function odsCell(value, attributes = '') {
  const type = typeof value === 'number' ? `"float" office:value="${value}"` : '"string"';
  return `<table:table-cell office:value-type=${type} ${attributes}><text:p>${value}</text:p></table:table-cell>`;
}

export function odsRow(cells, attributes = '') {
  return `<table:table-row ${attributes}>${cells.join('')}</table:table-row>`;
}

/** A workbook as SheetJS writes it, in a container such as `biff8`. `edit` gets its one sheet. */
export function containerOf(bookType, rows, edit = undefined) {
  const sheet = utils.aoa_to_sheet(rows);
  edit?.(sheet);
  return write(utils.book_new(sheet, 'Data'), { type: 'buffer', bookType, bookSST: bookType === 'biff8' });
}
