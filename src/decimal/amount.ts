import { type Advice, advisedFault, quote, rangeError, typeError } from '../errors.js';
import { type Decimal, fromText, fromWhole, magnitude, toText } from './decimal.js';
import { POWERS } from './round.js';

/**
 * A `number` (meaning its shortest decimal text), a `bigint`, a plain decimal string such as `'1234.50'`,
 * or a decimal object whose `toString()` is one.
 */
export type Amount = number | bigint | string | { toString(): string };

/** A checked amount. A `number` stands for its shortest decimal text, and keeps ordinary amounts off `bigint`. */
export type Value = number | Decimal;

export const MAX_TEXT_LENGTH = 1000;
/** An amount is below 10 to this power. */
export const MAX_MAGNITUDE = 100;
const MAX_EXPONENT = 1000;

/** Any decimal of this many digits survives the trip through a `number`. */
export const SAFE_DIGITS = 15;

const MINUS_CODE = 0x2d;
const POINT_CODE = 0x2e;
const ZERO_CODE = 0x30;

export const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i;

export function toValue(amount: unknown, label = 'amount'): Value {
  const usual = usualNumber(amount);
  if (Math.abs(usual) < 1e100) return usual;
  if (typeof amount === 'number') {
    if (Number.isFinite(amount)) throw tooLarge(amount);
    throw rangeError('invalid-amount', `The ${label} must be finite, not ${amount}`);
  }
  if (typeof amount === 'string') return readText(amount.trim(), label);
  if (typeof amount === 'bigint') {
    // Writing out the digits of a huge one would itself take long.
    if (Math.abs(Number(amount)) > 1e101) throw tooLarge(Number(amount));
    return checkSize(fromWhole(amount), amount);
  }
  const text = objectText(amount);
  if (text !== undefined && (text.length > MAX_TEXT_LENGTH || PLAIN_DECIMAL.test(text)))
    return readText(text, label);
  throw typeError(
    'invalid-amount',
    `The ${label} must be a number, a bigint, a decimal string or a decimal object, not ${quote(amount)}`,
  );
}

/** The `number` that is exactly this amount, where it is a number, or has at most 15 plain digits. Otherwise `NaN`. */
export function usualNumber(amount: unknown): number {
  if (typeof amount === 'number') return amount;
  if (typeof amount === 'bigint') {
    const number = Number(amount);
    return Math.abs(number) < 1e15 ? number : NaN;
  }
  if (typeof amount !== 'string') return NaN;
  const { length } = amount;
  const start = amount.charCodeAt(0) === MINUS_CODE ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const digit = amount.charCodeAt(index) - ZERO_CODE;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === POINT_CODE - ZERO_CODE && point < 0) point = index;
    else return NaN;
  }
  const count = length - start - (point < 0 ? 0 : 1);
  if (count < 1 || count > SAFE_DIGITS) return NaN;
  // One division of two exact numbers is rounded as the text itself would be.
  const size = point < 0 ? digits : digits / (POWERS[length - 1 - point] as number);
  return start ? -size : size;
}

function objectText(amount: unknown): string | undefined {
  // A list of one number has that number's text, and is still no amount.
  if (typeof amount !== 'object' || amount === null || Symbol.iterator in amount) return undefined;
  const text: unknown =
    typeof amount.toString === 'function' && (amount as { toString(): unknown }).toString();
  return typeof text === 'string' ? text : undefined;
}

function readText(text: string, label: string): Value {
  checkLength(text, MAX_TEXT_LENGTH);
  const match = PLAIN_DECIMAL.exec(text);
  if (!match) {
    throw rangeError(
      'invalid-amount',
      `The ${label} ${quote(text)} is not a plain decimal such as "1234.50"; parse() reads formatted text`,
    );
  }
  const exponent = Number(match[1] ?? 0);
  if (Math.abs(exponent) > MAX_EXPONENT) {
    throw rangeError('too-large', `The exponent of ${quote(text)} is beyond ±${MAX_EXPONENT}`);
  }
  const decimal = checkSize(fromText(text), text);
  // Only a number can hold the sign of zero.
  return decimal.units === 0n ? Number(text) : decimal;
}

export function checkLength(text: string, limit: number): void {
  if (text.length > limit) throw rangeError('too-large', `${quote(text)} is longer than ${limit} characters`);
}

export function checkSize(value: Decimal, input: unknown): Decimal {
  if (magnitude(value) >= MAX_MAGNITUDE) throw tooLarge(input);
  return value;
}

function tooLarge(input: unknown): RangeError {
  return rangeError('too-large', `An amount must be below 10^100, not ${quote(input)}`);
}

export function toDecimal(value: Value): Decimal {
  return typeof value === 'number' ? fromText(String(value)) : value;
}

/** The `number` that means exactly this decimal, if there is one. */
export function exactNumber(value: Decimal): number | undefined {
  const text = toText(value);
  const number = Number(text);
  const isExact =
    text.length <= SAFE_DIGITS || (Number.isFinite(number) && toText(toDecimal(number)) === text);
  return isExact ? number : undefined;
}

/** The same, or an error whose message ends in `advice`. */
export function toNumber(value: Decimal, advice?: Advice): number {
  const number = exactNumber(value);
  if (number !== undefined) return number;
  throw advisedFault('inexact', `${quote(toText(value))} has more digits than a number can hold`, advice);
}
