import { cellNumber } from '../../../formulas/cell-digits.js';
import { shiftDecimal, toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { memoize } from '../../../../src/memoize.js';
import { findForeignCurrency, hasRupeeMark, isMeasure, isScaleWord, withoutRupeeMarks } from './marks.js';

/** What a number format says about its number, beyond the digits. */
export interface NumberFormat {
  code: string;
  /** The number by which a workbook names it, where it follows the reader's region and no code can stand for it. */
  builtInId?: number;
  kind: 'plain' | 'date' | 'percentage' | 'quantity' | 'foreign' | 'hidden';
  /** The side, scale, measure or currency that it writes beside a positive number, and beside a negative one. */
  mark?: string | undefined;
  negativeMark?: string | undefined;
  /** The length that a format such as `000000` pads to. */
  padding?: number | undefined;
  /** Whether it shows the number divided by a thousand or more. */
  isScaled?: boolean;
  isRupees?: boolean;
  /** Whether it groups the digits or shows two decimals, as money is shown. */
  looksLikeMoney?: boolean;
}

export const GENERAL: NumberFormat = { code: 'General', kind: 'plain' };
export const REGIONAL_DATE: NumberFormat = { code: 'dd/mm/yyyy', kind: 'date', builtInId: 14 };
export const REGIONAL_DATE_AND_TIME: NumberFormat = { code: 'dd/mm/yyyy hh:mm', kind: 'date', builtInId: 22 };

const NOT_DIGITS = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;
const SECTION = /(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*/y;
const SIDE = /(?<!\p{L})[dc]r(?!\p{L})/iu;
export const MILLISECONDS_A_DAY = 86_400_000;
export const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

/** The code of a format that a workbook names by number alone. The currency ones follow the reader's region. */
export function builtInCode(id: number): string {
  if (/^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(String(id))) return 'yyyy-mm-dd';
  if (id === 9 || id === 10) return '0.00%';
  return (id >= 2 && id <= 8) || (id >= 37 && id <= 44) ? '#,##0.00' : 'General';
}

export function readNumberFormat(code: string): NumberFormat {
  const [positive = '', negative = ''] = sectionsOf(code);
  if (/^;+@?$/.test(code.replace(/""|\s/g, ''))) return { code, kind: 'hidden' };
  const digits = code
    .replace(NOT_DIGITS, '~')
    .replace(/General|Standard|[DC]r\b|Rs|INR|[A-Z]{3}(?= ?[#0])/gi, '');
  if (/[dmyhs]/i.test(digits) || /\[(h+|m+|s+)\]/i.test(code)) return { code, kind: 'date' };
  if (digits.includes('%')) return { code, kind: 'percentage' };
  const words = wordsOf(positive);
  if (words.includes('%')) return { code, kind: 'percentage', mark: '%' };
  const isRupees = hasRupeeMark(words);
  const rest = withoutRupeeMarks(words).replace(/^[\s\p{P}`+]+|[\s\p{P}]+$/gu, '');
  const currency =
    findForeignCurrency(rest) ?? /\[\$([^\]-]+)/.exec(withoutRupeeMarks(positive))?.[1]?.trim();
  if (currency && currency !== '?') return { code, kind: 'foreign', mark: currency };

  const looksLikeMoney = /[#0],[#0]|\.00(?![0#])/.test(digits);
  const plain: NumberFormat = { code, kind: 'plain', isRupees, looksLikeMoney };
  // A comma after the digits divides what is shown, so "L" or "Cr" there does not describe the number itself.
  if (/[0#?],+(?![0#?,])/.test(digits)) return { ...plain, isScaled: true };
  const [mark, negativeMark] = [words, wordsOf(negative)].map((text) => SIDE.exec(text)?.[0]);
  if (mark ?? negativeMark) return { ...plain, mark, negativeMark };
  // Tally starts its formats with empty quotes, and has no scales: its "L" is a litre.
  if (isScaleWord(rest) && !code.startsWith('""')) return { ...plain, mark: rest };
  if (/\p{L}/u.test(rest) && (!isRupees || isMeasure(rest))) return { code, kind: 'quantity', mark: rest };
  return { ...plain, padding: /^0{2,}$/.test(code) ? code.length : undefined };
}

function sectionsOf(code: string): string[] {
  const sections: string[] = [];
  for (SECTION.lastIndex = 0; SECTION.lastIndex <= code.length; SECTION.lastIndex++)
    sections.push(SECTION.exec(code)?.[0] ?? '');
  return sections;
}

/** The text that a section shows besides the number. */
function wordsOf(section: string): string {
  return section.replace(
    /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|Standard|E[+-]|[#0?.,@]/gi,
    '$1$2$3',
  );
}

/** Whether the format shows the sign as a side: `0.00" Cr";0.00" Dr"`. */
export function showsSignAsSide({ mark = '', negativeMark = '' }: NumberFormat): boolean {
  return /^(crdr|drcr)$/i.test(mark + negativeMark);
}

/** A stored number as a plain decimal. */
export function storedDecimal(stored: string): string {
  // A whole number of more digits is an identifier that some program wrote, and keeps them all.
  const isPlain = stored.length <= 15 ? /^-?\d+(\.\d+)?$/.test(stored) : /^-?\d+$/.test(stored);
  return isPlain || !(Math.abs(Number(stored)) < 1e99) ? stored : toPlainDecimal(cellNumber(Number(stored)));
}

/** The text that stands for a stored number. */
export function showNumber(stored: string, format: NumberFormat, countsFrom1904: boolean): string {
  const number = Number(stored);
  if (!(Math.abs(number) < 1e99)) return stored;
  if (format.kind === 'date') return showDate(number, countsFrom1904) ?? stored;
  const decimal = storedDecimal(stored);
  const { kind, mark, negativeMark, padding } = format;
  if (kind === 'percentage') return `${mark ? decimal : shiftDecimal(decimal, 2)}%`;
  if (kind === 'foreign') return `${mark ?? ''}${/\p{L}$/u.test(mark ?? '') ? ' ' : ''}${decimal}`;
  if (padding && /^\d+$/.test(decimal)) return decimal.padStart(padding, '0');
  if (number < 0 && negativeMark && negativeMark !== mark) return `${decimal.slice(1)} ${negativeMark}`;
  return mark && number !== 0 ? `${decimal} ${mark}` : decimal;
}

/** It is slow to make, and a sheet has the same days again and again. */
const toIsoText = memoize((moment: number) => {
  const iso = new Date(moment).toISOString();
  return { date: iso.slice(0, 10), time: iso.slice(11, 19) };
}, 2000);

export function showDate(serial: number, countsFrom1904: boolean): string | undefined {
  if (serial < 0 || serial > 2_900_000) return undefined;
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900 + (serial < 61 ? MILLISECONDS_A_DAY : 0);
  const { date, time } = toIsoText(epoch + Math.round((serial * MILLISECONDS_A_DAY) / 1000) * 1000);
  return serial < 1 ? time : time === '00:00:00' ? date : `${date} ${time}`;
}
