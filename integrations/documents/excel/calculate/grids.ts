// The values of a range, or of arithmetic on ranges, as SUMPRODUCT takes them.
import type { Area } from '../../../sheets/read/cells/address.js';
import { type FormulaValue, type Grid, UNKNOWN } from './values.js';

/** The most cells that a grid is padded to with blanks. A whole column such as `A:A` has ten times as many. */
const MAX_CELLS = 100_000;

export function oneValue(value: FormulaValue): Grid {
  return { width: 1, values: [value] };
}

/** `values` may be shorter than the area, if that reaches past the sheet's last row. The rest is blank. */
export function gridOf({ top, bottom, left, right }: Area, values: readonly FormulaValue[]): Grid {
  const width = right - left + 1;
  const length = width * (bottom - top + 1);
  if (length > Math.max(MAX_CELLS, values.length)) throw UNKNOWN;
  return { width, values: Array.from({ length }, (_, index) => values[index]) };
}

export function haveSameShape(a: Grid, b: Grid): boolean {
  return a.width === b.width && a.values.length === b.values.length;
}

/** Applies an operator cell by cell. A grid of one value is combined with every cell of the other. */
export function combineGrids(
  a: Grid,
  b: Grid,
  operator: ((a: FormulaValue, b: FormulaValue) => FormulaValue) | undefined,
): Grid {
  if (!operator) throw UNKNOWN;
  if (a.values.length === 1) return { ...b, values: b.values.map((value) => operator(a.values[0], value)) };
  if (b.values.length === 1) return { ...a, values: a.values.map((value) => operator(value, b.values[0])) };
  if (!haveSameShape(a, b)) throw UNKNOWN;
  return { ...a, values: a.values.map((value, index) => operator(value, b.values[index])) };
}
