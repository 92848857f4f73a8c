// Where a patched worksheet's added columns go, how wide its columns are, and what it prints.
import { type Area, holds, MAX_ROWS } from '../../read/cells/address.js';
import type { DeclaredTable, Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { Conversion } from '../conversion.js';
import { measureSheet } from '../fit/measure.js';
import { Room } from '../fit/room.js';
import { widthOfDigit } from '../fit/text-width.js';
import { CellWriter } from '../xlsx/cell-writer.js';
import { PRINT_AREA_NAME } from '../xlsx/defined-names.js';
import { placeColumns } from '../xlsx/placement.js';
import { SheetWriter } from '../xlsx/sheet-writer.js';
import type { Frame } from './frame.js';
import { keepPrint, type PrintChanges } from './keep-print.js';
import { findOverflow } from './overflow.js';
import { findPictures } from './pictures.js';
import { MAY_FIT, type Printing, readPrinting } from './printing.js';

/** Where the added columns go, and what they join. */
interface Placing {
  start: number;
  table: DeclaredTable | undefined;
  /** The new range of that table, or else of the sheet's filter. */
  wider: Area | undefined;
  /** Whether there is such a range, and they cannot join it. */
  isOutside: boolean;
}

export interface SheetPlan extends Placing {
  writer: SheetWriter;
  printing: Printing;
  print: PrintChanges;
}

/** A print area may have this many empty columns on its right, and the added ones still go beyond it. */
const MOST_SPARE_COLUMNS = 10;

export async function planSheet(
  conversion: Conversion,
  workbook: Workbook,
  frame: Frame,
): Promise<SheetPlan> {
  const { reading } = conversion;
  const { styles, file } = workbook;
  const before = frame.readColumns();
  const pictures = findPictures(
    file,
    (reading.sheet as Worksheet).part,
    before,
    widthOfDigit(styles.baseFont),
  );
  const plan = await planAround(pictures, conversion, workbook, frame);
  const { print, printing } = plan;
  if (print.isPrinted || print.area === undefined) return plan;

  // A new print area would cut off a title or a note that runs on past the last column.
  const right = await findOverflow(reading, styles, new Room(before, frame.merges));
  if (right <= printing.right) return plan;
  const isOnOnePage =
    printing.scale === undefined || before.shownWidth(0, right) <= printing.likelyWidth * MAY_FIT;
  if (isOnOnePage)
    return planAround(
      [...pictures, { top: 1, bottom: MAX_ROWS, left: 0, right }],
      conversion,
      workbook,
      frame,
    );
  // Such text runs on over further pages already. The added columns print on those, no wider than one.
  conversion.added.forEach((_, place) => {
    const { columns } = plan.writer.room;
    columns.set(plan.start + place, Math.min(columns.widthOf(plan.start + place), printing.sureWidth));
  });
  return { ...plan, print: { ...print, isPrinted: true, area: undefined } };
}

/** `covered` are the areas that print although no cell fills them. */
async function planAround(
  covered: readonly Area[],
  conversion: Conversion,
  { styles, names }: Workbook,
  frame: Frame,
): Promise<SheetPlan> {
  const { extent } = conversion.reading;
  const sheet = conversion.reading.sheet as Worksheet;
  const lastUsed = [...covered, ...frame.merges].reduce(
    (last, { right }) => Math.max(last, right),
    extent.lastRows.length - 1,
  );
  const printArea = names.find(
    ({ name, position }) => name === PRINT_AREA_NAME && position === sheet.position,
  );
  const printing = readPrinting(frame, printArea?.formula ?? '', lastUsed, styles.baseFont);
  const placing = place(conversion, frame, [...covered, ...usedAreas(conversion, frame, printing, lastUsed)]);
  const room = new Room(frame.readColumns(), frame.merges);
  const writer = new SheetWriter(
    conversion,
    styles,
    new CellWriter(frame.prefix, sheet.name),
    room,
    placing.start,
  );
  const needs = await measureSheet(sheet, room, writer);
  return {
    ...placing,
    writer,
    printing,
    print: keepPrint(writer, needs, printing, frame.readColumns(), lastUsed),
  };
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
function place({ reading, added }: Conversion, frame: Frame, used: readonly Area[]): Placing {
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
  if (!joins) return { start, table: undefined, wider: undefined, isOutside: range !== undefined };
  return {
    start,
    table,
    isOutside: false,
    wider: { ...range, right: Math.max(range.right, start + added.length - 1) },
  };
}
