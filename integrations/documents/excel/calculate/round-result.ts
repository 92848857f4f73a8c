// Rounding as ROUND, ROUNDUP, ROUNDDOWN and INT do it, on binary numbers.
import { toDecimal, toValue } from '../../../../src/decimal/amount.js';
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { round, type RoundingMode } from '../../../../src/decimal/round.js';
import { CELL_DIGITS, cellNumber } from '../../../formulas/cell-digits.js';
import { UNKNOWN } from './values.js';

/** What LibreOffice 25.2 was seen to keep of a number, at the least, before it rounds to the nearest. */
const DIGITS_FOR_NEAREST = 14;
/** It keeps less before it rounds up or down. */
const DIGITS_FOR_UP_OR_DOWN = 12;
const DECIMALS_FOR_UP_OR_DOWN = 6;

/** A spreadsheet rounds the 15 digits that it shows, and so makes 1.01 of 1.005. */
export function roundTo(number: number, places: number, mode: RoundingMode): number {
  const isInRange = Math.abs(places) <= CELL_DIGITS && Math.abs(number) < 10 ** CELL_DIGITS;
  if (!Number.isInteger(places) || !isInRange) throw UNKNOWN;
  const rounded = roundDigits(cellNumber(number), places, mode);
  // Where a subtraction's noise decides the result, programs differ.
  if (withLessNoise(number, mode).some((other) => roundDigits(other, places, mode) !== rounded))
    throw UNKNOWN;
  return rounded;
}

/** What LibreOffice may make of a number before it rounds. */
function withLessNoise(number: number, mode: RoundingMode): number[] {
  if (mode === 'halfExpand') return [Number(number.toPrecision(DIGITS_FOR_NEAREST))];
  return [Number(number.toPrecision(DIGITS_FOR_UP_OR_DOWN)), Number(number.toFixed(DECIMALS_FOR_UP_OR_DOWN))];
}

function roundDigits(number: number, places: number, mode: RoundingMode): number {
  const { units, scale } = round(toDecimal(toValue(toPlainDecimal(number))), places, mode);
  return Number(`${units}e${-scale}`);
}
