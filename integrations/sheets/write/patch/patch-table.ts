// The part of one of Excel's own tables. Excel calls it damage where that part and the table's cells disagree.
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

/** As Excel writes it in a column's name. */
const LINE_BREAK = '_x000a_';

/** The added columns that join a table. Their `totals` are known once its rows are written. */
export interface Joining {
  area: Area;
  headings: readonly string[];
  totals: readonly (WrittenValue | undefined)[];
}

/** Gives `undefined` where nothing in the table can change. */
export function patchTable(
  table: DeclaredTable,
  joining: Joining | undefined,
  changes: BookChanges | undefined,
  ownChanges: SheetChanges | undefined,
): NewPart | undefined {
  if (!joining && !changes) return undefined;
  function write(): Iterable<string> {
    const xml = readWholePart(table.part);
    const root = outline(xml, table.part.name, () => true);
    const columns = child(root, 'tableColumns')?.children ?? [];
    return applyEdits(xml, [
      ...(joining ? join(root, table, joining) : []),
      ...(changes
        ? columns.map((column, place) => changeColumn(xml, column, place, table, changes, ownChanges))
        : []),
    ]);
  }
  return { name: table.part.name, text: write };
}

function join(root: Element, { totalsRows }: DeclaredTable, { area, headings, totals }: Joining): Edit[] {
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

/** A column bears the text of its header cell, declares its cell in the totals row, and may have a formula for new rows. */
function changeColumn(
  xml: string,
  column: Element,
  place: number,
  { name: table, area, hasHeader, totalsRows }: DeclaredTable,
  { renameColumns }: BookChanges,
  changes: SheetChanges | undefined,
): Edit {
  const changeAt = (row: number): CellChange | undefined => changes?.get(row)?.get(area.left + place);
  const attributes = { ...column.attributes };
  const formulas = new Map<string, string>();
  for (const one of column.children.filter(({ name }) => name.endsWith('Formula')))
    formulas.set(one.name, renameColumns(textOf(xml, one), table));

  const heading = hasHeader ? changeAt(area.top)?.text : undefined;
  if (heading !== undefined) attributes.name = heading.replaceAll('\n', LINE_BREAK);
  // Once its cells have lost the column's formula, a new row must not bring it back.
  const firstEntry = changeAt(area.top + Number(hasHeader));
  if (firstEntry && firstEntry.formula === undefined) formulas.delete('calculatedColumnFormula');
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
  const others = column.children
    .filter(({ name }) => !name.endsWith('Formula'))
    .map((one) => xml.slice(one.start, one.end));
  return { start, end, text: element(`${prefix}tableColumn`, attributes, [...written, ...others].join('')) };
}
