// Gives a patched worksheet its new widths, so that its own columns print as they did.
import { columnLetters } from '../../read/cells/address.js';
import type { Columns } from '../fit/columns.js';
import type { Needs } from '../fit/measure.js';
import { EDIT_WIDTH } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { AddedWidths } from './added-widths.js';
import { type Printing, type Span, splitIntoPages } from './printing.js';

/** What must change in the sheet's settings. */
export interface PrintChanges {
  /** Whether the added columns are on the paper. */
  isPrinted: boolean;
  area: string | undefined;
  scale: number | undefined;
}

/** For larger figures among the rows that were not measured. */
const SPARE_WIDTH = 2;
const LEAST_SCALE = 10;

/** `before` has the widths as they were. `lastUsed` is the last column that held anything. */
export function keepPrint(
  writer: SheetWriter,
  needs: Needs,
  printing: Printing,
  before: Columns,
  lastUsed: number,
): PrintChanges {
  const { start, room } = writer;
  const { columns } = room;
  for (const [column, width] of needs.amounts)
    columns.widen(column, needs.isWhole ? width : width + SPARE_WIDTH);
  // A heading that gets a unit wraps, and must not break within a word.
  if (writer.conversion.changes)
    for (const column of needs.amounts.keys()) columns.widen(column, needs.wordsOfHeadings.of(column));
  const added = new AddedWidths(writer, needs);
  leaveRoomForEdits(columns, before, needs, freeWidth(columns, printing, added));
  const { widths, ...placed } = placeOnPaper(writer, added, printing);
  widths.forEach((width, place) => {
    columns.set(start + place, width, false);
  });

  // Added columns push only those of the sheet's own that stand on their right.
  const lastThatCounts = start <= lastUsed ? Infinity : lastUsed;
  const shareOf = ({ left, right }: Span): number =>
    Math.max(before.shownWidth(left, right), printing.sureWidth) /
    columns.shownWidth(left, Math.min(right, lastThatCounts));
  const share = Math.min(1, ...splitIntoPages(printing, before).map(shareOf));
  if (printing.scale === undefined || share === 1) return { ...placed, scale: undefined };
  return { ...placed, scale: Math.max(Math.floor(printing.scale * share), LEAST_SCALE) };
}

/** What the page has to spare, once the added columns are on it if they can be. */
function freeWidth(columns: Columns, { left, right, sureWidth }: Printing, added: AddedWidths): number {
  const free = sureWidth - columns.shownWidth(left, right);
  const forAdded = added.narrowest().reduce((sum, width) => sum + width, 0);
  return Math.max(free >= forAdded ? free - forAdded : free, 0);
}

/** A width that the user chose, and that is enough, stays as it is. */
function leaveRoomForEdits(columns: Columns, before: Columns, { amounts }: Needs, free: number): void {
  const open = [...amounts].filter(
    ([column, width]) => width > before.widthOf(column) || !before.hasOwnWidth(column),
  );
  // The widths are rounded up, which must not use up the page.
  const spare = Math.min(Math.floor(free / open.length), EDIT_WIDTH);
  for (const [column, width] of open) columns.widen(column, width + spare);
}

function placeOnPaper(
  { start, room, conversion }: SheetWriter,
  added: AddedWidths,
  { left, right, area, breaks, sureWidth }: Printing,
): Omit<PrintChanges, 'scale'> & { widths: number[] } {
  const count = conversion.added.length;
  // At the edge of a table, they may stand between its columns and others, and cannot be left out.
  if (count === 0 || start <= right) return { widths: added.narrowest(), isPrinted: true, area: undefined };
  const mayJoin = start === right + 1 && area.length <= 1 && breaks.size === 0;
  const widths = mayJoin ? added.within(sureWidth - room.columns.shownWidth(left, right)) : undefined;
  if (widths) return { widths, isPrinted: true, area: area[0] && reachTo(area[0], start + count - 1) };
  return {
    widths: added.unwrapped(),
    isPrinted: false,
    area: area.length > 0 ? undefined : `$A:$${columnLetters(right)}`,
  };
}

/** A range such as "$A$1:$H$40", with this as its last column. One of whole rows has it already. */
function reachTo(range: string, column: number): string {
  const [first = '', last = first] = range.split(':');
  return `${first}:${last.replace(/[A-Z]+/, columnLetters(column))}`;
}
