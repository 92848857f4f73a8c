// The widths of a ready document's columns in Word, which does not widen a column for a long figure as a browser does.
import type { LetterBlock, LineColumn } from './blocks.js';
import { CELL_PADDING, TEXT_WIDTH } from './word-styles.js';

/** The size of the type in the table of lines, and the width that a column of amounts then needs. */
export interface LineFit {
  points: number;
  amountWidth: number;
}

const USUAL_POINTS = 9;
const SMALLER_POINTS = [8, 7, 6];
/** The rest of the table is for its texts. */
const MOST_FOR_AMOUNTS = 0.62 * TEXT_WIDTH;
/** For each point of the type's size, in the widest of the fonts that may stand in for Arial. */
const DIGIT_WIDTH = 11.6;
const SIGN_WIDTH = 6;
/** It has room for the heading "Discount (₹)" on two lines. */
const LEAST_FIGURE = '00,000.00';

export function fitLines(blocks: readonly LetterBlock[], widestFigure: string): LineFit {
  const figure = widestFigure.length > LEAST_FIGURE.length ? widestFigure : LEAST_FIGURE;
  const digits = figure.replace(/\D/g, '').length;
  const widthAPoint = digits * DIGIT_WIDTH + (figure.length - digits) * SIGN_WIDTH;
  const fitOf = (points: number): LineFit => ({
    points,
    amountWidth: Math.ceil(points * widthAPoint) + 2 * CELL_PADDING,
  });
  const count = Math.max(
    ...blocks.map((block) => (block.kind === 'lines' ? countAmounts(block.columns) : 0)),
  );
  const fits = [USUAL_POINTS, ...SMALLER_POINTS].map(fitOf);
  return fits.find(({ amountWidth }) => count * amountWidth <= MOST_FOR_AMOUNTS) ?? (fits.at(-1) as LineFit);
}

/** Each column has its share, but one of amounts has at least what it needs. */
export function widthsOf(columns: readonly LineColumn[], { amountWidth }: LineFit): number[] {
  const sharesOf = (some: readonly LineColumn[]): number => some.reduce((sum, { width }) => sum + width, 0);
  const texts = columns.filter(({ holds }) => holds !== 'amounts');
  const amountShare = (sharesOf(columns) - sharesOf(texts)) / countAmounts(columns) / sharesOf(columns);
  const ofAmounts = Math.max(amountWidth, Math.floor(amountShare * TEXT_WIDTH));
  const rest = TEXT_WIDTH - ofAmounts * countAmounts(columns);
  return columns.map(({ holds, width }) =>
    holds === 'amounts' ? ofAmounts : Math.floor((rest * width) / sharesOf(texts)),
  );
}

function countAmounts(columns: readonly LineColumn[]): number {
  return columns.filter(({ holds }) => holds === 'amounts').length;
}
