import { inSheet } from '../../errors.js';
import { type Area, readArea } from '../cells/address.js';
import type { Cell } from '../cells/sheet.js';
import { showCell } from '../cells/show-cell.js';
import { MEBIBYTE } from '../limits.js';
import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import { CONTENT_TYPES, Package, type Relationship } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { damaged } from '../../../ooxml/errors.js';
import { child, type Element, outline, textOf } from '../../../ooxml/xml.js';
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import { RowKeeper } from './keep-rows.js';
import { type DeclaredTable, readWorksheetRows, type Worksheet } from './read-worksheet.js';
import type { Lookups } from './stored-row.js';
import { readSharedStrings } from './shared-strings.js';
import { Styles } from './styles.js';

/** An XLSX file: its parts, and which of them is what. */
export interface Workbook {
  file: Package;
  /** The part that lists the sheets and the defined names, usually xl/workbook.xml. */
  main: Part;
  sheets: Worksheet[];
  styles: Styles;
  stylesPart: Part | undefined;
  names: DefinedName[];
  /** Whether the file is of the type that may have macros, as .xlsm is. */
  allowsMacros: boolean;
  hasMacros: boolean;
  show: (cell: Cell) => string;
}

export interface DefinedName {
  name: string;
  /** The index of the sheet that the name belongs to, or `undefined` for a name of the whole workbook. */
  position: number | undefined;
  formula: string;
}

/** A worksheet whose XML has more bytes than this is marked `isHuge`. */
const HUGE_SIZE = 8 * MEBIBYTE;
/** Matches the relationship types "vbaProject" and "xlMacrosheet". */
const MACRO_PART = /^vbaProject$|macrosheet$/i;

/** Opens an XLSX file from the parts of its archive. An archive of another kind gives `undefined`. */
export function openWorkbook(parts: Part[]): Workbook | undefined {
  const file = new Package(parts);
  const main = file.relationshipsOf().find(({ type }) => type === 'officeDocument')?.target;
  if (!main?.name.endsWith('.xml')) return undefined;
  const xml = readWholePart(main);
  const root = outline(xml, main.name);
  if (root.name !== 'workbook') return undefined;

  const related = file.relationshipsOf(main.name);
  const partOf = (wanted: string): Part | undefined => related.find(({ type }) => type === wanted)?.target;
  const stylesPart = partOf('styles');
  const lookups: Lookups = {
    strings: readSharedStrings(partOf('sharedStrings')),
    styles: new Styles(stylesPart && readWholePart(stylesPart)),
    countsFrom1904: isTrueAttribute(child(root, 'workbookPr')?.attributes.date1904),
  };

  const keeper = new RowKeeper();
  const sheets = (child(root, 'sheets')?.children ?? []).flatMap((entry, position): Worksheet[] => {
    const { name = '', state = 'visible' } = entry.attributes;
    const part = findWorksheet(entry, related);
    if (!part) return [];

    const tables = readTables(file, part);
    const declaredHeaders = tables.flatMap(headerRowOf);
    const declared = [...declaredHeaders, ...tables.flatMap(totalsRowOf)];
    const frame = { head: '', tail: '', uncalculated: 0 };
    const rows = keeper.wrap(part.size, () => readWorksheetRows(part, declared, lookups, frame));
    const isHidden = state !== 'visible';
    const isHuge = part.size > HUGE_SIZE;
    return [{ name, isHidden, isHuge, position, part, tables, declaredHeaders, frame, rows }];
  });

  const types = file.find(CONTENT_TYPES);
  const allowsMacros = types !== undefined && readWholePart(types).includes('macroEnabled.main');
  const hasMacros = allowsMacros && related.some(({ type }) => MACRO_PART.test(type));
  const names = readNames(xml, root);
  const show = (cell: Cell): string => showCell(cell, lookups.countsFrom1904);
  return { file, main, sheets, styles: lookups.styles, stylesPart, names, allowsMacros, hasMacros, show };
}

function headerRowOf({ area, hasHeader }: DeclaredTable): Area[] {
  return hasHeader ? [{ ...area, bottom: area.top }] : [];
}

function totalsRowOf({ area, totalsRows }: DeclaredTable): Area[] {
  return totalsRows > 0 ? [{ ...area, top: area.bottom }] : [];
}

function readNames(xml: string, root: Element): DefinedName[] {
  return (child(root, 'definedNames')?.children ?? []).map((entry) => {
    const { name = '', localSheetId } = entry.attributes;
    return {
      name,
      position: localSheetId === undefined ? undefined : Number(localSheetId),
      formula: textOf(xml, entry),
    };
  });
}

/** The part of a listed sheet, or `undefined` if the sheet is no worksheet but a chart or a sheet of macros. */
function findWorksheet({ attributes }: Element, related: Relationship[]): Part | undefined {
  const [, id] = Object.entries(attributes).find(([name]) => name.endsWith(':id')) ?? [];
  if (id === '') return undefined;
  const relationship = related.find((candidate) => candidate.id === id);
  if (!relationship?.target)
    throw inSheet(damaged(`the sheet "${attributes.name ?? ''}" is missing`), attributes.name);
  return relationship.type === 'worksheet' ? relationship.target : undefined;
}

function readTables(file: Package, sheet: Part): DeclaredTable[] {
  return file.relationshipsOf(sheet.name).flatMap(({ type, target: part }) => {
    if (type !== 'table' || !part) return [];
    const root = outline(readWholePart(part), part.name);
    const {
      ref,
      displayName = '',
      headerRowCount,
      totalsRowCount,
      tableType = 'worksheet',
    } = root.attributes;
    const area = readArea(ref);
    if (!area) return [];
    const columns = child(root, 'tableColumns')?.children ?? [];
    return {
      part,
      name: displayName,
      columns: columns.map(({ attributes }) => decodeCellText(attributes.name ?? '')),
      area,
      hasHeader: headerRowCount !== '0',
      totalsRows: Number(totalsRowCount) || 0,
      isPlain: tableType === 'worksheet',
    };
  });
}
