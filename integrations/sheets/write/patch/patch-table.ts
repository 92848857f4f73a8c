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
  escapeXml,
  outline,
  textOf,
} from '../../../ooxml/xml.js';
import { type Area, writeArea } from '../../read/cells/address.js';
import type { DeclaredTable } from '../../read/xlsx/read-worksheet.js';
import type { BookChanges, SheetChanges } from '../changes.js';
import type { CellValue } from '../xlsx/cell-writer.js';

/** As Excel writes it in a column's name. */
const LINE_BREAK = '_x000a_';

/** The added columns that join a table. Their `totals` are known once its rows are written. */
export interface Joining {
  area: Area;
  headings: readonly string[];
  totals: readonly (CellValue | undefined)[];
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
      ...columns.flatMap((column, place) => renameColumn(column, table.area.left + place, table, ownChanges)),
      ...(changes ? columns.flatMap(({ children }) => renameInFormulas(xml, children, table, changes)) : []),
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

function newColumn(prefix: string, id: number, heading: string, total: CellValue | undefined): string {
  const start = `<${prefix}tableColumn id="${id}" name="${encodeCellText(heading)}"`;
  if (total?.formula === undefined)
    return total?.text ? `${start} totalsRowLabel="${encodeCellText(total.text)}"/>` : `${start}/>`;
  const formula = `<${prefix}totalsRowFormula>${escapeXml(total.formula)}</${prefix}totalsRowFormula>`;
  return `${start} totalsRowFunction="custom">${formula}</${prefix}tableColumn>`;
}

/** A column bears the text of its header cell, and of a label in its totals row. */
function renameColumn(
  column: Element,
  index: number,
  { area, hasHeader, totalsRows }: DeclaredTable,
  changes: SheetChanges | undefined,
): Edit[] {
  const heading = hasHeader ? changes?.get(area.top)?.get(index)?.text : undefined;
  const total = totalsRows > 0 ? changes?.get(area.bottom)?.get(index) : undefined;
  const label = total?.figure ? undefined : total?.text;
  if (heading === undefined && label === undefined) return [];
  return amend(column, {
    ...(heading !== undefined && { name: heading.replaceAll('\n', LINE_BREAK) }),
    ...(label !== undefined && { totalsRowLabel: label }),
  });
}

function renameInFormulas(
  xml: string,
  elements: readonly Element[],
  { name }: DeclaredTable,
  changes: BookChanges,
): Edit[] {
  return elements
    .filter((one) => one.name.endsWith('Formula'))
    .map((one) => ({
      start: one.innerStart,
      end: one.innerEnd,
      text: escapeXml(changes.renameColumns(textOf(xml, one), name)),
    }));
}
