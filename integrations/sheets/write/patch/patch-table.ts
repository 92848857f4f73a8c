// Patches the part that describes an Excel table. Excel reports damage if that part and the table's cells disagree.
import { encodeCellText } from '../../../ooxml/cell-escapes.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import {
  amend,
  applyEdits,
  child,
  type Edit,
  type Element,
  element,
  escapeXml,
  outline,
  textOf,
} from '../../../ooxml/xml.js';
import { type Area, writeArea } from '../../read/cells/address.js';
import type { DeclaredTable } from '../../read/xlsx/read-worksheet.js';
import type { BookChanges, CellChange, SheetChanges } from '../changes.js';
import type { WrittenValue } from '../xlsx/cell-writer.js';

/** A line break, as Excel writes it in a column's name. */
const LINE_BREAK = '_x000a_';

/** The columns that are added to a table, and its new area. `totals` is filled in while the rows are written. */
export interface TableExtension {
  area: Area;
  headings: readonly string[];
  totals: readonly (WrittenValue | undefined)[];
}

interface TableContext {
  /** The XML of the table's part. */
  xml: string;
  table: DeclaredTable;
  renameColumns: BookChanges['renameColumns'];
  /** The changes of the table's sheet. */
  changes: SheetChanges | undefined;
}

/** Gives `undefined` where nothing in the table can change. */
export function patchTable(
  table: DeclaredTable,
  extension: TableExtension | undefined,
  changes: BookChanges | undefined,
  ownChanges: SheetChanges | undefined,
): NewPart | undefined {
  if (!extension && !changes) return undefined;

  function write(): Iterable<string> {
    const xml = readWholePart(table.part);
    const root = outline(xml, table.part.name, () => true);
    const edits = extension ? addColumns(root, table, extension) : [];
    if (changes) {
      const context = { xml, table, renameColumns: changes.renameColumns, changes: ownChanges };
      const columns = child(root, 'tableColumns')?.children ?? [];
      edits.push(...columns.map((column, place) => changeColumn(column, place, context)));
    }
    return applyEdits(xml, edits);
  }
  return { name: table.part.name, text: write };
}

function addColumns(
  root: Element,
  { totalsRows }: DeclaredTable,
  { area, headings, totals }: TableExtension,
): Edit[] {
  const list = child(root, 'tableColumns');
  const filter = child(root, 'autoFilter');
  if (!list) return [];
  const lastId = list.children.reduce(
    (last, { attributes }) => Math.max(last, Number(attributes.id) || 0),
    0,
  );
  const columns = headings.map((heading, place) =>
    newColumn(list.prefix, lastId + place + 1, heading, totals[place]),
  );
  return [
    ...amend(root, { ref: writeArea(area) }),
    ...(filter ? amend(filter, { ref: writeArea({ ...area, bottom: area.bottom - totalsRows }) }) : []),
    ...amend(list, { count: String(list.children.length + headings.length) }, columns.join('')),
  ];
}

function newColumn(prefix: string, id: number, heading: string, total: WrittenValue | undefined): string {
  const start = `<${prefix}tableColumn id="${id}" name="${encodeCellText(heading)}"`;
  if (total?.formula === undefined)
    return total?.text ? `${start} totalsRowLabel="${encodeCellText(total.text)}"/>` : `${start}/>`;
  const formula = `<${prefix}totalsRowFormula>${escapeXml(total.formula)}</${prefix}totalsRowFormula>`;
  return `${start} totalsRowFunction="custom">${formula}</${prefix}tableColumn>`;
}

/**
 * Brings a `tableColumn` element in line with the changed cells. It repeats the text of its header cell and the content
 * of its totals cell, and may have a formula for new rows.
 */
function changeColumn(
  column: Element,
  place: number,
  { xml, table, renameColumns, changes }: TableContext,
): Edit {
  const { area, hasHeader, totalsRows } = table;
  const changeAt = (row: number): CellChange | undefined => changes?.get(row)?.get(area.left + place);
  const attributes = { ...column.attributes };
  const formulas = new Map<string, string>();
  for (const one of column.children.filter(isFormula))
    formulas.set(one.name, renameColumns(textOf(xml, one), table.name));

  const heading = hasHeader ? changeAt(area.top)?.text : undefined;
  if (heading !== undefined) attributes.name = heading.replaceAll('\n', LINE_BREAK);

  // Once its cells have lost the column's formula, a new row must not bring it back.
  const firstEntry = changeAt(hasHeader ? area.top + 1 : area.top);
  if (firstEntry && firstEntry.formula === undefined) formulas.delete('calculatedColumnFormula');

  // A SUBTOTAL formula stands for one of Excel's own totals functions. Any other must be declared as "custom".
  const total = totalsRows > 0 ? changeAt(area.bottom) : undefined;
  if (total?.formula === undefined) {
    if (total?.text !== undefined && !total.figure) attributes.totalsRowLabel = total.text;
  } else if (!total.formula.startsWith('SUBTOTAL(') || attributes.totalsRowFunction === 'custom') {
    attributes.totalsRowFunction = 'custom';
    formulas.set('totalsRowFormula', total.formula);
  }

  const { prefix, start, end } = column;
  const written = Array.from(formulas, ([name, formula]) =>
    element(prefix + name, child(column, name)?.attributes ?? {}, escapeXml(formula)),
  );
  const others = column.children.filter((one) => !isFormula(one)).map((one) => xml.slice(one.start, one.end));
  return { start, end, text: element(`${prefix}tableColumn`, attributes, [...written, ...others].join('')) };
}

/** Whether it is a `calculatedColumnFormula` or a `totalsRowFormula`. */
function isFormula({ name }: Element): boolean {
  return name.endsWith('Formula');
}
