// Chooses the column widths of a new worksheet.
import { MAX_COLUMNS } from '../../read/cells/address.js';
import type { SheetShape } from '../../read/cells/sheet.js';
import { isInWords } from '../added-columns.js';
import type { Columns } from '../fit/columns.js';
import type { NeededWidths } from '../fit/measure.js';
import { EDIT_WIDTH, INDENT_WIDTH, widthOfText } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { LANDSCAPE_WIDTH } from './page.js';

/** The least width that a column must have, and the width at which none of its text wraps. */
interface WidthRange {
  least: number;
  most: number;
}

const MIN_WIDTH = 6;
/** Text wraps at the first of these widths that lets the sheet print at `FAIR_SCALE` or larger, or else at the last. */
const WRAP_WIDTHS = [60, 48, 40, 32];
const FAIR_SCALE = 0.8;
/** A longer heading wraps. */
const WIDEST_HEADING = 20;
/** Extra width for a heading's bold type and its filter button. */
const HEADING_SLACK = 3;
/** Extra width for bold type, as in a total. */
const FIGURE_SLACK = 1.5;
/** Extra width for larger figures in the rows that were not measured. */
const UNMEASURED_SLACK = 4;

/** Copies the source's column widths and hidden columns. Gives the indexes of the columns that had a width of their own. */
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

/**
 * Gives each column a width that fits its cells. The columns in `kept` keep the source's width, and grow only if a
 * figure would not fit.
 */
export function fitColumns(
  columns: Columns,
  needs: NeededWidths,
  kept: ReadonlySet<number>,
  writer: SheetWriter | undefined,
): void {
  const slack = needs.isComplete ? FIGURE_SLACK : FIGURE_SLACK + UNMEASURED_SLACK;
  const ranges = new Map<number, WidthRange>();
  for (let column = 0; column <= needs.lastColumn; column++) {
    const amount = needs.amounts.of(column);
    const amountWithSlack = amount === 0 ? 0 : amount + Math.max(slack, EDIT_WIDTH);
    const figure = Math.max(amountWithSlack, needs.numbers.of(column));
    const range = kept.has(column) ? undefined : rangeOfColumn(column, needs, figure);
    if (range) ranges.set(column, range);
    else columns.widen(column, figure);
  }

  writer?.conversion.added.forEach((added, place) => {
    const column = writer.start + place;
    const need = needs.added.of(column) + slack;
    const heading = Math.min(widthOfText(added.heading) + INDENT_WIDTH, WIDEST_HEADING) + HEADING_SLACK;
    const most = Math.max(need, heading);
    ranges.set(column, { least: isInWords(added) ? heading : most, most });
    columns.set(column, most, false);
  });

  const lastColumn = Math.max(needs.lastColumn, ...ranges.keys());
  for (const wrapWidth of WRAP_WIDTHS) {
    for (const [column, { least, most }] of ranges)
      columns.set(column, Math.max(least, Math.min(most, wrapWidth)));
    if (columns.shownWidth(0, lastColumn) * FAIR_SCALE <= LANDSCAPE_WIDTH) return;
  }
}

/** `figure` is the width that the column's numbers need. An empty column gives `undefined`. */
function rangeOfColumn(column: number, needs: NeededWidths, figure: number): WidthRange | undefined {
  const heading = Math.max(
    Math.min(needs.headings.of(column), WIDEST_HEADING),
    needs.wordsOfHeadings.of(column),
  );
  const isInTable = heading > 0 || needs.texts.has(column) || needs.amounts.has(column);
  const text = (isInTable ? needs.texts : needs.otherTexts).of(column);
  if (heading + figure + text === 0) return undefined;

  const least = Math.max(MIN_WIDTH, figure, Math.min(heading, WIDEST_HEADING) + HEADING_SLACK);
  return { least, most: Math.max(least, text + FIGURE_SLACK) };
}
