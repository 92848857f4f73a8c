import { isLess } from '../../../src/decimal/decimal.js';
import { fault, quote } from '../../../src/errors.js';
import { startOfDay } from '../../sheets/read/cells/dates.js';
import { CellValue } from './cell-value.js';
import { decimalIn, ownText } from './figures.js';
import { momentIn } from './moments.js';

type Comparison = (a: unknown, b: unknown) => boolean;

/** By the name of its helper. A missing value is neither more nor less than any other. */
export const COMPARISONS = {
  eq: (a, b) => isEqual(a, b),
  ne: (a, b) => !isEqual(a, b),
  gt: (a, b) => orderOf(a, b) > 0,
  gte: (a, b) => orderOf(a, b) >= 0,
  lt: (a, b) => orderOf(a, b) < 0,
  lte: (a, b) => orderOf(a, b) <= 0,
} satisfies Record<string, Comparison>;

/** Matches "0" and "-0.00". */
const ZERO_TEXT = /^-?0+(\.0+)?$/;

export function isZero(value: unknown): boolean {
  return value instanceof CellValue ? decimalIn(value)?.units === 0n : ZERO_TEXT.test(ownText(value) ?? '');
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

/** Text as a spreadsheet's filter compares it: without letter case, and with single spaces. */
export function foldedText(value: unknown): string {
  return (ownText(value) ?? '').normalize().replace(/\s+/g, ' ').trim().toLowerCase();
}

function isEqual(a: unknown, b: unknown): boolean {
  if (isMissing(a) && isMissing(b)) return true;
  const order = orderByValue(a, b);
  return order === undefined ? foldedText(a) === foldedText(b) : order === 0;
}

/** Below zero where `a` comes first, and NaN where either is missing. */
function orderOf(a: unknown, b: unknown): number {
  if (isMissing(a) || isMissing(b)) return NaN;
  const order = orderByValue(a, b);
  if (order !== undefined) return order;
  const kind = kindOf(a) ?? kindOf(b);
  if (!kind) return foldedText(a).localeCompare(foldedText(b), 'en', { numeric: true });
  const [known, other] = kindOf(a) ? [a, b] : [b, a];
  throw fault(
    'unreadable',
    `${quote(ownText(other))} is not a ${kind}, and cannot be compared with ${quote(ownText(known))}`,
  );
}

function kindOf(value: unknown): 'date' | 'number' | undefined {
  if (momentIn(value) !== undefined) return 'date';
  return decimalIn(value) ? 'number' : undefined;
}

function orderByValue(a: unknown, b: unknown): number | undefined {
  const [firstMoment, secondMoment] = [momentIn(a), momentIn(b)];
  if (firstMoment !== undefined && secondMoment !== undefined)
    return orderOfMoments(firstMoment, secondMoment);
  const [first, second] = [decimalIn(a), decimalIn(b)];
  if (!first || !second) return undefined;
  return Number(isLess(second, first)) - Number(isLess(first, second));
}

/** A date without a time stands for its whole day. */
function orderOfMoments(a: number, b: number): number {
  const isWholeDay = a === startOfDay(a) || b === startOfDay(b);
  return isWholeDay ? startOfDay(a) - startOfDay(b) : a - b;
}
