import { fault } from '../../../../src/errors.js';
import { damaged } from '../../../ooxml/errors.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { Part } from '../../../ooxml/unpack.js';
import { child, type Element, outline } from '../../../ooxml/xml.js';
import { cellAddress, type Place } from '../../../sheets/read/cells/address.js';
import type { Worksheet } from '../../../sheets/read/xlsx/read-worksheet.js';
import { openWorkbook, type Workbook } from '../../../sheets/read/xlsx/workbook.js';
import { MAX_TEXT_SIZE } from '../../compile.js';
import type { Tag } from '../../tags/tag.js';
import { type Borders, readBorders } from './borders.js';
import { readRichStrings, type SharedString } from './rich-text.js';
import { readSheetXml, type SheetXml } from './template-sheet.js';

export interface TemplateSheet extends SheetXml {
  name: string;
  part: Part;
  /** Its entry in the workbook's list of sheets, and the id by which that names its part. */
  entry: Element;
  relationshipId: string;
  /** A sheet that is only a chart is none. */
  worksheet: Worksheet | undefined;
  /** Such as `in cell D7`, with the sheet's name where the workbook has several. */
  placeOf: (cell: Omit<Place, 'sheet'>) => Pick<Tag, 'place' | 'at'>;
}

export interface TemplateBook {
  file: OfficeFile;
  workbook: Workbook;
  /** The root element of the main part. */
  root: Element;
  sheets: TemplateSheet[];
  strings: SharedString[];
  /** By the index of a cell style. */
  borders: (Borders | undefined)[];
  countsFrom1904: boolean;
}

export function readTemplateBook(file: OfficeFile): TemplateBook {
  const stringsPart = file.partOf('sharedStrings');
  const sheetParts = file.relationships.flatMap(({ type, target }) => (/sheet$/.test(type) && target) || []);
  if ([stringsPart, ...sheetParts].reduce((sum, part) => sum + (part?.size ?? 0), 0) > MAX_TEXT_SIZE)
    throw fault(
      'too-large',
      "The workbook's sheets unpack to over 16 MiB. Remove those that the document does not need.",
    );
  const workbook = openWorkbook([...file.file.parts]);
  if (!workbook) throw damaged('it has no list of sheets');
  const root = outline(file.textOf(file.main), file.main.name);
  const strings = stringsPart ? readRichStrings(file.textOf(stringsPart), stringsPart.name) : [];

  const entries = child(root, 'sheets')?.children ?? [];
  const sheets = entries.map((entry): TemplateSheet => {
    const { name = '' } = entry.attributes;
    const relationshipId = entry.attributes[idAttributeOf(entry)] ?? '';
    const part = file.relationships.find(({ id }) => id === relationshipId)?.target;
    if (!part) throw damaged(`the sheet "${name}" is missing`);
    return {
      ...readSheetXml(file.textOf(part), part, strings),
      name,
      part,
      entry,
      relationshipId,
      worksheet: workbook.sheets.find((worksheet) => worksheet.part === part),
      placeOf(position) {
        const cell = cellAddress(position);
        return {
          place: `in cell ${cell}${entries.length > 1 ? ` of "${name}"` : ''}`,
          at: { sheet: name, cell },
        };
      },
    };
  });
  return {
    file,
    workbook,
    root,
    sheets,
    strings,
    borders: workbook.stylesPart ? readBorders(file.textOf(workbook.stylesPart)) : [],
    countsFrom1904: isOn(child(root, 'workbookPr')?.attributes.date1904),
  };
}

/** The name of `r:id`, whatever its prefix. */
export function idAttributeOf({ attributes }: Element): string {
  return Object.keys(attributes).find((name) => name.endsWith(':id')) ?? '';
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
