// Sets the column widths of a patched worksheet, and changes its print settings so that its own columns stay on the
// pages that they were on.
import { columnLetters } from '../../read/cells/address.js';
import type { Columns } from '../fit/columns.js';
import type { NeededWidths } from '../fit/measure.js';
import { EDIT_WIDTH } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { AddedWidths } from './added-widths.js';
import { type Printing, splitIntoPages } from './printing.js';

/** What must change in the sheet's settings. */
export interface PrintChanges {
  /** Whether the added columns are printed. */
  isPrinted: boolean;
  /** The new print area, if it changes. */
  area: string | undefined;
  /** The new scale in per cent, if it changes. */
  scale: number | undefined;
}

/** Extra width for larger figures in the rows that were not measured. */
const SPARE_WIDTH = 2;
/** The smallest print scale that Excel allows, in per cent. */
const LEAST_SCALE = 10;

/** `before` has the widths as the file has them. `lastUsed` is the last column that holds anything in the file. */
export function keepPrint(
  writer: SheetWriter,
  needs: NeededWidths,
  printing: Printing,
  before: Columns,
  lastUsed: number,
): PrintChanges {
  const { start, room } = writer;
  const { columns } = room;
  widenAmountColumns(writer, needs);
  const added = new AddedWidths(writer, needs);
  leaveRoomForEdits(columns, before, needs, freeWidth(columns, printing, added));

  const { widths, isPrinted, area } = placeOnPaper(writer, added, printing);
  widths.forEach((width, place) => {
    columns.set(start + place, width, false);
  });

  // Added columns can push the sheet's own off a page only if some of those stand on their right.
  const lastThatCounts = start <= lastUsed ? Infinity : lastUsed;
  return { isPrinted, area, scale: reducedScale(printing, before, columns, lastThatCounts) };
}

function widenAmountColumns({ room: { columns }, conversion }: SheetWriter, needs: NeededWidths): void {
  for (const [column, width] of needs.amounts)
    columns.widen(column, needs.isComplete ? width : width + SPARE_WIDTH);
  // Restating adds a unit to the headings. They then wrap, and must not break within a word.
  if (conversion.changes)
    for (const column of needs.amounts.keys()) columns.widen(column, needs.wordsOfHeadings.of(column));
}

/** The scale at which each page still holds the columns that it held before, or `undefined` if no change is needed. */
function reducedScale(
  printing: Printing,
  before: Columns,
  after: Columns,
  lastThatCounts: number,
): number | undefined {
  if (printing.scale === undefined) return undefined;
  const shares = splitIntoPages(printing, before).map(({ left, right }) => {
    const available = Math.max(before.shownWidth(left, right), printing.sureWidth);
    return available / after.shownWidth(left, Math.min(right, lastThatCounts));
  });
  const share = Math.min(1, ...shares);
  return share === 1 ? undefined : Math.max(Math.floor(printing.scale * share), LEAST_SCALE);
}

/** The width that is free on the page. Room for the added columns is taken off, if they fit at all. */
function freeWidth(columns: Columns, { left, right, sureWidth }: Printing, added: AddedWidths): number {
  const free = sureWidth - columns.shownWidth(left, right);
  const forAdded = added.narrowestTotal();
  return Math.max(free >= forAdded ? free - forAdded : free, 0);
}

/**
 * Shares the free width among the amount columns. A column whose width the user chose is left alone if it is wide
 * enough.
 */
function leaveRoomForEdits(columns: Columns, before: Columns, { amounts }: NeededWidths, free: number): void {
  const adjustable = [...amounts].filter(
    ([column, width]) => width > before.widthOf(column) || !before.hasOwnWidth(column),
  );
  // The share is rounded down, so that rounding each width up does not overfill the page.
  const spare = Math.min(Math.floor(free / adjustable.length), EDIT_WIDTH);
  for (const [column, width] of adjustable) columns.widen(column, width + spare);
}

/** Decides whether the added columns are printed, and gives their widths and any new print area. */
function placeOnPaper(
  { start, room, conversion }: SheetWriter,
  added: AddedWidths,
  { left, right, area, breaks, sureWidth }: Printing,
): Omit<PrintChanges, 'scale'> & { widths: number[] } {
  const count = conversion.added.length;
  // Added columns that stand among the printed ones cannot be left out.
  if (count === 0 || start <= right) return { widths: added.narrowest(), isPrinted: true, area: undefined };

  // They are printed if they come right after the printed columns, and the same page has room for them.
  const mayJoin = start === right + 1 && area.length <= 1 && breaks.size === 0;
  const widths = mayJoin ? added.within(sureWidth - room.columns.shownWidth(left, right)) : undefined;
  if (widths) return { widths, isPrinted: true, area: area[0] && withLastColumn(area[0], start + count - 1) };

  // Otherwise a print area keeps them off the paper: the sheet's own, or a new one.
  const newArea = area.length > 0 ? undefined : `$A:$${columnLetters(right)}`;
  return { widths: added.unwrapped(), isPrinted: false, area: newArea };
}

/** Sets the last column of a range such as "$A$1:$H$40". A range of whole rows has no columns, and stays as it is. */
function withLastColumn(range: string, column: number): string {
  const [first = '', last = first] = range.split(':');
  return `${first}:${last.replace(/[A-Z]+/, columnLetters(column))}`;
}
