import {
  type Argument,
  isEqual,
  NOT_AVAILABLE,
  asCondition,
  asNumber,
  UNKNOWN,
  type FormulaValue,
} from './values.js';

/** Matches the signs that make a text a pattern. */
const WILDCARD = /[*?~]/;

/** VLOOKUP, by which a template finds an item's price or an employee's slab of tax. */
export function lookUpRow([key, table, position, isSorted]: Argument[]): FormulaValue {
  if (!key || !table || !position) throw UNKNOWN;
  const wanted = key.value();
  const offset = asNumber(position.value()) - 1;
  const keys = table.column(0);
  const row = isSorted && !asCondition(isSorted.value()) ? findEqual(wanted, keys) : findSlab(wanted, keys);
  if (row < 0) throw NOT_AVAILABLE;
  return table.column(offset)[row];
}

/** INDEX of one column. */
export function pickRow([list, position, column]: Argument[]): FormulaValue {
  if (!list || !position || column || list.area().left < list.area().right) throw UNKNOWN;
  const row = asNumber(position.value());
  const values = list.column(0);
  if (!Number.isInteger(row) || row < 1 || row > values.length) throw UNKNOWN;
  return values[row - 1];
}

function findEqual(wanted: FormulaValue, keys: readonly FormulaValue[]): number {
  if (typeof wanted === 'boolean' || (typeof wanted === 'string' && WILDCARD.test(wanted))) throw UNKNOWN;
  // Programs differ on whether nothing is found among nothing.
  if (!wanted && keys.some((key) => key === 0 || key === '')) throw UNKNOWN;
  return keys.findIndex((key) => key !== undefined && typeof key === typeof wanted && isEqual(key, wanted));
}

/** Only a list of numbers that truly rise has one answer in every program. */
function findSlab(wanted: FormulaValue, keys: readonly FormulaValue[]): number {
  const numbers = keys.filter((key) => typeof key === 'number');
  const rises = numbers.every((number, index) => index === 0 || number > (numbers[index - 1] as number));
  if (typeof wanted !== 'number' || numbers.length < keys.length || !rises) throw UNKNOWN;
  return numbers.findLastIndex((number) => number < wanted || isEqual(number, wanted));
}
