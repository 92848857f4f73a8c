// Word describes a number or a date by a "picture". Each is turned into a spreadsheet's format code.
import { fault, quote } from '../../../../src/errors.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { toSerial } from '../../../sheets/read/cells/dates.js';
import { showByCode } from '../../../sheets/read/cells/show-cell.js';

/** Matches a ";" that is not within single quotation marks. */
const BETWEEN_SECTIONS = /;(?=(?:[^']*'[^']*')*[^']*$)/;
/** Matches `'Nil'`; the digits `#,##0.00` or `.00`; the "/-" after an Indian amount; or any other character. */
const NUMBER_PIECE = /'([^']*)'|(,?[#0x]+(?:,[#0x]+)*(?:\.[#0x]*)?|(?<!\p{L})\.[#0x]+)|\/-|[^]/gu;
/** Matches `'at'`, "AM/PM", or a run of one letter of a date, such as "MMMM". */
const DATE_PIECE = /'([^']*)'|am\/pm|AM\/PM|d{1,4}|D{1,4}|M{1,4}|y{2,4}|Y{2,4}|[hH]{1,2}|m{1,4}|s{1,2}/g;

/** A plain decimal by a picture such as `₹#,##0.00;(₹#,##0.00);'Nil'`. */
export function showByNumberPicture(decimal: string, picture: string): string {
  if (!fitsInCell(decimal))
    throw fault(
      'inexact',
      `${quote(decimal)} has too many digits for a picture. Write {{inr …}} in place of the field`,
    );
  const number = Number(decimal);
  const [usual = '', forNegative, forZero] = picture.split(BETWEEN_SECTIONS);
  // An empty section for negative numbers would hide an amount, so it counts as none.
  if (number < 0 && forNegative) return showSection(forNegative, -number);
  if (number === 0 && forZero !== undefined) return showSection(forZero, 0);

  if (!Array.from(usual.matchAll(NUMBER_PIECE)).some(([, , digits]) => digits))
    throw fault('bad-template', `the picture ${quote(picture)} has no digits. Write one such as #,##0.00`);
  const size = Math.abs(number);
  const isNegative = number < 0 && showSection(usual, size) !== showSection(usual, 0);
  const signed = withSign(usual, isNegative);
  return showSection(signed === usual && isNegative ? `'-'${usual}` : signed, size);
}

/** A "+" or a "-" is the place of the number's sign, unless it stands between digits, as in `000-0000`. */
function withSign(section: string, isNegative: boolean): string {
  return section.replace(NUMBER_PIECE, (piece, _text, _digits, index: number) => {
    const isBetweenDigits = /^[#0x].[#0x]$/.test(section.slice(index - 1, index + 2));
    if ((piece !== '+' && piece !== '-') || isBetweenDigits) return piece;
    if (isNegative) return "'-'";
    return piece === '+' ? "'+'" : '';
  });
}

function showSection(section: string, size: number): string {
  const code = section.replace(NUMBER_PIECE, (piece, text?: string, digits?: string) =>
    digits ? toDigitsCode(digits) : `"${(text ?? piece).replaceAll('"', '')}"`,
  );
  // `#.##` leaves a point after a whole number.
  return code === '' ? '' : showByCode(code, size).replace(/(?<=\d)\.(?=\s|$)/, '');
}

/** `,0` becomes `#,##0`, and `#.x` becomes `0.#`, so that a number below one has its zero. */
function toDigitsCode(digits: string): string {
  const [whole = '', ...fraction] = digits.replaceAll('x', '#').replace(/^,/, '#,##').split('.');
  return [whole.replace(/#$/, '0'), ...fraction].join('.');
}

/** A date by a picture such as `d MMMM yyyy, h:mm am/pm`, in which "M" is the month and "m" the minute. */
export function showByDatePicture(moment: number, picture: string): string {
  const date = new Date(moment);
  const padded = (value: number, { length }: string): string => String(value).padStart(length, '0');
  return picture.replace(DATE_PIECE, (piece, text: string | undefined, index: number) => {
    if (text !== undefined) return text;
    // Nobody means minutes by the "mm" of `dd/mm/yyyy`.
    const isInTime =
      /h\W*$/i.test(picture.slice(0, index)) || /^\W*s/.test(picture.slice(index + piece.length));
    if (piece.startsWith('m') && isInTime) return padded(date.getUTCMinutes(), piece);
    if (piece.startsWith('h')) return padded(date.getUTCHours() % 12 || 12, piece);
    return showByCode(piece, toSerial(moment));
  });
}
