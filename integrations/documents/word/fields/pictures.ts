// Formats a number or a date by a "picture", which is Word's name for the pattern in a field's `\#` or `\@` switch.
// Each picture is translated into a spreadsheet's format code.
import { fault, quote } from '../../../../src/errors.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { toSerial } from '../../../sheets/read/cells/dates.js';
import { showByCode } from '../../../sheets/read/cells/show-cell.js';

/** Matches a ";" that is not within single quotation marks. */
const BETWEEN_SECTIONS = /;(?=(?:[^']*'[^']*')*[^']*$)/;
/** Matches `'Nil'`; the digits `#,##0.00` or `.00`; the "/-" after an Indian amount; or any other character. */
const NUMBER_PIECE = /'([^']*)'|(,?[#0x]+(?:,[#0x]+)*(?:\.[#0x]*)?|(?<!\p{L})\.[#0x]+)|\/-|[^]/gu;
/** Matches "0-0": any character between two digit placeholders. */
const BETWEEN_DIGITS = /^[#0x].[#0x]$/;
/** Matches the point of "5.", which `#.##` leaves after a whole number. */
const TRAILING_POINT = /(?<=\d)\.(?=\s|$)/;
/** Matches `'at'`, "AM/PM", or a run of one letter of a date, such as "MMMM". */
const DATE_PIECE = /'([^']*)'|am\/pm|AM\/PM|d{1,4}|D{1,4}|M{1,4}|y{2,4}|Y{2,4}|[hH]{1,2}|m{1,4}|s{1,2}/g;

/**
 * Formats a plain decimal by a picture such as `₹#,##0.00;(₹#,##0.00);'Nil'`. Its sections are for positive, negative
 * and zero.
 */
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

  if (!hasDigits(usual))
    throw fault('bad-template', `the picture ${quote(picture)} has no digits. Write one such as #,##0.00`);

  const size = Math.abs(number);
  // A negative number that rounds to zero gets no sign.
  const isNegative = number < 0 && showSection(usual, size) !== showSection(usual, 0);
  const signed = withSign(usual, isNegative);
  const lacksPlaceForSign = isNegative && signed === usual;
  return showSection(lacksPlaceForSign ? `'-'${usual}` : signed, size);
}

function hasDigits(section: string): boolean {
  return Array.from(section.matchAll(NUMBER_PIECE)).some(([, , digits]) => digits);
}

/**
 * Puts the number's sign in place of each "+" or "-" of a section. One between digits, as in `000-0000`, is plain text.
 */
function withSign(section: string, isNegative: boolean): string {
  return section.replace(NUMBER_PIECE, (piece, _text, _digits, index: number) => {
    const isBetweenDigits = BETWEEN_DIGITS.test(section.slice(index - 1, index + 2));
    if ((piece !== '+' && piece !== '-') || isBetweenDigits) return piece;
    if (isNegative) return "'-'";
    return piece === '+' ? "'+'" : '';
  });
}

/**
 * Formats a number without its sign by one section of a picture. Everything but the digits is quoted as literal text.
 */
function showSection(section: string, size: number): string {
  const code = section.replace(NUMBER_PIECE, (piece, text?: string, digits?: string) =>
    digits ? toDigitsCode(digits) : `"${(text ?? piece).replaceAll('"', '')}"`,
  );
  return code === '' ? '' : showByCode(code, size).replace(TRAILING_POINT, '');
}

/** `,0` becomes `#,##0`, and `#.x` becomes `0.#`, so that a number below one has its zero. */
function toDigitsCode(digits: string): string {
  const [whole = '', ...fraction] = digits.replaceAll('x', '#').replace(/^,/, '#,##').split('.');
  return [whole.replace(/#$/, '0'), ...fraction].join('.');
}

/** Formats a date by a picture such as `d MMMM yyyy, h:mm am/pm`, in which "M" is the month and "m" the minute. */
export function showByDatePicture(moment: number, picture: string): string {
  const date = new Date(moment);
  const padded = (value: number, { length }: string): string => String(value).padStart(length, '0');
  return picture.replace(DATE_PIECE, (piece, text: string | undefined, index: number) => {
    if (text !== undefined) return text;
    // Users often write `dd/mm/yyyy` for a date. So "m" is the minute only after the hours or before the seconds.
    const followsHours = /h\W*$/i.test(picture.slice(0, index));
    const precedesSeconds = /^\W*s/.test(picture.slice(index + piece.length));
    const isInTime = followsHours || precedesSeconds;
    if (piece.startsWith('m') && isInTime) return padded(date.getUTCMinutes(), piece);
    if (piece.startsWith('h')) return padded(date.getUTCHours() % 12 || 12, piece);
    return showByCode(piece, toSerial(moment));
  });
}
