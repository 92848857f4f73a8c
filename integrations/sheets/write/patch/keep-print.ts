// Gives a patched worksheet its new widths, so that its own columns print as they did.
import { columnLetters } from '../../read/cells/address.js';
import { isInWords } from '../added-columns.js';
import type { Columns } from '../fit/columns.js';
import type { Needs } from '../fit/measure.js';
import { INDENT_WIDTH, widthOfText } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { type Printing, type Span, splitIntoPages } from './printing.js';

/** What must change in the sheet's settings. */
export interface PrintChanges {
  area: string | undefined;
  scale: number | undefined;
}

/** Narrower words take more lines than can be read at a glance. */
const LEAST_WORDS_WIDTH = 24;
/** Words that are not printed get one line, up to this width, so that no row grows. */
const MOST_WORDS_WIDTH = 130;
/** For larger figures among the rows that were not measured, or typed later beside live words. */
const FIGURE_SLACK = 2;
const WORDS_SLACK = 16;
const LEAST_SCALE = 10;

/** `before` has the widths as they were. `lastUsed` is the last column that held anything. */
export function keepPrint(
  writer: SheetWriter,
  needs: Needs,
  printing: Printing,
  before: Columns,
  lastUsed: number,
): PrintChanges {
  const { start, room, conversion } = writer;
  const { columns } = room;
  for (const [column, width] of needs.amounts)
    columns.widen(column, needs.isWhole ? width : width + FIGURE_SLACK);
  const pages = splitIntoPages(printing, before);
  const area = conversion.added.length > 0 ? placeOnPaper(writer, needs, printing) : undefined;

  const isPushing = start <= Math.min(lastUsed, printing.right);
  const widthAfter = ({ left, right }: Span): number =>
    columns.shownWidth(left, isPushing ? right : Math.min(right, lastUsed));
  const shares = pages.map(
    (page) => Math.max(before.shownWidth(page.left, page.right), printing.sureWidth) / widthAfter(page),
  );
  const share = Math.min(1, ...shares);
  if (printing.scale === undefined || share === 1) return { area, scale: undefined };
  const scale = Math.max(Math.floor(printing.scale * share), LEAST_SCALE);
  conversion.report({ kind: 'printed-smaller', from: printing.scale, to: scale });
  return { area, scale };
}

/** Gives the added columns their widths, and gives the sheet's new print area where it needs one. */
function placeOnPaper(writer: SheetWriter, needs: Needs, printing: Printing): string | undefined {
  const { start, room, conversion } = writer;
  const { area } = printing;
  const last = start + conversion.added.length - 1;
  // At the edge of a table, they may stand between its columns and others, and cannot be left out.
  if (start <= printing.right) {
    setAddedWidths(writer, needs, 0);
    return undefined;
  }
  const free = printing.sureWidth - room.columns.shownWidth(printing.left, start - 1);
  const mayJoin = start === printing.right + 1 && area.length <= 1 && printing.breaks.size === 0;
  if (mayJoin && setAddedWidths(writer, needs, free)) return area[0] && reachTo(area[0], last);

  setAddedWidths(writer, needs, Infinity);
  conversion.report({ kind: 'not-printed', left: start, right: last });
  return area.length > 0 ? undefined : `$A:$${columnLetters(printing.right)}`;
}

/** Shares this width among the added columns, and tells whether it is enough. Only words can give way, by wrapping. */
function setAddedWidths({ start, room, conversion }: SheetWriter, needs: Needs, free: number): boolean {
  const isOpen = !needs.isWhole || conversion.request.isLive;
  const wishes = conversion.added.map((added, place) => {
    const isWords = isInWords(added);
    const slack = isWords ? WORDS_SLACK : FIGURE_SLACK;
    const need = needs.added.of(start + place) + (isOpen ? slack : 0);
    const heading = widthOfText(added.heading) + INDENT_WIDTH + FIGURE_SLACK;
    return {
      isWords,
      width: Math.max(need, free === Infinity ? heading : Math.min(heading, LEAST_WORDS_WIDTH)),
    };
  });
  const words = wishes.filter(({ isWords }) => isWords);
  const forFigures = wishes.reduce((sum, { isWords, width }) => sum + (isWords ? 0 : width), 0);
  const each = Math.min(Math.max((free - forFigures) / words.length, LEAST_WORDS_WIDTH), MOST_WORDS_WIDTH);
  wishes.forEach(({ isWords, width }, place) => {
    room.columns.set(start + place, isWords ? Math.min(width, each) : width, false);
  });
  return forFigures + words.reduce((sum, { width }) => sum + Math.min(width, LEAST_WORDS_WIDTH), 0) <= free;
}

/** A range such as "$A$1:$H$40", with this as its last column. One of whole rows has it already. */
function reachTo(range: string, column: number): string {
  const [first = '', last = first] = range.split(':');
  return `${first}:${last.replace(/[A-Z]+/, columnLetters(column))}`;
}
