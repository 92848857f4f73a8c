import {
  type Argument,
  isEqual,
  NOT_AVAILABLE,
  asCondition,
  asNumber,
  UNKNOWN,
  type FormulaValue,
} from './values.js';

/** Matches a wildcard character, as in "Pen*". */
const WILDCARD = /[*?~]/;

/** VLOOKUP, with which a template finds the price of an item or the tax slab of an employee. */
export function lookUpRow([key, table, position, isSorted]: Argument[]): FormulaValue {
  if (!key || !table || !position) throw UNKNOWN;
  const wanted = key.value();
  const offset = asNumber(position.value()) - 1;
  const keys = table.column(0);
  const wantsExactMatch = isSorted !== undefined && !asCondition(isSorted.value());
  const row = wantsExactMatch ? findEqual(wanted, keys) : findSlab(wanted, keys);
  if (row < 0) throw NOT_AVAILABLE;
  return table.column(offset)[row];
}

/** INDEX, for a range of one column. */
export function pickRow([list, position, column]: Argument[]): FormulaValue {
  if (!list || !position || column || list.area().left < list.area().right) throw UNKNOWN;
  const row = asNumber(position.value());
  const values = list.column(0);
  if (!Number.isInteger(row) || row < 1 || row > values.length) throw UNKNOWN;
  return values[row - 1];
}

function findEqual(wanted: FormulaValue, keys: readonly FormulaValue[]): number {
  if (typeof wanted === 'boolean' || (typeof wanted === 'string' && WILDCARD.test(wanted))) throw UNKNOWN;
  // Programs differ on whether a blank, a zero and an empty text match each other.
  if (!wanted && keys.some((key) => key === 0 || key === '')) throw UNKNOWN;
  return keys.findIndex((key) => key !== undefined && typeof key === typeof wanted && isEqual(key, wanted));
}

/**
 * Finds the last key that is not above `wanted`. Programs agree on that only if the keys are strictly ascending
 * numbers.
 */
function findSlab(wanted: FormulaValue, keys: readonly FormulaValue[]): number {
  const numbers = keys.filter((key) => typeof key === 'number');
  const isAscending = numbers.every(
    (number, index) => index === 0 || number > (numbers[index - 1] as number),
  );
  if (typeof wanted !== 'number' || numbers.length < keys.length || !isAscending) throw UNKNOWN;
  return numbers.findLastIndex((number) => number < wanted || isEqual(number, wanted));
}
