// Reads and compares figures for the checks of a sheet's arithmetic. They are doubles, in the unit of their
// column. No amount is ever written from them.
import { classify } from '../../read/cells/classify.js';
import { cellAt, type Row } from '../../read/cells/sheet.js';

/** The relative error that is allowed for floating point, with room for many additions. */
const NOISE = 1e-12;
const PAISA = 0.01;
/** Two shares that differ by no more than this are the same, apart from rounding. */
const SAME_SHARE = 0.005;
/** A trial balance that is out by some paise is still shown as nil. */
const DRIFT_OF_NIL = 0.5;

/** The amount in a row's cell, if it has one. A "Dr" in the cell makes it negative. */
export function figureIn(row: Row, column: number): number | undefined {
  const cell = cellAt(row, column);
  const content = cell && classify(cell);
  if (content?.kind !== 'amount') return undefined;
  return content.side === 'debit' ? -content.size : content.size;
}

/** Like `figureIn`, but it also reads a quantity, such as the 6 of Tally's "6 Nos". */
export function quantityIn(row: Row, column: number): number | undefined {
  const cell = cellAt(row, column);
  if (!cell || classify(cell).kind !== 'quantity') return figureIn(row, column);
  return Number.parseFloat(cell.text.replaceAll(',', ''));
}

/** Whether two figures are equal to the paisa, or differ by at most `slack`. */
export function isNear(found: number, expected: number, slack = 0): boolean {
  return Math.abs(found - expected) <= Math.max(slack, PAISA / 2) + Math.abs(expected) * NOISE;
}

/** The precision to which a figure may have been rounded: 1 for 250, 0.1 for 250.5, and 0.01 for 250.55. */
export function lastPlaceOf(figure: number): number {
  if (Number.isInteger(figure)) return 1;
  return isNear(figure * 10, Math.round(figure * 10)) ? 0.1 : PAISA;
}

/**
 * Counts a figure's digits without leading and trailing zeros: 1,000 has one, and 17,460.75 has seven. The
 * more it has, the less likely it is to match by chance.
 */
export function significantDigits(figure: number): number {
  return Math.abs(figure)
    .toFixed(2)
    .replace('.', '')
    .replace(/^0+|0+$/g, '').length;
}

/** A figure as a plain decimal, without the noise of binary sums. */
export function writeFigure(figure: number): string {
  return String(Number(figure.toFixed(2)));
}

/**
 * How far a rounded total may be from the sum of its rounded entries. The errors grow with the square root of
 * the number of entries, but at most a hundredth of the total is allowed.
 */
export function driftOf(total: number, entries: number): number {
  if (total === 0) return DRIFT_OF_NIL;
  return Math.min(lastPlaceOf(total) * Math.sqrt(entries), Math.abs(total) / 100);
}

/**
 * Whether sums that match in several columns are separate pieces of evidence. They are not if each column is
 * a fixed share of another, as a tax is, since one chance match then gives them all. The test is whether
 * `part`, one of the rows that were added, makes up a different share of each sum.
 */
export function areIndependent(sums: readonly number[], part: readonly (number | undefined)[]): boolean {
  const shares = sums.flatMap((sum, position) => (sum === 0 ? [] : [(part[position] ?? 0) / sum]));
  return shares.some((share) => Math.abs(share - (shares[0] ?? 0)) > SAME_SHARE);
}
