/** The exact number `units` × 10^-`scale`: 12.50 is `{ units: 1250n, scale: 2 }`. The scale is never negative. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

/** An integer. It is a `number` up to `Number.MAX_SAFE_INTEGER`, and a `bigint` beyond that. */
export type Whole = number | bigint;

export const ZERO: Decimal = { units: 0n, scale: 0 };
export const ONE: Decimal = { units: 1n, scale: 0 };

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

export function fromWhole(whole: Whole): Decimal {
  return { units: BigInt(whole), scale: 0 };
}

export function toWhole(integer: bigint): Whole {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** Reads text already known to be a plain decimal, with or without an exponent. */
export function fromText(text: string): Decimal {
  const exponentIndex = text.search(/e/i);
  if (exponentIndex >= 0)
    return shift(fromText(text.slice(0, exponentIndex)), Number(text.slice(exponentIndex + 1)));
  const point = text.indexOf('.');
  return { units: BigInt(text.replace('.', '')), scale: point < 0 ? 0 : text.length - point - 1 };
}

/** The digits on each side of the point, without the sign or trailing zeros: -12.50 gives `['12', '5']`. */
export function splitDigits({ units, scale }: Decimal): [integer: string, fraction: string] {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return [digits.slice(0, point), trimZeros(digits.slice(point), 0)];
}

/** Drops trailing zeros, down to `keep` digits. */
export function trimZeros(digits: string, keep: number): string {
  let end = digits.length;
  while (end > keep && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** The shortest plain text, never with an exponent. */
export function toText(value: Decimal): string {
  const [integer, fraction] = splitDigits(value);
  return (value.units < 0n ? '-' : '') + integer + (fraction === '' ? '' : `.${fraction}`);
}

/** Multiplies by 10^`places`. */
export function shift({ units, scale }: Decimal, places: number): Decimal {
  return places <= scale
    ? { units, scale: scale - places }
    : { units: units * powerOfTen(places - scale), scale: 0 };
}

/** The power of ten of the first digit: 2 for 123, -1 for 0.5, and 0 for zero. */
export function magnitude(value: Decimal): number {
  return value.units === 0n ? 0 : String(abs(value).units).length - value.scale - 1;
}

export function negate({ units, scale }: Decimal): Decimal {
  return { units: -units, scale };
}

export function abs(value: Decimal): Decimal {
  return value.units < 0n ? negate(value) : value;
}

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: shift(a, scale).units + shift(b, scale).units, scale };
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, negate(b));
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  return { units: a.units * b.units, scale: a.scale + b.scale };
}

export function isLess(a: Decimal, b: Decimal): boolean {
  return subtract(a, b).units < 0n;
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce(add, ZERO);
}
