// Writes one number style of an .ods file as a section of a format code. The style has an element for each piece:
// `<number:day number:style="long"/><number:text>/</number:text><number:month/>` is `dd"/"m`.
import { type Attributes, type Element, textOf } from '../../../ooxml/xml.js';

/** A count of digits beyond this would give a code that no spreadsheet takes. */
const MAX_DIGITS = 30;

/** The codes of the pieces of a date or a time, in their short and long forms. */
const DATE_PIECES = new Map([
  ['day', { short: 'd', long: 'dd' }],
  ['day-of-week', { short: 'ddd', long: 'dddd' }],
  ['month', { short: 'm', long: 'mm' }],
  ['year', { short: 'yy', long: 'yyyy' }],
  ['hours', { short: 'h', long: 'hh' }],
  ['minutes', { short: 'm', long: 'mm' }],
  ['seconds', { short: 's', long: 'ss' }],
  ['am-pm', { short: 'AM/PM', long: 'AM/PM' }],
]);
const MONTH_NAME = { short: 'mmm', long: 'mmmm' };

/** `xml` is the text in which the style's element was found. */
export function toSection(xml: string, style: Element): string {
  const isDuration = style.attributes['number:truncate-on-overflow'] === 'false';
  const firstOfDate = style.children.find(({ name }) => DATE_PIECES.has(name));
  const codes = style.children.map((piece) => {
    const code = toCode(xml, piece, style);
    // A duration's first piece, such as `[hh]`, counts on past a day.
    return isDuration && piece === firstOfDate ? `[${code}]` : code;
  });
  return codes.join('');
}

function toCode(xml: string, piece: Element, style: Element): string {
  const { name, attributes } = piece;
  switch (name) {
    case 'number':
      return numberCode(xml, piece);
    case 'scientific-number':
      return `0${decimalsCode(attributes)}E+00`;
    case 'fraction':
      return '# ??/??';
    case 'text':
      return textCode(textOf(xml, piece), style.name === 'percentage-style');
    case 'text-content':
      return '@';
    case 'currency-symbol':
      return currencyCode(textOf(xml, piece));
    case 'text-properties':
      return attributes['fo:color']?.toLowerCase() === '#ff0000' ? '[Red]' : '';
    default:
      return dateCode(piece);
  }
}

/** Gives '' for a piece that is no part of a date, such as the padding of an accounting format. */
function dateCode({ name, attributes }: Element): string {
  const codes = attributes['number:textual'] === 'true' ? MONTH_NAME : DATE_PIECES.get(name);
  if (!codes) return '';
  // Seconds may have decimals.
  return (attributes['number:style'] === 'long' ? codes.long : codes.short) + decimalsCode(attributes);
}

function quoted(text: string): string {
  return text === '' ? '' : `"${text.replaceAll('"', '"\\""')}"`;
}

/** Only in a percentage style does "%" multiply by 100, which it does in a code where it is not quoted. */
function textCode(text: string, isPercentage: boolean): string {
  return isPercentage ? text.split('%').map(quoted).join('%') : quoted(text);
}

/** A style without a symbol of its own means the reader's currency. */
function currencyCode(symbol: string): string {
  return symbol === '' ? '' : `[$${symbol}]`;
}

function countOf(attribute: string | undefined): number {
  return Math.min(Math.max(Number(attribute) || 0, 0), MAX_DIGITS);
}

function numberCode(xml: string, number: Element): string {
  const { attributes } = number;
  const hasDigitOptions = attributes['number:decimal-places'] !== undefined || attributes['number:grouping'];
  if (!hasDigitOptions && countOf(attributes['number:min-integer-digits']) <= 1) return 'General';

  // Each comma after the digits divides the number by a thousand.
  const thousands = Math.round(Math.log10(Number(attributes['number:display-factor'] ?? 1)) / 3);
  return integerCode(xml, number) + decimalsCode(attributes) + ','.repeat(countOf(String(thousands)));
}

/** The digits before the point, with any text that stands among them, as the commas of a format for lakhs do. */
function integerCode(xml: string, { attributes, children }: Element): string {
  const required = countOf(attributes['number:min-integer-digits']);
  const blank = countOf(attributes['loext:max-blank-integer-digits']);
  const isGrouped = attributes['number:grouping'] === 'true';
  const textsByPlace = new Map(
    children.map((text) => [countOf(text.attributes['number:position']), quoted(textOf(xml, text))]),
  );
  if (isGrouped) textsByPlace.set(3, `${textsByPlace.get(3) ?? ''},`);

  // Places count from the point to the left.
  const placeCount = Math.max(required, Math.max(0, ...textsByPlace.keys()) + 1);
  let code = '';
  for (let place = 0; place < placeCount; place++) {
    let digit = '#';
    if (place < required) digit = place < required - blank ? '0' : '?';
    code = digit + (textsByPlace.get(place) ?? '') + code;
  }
  return code;
}

function decimalsCode(attributes: Attributes): string {
  const most = countOf(attributes['number:decimal-places']);
  const fewest = countOf(attributes['number:min-decimal-places'] ?? attributes['number:decimal-places']);
  return most === 0 ? '' : `.${'0'.repeat(fewest).padEnd(most, '#')}`;
}
