// The values of a spreadsheet's formulas, and how one kind is taken for another.
import { cellNumber } from '../../../formulas/cell-digits.js';
import type { Area } from '../../../sheets/read/cells/address.js';

/** `undefined` is a blank cell. */
export type FormulaValue = number | string | boolean | undefined;

/** One argument of a call. It is worked out only when it is asked for. */
export interface Argument {
  value: () => FormulaValue;
  /** The values of its cells, row by row. It gives `undefined` where it is no reference. */
  cells: (purpose?: CellPurpose) => FormulaValue[] | undefined;
  area: () => Area;
  grid: () => Grid;
  /** The values in one of its columns, counted from 0. */
  column: (offset: number) => FormulaValue[];
}

/**
 * - `sum`: the function takes only the numbers, as SUM and MAX do, so a figure that is text gets a warning.
 * - `subtotal`: the same, and other subtotals are left out.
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
    /** A spreadsheet's error, such as `#DIV/0!`. Without one, it is a result that we cannot be sure of. */
    readonly shown?: string,
    /** The text that the formula took for a number, where that is the cause. */
    readonly text?: string,
  ) {
    super(shown);
  }
}

export type Result = Exclude<FormulaValue, undefined> | NoResult;

/** They are made once, since a long sheet may throw one for each row. */
export const UNKNOWN = new NoResult();
const DIVISION_BY_ZERO = new NoResult('#DIV/0!');
export const NOT_AVAILABLE = new NoResult('#N/A');

/** Matches "1250.50". What other text with digits stands for depends on the reader's region. */
const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?$/;
/** A sum this small beside its terms is what binary arithmetic left of zero, and a spreadsheet gives 0. */
export const NOISE = 2 ** -48;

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
  const text = typeof value === 'number' ? String(cellNumber(value)) : (value ?? '');
  // Programs differ on where they turn to an exponent.
  if (typeof value === 'number' && value !== 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-4))
    throw UNKNOWN;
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
  // To LibreOffice TRUE is 1, and to Excel it is not.
  if (typeof first !== typeof second && typeof first !== 'string' && typeof second !== 'string')
    throw UNKNOWN;
  return first === second;
}

/** Below zero where `a` is the lesser. Only numbers are put in order. */
export function compare(a: FormulaValue, b: FormulaValue): number {
  const [first, second] = withBlanksFilled(a, b);
  if (typeof first !== 'number' || typeof second !== 'number') throw UNKNOWN;
  return cellNumber(first) - cellNumber(second);
}

/** A blank cell is empty text beside text, FALSE beside TRUE or FALSE, and otherwise 0. */
function withBlanksFilled(a: FormulaValue, b: FormulaValue): [FormulaValue, FormulaValue] {
  const other = a ?? b;
  const blank = typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
  return [a ?? blank, b ?? blank];
}
