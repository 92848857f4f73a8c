// The functions and operators that invoices use. A formula with any other gets no stored result.
import type { RoundingMode } from '../../../../src/decimal/round.js';
import type { Area } from '../../../sheets/read/cells/address.js';
import { haveSameShape } from './grids.js';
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

/** `row` is the row of the formula's cell. */
type SheetFunction = (args: Argument[], row: number) => FormulaValue;

/** Matches a criterion of SUMIF that is more than a plain text to compare with: ">5", "C*", "18%" and "TRUE". */
const SPECIAL_CRITERION = /^[<>=]|[*?~]|^[^a-z]*$|^(true|false)$/i;
/** The values of the first argument of SUBTOTAL that ask for a sum. */
const SUM_IN_SUBTOTAL = [9, 109];

/** Matches any character but printable ASCII, such as "₹". */
const NOT_ASCII = /[^ -~]/;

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
  ['SUM', (args) => sum(numbersIn(args, 'sum'))],
  ['SUBTOTAL', subtotal],
  ['SUMIF', sumIf],
  ['SUMPRODUCT', sumProduct],
  ['PRODUCT', (args) => reduceOrZero(numbersIn(args, 'sum'), (a, b) => a * b)],
  ['MIN', (args) => reduceOrZero(numbersIn(args, 'sum'), (a, b) => Math.min(a, b))],
  ['MAX', (args) => reduceOrZero(numbersIn(args, 'sum'), (a, b) => Math.max(a, b))],
  ['AVERAGE', (args) => divideNumbers(sum(numbersIn(args, 'sum')), numbersIn(args).length)],
  ['COUNT', (args) => numbersIn(args).length],
  [
    'COUNTA',
    (args) => args.flatMap((argument) => cellsOf(argument)).filter((value) => value !== undefined).length,
  ],
  ['ROUND', rounding('halfExpand')],
  ['ROUNDUP', rounding('expand')],
  ['ROUNDDOWN', rounding('trunc')],
  ['INT', ([number]) => roundTo(asNumber(valueOf(number)), 0, 'floor')],
  ['ABS', ([number]) => Math.abs(asNumber(valueOf(number)))],
  ['IF', ifThenElse],
  ['IFERROR', ifError],
  ['VLOOKUP', lookUpRow],
  ['INDEX', pickRow],
  ['N', ([value]) => numberOfCell(required(value))],
  ['NA', notAvailable],
  ['AND', (args) => conditionsIn(args).every(Boolean)],
  ['OR', (args) => conditionsIn(args).some(Boolean)],
  ['NOT', ([test]) => !asCondition(valueOf(test))],
  ['ISNUMBER', isNumber],
  ['ISBLANK', ([cell]) => isBlank(cell)],
  ['LEFT', ([text, count]) => left(asText(valueOf(text)), count ? asNumber(count.value()) : 1)],
  ['CONCATENATE', (args) => args.map((argument) => asText(argument.value())).join('')],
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

/**
 * The numbers among some arguments. Text and blanks in a range are left out. Programs differ on booleans, and on
 * text that is an argument itself.
 */
function numbersIn(args: readonly Argument[], purpose?: CellPurpose): number[] {
  return args.flatMap((argument) => {
    const cells = argument.cells(purpose);
    const values = cells ?? [argument.value()];
    const numbers = values.filter((value) => typeof value === 'number');
    if (values.some((value) => typeof value === 'boolean') || (!cells && numbers.length === 0)) throw UNKNOWN;
    return numbers;
  });
}

function conditionsIn(args: readonly Argument[]): boolean[] {
  return args.map((argument) => {
    const value = argument.value();
    if (value === undefined) throw UNKNOWN;
    return asCondition(value);
  });
}

/**
 * Adds by Neumaier's compensated summation: `lost` collects the rounding error of each addition. Ten thousand
 * lines then still add up to the paisa, in all 15 digits.
 */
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
  // Debits and credits that cancel out leave only floating-point error, which counts as 0.
  return Math.abs(total + lost) < largest * NOISE ? 0 : total + lost;
}

function reduceOrZero(numbers: readonly number[], combine: (a: number, b: number) => number): number {
  return numbers.length > 0 ? numbers.reduce(combine) : 0;
}

function subtotal([kind, ...ranges]: Argument[]): number {
  if (!SUM_IN_SUBTOTAL.includes(asNumber(valueOf(kind)))) throw UNKNOWN;
  return sum(numbersIn(ranges, 'subtotal'));
}

/** SUMIF, for a criterion that is a number or a plain text. */
function sumIf([range, criterion, amounts = range]: Argument[]): number {
  const wanted = valueOf(criterion);
  const isPlain =
    typeof wanted === 'number' || (typeof wanted === 'string' && !SPECIAL_CRITERION.test(wanted));
  if (shapeOf(range) !== shapeOf(amounts)) throw UNKNOWN;
  const keys = cellsOf(range);
  const values = cellsOf(amounts, 'sum');

  // A spreadsheet may match text with digits against the number or the date that it spells.
  const isTextWithDigits = (value: FormulaValue): boolean => typeof value === 'string' && /\d/.test(value);
  const isDoubtful =
    typeof wanted === 'number'
      ? keys.some(isTextWithDigits)
      : isTextWithDigits(wanted) && keys.some((key) => typeof key === 'number');
  if (!isPlain || isDoubtful) throw UNKNOWN;

  return sum(
    values.map((value, index) =>
      keys[index] !== undefined && isEqual(keys[index], wanted) ? numberOrZero(value) : 0,
    ),
  );
}

function sumProduct(args: Argument[]): number {
  const [first, ...others] = args.map((argument) => argument.grid());
  if (!first || !others.every((grid) => haveSameShape(first, grid))) throw UNKNOWN;
  const productAt = (value: FormulaValue, index: number): number =>
    others.reduce((product, { values }) => product * numberOrZero(values[index]), numberOrZero(value));
  return sum(first.values.map(productAt));
}

/** A text that is equal for two ranges of the same height and width. */
function shapeOf(argument: Argument | undefined): string {
  const area = required(argument).area();
  return `${heightOf(area)} ${area.right - area.left}`;
}

function numberOrZero(value: FormulaValue): number {
  if (typeof value === 'boolean') throw UNKNOWN;
  return typeof value === 'number' ? value : 0;
}

/** The function N. A running balance uses `N(E5)` to get 0 for the heading above it. */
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

function ifThenElse([test, then, otherwise]: Argument[]): FormulaValue {
  if (asCondition(valueOf(test))) return valueOf(then);
  return otherwise ? otherwise.value() : false;
}

function ifError([attempt, otherwise]: Argument[]): FormulaValue {
  try {
    return valueOf(attempt);
  } catch (error) {
    if (error instanceof NoResult && error.errorValue !== undefined) return valueOf(otherwise);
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
    if (error instanceof NoResult && error.errorValue !== undefined) return false;
    throw error;
  }
}

function isBlank(argument: Argument | undefined): boolean {
  const [value, ...others] = cellsOf(argument);
  if (others.length > 0) throw UNKNOWN;
  return value === undefined;
}

function left(text: string, count: number): string {
  if (count < 0 || NOT_ASCII.test(text)) throw UNKNOWN;
  return text.slice(0, count);
}
