import { SAFE_DIGITS } from '../../decimal/amount.js';
import type { Whole } from '../../decimal/decimal.js';
import { zeroOf } from '../../digits/numbering-systems.js';
import { Refusal } from '../refusal.js';
import { ARABIC_DECIMAL_MARK, ARABIC_THOUSANDS_MARK, isDigitCode, URDU_FULL_STOP } from './tokens.js';

export type DecimalSeparator = '.' | ',';

/** The number `digits` × 10^`power`. */
export interface WrittenFigure {
  digits: Whole;
  power: number;
}

const SPACE = 0x20;
const COMMA = 0x2c;
const POINT = 0x2e;
const EQUALS_SIGN = 0x3d;

/** Reads digits with their separators, and refuses a grouping that nobody writes on purpose. */
export function readFigure(
  text: string,
  start: number,
  end: number,
  separator: DecimalSeparator | undefined,
): WrittenFigure {
  const figure = scanFigure(text, start, end, separator);
  if (figure) return figure;

  const place = { start, word: text.slice(start, end) };
  if (separator === undefined && scanFigure(text, start, end, ',')) {
    throw new Refusal('ambiguous', place, 'may have a decimal comma', {
      option: 'decimalSeparator',
      text: 'the decimalSeparator option settles it',
    });
  }
  throw new Refusal('unreadable', place, 'is not grouped like 12,34,567.89 or 1,234,567.89');
}

/** Reads a figure in one pass, or gives `undefined` if it is malformed. The default separator is a point. */
function scanFigure(
  text: string,
  start: number,
  end: number,
  separator: DecimalSeparator | undefined,
): WrittenFigure | undefined {
  const point = separator === ',' ? COMMA : POINT;
  // Every digit must be in the script of the last one.
  const zero = zeroOf(text.charCodeAt(end - 1));
  // The number of digits in each group of the integer part.
  const groups: number[] = [];
  let digits = 0;
  let digitCount = 0;
  let digitsSinceSeparator = 0;
  // The character that sets off the first group must set off the others too.
  let groupMark = 0;
  let hasPoint = false;

  for (let index = start; index < end; index++) {
    const code = toLatinSeparator(text.charCodeAt(index));
    if (isDigitValue(code - zero)) {
      digits = digits * 10 + (code - zero);
      digitCount++;
      digitsSinceSeparator++;
      continue;
    }
    if (code === SPACE && text[index - 1] === ',') continue;
    // No separator may follow the point, and a digit here is from another script.
    if (hasPoint || isDigitCode(code)) return undefined;

    if (code === point) hasPoint = true;
    else if (groupMark === 0) groupMark = code;
    else if (code !== groupMark) return undefined;
    groups.push(digitsSinceSeparator);
    digitsSinceSeparator = 0;
  }

  if (!hasPoint) {
    groups.push(digitsSinceSeparator);
    if (mayBeDecimalBelowOne(groups, text.charCodeAt(start) - zero, separator)) return undefined;
  }
  if (!isGrouping(groups)) return undefined;
  return {
    digits: digitCount <= SAFE_DIGITS ? digits : longDigits(text.slice(start, end), zero),
    power: hasPoint ? -digitsSinceSeparator : 0,
  };
}

/** Maps the Arabic separators, the Urdu full stop and the "=" of "2,400=00" to a point or a comma. */
function toLatinSeparator(code: number): number {
  if (code === ARABIC_DECIMAL_MARK || code === URDU_FULL_STOP || code === EQUALS_SIGN) return POINT;
  return code === ARABIC_THOUSANDS_MARK ? COMMA : code;
}

function isDigitValue(value: number): boolean {
  return value >= 0 && value <= 9;
}

/** "0,500" is far more often a half than five hundred, so it is read only if the separator is stated. */
function mayBeDecimalBelowOne(
  groups: number[],
  firstDigit: number,
  separator: DecimalSeparator | undefined,
): boolean {
  return separator === undefined && groups.length === 2 && groups[0] === 1 && firstDigit === 0;
}

/** All the digits of a figure that is too long for a `number`. */
function longDigits(figure: string, zero: number): bigint {
  const values = Array.from(figure, (character) => character.charCodeAt(0) - zero);
  return BigInt(values.filter(isDigitValue).join(''));
}

/**
 * Whether groups of these sizes are a usual way to write an integer: a single group; lakh grouping (12,34,567);
 * threes (1,234,567); or a count of crores with its own grouping, followed by lakh grouping (1,234,56,78,901).
 */
function isGrouping(groups: number[]): boolean {
  if (groups.length === 1) return true;
  const firstSize = groups[0] as number;
  const last = groups.length - 1;
  if (firstSize === 0 || groups[last] !== 3) return false;

  let index = last - 1;
  while (index > 0 && groups[index] === 2) index--;
  const pairCount = last - 1 - index;
  if (pairCount > 0) {
    if (index === 0) return true;
    // Two pairs and the last three digits are the seven digits below a crore. The count of crores stands before them.
    return pairCount === 2 && isGrouping(groups.slice(0, index + 1));
  }

  while (index > 0 && groups[index] === 3) index--;
  return index === 0 && firstSize <= 3;
}
