import type { NewPart } from '../../../ooxml/pack.js';
import { type Area, holds, MAX_ROWS } from '../../read/cells/address.js';
import type { DeclaredTable, Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { Conversion } from '../conversion.js';
import { measureSheet } from '../fit/measure.js';
import { Room } from '../fit/room.js';
import { widthOfDigit } from '../fit/text-width.js';
import { CellWriter } from '../xlsx/cell-writer.js';
import { FILTER_NAME, fixedRange, PRINT_AREA_NAME, type SheetName } from '../xlsx/defined-names.js';
import { placeColumns } from '../xlsx/placement.js';
import { SheetWriter } from '../xlsx/sheet-writer.js';
import { Frame } from './frame.js';
import { keepPrint } from './keep-print.js';
import { RowPatcher } from './patch-rows.js';
import { patchTable } from './patch-table.js';
import { findPictures } from './pictures.js';
import { type Printing, readPrinting } from './printing.js';

export interface PatchedSheet {
  sheet: Worksheet;
  /** The worksheet, and then its tables. */
  parts: NewPart[];
  /** The names whose ranges change. */
  names: SheetName[];
  patcher: RowPatcher;
}

/** Where the added columns go, and what they join. */
interface Placing {
  start: number;
  table: DeclaredTable | undefined;
  /** The new range of that table, or else of the sheet's filter. */
  wider: Area | undefined;
}

/** A print area may have this many empty columns on its right, and the added ones still go beyond it. */
const MOST_SPARE_COLUMNS = 10;

export async function patchSheet(conversion: Conversion, workbook: Workbook): Promise<PatchedSheet> {
  const { reading, added, request } = conversion;
  const { styles } = workbook;
  const sheet = reading.sheet as Worksheet;
  const frame = new Frame(sheet);
  const before = frame.readColumns();
  const pictures = findPictures(workbook.file, sheet.part, before, widthOfDigit(styles.baseFont));
  const lastUsed = [...pictures, ...frame.merges].reduce(
    (last, { right }) => Math.max(last, right),
    reading.extent.lastRows.length - 1,
  );
  const printArea = workbook.names.find(
    ({ name, position }) => name === PRINT_AREA_NAME && position === sheet.position,
  );
  const printing = readPrinting(frame, printArea?.formula ?? '', lastUsed, styles.baseFont);
  const { start, table, wider } = place(conversion, frame, [
    ...pictures,
    ...usedAreas(conversion, frame, printing, lastUsed),
  ]);
  conversion.declaredEnd = table ? table.area.bottom - table.totalsRows : 0;

  const room = new Room(frame.readColumns(), frame.merges);
  const writer = new SheetWriter(conversion, styles, new CellWriter(frame.prefix, sheet.name), room, start);
  const print = keepPrint(writer, await measureSheet(sheet, room, writer), printing, before, lastUsed);
  const patcher = new RowPatcher(writer, {
    fixedHeight: frame.fixedRowHeight(),
    totalsRow: table?.totalsRows ? table.area.bottom : undefined,
  });
  const filter = table ? undefined : wider;
  async function* text(): AsyncGenerator<string> {
    yield* frame.patchHead(room.columns, added.length > 0 ? start + added.length - 1 : 0);
    for await (const rows of conversion.rows()) yield rows.map((row) => patcher.patch(row)).join('');
    conversion.reader.finish();
    yield* frame.patchTail(writer, filter, print.scale);
  }
  const joining = wider && {
    area: wider,
    headings: added.map(({ heading }) => heading),
    totals: patcher.totals,
  };
  const tables = sheet.tables.flatMap(
    (one) => patchTable(one, one === table ? joining : undefined, request.changes, conversion.changes) ?? [],
  );
  const names = [
    ...(filter ? [{ name: FILTER_NAME, range: fixedRange(filter) }] : []),
    ...(print.area ? [{ name: PRINT_AREA_NAME, range: print.area }] : []),
  ];
  return { sheet, parts: [{ name: sheet.part.name, text }, ...tables], names, patcher };
}

/** The columns that print already, in a title above the table too. Widening one of them would change the page. */
function usedAreas({ reading }: Conversion, frame: Frame, printing: Printing, lastUsed: number): Area[] {
  const spans = [
    ...reading.extent.lastRows.flatMap((_, column) => ({ left: column, right: column })),
    ...frame.merges,
    ...(printing.area.length > 0 && printing.right <= lastUsed + MOST_SPARE_COLUMNS ? [printing] : []),
  ];
  return spans.map(({ left, right }) => ({ top: 1, bottom: MAX_ROWS, left, right }));
}

/** At the edge of the table or filter that has the amounts, if they fit there, and otherwise clear of all that is `used`. */
function place({ reading, added, report }: Conversion, frame: Frame, used: readonly Area[]): Placing {
  const { main, extent, strips } = reading;
  const { tables } = reading.sheet as Worksheet;
  const holdsAmounts = (area: Area): boolean =>
    added.length > 0 &&
    main.amounts.some(
      ({ index }) => holds(area, main.header.bottom + 1, index) || holds(area, main.header.namingRow, index),
    );
  const table = tables.find(({ area }) => holdsAmounts(area));
  const range = table?.area ?? (frame.filter && holdsAmounts(frame.filter) ? frame.filter : undefined);
  const taken = [...frame.merges, ...tables.map(({ area }) => area)];
  // A filter may be set over whole rows, and the added columns then lie inside it.
  const isWhole = !table && range !== undefined && range.right >= extent.lastRows.length;
  const atEdge = range && !isWhole && placeColumns(reading, added.length, taken, range) === range.right + 1;
  const start = atEdge ? range.right + 1 : placeColumns(reading, added.length, [...taken, ...used]);

  // A table's columns must bear the names in its header row. One that a query fills has only the query's.
  const mayGrow =
    !table ||
    (table.hasHeader && table.isPlain && strips.length === 1 && main.header.namingRow === table.area.top);
  const joins = range !== undefined && start <= range.right + 1 && mayGrow;
  if (range && !joins) report({ kind: 'outside-filter' });
  if (!joins) return { start, table: undefined, wider: undefined };
  return { start, table, wider: { ...range, right: Math.max(range.right, start + added.length - 1) } };
}
