// Exact arithmetic on amounts as users give them. Each result is plain decimal text, such as "1234.5".
import { type Amount, checkSize, toValue, toDecimal } from './amount.js';
import { type Decimal, multiply, shift, sum, toText } from './decimal.js';
import { round } from './round.js';

/** The most decimals that a formatter writes. */
const MAX_DECIMALS = 100;

function read(amount: Amount): Decimal {
  return toDecimal(toValue(amount));
}

function write(value: Decimal): string {
  const text = toText(round(value, MAX_DECIMALS, 'halfExpand'));
  checkSize(value, text);
  return text;
}

/** An amount as plain decimal text, with no exponent. */
export function toPlainDecimal(amount: Amount): string {
  return write(read(amount));
}

/** Multiplies by 10^`power`. */
export function shiftDecimal(amount: Amount, power: number): string {
  return write(shift(read(amount), power));
}

export function sumDecimals(amounts: readonly Amount[]): string {
  return write(sum(amounts.map(read)));
}

export function multiplyDecimals(a: Amount, b: Amount): string {
  return write(multiply(read(a), read(b)));
}
