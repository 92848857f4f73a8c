// How a worksheet prints: which columns, and which of them share a page.
import { columnIndex, MAX_COLUMNS } from '../../read/cells/address.js';
import type { Font } from '../../read/xlsx/font.js';
import type { Columns } from '../fit/columns.js';
import { widthsOfPaper } from '../fit/paper.js';
import { widestDigit, widthOfDigit } from '../fit/text-width.js';
import type { Frame } from './frame.js';

/** A run of columns, with both ends in it. */
export interface Span {
  left: number;
  right: number;
}

export interface Printing extends Span {
  /** The sheet's own print area, without the sheet's name. It may have several ranges. */
  area: string[];
  /** In per cent. A sheet that is fitted to its pages has none. */
  scale: number | undefined;
  /** What a page holds at that scale, in digits: for every reader, and for some. It depends on their fonts and paper. */
  sureWidth: number;
  likelyWidth: number;
  /** The columns that begin a page by the user's wish. */
  breaks: Set<number>;
}

const POINTS_AN_INCH = 72;
const USUAL_MARGIN = 0.7;
/** Matches the "!$A$1:$H$40" or "!$A:$H" of a print area, with its columns. Whole rows have none. */
const RANGE = /!(\$?([A-Z]*)\$?\d*(?::\$?([A-Z]*)\$?\d*)?)(?=,|$)/g;

/** `printArea` is the formula of the sheet's own. Without one it prints up to `lastColumn`. */
export function readPrinting(frame: Frame, printArea: string, lastColumn: number, font: Font): Printing {
  const { paperSize, orientation, scale: written } = frame.find('pageSetup')?.attributes ?? {};
  const { left = USUAL_MARGIN, right = USUAL_MARGIN } = frame.find('pageMargins')?.attributes ?? {};
  const fitting = frame.find('sheetPr')?.children.find(({ name }) => name === 'pageSetUpPr');
  const isFitted = ['1', 'true'].includes(fitting?.attributes.fitToPage ?? '');
  const scale = isFitted ? undefined : Number(written) || 100;
  const [least, most] = widthsOfPaper(paperSize, orientation === 'landscape');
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

/** Programs differ a little on what fits. A column that may have been on a page is counted to it. */
export const MAY_FIT = 1.04;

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
    if (page && !breaks.has(column) && used + width <= likelyWidth * MAY_FIT) {
      page.right = column;
      used += width;
    } else {
      pages.push({ left: column, right: column });
      used = width;
    }
  }
  return pages;
}
