// The functions and operators that invoices use. A formula with any other gets no stored result.
import type { RoundingMode } from '../../../../src/decimal/round.js';
import type { Area } from '../../../sheets/read/cells/address.js';
import { haveOneShape } from './grids.js';
import { lookUpRow, pickRow } from './lookup.js';
import { roundTo } from './round-result.js';
import {
  addNumbers,
  type Argument,
  type CellPurpose,
  compare,
  divideNumbers,
  isEqual,
  NOISE,
  NoResult,
  NOT_AVAILABLE,
  asCondition,
  asNumber,
  asText,
  UNKNOWN,
  type FormulaValue,
} from './values.js';

/** `row` is that of the formula's cell. */
type SheetFunction = (given: Argument[], row: number) => FormulaValue;

/** Matches what makes a criterion more than a text to be equal to: ">5", "C*", "18%" and "TRUE". */
const SPECIAL_CRITERION = /^[<>=]|[*?~]|^[^a-z]*$|^(true|false)$/i;
const SUM_IN_SUBTOTAL = [9, 109];

export const OPERATORS: Partial<Record<string, (a: FormulaValue, b: FormulaValue) => FormulaValue>> = {
  '+': (a, b) => addNumbers(asNumber(a), asNumber(b)),
  '-': (a, b) => addNumbers(asNumber(a), -asNumber(b)),
  '*': (a, b) => asNumber(a) * asNumber(b),
  '/': (a, b) => divideNumbers(asNumber(a), asNumber(b)),
  '&': (a, b) => asText(a) + asText(b),
  '=': isEqual,
  '<>': (a, b) => !isEqual(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
};

export const FUNCTIONS = new Map<string, SheetFunction>([
  ['SUM', (given) => sum(numbersIn(given, 'sum'))],
  ['SUBTOTAL', subtotal],
  ['SUMIF', sumIf],
  ['SUMPRODUCT', sumProduct],
  ['PRODUCT', (given) => orZero(numbersIn(given, 'sum'), (a, b) => a * b)],
  ['MIN', (given) => orZero(numbersIn(given, 'sum'), (a, b) => Math.min(a, b))],
  ['MAX', (given) => orZero(numbersIn(given, 'sum'), (a, b) => Math.max(a, b))],
  ['AVERAGE', (given) => divideNumbers(sum(numbersIn(given, 'sum')), numbersIn(given).length)],
  ['COUNT', (given) => numbersIn(given).length],
  ['COUNTA', (given) => given.flatMap((one) => cellsOf(one)).filter((value) => value !== undefined).length],
  ['ROUND', rounding('halfExpand')],
  ['ROUNDUP', rounding('expand')],
  ['ROUNDDOWN', rounding('trunc')],
  ['INT', ([number]) => roundTo(asNumber(valueOf(number)), 0, 'floor')],
  ['ABS', ([number]) => Math.abs(asNumber(valueOf(number)))],
  [
    'IF',
    ([test, then, otherwise]) =>
      asCondition(valueOf(test)) ? valueOf(then) : otherwise ? otherwise.value() : false,
  ],
  ['IFERROR', ifError],
  ['VLOOKUP', lookUpRow],
  ['INDEX', pickRow],
  ['N', ([value]) => numberOfCell(required(value))],
  ['NA', notAvailable],
  ['AND', (given) => conditionsIn(given).every(Boolean)],
  ['OR', (given) => conditionsIn(given).some(Boolean)],
  ['NOT', ([test]) => !asCondition(valueOf(test))],
  ['ISNUMBER', isNumber],
  ['ISBLANK', ([cell]) => isBlank(cell)],
  ['LEFT', ([text, count]) => left(asText(valueOf(text)), count ? asNumber(count.value()) : 1)],
  ['CONCATENATE', (given) => given.map((one) => asText(one.value())).join('')],
  ['ROW', ([cell], row) => cell?.area().top ?? row],
  ['ROWS', ([range]) => heightOf(required(range).area())],
]);

function required(argument: Argument | undefined): Argument {
  if (!argument) throw UNKNOWN;
  return argument;
}

function valueOf(argument: Argument | undefined): FormulaValue {
  return required(argument).value();
}

function cellsOf(argument: Argument | undefined, purpose?: CellPurpose): FormulaValue[] {
  const cells = required(argument).cells(purpose);
  if (!cells) throw UNKNOWN;
  return cells;
}

/** The text and the blanks of a range are left out. Programs differ on TRUE, and on text that is given directly. */
function numbersIn(given: readonly Argument[], purpose?: CellPurpose): number[] {
  return given.flatMap((argument) => {
    const cells = argument.cells(purpose);
    const values = cells ?? [argument.value()];
    const numbers = values.filter((value) => typeof value === 'number');
    if (values.some((value) => typeof value === 'boolean') || (!cells && numbers.length === 0)) throw UNKNOWN;
    return numbers;
  });
}

function conditionsIn(given: readonly Argument[]): boolean[] {
  return given.map((argument) => {
    const value = argument.value();
    if (value === undefined) throw UNKNOWN;
    return asCondition(value);
  });
}

/** It carries what each addition loses, so that ten thousand lines add up to the paisa in all 15 digits. */
function sum(numbers: readonly number[]): number {
  let total = 0;
  let lost = 0;
  let largest = 0;
  for (const number of numbers) {
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
    largest = Math.max(largest, Math.abs(number));
  }
  // Debits and credits that cancel leave only noise.
  return Math.abs(total + lost) < largest * NOISE ? 0 : total + lost;
}

function orZero(numbers: readonly number[], combine: (a: number, b: number) => number): number {
  return numbers.length > 0 ? numbers.reduce(combine) : 0;
}

function subtotal([kind, ...ranges]: Argument[]): number {
  if (!SUM_IN_SUBTOTAL.includes(asNumber(valueOf(kind)))) throw UNKNOWN;
  return sum(numbersIn(ranges, 'subtotal'));
}

/** Only a number or a plain text is taken as the criterion. */
function sumIf([range, criterion, amounts = range]: Argument[]): number {
  const wanted = valueOf(criterion);
  const isPlain =
    typeof wanted === 'number' || (typeof wanted === 'string' && !SPECIAL_CRITERION.test(wanted));
  if (shapeOf(range) !== shapeOf(amounts)) throw UNKNOWN;
  const keys = cellsOf(range);
  const values = cellsOf(amounts, 'sum');
  // Text with digits may be taken for the number or the date that it spells.
  const mayBeSpelt = (value: FormulaValue): boolean => typeof value === 'string' && /\d/.test(value);
  const isDoubtful =
    typeof wanted === 'number'
      ? keys.some(mayBeSpelt)
      : mayBeSpelt(wanted) && keys.some((key) => typeof key === 'number');
  if (!isPlain || isDoubtful) throw UNKNOWN;
  return sum(
    values.map((value, index) =>
      keys[index] !== undefined && isEqual(keys[index], wanted) ? numberOrZero(value) : 0,
    ),
  );
}

function sumProduct(given: Argument[]): number {
  const [first, ...others] = given.map((argument) => argument.grid());
  if (!first || !others.every((grid) => haveOneShape(first, grid))) throw UNKNOWN;
  const productAt = (value: FormulaValue, index: number): number =>
    others.reduce((product, { values }) => product * numberOrZero(values[index]), numberOrZero(value));
  return sum(first.values.map(productAt));
}

function shapeOf(argument: Argument | undefined): string {
  const area = required(argument).area();
  return `${heightOf(area)} ${area.right - area.left}`;
}

function numberOrZero(value: FormulaValue): number {
  if (typeof value === 'boolean') throw UNKNOWN;
  return typeof value === 'number' ? value : 0;
}

/** `N(E5)` gives 0 for the heading above a running balance. */
function numberOfCell(argument: Argument): number {
  const [value, ...others] = argument.cells('sum') ?? [argument.value()];
  if (others.length > 0) throw UNKNOWN;
  return numberOrZero(value);
}

function heightOf({ top, bottom }: Area): number {
  return bottom - top + 1;
}

function rounding(mode: RoundingMode): SheetFunction {
  return ([number, places]) => roundTo(asNumber(valueOf(number)), asNumber(valueOf(places)), mode);
}

function ifError([attempt, otherwise]: Argument[]): FormulaValue {
  try {
    return valueOf(attempt);
  } catch (error) {
    if (error instanceof NoResult && error.shown !== undefined) return valueOf(otherwise);
    throw error;
  }
}

function notAvailable(): never {
  throw NOT_AVAILABLE;
}

function isNumber([argument]: Argument[]): boolean {
  try {
    const value = valueOf(argument);
    if (typeof value === 'boolean') throw UNKNOWN;
    return typeof value === 'number';
  } catch (error) {
    if (error instanceof NoResult && error.shown !== undefined) return false;
    throw error;
  }
}

function isBlank(argument: Argument | undefined): boolean {
  const [value, ...others] = cellsOf(argument);
  if (others.length > 0) throw UNKNOWN;
  return value === undefined;
}

function left(text: string, count: number): string {
  if (count < 0 || /[^ -~]/.test(text)) throw UNKNOWN;
  return text.slice(0, count);
}
