import type { Sheet } from '../../read/cells/sheet.js';
import { MAIN_NAMESPACE } from '../../read/xlsx/styles.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { CONTENT_TYPES } from '../../../ooxml/relationships.js';
import { element } from '../../../ooxml/xml.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const STYLES_NAME = 'xl/styles.xml';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_NAME_LENGTH = 31;

export function contentType(name: string, type: string, prefix = ''): string {
  return element(`${prefix}Override`, {
    PartName: `/${name}`,
    ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
  });
}

export function relationship(id: string, type: string, target: string, prefix = ''): string {
  return element(`${prefix}Relationship`, { Id: id, Type: `${RELATIONSHIPS}/${type}`, Target: target });
}

export function worksheetName(index: number): string {
  return `xl/worksheets/sheet${index + 1}.xml`;
}

/** The parts of a new workbook that only list its others. It opens at the sheet `active`. */
export function declareSheets(sheets: readonly Sheet[], active: number, countsFrom1904: boolean): NewPart[] {
  const each = (write: (index: number) => string): string => sheets.map((_, index) => write(index)).join('');
  const relationships = (content: string): string =>
    element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, content);
  const types =
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }) +
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }) +
    contentType('xl/workbook.xml', 'sheet.main') +
    contentType(STYLES_NAME, 'styles') +
    each((index) => contentType(worksheetName(index), 'worksheet'));
  const names = toSheetNames(sheets);
  const entries = each((index) => {
    const state = sheets[index]?.isHidden && index !== active ? 'hidden' : undefined;
    return element('sheet', {
      name: names[index],
      sheetId: String(index + 1),
      state,
      'r:id': `sheet${index}`,
    });
  });
  const workbook =
    element('workbookPr', { date1904: countsFrom1904 ? '1' : undefined }) +
    element('bookViews', {}, element('workbookView', { activeTab: String(active) })) +
    element('sheets', {}, entries);
  const texts = {
    [CONTENT_TYPES]: element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, types),
    '_rels/.rels': relationships(relationship('workbook', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS }, workbook),
    'xl/_rels/workbook.xml.rels': relationships(
      each((index) => relationship(`sheet${index}`, 'worksheet', worksheetName(index).slice('xl/'.length))) +
        relationship('styles', 'styles', 'styles.xml'),
    ),
  };
  return Object.entries(texts).map(([name, text]) => ({ name, text: () => [XML_DECLARATION + text] }));
}

/** Other containers allow names that Excel does not. */
function toSheetNames(sheets: readonly Sheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map((sheet, index) => {
    const safe = sheet.name?.replace(/[[\]:*?/\\\p{Cc}]|^'|'$/gu, '_').slice(0, MAX_NAME_LENGTH) ?? '';
    let name = safe || `Sheet${index + 1}`;
    for (let count = 2; taken.has(name.toLowerCase()); count++)
      name = `${safe.slice(0, MAX_NAME_LENGTH - 6)} ${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
