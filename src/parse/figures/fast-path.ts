import { SAFE_DIGITS } from '../../decimal/amount.js';
import { POWERS } from '../../decimal/round.js';
import { CRORE_POWER, LAKH_POWER, THOUSAND_POWER } from '../words/scale-powers.js';

const SPACE = 0x20;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const RUPEE_SIGN = 0x20b9;

/** The position of a comma or a point that has not been seen. */
const NONE = -1;

/**
 * The fast path of `parse`, in one pass: `[-][₹ | Rs. | INR ]1,23,456[.78][K | L | Cr | /-]`, with up to 15 digits
 * and lakh grouping or none. It gives `NaN` for any other text, which the grammar then reads.
 */
export function readUsualAmount(text: string): number {
  const isNegative = text.charCodeAt(0) === MINUS;
  let index = skipMark(text, isNegative ? 1 : 0);
  const startsWithZero = text.charCodeAt(index) === ZERO;

  // All the digits as one integer, and how many there are.
  let digits = 0;
  let count = 0;
  // The number of digits before the latest comma, and before the point.
  let comma = NONE;
  let point = NONE;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + (code - ZERO);
      count++;
    } else if (code === COMMA) {
      if (point !== NONE || startsWithZero || !commaMayFollow(count, comma)) return NaN;
      comma = count;
    } else if (code === POINT && point === NONE) {
      point = count;
    } else {
      break;
    }
  }

  const integerCount = point === NONE ? count : point;
  const endsInPoint = point === count;
  if (endsInPoint || !isUsualFigure(count, integerCount, comma)) return NaN;

  const decimals = count - integerCount;
  const power = powerOfSuffix(text, index) - decimals;
  if (Number.isNaN(power)) return NaN;
  const size = timesPowerOfTen(digits, power);
  // `0 - size` gives 0 for "-0", where `-size` would give -0.
  return isNegative ? 0 - size : size;
}

/** The index after a "₹", "Rs." or "INR" at `start`, and after one space. */
function skipMark(text: string, start: number): number {
  const code = text.charCodeAt(start);
  if (code <= NINE) return start;
  let end = start;
  if (code === RUPEE_SIGN) end += 1;
  else if (text.startsWith('Rs.', start) || text.startsWith('INR', start)) end += 3;
  return text.charCodeAt(end) === SPACE ? end + 1 : end;
}

/** In lakh grouping, one or two digits stand before the first comma, and exactly two between commas. */
function commaMayFollow(count: number, lastComma: number): boolean {
  return lastComma === NONE ? count === 1 || count === 2 : count - lastComma === 2;
}

/** Whether a figure has an integer part, few enough digits to be exact, and three digits after its last comma. */
function isUsualFigure(count: number, integerCount: number, lastComma: number): boolean {
  return integerCount > 0 && count <= SAFE_DIGITS && (lastComma === NONE || integerCount - lastComma === 3);
}

/** The power of ten that the rest of the text stands for, or `NaN` if the fast path does not know that suffix. */
function powerOfSuffix(text: string, start: number): number {
  if (start === text.length) return 0;
  const suffix = text.slice(start);
  if (suffix === 'K') return THOUSAND_POWER;
  if (suffix === 'L') return LAKH_POWER;
  if (suffix === 'Cr') return CRORE_POWER;
  return suffix === '/-' ? 0 : NaN;
}

function timesPowerOfTen(digits: number, power: number): number {
  return power < 0 ? digits / (POWERS[-power] as number) : digits * (POWERS[power] as number);
}
