// The values that formulas work with, and the conversions between their types. Wherever Excel and LibreOffice may
// disagree, the code in this folder throws `UNKNOWN`, and the formula gets no stored result.
import { cellNumber } from '../../../formulas/cell-digits.js';
import type { Area } from '../../../sheets/read/cells/address.js';

/** `undefined` is a blank cell. */
export type FormulaValue = number | string | boolean | undefined;

/** One argument of a call. It is evaluated only when the function asks for it, in the form that the function needs. */
export interface Argument {
  value: () => FormulaValue;
  /** The values of its cells, row by row, or `undefined` if the argument is not a reference. */
  cells: (purpose?: CellPurpose) => FormulaValue[] | undefined;
  area: () => Area;
  grid: () => Grid;
  /** The values in one of its columns, counted from 0. */
  column: (offset: number) => FormulaValue[];
}

/**
 * What a function reads cells for:
 *
 * - `sum`: it takes only the numbers, as SUM and MAX do, so a figure that is stored as text gets a warning.
 * - `subtotal`: as with `sum`, and cells that are subtotals themselves are left out.
 */
export type CellPurpose = 'sum' | 'subtotal';

/** The values of some cells, row by row. */
export interface Grid {
  width: number;
  values: FormulaValue[];
}

/** Thrown in place of a result. */
export class NoResult extends Error {
  constructor(
    /** The error that a spreadsheet would show, such as `#DIV/0!`. Without one, the result is just not known. */
    readonly errorValue?: string,
    /** The text that the formula tried to use as a number, if that is the cause. */
    readonly text?: string,
  ) {
    super(errorValue);
  }
}

export type Result = Exclude<FormulaValue, undefined> | NoResult;

/** These errors are made once and reused, since a long sheet may throw one for each row. */
export const UNKNOWN = new NoResult();
const DIVISION_BY_ZERO = new NoResult('#DIV/0!');
export const NOT_AVAILABLE = new NoResult('#N/A');

/** Matches "1250.50". Any other text with digits, such as "1/2", is read according to the user's regional settings. */
const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?$/;
/** A sum that is this small relative to its terms is only floating-point error, and a spreadsheet gives 0 for it. */
export const NOISE = 2 ** -48;

/** Outside this range, programs differ on whether a number is turned into text with an exponent. */
const LEAST_PLAIN_SIZE = 1e-4;
const PLAIN_SIZE_LIMIT = 1e15;

export function asNumber(value: FormulaValue): number {
  if (typeof value !== 'string') return Number(value ?? 0);
  if (PLAIN_NUMBER.test(value)) return Number(value);
  throw new NoResult(/\d/.test(value) ? undefined : '#VALUE!', value);
}

export function asCondition(value: FormulaValue): boolean {
  if (typeof value === 'string') throw UNKNOWN;
  return Boolean(value);
}

export function asText(value: FormulaValue): string {
  if (typeof value === 'boolean') throw UNKNOWN;
  if (typeof value !== 'number') return value ?? '';

  const text = String(cellNumber(value));
  const size = Math.abs(value);
  if (size !== 0 && (size < LEAST_PLAIN_SIZE || size >= PLAIN_SIZE_LIMIT)) throw UNKNOWN;
  return text;
}

export function addNumbers(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < Math.abs(a) * NOISE ? 0 : sum;
}

export function divideNumbers(a: number, b: number): number {
  if (b === 0) throw DIVISION_BY_ZERO;
  return a / b;
}

export function isEqual(a: FormulaValue, b: FormulaValue): boolean {
  const [first, second] = withBlanksFilled(a, b);
  if (typeof first === 'string' && typeof second === 'string')
    return first.toLowerCase() === second.toLowerCase();
  if (typeof first === 'number' && typeof second === 'number')
    return cellNumber(first) === cellNumber(second);
  // A number cannot be compared with a boolean: TRUE equals 1 in LibreOffice, but not in Excel.
  if (typeof first !== typeof second && typeof first !== 'string' && typeof second !== 'string')
    throw UNKNOWN;
  return first === second;
}

/** Negative if `a` is less than `b`, and positive if it is greater. Only numbers are compared. */
export function compare(a: FormulaValue, b: FormulaValue): number {
  const [first, second] = withBlanksFilled(a, b);
  if (typeof first !== 'number' || typeof second !== 'number') throw UNKNOWN;
  return cellNumber(first) - cellNumber(second);
}

function withBlanksFilled(a: FormulaValue, b: FormulaValue): [FormulaValue, FormulaValue] {
  return [a ?? blankBeside(b), b ?? blankBeside(a)];
}

/** What a blank cell counts as when it is compared with `other`. */
function blankBeside(other: FormulaValue): FormulaValue {
  if (typeof other === 'string') return '';
  return typeof other === 'boolean' ? false : 0;
}
