// Rounding as ROUND, ROUNDUP, ROUNDDOWN and INT do it, on binary numbers.
import { toDecimal, toValue } from '../../../../src/decimal/amount.js';
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { round, type RoundingMode } from '../../../../src/decimal/round.js';
import { CELL_DIGITS, cellNumber } from '../../../formulas/cell-digits.js';
import { UNKNOWN } from './values.js';

/** The fewest significant digits that LibreOffice 25.2 was seen to keep before it rounds to the nearest. */
const DIGITS_FOR_NEAREST = 14;
/** Before it rounds up or down, it keeps fewer digits or decimals. */
const DIGITS_FOR_UP_OR_DOWN = 12;
const DECIMALS_FOR_UP_OR_DOWN = 6;

/**
 * Rounds as a spreadsheet does, from the 15 digits that it shows. So 1.005 gives 1.01, though its binary value is
 * less.
 */
export function roundTo(number: number, places: number, mode: RoundingMode): number {
  const isInRange = Math.abs(places) <= CELL_DIGITS && Math.abs(number) < 10 ** CELL_DIGITS;
  if (!Number.isInteger(places) || !isInRange) throw UNKNOWN;
  const rounded = roundDigits(cellNumber(number), places, mode);
  // Programs differ if the result depends on a floating-point error, as when 16.8300000000017 is rounded up.
  if (withLessNoise(number, mode).some((other) => roundDigits(other, places, mode) !== rounded))
    throw UNKNOWN;
  return rounded;
}

/** The values that LibreOffice may reduce a number to before it rounds. */
function withLessNoise(number: number, mode: RoundingMode): number[] {
  if (mode === 'halfExpand') return [Number(number.toPrecision(DIGITS_FOR_NEAREST))];
  return [Number(number.toPrecision(DIGITS_FOR_UP_OR_DOWN)), Number(number.toFixed(DECIMALS_FOR_UP_OR_DOWN))];
}

function roundDigits(number: number, places: number, mode: RoundingMode): number {
  const { units, scale } = round(toDecimal(toValue(toPlainDecimal(number))), places, mode);
  return Number(`${units}e${-scale}`);
}
