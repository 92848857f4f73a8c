// Where a patched worksheet's added columns go, how wide its columns are, and what it prints.
import type { Reading } from '../../layout/sheet-reader.js';
import { type Area, holds } from '../../read/cells/address.js';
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
import { FIT_TOLERANCE, type Printing, readPrinting, type Span, wholeColumns } from './printing.js';

/** Where the added columns go, and what they join. */
interface Placement {
  /** The index of the first added column. */
  start: number;
  /** The Excel table that they become part of. */
  table: DeclaredTable | undefined;
  /** The range of that table, or else of the sheet's filter, once it includes them. */
  widerRange: Area | undefined;
  /** Whether the amounts are in a table or a filter that cannot be extended over the added columns. */
  isOutside: boolean;
}

export interface SheetPlan extends Placement {
  writer: SheetWriter;
  printing: Printing;
  print: PrintChanges;
}

/** The added columns go to the right of the print area, unless it ends in more than this many empty columns. */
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
    printing.scale === undefined || before.shownWidth(0, right) <= printing.likelyWidth * FIT_TOLERANCE;
  if (isOnOnePage)
    return planAround([...pictures, wholeColumns({ left: 0, right })], conversion, workbook, frame);

  // The text already runs onto further pages. The added columns are printed there, each at most one page wide.
  const { columns } = plan.writer.room;
  for (let column = plan.start; column < plan.start + conversion.added.length; column++)
    columns.set(column, Math.min(columns.widthOf(column), printing.sureWidth));
  return { ...plan, print: { ...print, isPrinted: true, area: undefined } };
}

/** Plans the sheet so that the added columns avoid the `covered` areas, which print although they have no cells. */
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
  const placement = choosePlacement(conversion, frame, [
    ...covered,
    ...usedAreas(conversion, frame, printing, lastUsed),
  ]);

  const room = new Room(frame.readColumns(), frame.merges);
  const writer = new SheetWriter(
    conversion,
    styles,
    new CellWriter(frame.prefix, sheet.name),
    room,
    placement.start,
  );
  const needs = await measureSheet(sheet, room, writer);
  return {
    ...placement,
    writer,
    printing,
    print: keepPrint(writer, needs, printing, frame.readColumns(), lastUsed),
  };
}

/** The columns that are printed already, if only for a title above the table. Widening one would change the page. */
function usedAreas({ reading }: Conversion, frame: Frame, printing: Printing, lastUsed: number): Area[] {
  const filled = reading.extent.lastRows.flatMap((_, column) => ({ left: column, right: column }));
  const spans: Span[] = [...filled, ...frame.merges];
  if (printing.area.length > 0 && printing.right <= lastUsed + MOST_SPARE_COLUMNS) spans.push(printing);
  return spans.map(wholeColumns);
}

/**
 * Places the added columns at the right edge of the table or filter that has the amounts, if they fit there. Otherwise
 * they go clear of all the `used` areas.
 */
function choosePlacement({ reading, added }: Conversion, frame: Frame, used: readonly Area[]): Placement {
  const { tables } = reading.sheet as Worksheet;
  const count = added.length;
  const { table, range } = count > 0 ? findRangeOfAmounts(reading, frame) : {};
  const taken = [...frame.merges, ...tables.map(({ area }) => area)];
  const placeClear = (): number => placeColumns(reading, count, [...taken, ...used]);
  if (!range) return { start: placeClear(), table: undefined, widerRange: undefined, isOutside: false };

  // A filter may be set over whole rows, and the added columns then lie inside it.
  const isOverWholeRows = !table && range.right >= reading.extent.lastRows.length;
  const edge = range.right + 1;
  const fitsAtEdge = !isOverWholeRows && placeColumns(reading, count, taken, range) === edge;
  const start = fitsAtEdge ? edge : placeClear();

  const canJoin = start <= edge && (!table || canGrow(table, reading));
  if (!canJoin) return { start, table: undefined, widerRange: undefined, isOutside: true };
  const widerRange = { ...range, right: Math.max(range.right, start + count - 1) };
  return { start, table, widerRange, isOutside: false };
}

/** The range of the Excel table that holds the main amounts, or else that of the sheet's filter if it holds them. */
function findRangeOfAmounts(
  { sheet, main }: Reading,
  { filter }: Frame,
): { table?: DeclaredTable; range?: Area } {
  const { bottom, namingRow } = main.header;
  const holdsAmounts = (area: Area): boolean =>
    main.amounts.some(({ index }) => holds(area, bottom + 1, index) || holds(area, namingRow, index));

  const table = (sheet as Worksheet).tables.find(({ area }) => holdsAmounts(area));
  if (table) return { table, range: table.area };
  return filter && holdsAmounts(filter) ? { range: filter } : {};
}

/** Whether a table can take the added columns. Their headings must land in its header row, and no query may fill it. */
function canGrow({ hasHeader, isPlain, area }: DeclaredTable, { main, strips }: Reading): boolean {
  return hasHeader && isPlain && strips.length === 1 && main.header.namingRow === area.top;
}
