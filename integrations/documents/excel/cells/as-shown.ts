// Stores a value from the data as a number, with a format that makes it look as it did in the data. "1,250.50 Dr"
// and "18%" can then be used in formulas, and still read the same.
import { multiplyDecimals, shiftDecimal } from '../../../../src/decimal/plain-decimal.js';
import { fitsInCell } from '../../../formulas/cell-digits.js';
import { quoteInCode } from '../../../formulas/spreadsheet/format-codes.js';
import type { NumberContent } from './content.js';
import { inLakhs, type LakhFormat, orUndefined } from './lakh-format.js';

/** Matches "Rs. 1,250.50 Dr". It captures the text before, the whole digits, the decimals and the text after. */
const SHOWN_FIGURE = /^(\D*?)(\d[\d,]*)(?:\.(\d+))?(\D*)$/;
/** Matches "007" and "919876543210". These are codes, which would look different if they were stored as numbers. */
const IDENTIFIER = /^(0\d|\d{12})/;
/** The General format shows no more characters than this. */
const GENERAL_LENGTH = 11;

/** The text of a number, split by `SHOWN_FIGURE`. */
interface ShownFigure {
  before: string;
  whole: string;
  fraction: string;
  after: string;
}

/**
 * `shown` is the value's text, and `figure` is the plain decimal that it stands for. The result is `undefined` if
 * the text is a code, or if its digits are not those of the figure, as with "1.5L" for 150000.
 */
export function numberAsShown(
  shown: string,
  figure: string,
  { isAmount }: { isAmount: boolean },
): NumberContent | undefined {
  const parts = splitFigure(shown);
  if (!parts || !fitsInCell(figure)) return undefined;
  const isCode = !isAmount && IDENTIFIER.test(parts.whole);
  if (isCode || differsFromFigure(parts, figure)) return undefined;

  const isPercentage = endsInPercent(parts);
  // Multiplying by 1 gives the figure in its shortest form.
  const decimal = isPercentage ? shiftDecimal(figure, -2) : multiplyDecimals(figure, 1);
  if (shown === decimal && shown.length <= GENERAL_LENGTH)
    return { kind: 'number', decimal, format: undefined };

  const format = orUndefined(() => formatThatShows(parts, decimal));
  return format === undefined ? undefined : { kind: 'number', decimal, format, isPercentage };
}

function splitFigure(shown: string): ShownFigure | undefined {
  const withLeadingZero = shown.startsWith('.') ? `0${shown}` : shown;
  const [, before = '', whole, fraction = '', after = ''] = SHOWN_FIGURE.exec(withLeadingZero) ?? [];
  return whole === undefined ? undefined : { before, whole, fraction, after };
}

/** Whether the shown digits are further from the figure than rounding to their decimals can explain. */
function differsFromFigure({ whole, fraction }: ShownFigure, figure: string): boolean {
  const shownSize = Number(`${whole.replaceAll(',', '')}.${fraction}`);
  return Math.abs(Math.abs(Number(figure)) - shownSize) >= 10 ** -fraction.length;
}

function endsInPercent({ after }: ShownFigure): boolean {
  return after.trim() === '%';
}

/** A format that writes `decimal` with the same grouping, decimals and surrounding text as `parts`. */
function formatThatShows(parts: ShownFigure, decimal: string): LakhFormat | string {
  const { before, whole, fraction, after } = parts;
  const isGrouped = whole.includes(',');
  const digits = (isGrouped ? '#,##0' : '0') + (fraction === '' ? '' : `.${'0'.repeat(fraction.length)}`);
  const section = quoteInCode(before) + digits + (endsInPercent(parts) ? '%' : quoteInCode(after));
  // The text around a negative figure includes its sign, such as "-" or "Dr", so it is for negative numbers only.
  const code = decimal.startsWith('-') ? `${digits};${section}` : section;
  return isGrouped ? inLakhs(code) : code;
}

/** A number that came without formatting. It gets a format only if General would not show all of its digits. */
export function plainNumber(decimal: string): NumberContent | undefined {
  return decimal.length <= GENERAL_LENGTH
    ? { kind: 'number', decimal, format: undefined }
    : numberAsShown(decimal, decimal, { isAmount: true });
}
