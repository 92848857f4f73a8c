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
  /** The size of the last group. */
  primary: number;
  secondary: number;
}

export interface DigitCounts {
  minFraction: number;
  maxFraction: number;
  minSignificant?: number | undefined;
  maxSignificant?: number | undefined;
  /** The result is a multiple of this. */
  step?: Decimal | undefined;
}

export interface Exponent {
  minDigits?: number;
  showsPlus?: boolean;
  /** 3 for engineering notation. */
  multiple: number;
  /** The most digits before the point, where the figure's least digits do not decide that. */
  integerDigits?: number;
}

/** `*x` fills a text up to the pattern's own width. */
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
  showsPoint: boolean;
  /** The power of ten that `%` or `‰` multiplies by. */
  shift: number;
}

const MAX_PATTERN_LENGTH = 200;
const AFFIX = "((?:'[^']*'|[^'#@\\d,.;*])*)";
const SUBPATTERN = `${AFFIX}([#@\\d,.]+)(?:E(\\+?)(0+))?${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;(?:${SUBPATTERN})?)?$`);
const QUOTED_OR_PAD = /'[^']*'|\*('[^']+'|''|[^'])/gu;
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
  const [
    ,
    prefix = '',
    number = '',
    plus,
    exponentZeros,
    suffix = '',
    negativePrefix,
    ,
    ,
    ,
    negativeSuffix = '',
  ] =
    PATTERN.exec(withoutPadding(pattern)) ??
    fail(`must have one number, such as #,##0.00, and its text in 'quotes'`);
  if (
    !/^(?:#*\d*(?:\.\d*#*)?|#*@+#*)$/.test(number.replaceAll(',', '')) ||
    /^\.$|,(?![#@\d])|\..*,/.test(number)
  ) {
    fail('has its digits out of order; write them like #,##0.0# or @@#');
  }
  if (/¤{6}/.test(pattern)) fail('has more than five ¤ in a row');

  const positive = { prefix: readAffix(prefix), suffix: readAffix(suffix) };
  const percent = [...positive.prefix, ...positive.suffix].find(({ type }) => type === 'percentSign');
  return {
    positive,
    negative:
      negativePrefix === undefined
        ? undefined
        : { prefix: readAffix(negativePrefix), suffix: readAffix(negativeSuffix) },
    grouping: readGrouping(number),
    padding: readPadding(pattern, prefix, suffix, fail),
    showsPoint: number.endsWith('.'),
    shift: percent ? (percent.value === '%' ? 2 : 3) : 0,
    ...readDigits(
      number.replaceAll(',', ''),
      exponentZeros ? { minDigits: exponentZeros.length, showsPlus: plus === '+', multiple: 1 } : undefined,
    ),
  };
});

function withoutPadding(pattern: string): string {
  return pattern.replace(QUOTED_OR_PAD, (found, fill?: string) => (fill ? '' : found));
}

function readPadding(
  pattern: string,
  prefix: string,
  suffix: string,
  fail: (problem: string) => never,
): Padding | undefined {
  const [positive = ''] = /^(?:'[^']*'|\*(?:'[^']+'|''|[^'])|[^;])*/u.exec(pattern) ?? [];
  const [pad, second] = [...positive.matchAll(QUOTED_OR_PAD)].filter(([, fill]) => fill);
  if (!pad) return undefined;
  const bare = withoutPadding(positive);
  const places = {
    start: 0,
    beforeNumber: prefix.length,
    afterNumber: bare.length - suffix.length,
    end: bare.length,
  };
  const position = (Object.keys(places) as Padding['position'][]).find((name) => places[name] === pad.index);
  if (!position || second) fail('must have one *, beside its prefix or its suffix');
  return { fill: unquote(pad[1] ?? ''), width: Array.from(unquote(bare)).length, position };
}

function unquote(text: string): string {
  return text.replace(/''?/g, (quotes) => quotes.slice(1));
}

function readAffix(affix: string): INRFormatPart[] {
  return (affix.match(/¤+|[-+%‰]|(?:'[^']*'|[^-+%‰¤'])+/g) ?? []).map((token) => ({
    type: SIGNS[token.charAt(0)] ?? 'literal',
    value: unquote(token),
  }));
}

function readGrouping(number: string): Grouping | undefined {
  const sizes = number
    .replace(/\..*/, '')
    .split(',')
    .slice(1)
    .map((group) => group.length);
  const primary = sizes.pop();
  return primary === undefined ? undefined : { primary, secondary: sizes.pop() ?? primary };
}

function readDigits(
  number: string,
  exponent: Exponent | undefined,
): Pick<Pattern, 'minInteger' | 'digits' | 'exponent'> {
  const [, required, optional = ''] = /(@+)(#*)/.exec(number) ?? [];
  const [integer = '', fraction = ''] = number.split('.');
  // As in ICU, `.#` has one decimal at least, so that zero is not empty.
  const minFraction = Math.max(fraction.replaceAll('#', '').length, integer === '' ? 1 : 0);
  const integerZeros = integer.replaceAll('#', '').length;
  const digits: DigitCounts = { minFraction, maxFraction: fraction.length };
  let minInteger = integerZeros || (minFraction > 0 && !exponent ? 0 : 1);

  if (required) {
    minInteger = 1;
    digits.minSignificant = required.length;
    digits.maxSignificant = required.length + optional.length;
  } else if (exponent && integerZeros + fraction.length === 0) {
    digits.maxFraction = 100;
  }
  if (exponent && !required && integer.length > Math.max(integerZeros, 1)) {
    // Engineering notation moves the point, so the pattern counts significant digits.
    exponent.multiple = exponent.integerDigits = integer.length;
    if (digits.maxFraction < 100) digits.maxSignificant = Math.min(minInteger + fraction.length, 21);
    digits.minSignificant = digits.maxSignificant && Math.min(1 + minFraction, 21);
    minInteger = 1;
  }
  if (/[1-9]/.test(number)) digits.step = fromText(`0${number.replaceAll('#', '')}`);
  return { minInteger, digits, exponent };
}
