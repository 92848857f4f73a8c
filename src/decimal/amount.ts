// Checks the amounts that users pass in, and converts between a `number` and an exact decimal.
import { type Advice, advisedFault, quote, rangeError, typeError } from '../errors.js';
import { type Decimal, fromText, fromWhole, magnitude, toText } from './decimal.js';
import { POWERS } from './round.js';

/**
 * A `number` (meaning its shortest decimal text), a `bigint`, a plain decimal string such as `'1234.50'`,
 * or a decimal object whose `toString()` is one.
 */
export type Amount =
  | number
  | bigint
  | string
  | {
      /** Gives the value as a plain decimal. */
      toString(): string;
    };

/**
 * An amount that has been checked. A `number` stands for its shortest decimal text, so 0.1 is exactly one tenth.
 * Ordinary amounts stay numbers, since arithmetic on `bigint` is slower.
 */
export type Value = number | Decimal;

export const MAX_TEXT_LENGTH = 1000;
/** An amount is below 10 to this power. */
export const MAX_MAGNITUDE = 100;
/** 10 to the power `MAX_MAGNITUDE`. */
const AMOUNT_LIMIT = 1e100;
const MAX_EXPONENT = 1000;

/** A decimal with at most this many digits can be converted to a `number` and back without change. */
export const SAFE_DIGITS = 15;
/** The least whole number that has more than `SAFE_DIGITS` digits. */
const SAFE_LIMIT = 1e15;

const MINUS_CODE = 0x2d;
const POINT_CODE = 0x2e;
const ZERO_CODE = 0x30;

/** Matches "1234.50", "-.5" and "1.2e5", and captures the exponent. */
export const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i;

/** Checks an amount, and throws if it is not one. `label` is what an error's message calls it. */
export function toValue(amount: unknown, label = 'amount'): Value {
  const usual = usualNumber(amount);
  if (Math.abs(usual) < AMOUNT_LIMIT) return usual;

  if (typeof amount === 'number') {
    if (Number.isFinite(amount)) throw tooLarge(amount);
    throw rangeError('invalid-amount', `The ${label} must be finite, not ${amount}`);
  }
  if (typeof amount === 'string') return readText(amount.trim(), label);
  if (typeof amount === 'bigint') {
    // A rough check comes first, since the exact one writes out all digits, which takes long for a huge number.
    if (Math.abs(Number(amount)) > 10 * AMOUNT_LIMIT) throw tooLarge(Number(amount));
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

/**
 * The fast path of `toValue`. It returns a number as it is, and converts a `bigint` or a string such as
 * "-1234.50" if that has at most 15 digits. Anything else gives `NaN`.
 */
export function usualNumber(amount: unknown): number {
  if (typeof amount === 'number') return amount;
  if (typeof amount === 'bigint') {
    const number = Number(amount);
    return Math.abs(number) < SAFE_LIMIT ? number : NaN;
  }
  if (typeof amount !== 'string') return NaN;

  const { length } = amount;
  const isNegative = amount.charCodeAt(0) === MINUS_CODE;
  const start = isNegative ? 1 : 0;
  let units = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const digit = amount.charCodeAt(index) - ZERO_CODE;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (digit === POINT_CODE - ZERO_CODE && point < 0) point = index;
    else return NaN;
  }

  const digitCount = length - start - (point < 0 ? 0 : 1);
  if (digitCount < 1 || digitCount > SAFE_DIGITS) return NaN;
  // Both operands are exact, so the division gives the same number as `Number(amount)` would.
  const size = point < 0 ? units : units / (POWERS[length - 1 - point] as number);
  return isNegative ? -size : size;
}

/** The text of a decimal object, such as one of big.js or decimal.js. */
function objectText(amount: unknown): string | undefined {
  // Lists are refused, although `[5].toString()` gives "5".
  if (typeof amount !== 'object' || amount === null || Symbol.iterator in amount) return undefined;
  if (typeof amount.toString !== 'function') return undefined;
  const text = (amount as { toString(): unknown }).toString();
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
  // Zero is returned as a number, since a `Decimal` cannot keep the sign of "-0".
  return decimal.units === 0n ? Number(text) : decimal;
}

export function checkLength(text: string, limit: number): void {
  if (text.length > limit) throw rangeError('too-large', `${quote(text)} is longer than ${limit} characters`);
}

/** Returns `value` if it is below 10^100 in size. `input` is what the error's message quotes. */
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

/** Like `exactNumber`, but throws if there is no such number. The message then ends in `advice`. */
export function toNumber(value: Decimal, advice?: Advice): number {
  const number = exactNumber(value);
  if (number !== undefined) return number;
  throw advisedFault('inexact', `${quote(toText(value))} has more digits than a number can hold`, advice);
}
