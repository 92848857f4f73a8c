// Writes spreadsheet format codes with lakh grouping. A plain comma in a code groups digits by the reader's
// regional settings, so these codes have each comma as quoted text. A code therefore suits amounts of only one
// length.
import {
  type Amount,
  INRFormat,
  type INRFormatOptions,
  type INRFormatPart,
  type ResolvedINRFormatOptions,
} from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { readOptions } from '../../adapter/options.js';
import { fitsInCell } from '../cell-digits.js';
import { toPlainDecimal } from '../../../src/decimal/plain-decimal.js';

/**
 * The only values of these options that a format code can express. For example, it always rounds half away from
 * zero.
 */
const ALLOWED_VALUES: Partial<Record<keyof ResolvedINRFormatOptions, unknown[]>> = {
  notation: ['standard'],
  style: ['currency', 'decimal'],
  numberingSystem: ['latn'],
  roundingMode: ['halfExpand'],
  roundingIncrement: [1],
  maximumSignificantDigits: [undefined],
  minorUnits: [undefined, false],
  cash: [undefined, false],
  pattern: [undefined],
  languages: [undefined],
};
const MAX_DECIMALS = 15;
const MAX_CODE_LENGTH = 255;
const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];
/** Matches a quotation mark, a backslash or a control character. Each would need a backslash, which ExcelJS strips. */
const NEEDS_ESCAPE = /["\\\p{Cc}]/u;

/** The error for an option that `target`, such as "A format code", cannot express. */
export function refuseOption(name: string, value: unknown, target: string): Error {
  const shown = name === 'languages' ? 'a world locale' : JSON.stringify(value);
  return fault('invalid-option', `${target} cannot express ${name}: ${shown}`);
}

/** Makes a formatter, and throws if a format code could not match its output. */
export function codeFormatter(options: INRFormatOptions | undefined): INRFormat {
  const formatter = new INRFormat(readOptions(options));
  const resolved = formatter.resolvedOptions();
  for (const [name, allowed] of Object.entries(ALLOWED_VALUES)) {
    const value = resolved[name as keyof ResolvedINRFormatOptions];
    if (!allowed.includes(value)) throw refuseOption(name, value, 'A format code');
  }

  const { maximumFractionDigits = 0 } = resolved;
  if (maximumFractionDigits > MAX_DECIMALS)
    throw refuseOption('maximumFractionDigits', maximumFractionDigits, 'A format code');
  return formatter;
}

/**
 * The format code that shows this amount in lakh grouping, whatever the reader's settings.
 * @example
 * numberFormat(150000, { decimals: 0 }); // → '"₹"#","##","##0;"-₹"#","##","##0;"₹"0'
 */
export function numberFormat(amount: Amount, options?: INRFormatOptions): string {
  const formatter = codeFormatter(options);
  const digits = formatter
    .formatToParts(amount)
    .filter(({ type }) => type === 'integer' || type === 'fraction');
  if (!fitsInCell(joinParts(digits))) {
    throw fault(
      'inexact',
      `${quote(toPlainDecimal(amount))} has more than the 15 digits that a spreadsheet keeps`,
    );
  }
  return formatCode(formatter, amount);
}

/**
 * The code for amounts as long as this one, as `positive;negative;zero`. `suffix` is text that ends each section.
 */
export function formatCode(formatter: INRFormat, amount: Amount, suffix = ''): string {
  const size = toPlainDecimal(amount).replace('-', '');
  const positive = toSection(formatter.formatToParts(size), suffix);
  const negative = toSection(formatter.formatToParts(`-${size}`), suffix);
  const zero = toSection(formatter.formatToParts(0), suffix);

  const code = [positive, negative, zero].join(';');
  if (code.length > MAX_CODE_LENGTH)
    throw fault(
      'invalid-option',
      `The format code would have over ${MAX_CODE_LENGTH} characters, more than Excel takes; use a shorter symbol or fewer digits`,
    );
  return code;
}

/** One section of a code. The parts of "₹1,500.00" give `"₹"#","##0.00`. */
function toSection(parts: INRFormatPart[], suffix: string): string {
  const first = parts.findIndex(({ type }) => NUMBER_PARTS.includes(type));
  const last = parts.findLastIndex(({ type }) => NUMBER_PARTS.includes(type));
  const before = joinParts(parts.slice(0, first));
  const number = joinParts(parts.slice(first, last + 1));
  const after = joinParts(parts.slice(last + 1)) + suffix;
  return quoteInCode(before) + toPlaceholders(number) + quoteInCode(after);
}

/** Replaces each digit with `0`, which always shows a digit, or `#`, which hides a leading zero. */
function toPlaceholders(number: string): string {
  const [integer = '', fraction = ''] = number.split('.');
  const isZeroPadded = integer.length > 1 && integer.startsWith('0');
  const digits = isZeroPadded ? integer.replace(/\d/g, '0') : integer.replace(/\d/g, '#').replace(/#$/, '0');
  const decimals = fraction === '' ? '' : `.${'0'.repeat(fraction.length)}`;
  return digits.replaceAll(',', '","') + decimals;
}

function joinParts(parts: INRFormatPart[]): string {
  return parts.map(({ value }) => value).join('');
}

/** Writes literal text, such as a symbol, as a format code needs it. */
export function quoteInCode(text: string): string {
  if (NEEDS_ESCAPE.test(text)) throw refuseOption('the symbol', text, 'A format code');
  return text === '' ? '' : `"${text}"`;
}
