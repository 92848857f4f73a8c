import { SAFE_DIGITS } from '../../decimal/amount.js';
import type { Whole } from '../../decimal/decimal.js';
import { zeroOf } from '../../digits/numbering-systems.js';
import { Refusal } from '../refusal.js';

export type DecimalSeparator = '.' | ',';

/** The number `digits` × 10^`power`. */
export interface WrittenFigure {
  digits: Whole;
  power: number;
}

const POINT = 0x2e;
const COMMA = 0x2c;

/** Reads digits with their separators, and refuses a grouping that nobody writes on purpose. */
export function readFigure(
  text: string,
  start: number,
  end: number,
  separator: DecimalSeparator | undefined,
): WrittenFigure {
  const figure = scanFigure(text, start, end, separator === ',' ? COMMA : POINT, separator !== undefined);
  if (figure) return figure;
  const place = { start, word: text.slice(start, end) };
  if (separator === undefined && scanFigure(text, start, end, COMMA, true)) {
    throw new Refusal('ambiguous', place, 'may have a decimal comma', {
      option: 'decimalSeparator',
      text: 'the decimalSeparator option settles it',
    });
  }
  throw new Refusal('unreadable', place, 'is not grouped like 12,34,567.89 or 1,234,567.89');
}

function scanFigure(
  text: string,
  start: number,
  end: number,
  point: number,
  isPointKnown: boolean,
): WrittenFigure | undefined {
  const zero = zeroOf(text.charCodeAt(end - 1));
  const groups: number[] = [];
  let digits = 0;
  let count = 0;
  let size = 0;
  let groupMark = 0;
  let hasPoint = false;
  for (let index = start; index < end; index++) {
    const code = toLatinSeparator(text.charCodeAt(index));
    if (code >= zero && code <= zero + 9) {
      digits = digits * 10 + (code - zero);
      count++;
      size++;
      continue;
    }
    if (code === 0x20 && text[index - 1] === ',') continue;
    if (hasPoint || zeroOf(code) !== 0 || (code !== point && (groupMark ||= code) !== code)) return undefined;
    hasPoint = code === point;
    groups.push(size);
    size = 0;
  }
  if (!hasPoint) groups.push(size);
  if (groups.length > 1) {
    // "0,500" and "1234,567" are far more often decimals than thousands.
    const looksDecimal =
      groups.length === 2 && !hasPoint && !isPointKnown && groups[0] === 1 && text.charCodeAt(start) === zero;
    if (looksDecimal || !isGrouping(groups)) return undefined;
  }
  return {
    digits: count <= SAFE_DIGITS ? digits : longDigits(text.slice(start, end), zero),
    power: hasPoint ? -size : 0,
  };
}

/** The Arabic separators, the Urdu full stop, and the "=" of "2,400=00". */
function toLatinSeparator(code: number): number {
  return code === 0x66b || code === 0x6d4 || code === 0x3d ? POINT : code === 0x66c ? COMMA : code;
}

function longDigits(figure: string, zero: number): bigint {
  return BigInt(
    Array.from(figure, (letter) => letter.charCodeAt(0) - zero)
      .filter((digit) => digit >= 0 && digit <= 9)
      .join(''),
  );
}

/** Lakh grouping, grouping in threes, or a count of crores with a grouping of its own: 1,234,56,78,901. */
function isGrouping(groups: number[]): boolean {
  const [first, last] = [groups[0] as number, groups.length - 1];
  if (first === 0 || groups[last] !== 3) return false;
  let index = last - 1;
  while (index > 0 && groups[index] === 2) index--;
  const pairs = last - 1 - index;
  if (pairs > 0) return index === 0 || (pairs === 2 && isGrouping(groups.slice(0, index + 1)));
  while (index > 0 && groups[index] === 3) index--;
  return index === 0 && first <= 3;
}
