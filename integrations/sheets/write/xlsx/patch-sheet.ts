import { type Area, holds, writeArea } from '../../read/cells/address.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { WorksheetRow } from '../../read/xlsx/stored-row.js';
import type { Styles } from '../../read/xlsx/styles.js';
import type { DeclaredTable } from '../../read/xlsx/read-worksheet.js';
import { encodeCellText } from '../../../ooxml/cell-escapes.js';
import type { NewPart } from '../../../ooxml/pack.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import { amend, applyEdits, child, outline } from '../../../ooxml/xml.js';
import type { Conversion } from '../added-columns.js';
import { CellWriter } from './cell-writer.js';
import { Frame } from './frame.js';
import { RowPatcher } from './patch-rows.js';
import { placeColumns } from './placement.js';
import { SheetWriter } from './sheet-writer.js';

export interface PatchedSheet {
  sheet: Worksheet;
  /** The worksheet, and the table that its added columns join. */
  parts: NewPart[];
  /** The filter's new range. */
  filter: Area | undefined;
  patcher: RowPatcher;
}

export function patchSheet(conversion: Conversion, styles: Styles): PatchedSheet {
  const { reading, added, report } = conversion;
  const sheet = reading.sheet as Worksheet;
  const frame = new Frame(sheet.frame.head, sheet.frame.tail, sheet.part.name);
  const holdsAmounts = (area: Area): boolean =>
    added.length > 0 &&
    reading.main.amounts.some(
      ({ index }) =>
        holds(area, reading.main.header.bottom + 1, index) ||
        holds(area, reading.main.header.namingRow, index),
    );
  const table = sheet.tables.find(({ area }) => holdsAmounts(area));
  const range = table?.area ?? (frame.filter && holdsAmounts(frame.filter) ? frame.filter : undefined);
  const taken = [...frame.merges, ...sheet.tables.map(({ area }) => area)];
  // A filter may be set over whole rows, and the added columns then lie inside it.
  const isWhole = !table && range !== undefined && range.right >= reading.extent.lastRows.length;
  const start = placeColumns(reading, added.length, taken, isWhole ? undefined : range);
  const wider =
    range && start <= range.right + 1
      ? { ...range, right: Math.max(range.right, start + added.length - 1) }
      : undefined;
  const tablePart = table && wider && widenTable(table, wider, conversion);
  if (table ? !tablePart : range && !wider) report({ kind: 'outside-filter' });

  const writer = new SheetWriter(conversion, styles, new CellWriter(frame.prefix, sheet.name), start);
  const [patcher, filter] = [new RowPatcher(writer), table ? undefined : wider];
  const worksheet: NewPart = {
    name: sheet.part.name,
    async *text() {
      yield* frame.patchHead(writer.widths(), start);
      for await (const rows of conversion.rows())
        yield rows.map((row) => patcher.patch(row as WorksheetRow)).join('');
      conversion.reader.finish();
      yield* frame.patchTail(writer, filter);
    },
  };
  return { sheet, parts: tablePart ? [worksheet, tablePart] : [worksheet], filter, patcher };
}

/** A table's columns must bear the names in its header row. One that a query fills has only the query's. */
function widenTable(
  { part, area, hasHeader }: DeclaredTable,
  wider: Area,
  { added, reading }: Conversion,
): NewPart | undefined {
  const xml = readWholePart(part);
  const root = outline(xml, part.name);
  const [list, filter] = [child(root, 'tableColumns'), child(root, 'autoFilter')];
  const isPlain = (root.attributes.tableType ?? 'worksheet') === 'worksheet';
  if (
    !list ||
    !hasHeader ||
    !isPlain ||
    reading.strips.length > 1 ||
    reading.main.header.namingRow !== area.top
  )
    return undefined;
  const lastId = list.children.reduce(
    (last, { attributes }) => Math.max(last, Number(attributes.id) || 0),
    0,
  );
  const columns = added.map(
    ({ heading }, place) =>
      `<${list.prefix}tableColumn id="${lastId + place + 1}" name="${encodeCellText(heading)}"/>`,
  );
  const totals = Number(root.attributes.totalsRowCount ?? 0);
  const edits = [
    ...amend(root, { ref: writeArea(wider) }),
    ...(filter ? amend(filter, { ref: writeArea({ ...wider, bottom: wider.bottom - totals }) }) : []),
    ...amend(list, { count: String(list.children.length + added.length) }, columns.join('')),
  ];
  return { name: part.name, text: () => applyEdits(xml, edits) };
}
