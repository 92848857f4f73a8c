// The parts of a new workbook that only declare its other parts and its sheets.
import { MAIN_NAMESPACE } from '../../read/xlsx/styles.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { CONTENT_TYPES } from '../../../ooxml/relationships.js';
import { element } from '../../../ooxml/xml.js';
import { definedName, type SheetDefinedName } from '../xlsx/defined-names.js';
import { contentType, relationship, RELATIONSHIPS, SCHEMAS } from '../xlsx/part-lists.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const STYLES_NAME = 'xl/styles.xml';
const MAIN_NAME = 'xl/workbook.xml';

export interface DeclaredSheet {
  name: string;
  isHidden: boolean;
  /** Call it only after the sheet has been written. */
  definedNames(): SheetDefinedName[];
}

export function worksheetName(index: number): string {
  return `xl/worksheets/sheet${index + 1}.xml`;
}

/** The content types and the relationships of a new workbook. */
export function listingParts(sheetCount: number): NewPart[] {
  const worksheets = Array.from({ length: sheetCount }, (_, index) => worksheetName(index));
  const relationships = (entries: string[]): string =>
    element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, entries.join(''));
  const types = [
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    contentType(MAIN_NAME, 'sheet.main'),
    contentType(STYLES_NAME, 'styles'),
    ...worksheets.map((name) => contentType(name, 'worksheet')),
  ];
  const texts = {
    [CONTENT_TYPES]: element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, types.join('')),
    '_rels/.rels': relationships([relationship('workbook', 'officeDocument', MAIN_NAME)]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...worksheets.map((name, index) =>
        relationship(`sheet${index}`, 'worksheet', name.slice('xl/'.length)),
      ),
      relationship('styles', 'styles', 'styles.xml'),
    ]),
  };
  return Object.entries(texts).map(([name, text]) => ({ name, text: () => [XML_DECLARATION + text] }));
}

/**
 * xl/workbook.xml, which lists the sheets and the defined names. The workbook opens at the sheet with the index
 * `active`.
 */
export function mainPart(sheets: readonly DeclaredSheet[], active: number, countsFrom1904: boolean): NewPart {
  function write(): string {
    const entries = sheets.map(({ name, isHidden }, index) =>
      element('sheet', {
        name,
        sheetId: String(index + 1),
        state: isHidden && index !== active ? 'hidden' : undefined,
        'r:id': `sheet${index}`,
      }),
    );
    const names = sheets.flatMap((sheet, index) =>
      sheet.definedNames().map((one) => definedName(one, sheet.name, index)),
    );
    const content =
      element('workbookPr', { date1904: countsFrom1904 ? '1' : undefined }) +
      element('bookViews', {}, element('workbookView', { activeTab: String(active) })) +
      element('sheets', {}, entries.join('')) +
      (names.length > 0 ? element('definedNames', {}, names.join('')) : '');
    return element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': RELATIONSHIPS }, content);
  }
  return { name: MAIN_NAME, text: () => [XML_DECLARATION + write()] };
}
