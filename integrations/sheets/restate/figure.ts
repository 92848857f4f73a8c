import { abs, type Decimal, powerOfTen, shift } from '../../../src/decimal/decimal.js';
import { round } from '../../../src/decimal/round.js';
import type { AmountColumn } from '../layout/table.js';
import type { Place } from '../read/cells/address.js';
import type { Side } from '../read/cells/marks.js';
import type { CellChange } from '../write/changes.js';
import { type Rounded, type TermSign, stepsOf, type Sum } from './round-together.js';
import type { Target } from './target.js';

/** What a cell holds before it is restated. */
export interface Held {
  place: Place;
  column: AmountColumn;
  /** Its amount, with the sign of the number in its cell. A formula goes by that sign. */
  rupees: Decimal;
  /** The power of ten that it counts now. */
  power: number;
  /** The "Dr" or "Cr" beside it, and its sign as the layout's checks see it. */
  side: Side | undefined;
  sign: TermSign;
}

/** An amount that is being restated. */
export interface CellFigure extends Held, Rounded {
  /** Near enough to its rupees, without their sign, to tell whether a sum holds. */
  size: number;
  wasUp: boolean;
}

export type FigureSum = Sum<CellFigure>;

export function makeFigure(held: Held, { power, decimals }: Target): CellFigure {
  const exact = shift(abs(held.rupees), decimals - power);
  const steps = round(exact, 0, 'trunc').units;
  const isUp = round(exact, 0, 'halfExpand').units > steps;
  const step = powerOfTen(exact.scale);
  const remainder = Number(exact.units % step) / Number(step);
  const size = Math.abs(Number(`${held.rupees.units}e-${held.rupees.scale}`));
  return { ...held, steps, remainder, isUp, wasUp: isUp, size };
}

export function signInCell({ rupees }: Held): TermSign {
  return rupees.units < 0n ? -1 : 1;
}

/** By how many rupees the terms missed the result before they were rounded. */
export function missOf({ result, terms }: FigureSum): number {
  let miss = -result.size;
  for (const [figure, sign] of terms) miss += sign * figure.size;
  return Math.abs(miss);
}

/** What a double can tell apart, with room for the noise of many additions. */
const NOISE = 1e-13;
const HALF_A_PAISA = 0.005;

export function heldExactly(sum: FigureSum): boolean {
  let volume = sum.result.size;
  for (const { size } of sum.terms.keys()) volume += size;
  return missOf(sum) < HALF_A_PAISA + volume * NOISE;
}

/** The figure's cell, once it is rounded. Its text has every decimal, and its side in place of a sign. */
export function toChange(
  figure: CellFigure,
  { power, decimals }: Target,
  separator: '.' | ',' = '.',
): CellChange {
  const steps = stepsOf(figure);
  const digits = String(steps).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const size = decimals === 0 ? whole : `${whole}.${digits.slice(-decimals)}`;
  const decimal = steps > 0n && signInCell(figure) < 0 ? `-${size}` : size;
  const text = figure.side ? `${size} ${figure.side === 'debit' ? 'Dr' : 'Cr'}` : decimal;
  return { text: text.replace('.', separator), figure: { decimal, power, column: figure.column } };
}
