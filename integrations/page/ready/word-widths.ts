// Works out the widths of a ready document's columns in Word, which does not widen a column for a long figure as a
// browser does. Widths are in twentieths of a point.
import type { LetterBlock, LineColumn } from './blocks.js';
import { CELL_PADDING, TEXT_WIDTH } from './word-styles.js';

/** The size of the type in the table of lines, and the width that a column of amounts then needs. */
export interface LineFit {
  points: number;
  amountWidth: number;
}

const USUAL_POINTS = 9;
const SMALLER_POINTS = [8, 7, 6];
/** The most width that the columns of amounts should take together. The rest is for the columns of text. */
const MOST_FOR_AMOUNTS = 0.62 * TEXT_WIDTH;
/** The width of a digit for each point of type size, in the widest of the fonts that may stand in for Arial. */
const DIGIT_WIDTH = 11.6;
/** The same for a comma, a decimal point or a minus sign. */
const SIGN_WIDTH = 6;
/** A column is at least as wide as this figure, which leaves room for the heading "Discount (₹)" on two lines. */
const LEAST_FIGURE = '00,000.00';

/** Picks the largest size of type at which the columns of amounts fit, or else the smallest size. */
export function fitLines(blocks: readonly LetterBlock[], widestFigure: string): LineFit {
  const figure = widestFigure.length > LEAST_FIGURE.length ? widestFigure : LEAST_FIGURE;
  const digits = figure.replace(/\D/g, '').length;
  const widthPerPoint = digits * DIGIT_WIDTH + (figure.length - digits) * SIGN_WIDTH;
  const fitOf = (points: number): LineFit => ({
    points,
    amountWidth: Math.ceil(points * widthPerPoint) + 2 * CELL_PADDING,
  });

  const mostAmountColumns = Math.max(
    ...blocks.map((block) => (block.kind === 'lines' ? countAmounts(block.columns) : 0)),
  );
  const fits = [USUAL_POINTS, ...SMALLER_POINTS].map(fitOf);
  return (
    fits.find(({ amountWidth }) => mostAmountColumns * amountWidth <= MOST_FOR_AMOUNTS) ??
    (fits.at(-1) as LineFit)
  );
}

/**
 * The width of each column. The columns of amounts are all equally wide: the average of their shares, or `amountWidth`
 * if that is more. The other columns divide the rest by their shares.
 */
export function widthsOf(columns: readonly LineColumn[], { amountWidth }: LineFit): number[] {
  const amountCount = countAmounts(columns);
  const allShares = sumShares(columns);
  const textShares = sumShares(columns.filter(({ holds }) => holds !== 'amounts'));

  const fractionPerAmount = (allShares - textShares) / amountCount / allShares;
  const widthPerAmount = Math.max(amountWidth, Math.floor(fractionPerAmount * TEXT_WIDTH));
  const widthForTexts = TEXT_WIDTH - widthPerAmount * amountCount;
  return columns.map(({ holds, width }) =>
    holds === 'amounts' ? widthPerAmount : Math.floor((widthForTexts * width) / textShares),
  );
}

function sumShares(columns: readonly LineColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

function countAmounts(columns: readonly LineColumn[]): number {
  return columns.filter(({ holds }) => holds === 'amounts').length;
}
