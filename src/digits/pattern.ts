// Compiles a CLDR decimal pattern, such as `¤#,##,##0.00;(¤#,##,##0.00)`. In a pattern, `0` is a digit that is
// always shown, `#` an optional digit, `@` a significant digit and `¤` the currency. What follows `;` is for
// negative numbers.
import { checkLength } from '../decimal/amount.js';
import { type Decimal, fromText } from '../decimal/decimal.js';
import { invalidOption, quote } from '../errors.js';
import { memoize } from '../memoize.js';
import type { INRFormatPart } from './parts.js';

/** What stands around a number. A currency part still holds its placeholder, `¤` to `¤¤¤¤¤`. */
export interface Affixes {
  prefix: readonly INRFormatPart[];
  suffix: readonly INRFormatPart[];
}

export interface Grouping {
  /** The size of the group before the point: 3 in 12,34,567. */
  primary: number;
  /** The size of every other group: 2 in 12,34,567. */
  secondary: number;
}

/** The limits on the decimals and the significant digits that are shown. */
export interface DigitCounts {
  minFraction: number;
  maxFraction: number;
  minSignificant?: number | undefined;
  maxSignificant?: number | undefined;
  /** A number is rounded to a multiple of this, such as the 0.05 of the pattern `0.05`. */
  step?: Decimal | undefined;
}

export interface Exponent {
  /** The exponent is padded with zeros to this many digits. */
  minDigits?: number;
  showsPlus?: boolean;
  /** The exponent is a multiple of this: 1 for scientific notation, and 3 for engineering notation. */
  multiple: number;
  /** The most digits before the point. Default: the least number of whole digits. */
  integerDigits?: number;
}

/** A pattern with `*x` pads its text with x, at that position, until it is as wide as the pattern itself. */
export interface Padding {
  fill: string;
  width: number;
  position: 'start' | 'beforeNumber' | 'afterNumber' | 'end';
}

/** A compiled CLDR decimal pattern. */
export interface Pattern {
  positive: Affixes;
  negative: Affixes | undefined;
  minInteger: number;
  digits: DigitCounts;
  grouping: Grouping | undefined;
  exponent: Exponent | undefined;
  padding: Padding | undefined;
  /** Whether a point is written after a whole number too. */
  showsPoint: boolean;
  /** The power of ten that `%` or `‰` multiplies by. */
  shift: number;
}

/** The limits of `Intl.NumberFormat`. */
export const MAX_SIGNIFICANT_DIGITS = 21;
export const MAX_FRACTION_DIGITS = 100;
const MAX_PATTERN_LENGTH = 200;

/** Matches the `¤` or the `'Rs. '` beside a number: quoted text, and characters that are not part of a number. */
const AFFIX = "(?:'[^']*'|[^'#@\\d,.;*])*";
/** Matches `#,##0.00` and `@@#`. */
const DIGITS = '[#@\\d,.]+';
/** Matches `¤0.00E+0 'only'`. It captures the prefix, the digits, the exponent's plus and zeros, and the suffix. */
const POSITIVE = `(${AFFIX})(${DIGITS})(?:E(\\+?)(0+))?(${AFFIX})`;
/** Matches `(¤0.00)`. It captures only the prefix and the suffix, since the digits are those of the positive part. */
const NEGATIVE = `(${AFFIX})${DIGITS}(?:E\\+?0+)?(${AFFIX})`;
const PATTERN = new RegExp(`^${POSITIVE}(?:;(?:${NEGATIVE})?)?$`);
/** Matches digits that are in a valid order, once their commas are removed: `##0.0#` and `@@#`. */
const ORDERED_DIGITS = /^(?:#*\d*(?:\.\d*#*)?|#*@+#*)$/;
/** Matches a point alone, a comma with no digit after it as in `0,`, and a comma after the point as in `0.0,0`. */
const MISPLACED_SEPARATOR = /^\.$|,(?![#@\d])|\..*,/;
/** Matches `*x`, and captures the x. It also matches quoted text, so that a `*` within quotes is skipped. */
const QUOTED_OR_PAD = /'[^']*'|\*('[^']+'|''|[^'])/gu;
/** Matches the `*x0.00` of `*x0.00;(0.00)`: all before the first `;` that is neither quoted nor a padding. */
const BEFORE_SEMICOLON = /^(?:'[^']*'|\*(?:'[^']+'|''|[^'])|[^;])*/u;
/** Matches each of `-`, `¤¤` and `' only'` in an affix: a currency placeholder, a sign, or a stretch of text. */
const AFFIX_TOKEN = /¤+|[-+%‰]|(?:'[^']*'|[^-+%‰¤'])+/g;
/** Matches `@@#`, and captures the required and the optional significant digits. */
const SIGNIFICANT_DIGITS = /(@+)(#*)/;

const SIGNS: Partial<Record<string, INRFormatPart['type']>> = {
  '¤': 'currency',
  '-': 'minusSign',
  '+': 'plusSign',
  '%': 'percentSign',
  '‰': 'percentSign',
};

export const compilePattern: (pattern: string) => Pattern = /* @__PURE__ */ memoize((pattern) => {
  checkLength(pattern, MAX_PATTERN_LENGTH);
  const fail = (problem: string): never => {
    throw invalidOption(`The pattern ${quote(pattern)} ${problem}`);
  };

  const match =
    PATTERN.exec(withoutPadding(pattern)) ??
    fail(`must have one number, such as #,##0.00, and its text in 'quotes'`);
  const [, prefix = '', number = '', plus, exponentZeros, suffix = '', negativePrefix, negativeSuffix = ''] =
    match;
  const ungrouped = number.replaceAll(',', '');
  if (!ORDERED_DIGITS.test(ungrouped) || MISPLACED_SEPARATOR.test(number))
    fail('has its digits out of order; write them like #,##0.0# or @@#');
  if (/¤{6}/.test(pattern)) fail('has more than five ¤ in a row');

  const positive = readAffixes(prefix, suffix);
  const exponent = exponentZeros
    ? { minDigits: exponentZeros.length, showsPlus: plus === '+', multiple: 1 }
    : undefined;
  return {
    positive,
    negative: negativePrefix === undefined ? undefined : readAffixes(negativePrefix, negativeSuffix),
    grouping: readGrouping(number),
    padding: readPadding(pattern, prefix, suffix, fail),
    showsPoint: number.endsWith('.'),
    shift: shiftOf(positive),
    ...readDigits(ungrouped, exponent),
  };
});

/** `%` multiplies by 10^2, and `‰` by 10^3. */
function shiftOf({ prefix, suffix }: Affixes): number {
  const percent = [...prefix, ...suffix].find(({ type }) => type === 'percentSign');
  if (!percent) return 0;
  return percent.value === '%' ? 2 : 3;
}

function withoutPadding(pattern: string): string {
  return pattern.replace(QUOTED_OR_PAD, (found, fill?: string) => (fill ? '' : found));
}

function readPadding(
  pattern: string,
  prefix: string,
  suffix: string,
  fail: (problem: string) => never,
): Padding | undefined {
  const [positive = ''] = BEFORE_SEMICOLON.exec(pattern) ?? [];
  const [pad, secondPad] = [...positive.matchAll(QUOTED_OR_PAD)].filter(([, fill]) => fill);
  if (!pad) return undefined;

  const unpadded = withoutPadding(positive);
  const indexes = {
    start: 0,
    beforeNumber: prefix.length,
    afterNumber: unpadded.length - suffix.length,
    end: unpadded.length,
  };
  const position = (Object.keys(indexes) as Padding['position'][]).find(
    (name) => indexes[name] === pad.index,
  );
  if (!position || secondPad) fail('must have one *, beside its prefix or its suffix');
  return { fill: unquote(pad[1] ?? ''), width: Array.from(unquote(unpadded)).length, position };
}

/** Removes the quotes of a pattern's text. Two in a row stand for one: `'o''clock'` gives o'clock. */
function unquote(text: string): string {
  return text.replace(/''?/g, (quotes) => quotes.slice(1));
}

function readAffixes(prefix: string, suffix: string): Affixes {
  return { prefix: readAffix(prefix), suffix: readAffix(suffix) };
}

function readAffix(affix: string): INRFormatPart[] {
  return (affix.match(AFFIX_TOKEN) ?? []).map((token) => ({
    type: SIGNS[token.charAt(0)] ?? 'literal',
    value: unquote(token),
  }));
}

/** Only the last two groups count, and what is before the first comma is not a group: `#,##,##0` gives 3 and 2. */
function readGrouping(number: string): Grouping | undefined {
  const [integer = ''] = number.split('.');
  const [, ...groups] = integer.split(',');
  const sizes = groups.map((group) => group.length);
  const primary = sizes.pop();
  return primary === undefined ? undefined : { primary, secondary: sizes.pop() ?? primary };
}

type DigitLayout = Pick<Pattern, 'minInteger' | 'digits' | 'exponent'>;

/** `number` is the pattern's digits without their commas, such as `##0.0#`. */
function readDigits(number: string, exponent: Exponent | undefined): DigitLayout {
  const [integer = '', fraction = ''] = number.split('.');
  // As in ICU, `.#` has one decimal at least, so that zero is not empty.
  const minFraction = Math.max(countRequired(fraction), integer === '' ? 1 : 0);
  const digits: DigitCounts = { minFraction, maxFraction: fraction.length };
  // A digit from 1 to 9 asks for rounding to a step, as in `0.05`.
  if (/[1-9]/.test(number)) digits.step = fromText(`0${number.replaceAll('#', '')}`);

  const [, required, optional = ''] = SIGNIFICANT_DIGITS.exec(number) ?? [];
  if (required) {
    digits.minSignificant = required.length;
    digits.maxSignificant = required.length + optional.length;
    return { minInteger: 1, digits, exponent };
  }
  if (exponent) return withExponent(integer, digits, exponent);

  // `#.00` writes no zero before the point, but `#.##` does.
  const minInteger = Math.max(countRequired(integer), minFraction > 0 ? 0 : 1);
  return { minInteger, digits, exponent };
}

/** Completes `digits` for a pattern with an exponent. `integer` is the pattern's digits before the point. */
function withExponent(integer: string, digits: DigitCounts, exponent: Exponent): DigitLayout {
  const requiredIntegers = countRequired(integer);
  const minInteger = Math.max(requiredIntegers, 1);
  // `#E0` sets no limit on the decimals.
  if (requiredIntegers === 0 && digits.maxFraction === 0) digits.maxFraction = MAX_FRACTION_DIGITS;

  const isEngineering = integer.length > minInteger;
  if (!isEngineering) return { minInteger, digits, exponent };

  // In `##0.0E0` the exponent is a multiple of 3. The point then moves, so the pattern counts significant digits.
  if (digits.maxFraction < MAX_FRACTION_DIGITS) {
    digits.maxSignificant = Math.min(minInteger + digits.maxFraction, MAX_SIGNIFICANT_DIGITS);
    digits.minSignificant = Math.min(1 + digits.minFraction, MAX_SIGNIFICANT_DIGITS);
  }
  return {
    minInteger: 1,
    digits,
    exponent: { ...exponent, multiple: integer.length, integerDigits: integer.length },
  };
}

/** How many of some digits of a pattern are always shown: 1 for `##0`. */
function countRequired(digits: string): number {
  return digits.replaceAll('#', '').length;
}
