import { format, getFormatDateInfo, getFormatInfo } from 'numfmt';
import { memoize } from '../../../../src/memoize.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { DAYS_FROM_1900_TO_1904 } from './dates.js';
import { formatTokens, isDigitPlace } from './format-tokens.js';
import { storedDecimal } from './number-format.js';
import type { Cell } from './sheet.js';

/** Matches "1234567890.55" and "123456789012". */
const TO_THE_PAISA = /^-?\d+(\.\d\d?)?$/;
/** The General format shows 11 characters. From this size on, that leaves no room for paise. */
const TOO_WIDE_FOR_GENERAL = 1e8;

/** A number as a format code shows it, with lakh grouping, and without the spaces that only align it in a cell. */
export function showByCode(code: string, number: number): string {
  return format(code, number, { grouping: [3, 2] })
    .replace(/ +/g, ' ')
    .trim();
}

/** What a spreadsheet shows in a cell that is wide enough. */
export function showCell({ text, number }: Cell, countsFrom1904: boolean): string {
  if (!number) return text.trim();
  const { code, type, hasDay } = prepareCode(number.format.code);
  const value = Number(number.stored);
  const decimal = storedDecimal(number.stored);
  if (type === 'error' || !Number.isFinite(value) || !fitsInCell(decimal)) return text.trim();

  const isGeneral = /^(general|@)$/i.test(code);
  if (isGeneral) return showGeneral(decimal);
  return showByCode(code, hasDay && countsFrom1904 ? value + DAYS_FROM_1900_TO_1904 : value);
}

/**
 * Shows a number in the General format, but keeps the paise of a large amount, and does not turn an account number into
 * 1.23457E+11.
 */
function showGeneral(decimal: string): string {
  const value = Number(decimal);
  if (TO_THE_PAISA.test(decimal)) return decimal;
  return showByCode(Math.abs(value) < TOO_WIDE_FOR_GENERAL ? 'General' : '0.00', value);
}

/**
 * Prepares a format's code for display. Some formats write their commas as literal text, as in `##\,##\,##0`, which is
 * right only for numbers of one size. Such commas become grouping commas, which `showByCode` places in lakh style.
 */
const prepareCode = memoize((written: string) => {
  const tokens = formatTokens(written);
  const code = tokens
    .map(({ raw, value }, index) => {
      const isBetweenDigits = isDigitPlace(tokens[index - 1]) && isDigitPlace(tokens[index + 1]);
      return value === ',' && isBetweenDigits ? ',' : raw;
    })
    .join('');
  if (code === '') return { code, type: 'error', hasDay: false };
  return { code, type: getFormatInfo(code).type, hasDay: getFormatDateInfo(code).type.startsWith('date') };
}, 1000);
