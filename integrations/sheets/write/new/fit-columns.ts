import { MAX_COLUMNS } from '../../read/cells/address.js';
import type { SheetShape } from '../../read/cells/sheet.js';
import { isInWords } from '../added-columns.js';
import type { Columns } from '../fit/columns.js';
import type { Needs } from '../fit/measure.js';
import { EDIT_WIDTH, INDENT_WIDTH, widthOfText } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { SIDEWAYS_WIDTH } from './page.js';

/** What a column of a new worksheet must have, and what it would take to wrap nothing. */
interface Wish {
  least: number;
  most: number;
}

const MIN_WIDTH = 6;
/** Text wraps at the first of these widths that lets the sheet print at a fair size, or else at the last. */
const WRAP_WIDTHS = [60, 48, 40, 32];
const FAIR_SCALE = 0.8;
/** A longer heading wraps. */
const WIDEST_HEADING = 20;
/** For bold type and the filter's button. */
const HEADING_SLACK = 3;
/** For bold type; and for larger figures among the rows that were not measured. */
const FIGURE_SLACK = 1.5;
const UNMEASURED_SLACK = 4;

/** Gives the columns their source's widths and hiding, and tells which of them have a width. */
export function keepShape(columns: Columns, shape: SheetShape | undefined, lastColumn: number): Set<number> {
  const kept = new Set<number>();
  for (const { left, right, width, isHidden } of shape?.columns ?? []) {
    for (let column = left; column <= Math.min(right, lastColumn, MAX_COLUMNS - 1); column++) {
      const hasWidth = width !== undefined && width > 0;
      columns.set(column, hasWidth ? width : columns.widthOf(column), isHidden);
      if (hasWidth) kept.add(column);
    }
  }
  return kept;
}

/** Gives each column a width that fits. Those in `kept` have their source's, and grow only where a figure would not show. */
export function fitColumns(
  columns: Columns,
  needs: Needs,
  kept: ReadonlySet<number>,
  writer: SheetWriter | undefined,
): void {
  const slack = needs.isWhole ? FIGURE_SLACK : FIGURE_SLACK + UNMEASURED_SLACK;
  const wishes = new Map<number, Wish>();
  for (let column = 0; column <= needs.lastColumn; column++) {
    const amount = needs.amounts.of(column);
    const figure = Math.max(amount && amount + Math.max(slack, EDIT_WIDTH), needs.numbers.of(column));
    const wish = kept.has(column) ? undefined : wishOfColumn(column, needs, figure);
    if (wish) wishes.set(column, wish);
    else columns.widen(column, figure);
  }
  writer?.conversion.added.forEach((added, place) => {
    const column = writer.start + place;
    const need = needs.added.of(column) + slack;
    const heading = Math.min(widthOfText(added.heading) + INDENT_WIDTH, WIDEST_HEADING) + HEADING_SLACK;
    const most = Math.max(need, heading);
    wishes.set(column, { least: isInWords(added) ? heading : most, most });
    columns.set(column, most, false);
  });

  const lastColumn = Math.max(needs.lastColumn, ...wishes.keys());
  for (const wrapWidth of WRAP_WIDTHS) {
    for (const [column, { least, most }] of wishes)
      columns.set(column, Math.max(least, Math.min(most, wrapWidth)));
    if (columns.shownWidth(0, lastColumn) * FAIR_SCALE <= SIDEWAYS_WIDTH) return;
  }
}

/** An empty column has none. */
function wishOfColumn(column: number, needs: Needs, figure: number): Wish | undefined {
  const heading = Math.max(
    Math.min(needs.headings.of(column), WIDEST_HEADING),
    needs.wordsOfHeadings.of(column),
  );
  const isInTable = heading > 0 || needs.texts.has(column) || needs.amounts.has(column);
  const text = (isInTable ? needs.texts : needs.otherTexts).of(column);
  if (heading + figure + text === 0) return undefined;
  const least = Math.max(
    MIN_WIDTH,
    figure,
    Math.min(heading + HEADING_SLACK, WIDEST_HEADING + HEADING_SLACK),
  );
  return { least, most: Math.max(least, text + FIGURE_SLACK) };
}
