import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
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
  /** Its `sheet` element in the workbook's list of sheets. */
  entry: Element;
  /** The id by which that element refers to `part`. */
  relationshipId: string;
  /** It is `undefined` for a chart sheet, which has no cells. */
  worksheet: Worksheet | undefined;
  /** Describes a cell for a message, as `in cell D7`. The sheet's name is added if the workbook has several. */
  placeOf: (cell: Omit<Place, 'sheet'>) => Pick<Tag, 'place' | 'at'>;
}

export interface TemplateBook {
  file: OfficeFile;
  workbook: Workbook;
  /** The root element of the main part. */
  root: Element;
  sheets: TemplateSheet[];
  strings: SharedString[];
  /** The borders of each cell style, by its index. */
  borders: (Borders | undefined)[];
  /** Whether dates are stored as days from 1904, and not from 1900. */
  countsFrom1904: boolean;
}

export function readTemplateBook(file: OfficeFile): TemplateBook {
  const stringsPart = file.partOf('sharedStrings');
  checkTextSize(file, stringsPart);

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
    countsFrom1904: isTrueAttribute(child(root, 'workbookPr')?.attributes.date1904),
  };
}

/** Refuses a workbook whose sheets and shared strings are too large to be held in memory. */
function checkTextSize(file: OfficeFile, stringsPart: Part | undefined): void {
  let size = stringsPart?.size ?? 0;
  for (const { type, target } of file.relationships)
    if (target && type.endsWith('sheet')) size += target.size;
  if (size > MAX_TEXT_SIZE)
    throw fault(
      'too-large',
      "The workbook's sheets unpack to over 16 MiB. Remove those that the document does not need.",
    );
}

/** The name of an element's `r:id` attribute, whose prefix may differ between files. It is empty if there is none. */
export function idAttributeOf({ attributes }: Element): string {
  return Object.keys(attributes).find((name) => name.endsWith(':id')) ?? '';
}
