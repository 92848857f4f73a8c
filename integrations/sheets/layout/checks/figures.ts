// The figures of a sheet as its own arithmetic sees them: as doubles, in whatever unit their column counts.
import { classify } from '../../read/cells/classify.js';
import { cellAt, type Row } from '../../read/cells/sheet.js';

/** What a double can tell apart, with room for the noise of many additions. */
const NOISE = 1e-12;
const PAISA = 0.01;
/** Rounding moves a share by less than this. */
const SAME_SHARE = 0.005;

/** A "Dr" in the cell makes it negative. */
export function figureIn(row: Row, column: number): number | undefined {
  const cell = cellAt(row, column);
  const content = cell && classify(cell);
  if (content?.kind !== 'amount') return undefined;
  return content.side === 'debit' ? -content.size : content.size;
}

/** Also the 6 of Tally's "6 Nos". */
export function quantityIn(row: Row, column: number): number | undefined {
  const cell = cellAt(row, column);
  if (!cell || classify(cell).kind !== 'quantity') return figureIn(row, column);
  return Number.parseFloat(cell.text.replaceAll(',', ''));
}

/** Equal to the paisa, or within `slack`. */
export function isNear(found: number, expected: number, slack = 0): boolean {
  return Math.abs(found - expected) <= Math.max(slack, PAISA / 2) + Math.abs(expected) * NOISE;
}

/** One in the last place of a figure that may have been rounded. */
export function lastPlaceOf(figure: number): number {
  if (Number.isInteger(figure)) return 1;
  return isNear(figure * 10, Math.round(figure * 10)) ? 0.1 : PAISA;
}

/** How hard a figure is to hit by chance: 1,000 has one such digit, and 17,460.75 has seven. */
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

/** Rounded figures drift from their rounded total by about the root of their number, but never by a hundredth of it. */
export function driftOf(total: number, entries: number): number {
  // A trial balance that is out by some paise is still shown as nil.
  if (total === 0) return 0.5;
  return Math.min(lastPlaceOf(total) * Math.sqrt(entries), Math.abs(total) / 100);
}

/**
 * Whether a part has different shares of the sums. Where each column is a fixed share of another, as a tax is, one
 * chance equality gives them all.
 */
export function areIndependent(sums: readonly number[], part: readonly (number | undefined)[]): boolean {
  const shares = sums.flatMap((sum, place) => (sum === 0 ? [] : [(part[place] ?? 0) / sum]));
  return shares.some((share) => Math.abs(share - (shares[0] ?? 0)) > SAME_SHARE);
}
