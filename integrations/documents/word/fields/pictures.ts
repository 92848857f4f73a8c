// Word describes a number or a date by a "picture". Each is turned into a spreadsheet's format code.
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { toSerial } from '../../../sheets/read/cells/dates.js';
import { showByCode } from '../../../sheets/read/cells/show-cell.js';

/** Matches a text in single quotation marks, the digits of a number, or any other character. */
const NUMBER_PIECE = /'([^']*)'|(,?[#0x]+(?:,[#0x]+)*(?:\.[#0x]*)?|(?<!\p{L})\.[#0x]+)|[^]/gu;
/** Matches a text in single quotation marks, "AM/PM", or a run of one letter of a date. */
const DATE_PIECE = /'([^']*)'|am\/pm|AM\/PM|d{1,4}|D{1,4}|M{1,4}|y{2,4}|Y{2,4}|[hH]{1,2}|m{1,2}|s{1,2}/g;

/** A number by a picture such as `₹#,##0.00;(₹#,##0.00);'Nil'`. */
export function showByNumberPicture(decimal: string, picture: string): string {
  if (!fitsInCell(toPlainDecimal(decimal)))
    throw fault(
      'inexact',
      `${quote(decimal)} has too many digits for a picture. Write {{inr …}} in place of the field`,
    );
  const number = Number(decimal);
  const sections = picture.match(/(?:'[^']*'|[^;])+/g) ?? ['0'];
  const own = number < 0 ? sections[1] : number === 0 ? sections[2] : undefined;
  const section = own ?? sections[0];
  // In the first section, a "+" or a "-" is the place of the number's sign.
  const hasSignPlace = own === undefined && /^[^#0x']*[+-]|[+-][^#0x']*$/.test(section);
  const code = section.replace(NUMBER_PIECE, (piece, text?: string, digits?: string) => {
    if (digits)
      return digits
        .replace(/x/g, '#')
        .replace(/^,/, '#,##')
        .replace(/#(?=\.|$)(?<!\..*)/, '0');
    if (hasSignPlace && (piece === '+' || piece === '-'))
      return number < 0 ? '"-"' : piece === '+' ? '"+"' : '';
    return `"${(text ?? piece).replace(/"/g, '')}"`;
  });
  const shown = showByCode(code, Math.abs(number)).replace(/(?<=\d)\.(?=\s|$)/, '');
  return number < 0 && own === undefined && !hasSignPlace ? `-${shown}` : shown;
}

/** A date by a picture such as `d MMMM yyyy, h:mm am/pm`, in which "M" is the month and "m" the minute. */
export function showByDatePicture(moment: number, picture: string): string {
  const date = new Date(moment);
  const padded = (value: number, { length }: string): string => String(value).padStart(length, '0');
  return picture.replace(DATE_PIECE, (piece, text?: string) => {
    if (text !== undefined) return text;
    if (piece.startsWith('m')) return padded(date.getUTCMinutes(), piece);
    if (piece.startsWith('h')) return padded(date.getUTCHours() % 12 || 12, piece);
    return showByCode(piece, toSerial(moment));
  });
}
