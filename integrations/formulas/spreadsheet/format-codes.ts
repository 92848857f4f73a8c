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

/** A format code changes only how a number is shown, and always rounds half away from zero. */
const FIXED: Partial<Record<keyof ResolvedINRFormatOptions, unknown[]>> = {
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
const DIGIT_PARTS = ['integer', 'group', 'decimal', 'fraction'];

export function refuseOption(name: string, value: unknown, target: string): Error {
  return fault(
    'invalid-option',
    `${target} cannot express ${name}: ${name === 'languages' ? 'a world locale' : JSON.stringify(value)}`,
  );
}

/** A formatter whose output a format code can match. */
export function codeFormatter(options: INRFormatOptions | undefined): INRFormat {
  const formatter = new INRFormat(readOptions(options));
  const resolved = formatter.resolvedOptions();
  for (const [name, allowed] of Object.entries(FIXED)) {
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
  if (!fitsInCell(digits.map(({ value }) => value).join(''))) {
    throw fault(
      'inexact',
      `${quote(toPlainDecimal(amount))} has more than the 15 digits that a spreadsheet keeps`,
    );
  }
  return formatCode(formatter, amount);
}

/** The sections for positive, negative and zero values of this size. `suffix` ends each of them. */
export function formatCode(formatter: INRFormat, amount: Amount, suffix = ''): string {
  const size = toPlainDecimal(amount).replace('-', '');
  const [positive, negative] = [size, `-${size}`].map((value) =>
    toSection(formatter.formatToParts(value), suffix),
  );
  const zero = toSection(formatter.formatToParts(0), suffix);
  const code = [positive, negative, zero].join(';');
  if (code.length > MAX_CODE_LENGTH)
    throw fault(
      'invalid-option',
      `The format code would have over ${MAX_CODE_LENGTH} characters, more than Excel takes; use a shorter symbol or fewer digits`,
    );
  return code;
}

function toSection(parts: INRFormatPart[], suffix: string): string {
  const first = parts.findIndex(({ type }) => DIGIT_PARTS.includes(type));
  const last = parts.findLastIndex(({ type }) => DIGIT_PARTS.includes(type));
  const text = (some: INRFormatPart[]): string => some.map(({ value }) => value).join('');
  const [integer = '', fraction = ''] = text(parts.slice(first, last + 1)).split('.');
  // Commas are quoted text: a bare one would group in threes. Padding needs zeros that always show.
  const placeholders = /^0./.test(integer)
    ? integer.replace(/\d/g, '0')
    : integer.replace(/\d/g, '#').replace(/#$/, '0');
  const number = placeholders.replaceAll(',', '","') + (fraction && `.${'0'.repeat(fraction.length)}`);
  return (
    quoteInCode(text(parts.slice(0, first))) + number + quoteInCode(text(parts.slice(last + 1)) + suffix)
  );
}

export function quoteInCode(text: string): string {
  // These would need a backslash, which ExcelJS strips.
  if (/["\\\p{Cc}]/u.test(text)) throw refuseOption('the symbol', text, 'A format code');
  return text && `"${text}"`;
}
