// Turns a program's value into a cell. The value's type decides what the cell is, and nothing is guessed from text.
import { fromText, magnitude, toText } from '../../../src/decimal/decimal.js';
import { toPlainDecimal } from '../../../src/decimal/plain-decimal.js';
import { round } from '../../../src/decimal/round.js';
import { fault, quote, typeError } from '../../../src/errors.js';
import { readHostAmount } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { CELL_DIGITS, fitsInCell } from '../../formulas/cell-digits.js';
import { dateText, FIRST_RELIABLE_SERIAL, toSerial, wallClock } from '../read/cells/dates.js';
import { GENERAL, type NumberFormat, storedDecimal } from '../read/cells/number-format.js';
import { type Cell, makeCell } from '../read/cells/sheet.js';

const DATE: NumberFormat = { code: 'dd/mm/yyyy', kind: 'date' };
const DATE_AND_TIME: NumberFormat = { code: 'dd/mm/yyyy hh:mm', kind: 'date' };
/** For a long whole number, such as an account number, which the General format would show with an exponent. */
const WHOLE_NUMBER: NumberFormat = { code: '0', kind: 'plain' };
const LONG_NUMBER = 1e10;

/** A spreadsheet has no dates from this one on. */
const SERIAL_OF_YEAR_10000 = 2_958_466;
/** Matches "500 Dr", "5.00 Cr" and "48,250.50 Cr". It does not match "2.5 Cr" or "1.25 Cr", which are read as crores. */
const WITH_SIDE = /(?<!\p{L})dr\W*$|(\d{3}\.\d\d|\.00)\s*cr\W*$/iu;
const PAISE_PLACES = 2;
/** Below this, the 15 digits of a cell reach the paisa. */
const EXACT_TO_THE_PAISA = 1e13;

/** The cell for a value that is no amount, or `undefined` for an empty value. */
export function toCell(column: number, value: unknown): Cell | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (typeof value === 'string') return makeCell(column, value);
  if (typeof value === 'number' || typeof value === 'bigint') return numberCell(column, value);
  if (typeof value === 'boolean') return makeCell(column, value ? 'TRUE' : 'FALSE');
  if (value instanceof Date) return dateCell(column, value);
  const toString = customToString(value);
  if (toString) return makeCell(column, toString.call(value));
  throw typeError('invalid-option', `A cell takes text, a number or a Date, not ${quote(value)}`);
}

/** The `toString` of an object that has a useful one, such as a database's id or decimal. A plain object has none. */
function customToString(value: unknown): (() => string) | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const { toString } = value as { toString?: () => string };
  return toString === Object.prototype.toString ? undefined : toString;
}

function numberCell(column: number, value: number | bigint): Cell {
  const stored = String(value);
  if (typeof value === 'number' && !Number.isFinite(value))
    throw fault('invalid-option', `A cell cannot hold ${stored}`);
  const isLong = (value >= LONG_NUMBER || value <= -LONG_NUMBER) && /^-?\d+$/.test(stored);
  // It is written as text, since as a number it would lose its last digits.
  if (isLong && !fitsInCell(stored)) return makeCell(column, stored);
  return makeCell(column, Number.isSafeInteger(value) ? stored : storedDecimal(stored), {
    stored,
    format: isLong ? WHOLE_NUMBER : GENERAL,
  });
}

function dateCell(column: number, date: Date): Cell {
  const moment = wallClock(date);
  const serial = toSerial(moment);
  // A date that a spreadsheet cannot hold reliably is written as text.
  if (serial < FIRST_RELIABLE_SERIAL || serial >= SERIAL_OF_YEAR_10000)
    return makeCell(column, new Date(moment).toISOString().replace(/T.*/, ''));
  const number = { stored: String(serial), format: Number.isInteger(serial) ? DATE : DATE_AND_TIME };
  return makeCell(column, dateText(serial, false) ?? date.toISOString(), number);
}

/** The plain decimal of an amount in any form that the adapters take, or `undefined` where it is missing. */
export function toAmountText(value: unknown, format: AdapterOptions): string | undefined {
  // 0.1 + 0.2 is written as 0.3, as a spreadsheet shows it.
  if (typeof value === 'number' && Math.abs(value) < EXACT_TO_THE_PAISA) return storedDecimal(String(value));
  if (typeof value === 'string' && WITH_SIDE.test(value.trim()))
    throw fault(
      'ambiguous',
      `${quote(value)} looks like a ledger's amount. Give it with a sign in place of Dr or Cr, and spell out "crore"`,
    );
  const amount = readHostAmount(value, format);
  return amount === undefined ? undefined : toPlainDecimal(amount);
}

/**
 * Rounds an amount to the 15 digits of a cell, as for a third of a rupee. It throws unless more than two decimals
 * remain.
 */
export function toCellDigits(decimal: string): string {
  if (fitsInCell(decimal)) return decimal;
  const value = fromText(decimal);
  const places = CELL_DIGITS - 1 - magnitude(value);
  if (places > PAISE_PLACES) return toText(round(value, places, 'halfExpand'));
  throw fault(
    'inexact',
    `${quote(decimal)} has more than the ${CELL_DIGITS} digits that a spreadsheet keeps`,
  );
}

/** A cell that is marked as an amount already, so that its text is not classified again. */
export function amountCell(column: number, decimal: string): Cell {
  const cell = makeCell(column, decimal);
  cell.content = { kind: 'amount', figure: decimal, decimal, size: Number(decimal) };
  return cell;
}
