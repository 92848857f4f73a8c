// How a worksheet prints: which columns, and which of them share a page.
import { type Area, columnIndex, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import type { Font } from '../../read/xlsx/font.js';
import type { Columns } from '../fit/columns.js';
import { widthsOfPaper } from '../fit/paper.js';
import { widestDigit, widthOfDigit } from '../fit/text-width.js';
import type { Frame } from './frame.js';

/** A run of columns. Both ends are inclusive. */
export interface Span {
  left: number;
  right: number;
}

export function wholeColumns({ left, right }: Span): Area {
  return { top: 1, bottom: MAX_ROWS, left, right };
}

/** A sheet's print settings. `left` and `right` are the first and the last column that it prints. */
export interface Printing extends Span {
  /** The sheet's own print area, without the sheet's name. It may have several ranges. */
  area: string[];
  /** The print scale in per cent, or `undefined` if the sheet is set to fit its pages. */
  scale: number | undefined;
  /** The width of a page at that scale, in digits, on the narrowest paper and in the widest font that a reader may have. */
  sureWidth: number;
  /** The same on the widest paper, and in the workbook's own font. */
  likelyWidth: number;
  /** The columns that follow a manual page break. */
  breaks: Set<number>;
}

const POINTS_AN_INCH = 72;
/** In inches. */
const DEFAULT_MARGIN = 0.7;
/**
 * Matches the "!$A$1:$H$40" or "!$A:$H" of a print area. It captures the range, and the letters of its first and last
 * column, which are empty for whole rows.
 */
const RANGE = /!(\$?([A-Z]*)\$?\d*(?::\$?([A-Z]*)\$?\d*)?)(?=,|$)/g;

/** `printArea` is the formula of the sheet's print area, or `''`. A sheet without one prints up to `lastColumn`. */
export function readPrinting(frame: Frame, printArea: string, lastColumn: number, font: Font): Printing {
  const { paperSize, orientation, scale: written } = frame.find('pageSetup')?.attributes ?? {};
  const { left = DEFAULT_MARGIN, right = DEFAULT_MARGIN } = frame.find('pageMargins')?.attributes ?? {};
  const fitting = frame.find('sheetPr')?.children.find(({ name }) => name === 'pageSetUpPr');
  const isFitted = isTrueAttribute(fitting?.attributes.fitToPage);
  const scale = isFitted ? undefined : Number(written) || 100;
  const { least, most } = widthsOfPaper(paperSize, orientation);
  const margins = (Number(left) + Number(right)) * POINTS_AN_INCH;
  const share = (scale ?? 100) / 100;

  const ranges = [...printArea.matchAll(RANGE)];
  const edges = ranges.flatMap(([, , first = '', last = first]) =>
    first === '' ? [0, lastColumn] : [columnIndex(first), Math.min(columnIndex(last), MAX_COLUMNS - 1)],
  );
  return {
    left: edges.length > 0 ? Math.min(...edges) : 0,
    right: edges.length > 0 ? Math.max(...edges) : lastColumn,
    area: ranges.map(([, range = '']) => range),
    scale,
    sureWidth: (least - margins) / widestDigit(font) / share,
    likelyWidth: (most - margins) / widthOfDigit(font) / share,
    breaks: new Set(frame.find('colBreaks')?.children.map(({ attributes }) => Number(attributes.id))),
  };
}

/** Programs differ a little on what fits a page. Columns that are up to 4% too wide are taken to fit. */
export const FIT_TOLERANCE = 1.04;

/** The columns of each page, from the left. A fitted sheet is taken as one page, since it shrinks by itself. */
export function splitIntoPages(
  { left, right, scale, likelyWidth, breaks }: Printing,
  columns: Columns,
): Span[] {
  if (scale === undefined) return [{ left, right }];
  const pages: Span[] = [];
  let used = 0;
  for (let column = left; column <= right; column++) {
    const width = columns.shownWidth(column);
    const page = pages.at(-1);
    if (page && !breaks.has(column) && used + width <= likelyWidth * FIT_TOLERANCE) {
      page.right = column;
      used += width;
    } else {
      pages.push({ left: column, right: column });
      used = width;
    }
  }
  return pages;
}
