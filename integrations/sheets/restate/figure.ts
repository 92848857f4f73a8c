// A figure is a cell's amount while it is restated: its exact value, and whether it is rounded down or up.
import { abs, type Decimal, powerOfTen, shift } from '../../../src/decimal/decimal.js';
import { round } from '../../../src/decimal/round.js';
import type { AmountColumn } from '../layout/table.js';
import type { Place } from '../read/cells/address.js';
import type { Side } from '../read/cells/marks.js';
import type { CellChange } from '../write/changes.js';
import { type Rounded, type TermSign, stepsOf, type Sum } from './round-together.js';
import type { Target } from './target.js';

/** The relative error allowed in a sum of doubles: their precision, with room for many additions. */
const RELATIVE_NOISE = 1e-13;
const HALF_A_PAISA = 0.005;

/** What a cell holds before it is restated. */
export interface OriginalAmount {
  place: Place;
  column: AmountColumn;
  /** The amount in rupees, with the sign of the number in the cell, which is the sign that a formula sees. */
  rupees: Decimal;
  /** The power of ten that the cell counts in before restating: 0 for rupees, 5 for lakhs. */
  power: number;
  /** The "Dr" or "Cr" in the cell. */
  side: Side | undefined;
  /** The sign as the layout's checks see it. Because of `side`, it may differ from that of `rupees`. */
  sign: TermSign;
}

/** An amount that is being restated. */
export interface CellFigure extends OriginalAmount, Rounded {
  /** The rupees as a double, without a sign. It is used only to tell whether a sum holds. */
  size: number;
  /** Whether ordinary rounding goes up. If `isUp` differs from this, the figure was moved to make a sum hold. */
  isNearestUp: boolean;
}

export type FigureSum = Sum<CellFigure>;

/** One entry of a sum's `terms`. */
export type SignedFigure = [figure: CellFigure, sign: TermSign];

/**
 * Makes a figure that is rounded to the nearest step. In lakhs with two decimals, ₹1,23,456 is 123 steps, and 0.456
 * remains.
 */
export function makeFigure(original: OriginalAmount, { power, decimals }: Target): CellFigure {
  const exact = shift(abs(original.rupees), decimals - power);
  const steps = round(exact, 0, 'trunc').units;
  const isUp = round(exact, 0, 'halfExpand').units > steps;
  const step = powerOfTen(exact.scale);
  const remainder = Number(exact.units % step) / Number(step);
  const size = Math.abs(Number(`${original.rupees.units}e-${original.rupees.scale}`));
  return { ...original, steps, remainder, isUp, isNearestUp: isUp, size };
}

export function signInCell({ rupees }: OriginalAmount): TermSign {
  return rupees.units < 0n ? -1 : 1;
}

/** By how many rupees the terms differ from the result before any rounding. */
export function mismatchOf({ result, terms }: FigureSum): number {
  let miss = -result.size;
  for (const [figure, sign] of terms) miss += sign * figure.size;
  return Math.abs(miss);
}

/** Whether the sum held to the paisa before any rounding. */
export function heldExactly(sum: FigureSum): boolean {
  let volume = sum.result.size;
  for (const { size } of sum.terms.keys()) volume += size;
  return mismatchOf(sum) < HALF_A_PAISA + volume * RELATIVE_NOISE;
}

/**
 * The change that writes a rounded figure into its cell. The text has all the decimals, and any "Dr" or "Cr" in place
 * of a sign.
 */
export function toChange(
  figure: CellFigure,
  { power, decimals }: Target,
  separator: '.' | ',' = '.',
): CellChange {
  const steps = stepsOf(figure);
  const digits = String(steps).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const unsigned = decimals === 0 ? whole : `${whole}.${digits.slice(-decimals)}`;
  const decimal = steps > 0n && signInCell(figure) < 0 ? `-${unsigned}` : unsigned;

  const sideMark = figure.side === 'debit' ? 'Dr' : 'Cr';
  const text = figure.side ? `${unsigned} ${sideMark}` : decimal;
  return { text: text.replace('.', separator), figure: { decimal, power, column: figure.column } };
}
