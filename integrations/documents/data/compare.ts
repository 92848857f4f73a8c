// Tests and compares values, for a template's conditions and for those that choose rows. Two values are compared as
// dates if both are dates, as numbers if both are numbers, and otherwise as text.
import { isLess } from '../../../src/decimal/decimal.js';
import { fault, quote } from '../../../src/errors.js';
import { startOfDay } from '../../sheets/read/cells/dates.js';
import type { Side } from '../../sheets/read/cells/marks.js';
import { CellValue } from './cell-value.js';
import { decimalIn, ownText } from './figures.js';
import { momentIn } from './moments.js';

type Comparison = (a: unknown, b: unknown, ledger?: Side) => boolean;

/** The comparisons, by the names of their helpers. A missing value is neither more nor less than any other. */
export const COMPARISONS = {
  eq: (a, b, ledger?) => isEqual(a, b, ledger),
  ne: (a, b, ledger?) => !isEqual(a, b, ledger),
  gt: (a, b, ledger?) => orderOf(a, b, ledger) > 0,
  gte: (a, b, ledger?) => orderOf(a, b, ledger) >= 0,
  lt: (a, b, ledger?) => orderOf(a, b, ledger) < 0,
  lte: (a, b, ledger?) => orderOf(a, b, ledger) <= 0,
} satisfies Record<string, Comparison>;

/** Matches "2K", which outside an amount column is a flat or a code, and not 2000. */
const CODE = /\d[a-z]/i;
/** Matches "0" and "-0.00". */
const ZERO_TEXT = /^-?0+(\.0+)?$/;

export function isZero(value: unknown): boolean {
  return value instanceof CellValue ? decimalIn(value)?.units === 0n : ZERO_TEXT.test(ownText(value) ?? '');
}

/** Whether the value is a negative amount in an amount column. */
export function isNegative(value: unknown): boolean {
  return value instanceof CellValue && value.amount?.startsWith('-') === true && !isZero(value);
}

/** Whether a value passes `#if`. A spreadsheet writes FALSE in capitals. */
export function isTrue(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return Boolean(value) && value !== 'FALSE' && !isMissing(value) && !isZero(value);
}

export function isMissing(value: unknown): boolean {
  return value instanceof CellValue
    ? value.held === ''
    : value === undefined || value === null || value === '';
}

/** A value's text in lower case and with single spaces, to compare it as a spreadsheet's filter does. */
export function foldedText(value: unknown): string {
  return (ownText(value) ?? '').normalize().replace(/\s+/g, ' ').trim().toLowerCase();
}

function isEqual(a: unknown, b: unknown, ledger: Side | undefined): boolean {
  if (isMissing(a) && isMissing(b)) return true;
  const order = areCodes(a, b) ? undefined : orderByValue(a, b, ledger);
  return order === undefined ? foldedText(a) === foldedText(b) : order === 0;
}

/** Whether the values must be compared as text: one looks like a code, and none is known to be a number or a date. */
function areCodes(...values: unknown[]): boolean {
  const isQuantity = (value: unknown): boolean =>
    typeof value === 'number' ||
    momentIn(value) !== undefined ||
    (value instanceof CellValue && value.isInAmountColumn);
  return !values.some(isQuantity) && values.some((value) => CODE.test(ownText(value) ?? ''));
}

/**
 * Returns a negative number if `a` comes first, zero if they are equal, and a positive number if `b` comes first. It
 * returns NaN if either is missing, and throws if they are of different kinds.
 */
function orderOf(a: unknown, b: unknown, ledger: Side | undefined): number {
  if (isMissing(a) || isMissing(b)) return NaN;
  const order = orderByValue(a, b, ledger);
  if (order !== undefined) return order;
  const kind = kindOf(a) ?? kindOf(b);
  if (!kind) return foldedText(a).localeCompare(foldedText(b), 'en', { numeric: true });

  const isFirstKnown = kindOf(a) !== undefined;
  const known = isFirstKnown ? a : b;
  const other = isFirstKnown ? b : a;
  const example = kind === 'date' ? ' such as 31/12/2026' : '';
  const problem = `is not a ${kind}${example}, and cannot be compared with ${quote(ownText(known))}`;
  throw fault('unreadable', `${quote(ownText(other))} ${problem}`);
}

function kindOf(value: unknown): 'date' | 'number' | undefined {
  if (momentIn(value) !== undefined) return 'date';
  return decimalIn(value) ? 'number' : undefined;
}

/** Orders two dates or two numbers. It returns `undefined` for any other pair. */
function orderByValue(a: unknown, b: unknown, givenLedger: Side | undefined): number | undefined {
  const firstMoment = momentIn(a);
  const secondMoment = momentIn(b);
  if (firstMoment !== undefined && secondMoment !== undefined)
    return orderOfMoments(firstMoment, secondMoment);

  const ledger = givenLedger ?? [a, b].find((value) => value instanceof CellValue)?.ledger;
  const first = decimalIn(a, ledger);
  const second = decimalIn(b, ledger);
  if (!first || !second) return undefined;
  if (isLess(first, second)) return -1;
  return isLess(second, first) ? 1 : 0;
}

/** A date without a time stands for its whole day. */
function orderOfMoments(a: number, b: number): number {
  const isWholeDay = a === startOfDay(a) || b === startOfDay(b);
  return isWholeDay ? startOfDay(a) - startOfDay(b) : a - b;
}
