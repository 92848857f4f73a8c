import { expandCompact } from 'inr-format';
import { readOneAmount } from '../../../../src/parse/one-amount.js';
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import type { AmountContent, CellContent } from './content.js';
import { findForeignCurrency, hasRupeeMark, isMeasure, withoutRupeeMarks } from './marks.js';
import type { Cell } from './sheet.js';

/** No figure is longer, and the patterns below need not face longer text. */
const MAX_FIGURE_LENGTH = 250;
const SHORTEST_DECIMAL = /^(-?[1-9]\d{0,40}|0)(\.\d{0,40}[1-9])?$/;
const USUAL_FIGURE = /^(-?[1-9](?:\d?(?:,\d\d){0,9},\d{3}|\d{0,40})|0)(?:(\.\d{0,40}[1-9])0*|\.0+)?$/;
/** A spreadsheet writes a capital E where it drops digits. R and Python write a small one, and drop none. */
const EXACT_EXPONENT = /^[+-]?\d+(\.\d+)?e[+-]?\d{1,2}$/;
const BLANK = /^[^\p{L}\p{N}]*((n\W{0,2}a|nil|null|none|nan|शून्य|निरंक)[^\p{L}\p{N}]*)?$/iu;
const ERROR = /^(#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|#{2,})|Err:\d{3})$/;
const SIDE_AFTER = /\s*(?:(?<!\p{L})([cd])r\.?|\(([cd])r\.?\))$/iu;
const SIDE_BEFORE = /^([cd])r\.?\s*(?=[\d₹]|rs|inr)/iu;
/** Tally writes foreign money with its rupees: "$300.00 @ ₹ 81.20/$ = ₹ 24,360.00". A minus in front is the sum's too. */
const CONVERSION = /^(?:\(?(-)\)?)?[^@=]+@[^@=]+\/[^@=]+=\s*(?:\(?-\)?\s*(?<=^\(?-.*))?(?=₹|rs|inr|\?)/i;
const PERCENTAGE = /^[\s(+-]*[\d.,]+\s*%\)?$/;
/** What heads a column of dues by their age, or a period of accounts: "31-60 days", "12 mths". */
const SPAN_OF_TIME = /^\(?([<>] ?\d+|\d+ ?(\+|[-–] ?\d+)) ?days\)?$|^\d\d? (mths|months?)$/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DATE = new RegExp(
  `^(?:${[
    '\\d{1,2}([-/.])\\d{1,2}\\1(?:\\d\\d){1,2}',
    '\\d{4}([-/.])\\d{1,2}\\2\\d{1,2}',
    `\\d{1,2}(?:st|nd|rd|th)?[-/ ]?${MONTH}(?:[-/ ,']{0,2}\\d{2,4})?`,
    `${MONTH}[-/ ,']{0,2}\\d{1,4}(?:, ?\\d{4})?`,
    '\\d{1,2}:\\d\\d',
    '(?:19|20)\\d\\d ?[-/–] ?(?:\\d\\d){1,2}',
    '[QH][1-4][-: ]*(?:FY)?[ \\d-]*',
  ].join('|')})(?![\\d.,])`,
  'i',
);
/** A word that is not part of an amount, in front or as a sentence: "Page 1 of 3", "1. See the notes below". */
const LEADING_WORD = /^[^\p{L}\p{N}]*(?!(?:dr|cr|approx|about|minus)\b)\p{L}[\p{L}\p{M}./]/iu;
const SENTENCE = /(?:[\p{L}\p{M}]{2,}[^\p{L}\p{M}\p{N}]+){2}[\p{L}\p{M}]{2}/u;

/** What a cell is, from its value and its number format. It is worked out once, when first asked. */
export function classify(cell: Cell): CellContent {
  return (cell.content ??= judge(cell));
}

function judge({ text, number }: Cell): CellContent {
  if (number && number.format.kind !== 'plain') return { kind: number.format.kind };
  const shown = text.trim();
  const decimal = shown.length <= MAX_FIGURE_LENGTH ? readPlainFigure(shown) : undefined;
  if (decimal !== undefined) return { kind: 'amount', figure: shown, decimal, size: Number(decimal) };
  if (shown.length > MAX_FIGURE_LENGTH) return { kind: /\p{L}/u.test(shown) ? 'label' : 'unreadable' };
  if (ERROR.test(shown)) return { kind: 'error' };
  if (!/\p{Nd}/u.test(shown)) return { kind: BLANK.test(shown) ? 'blank' : 'label' };
  if (DATE.test(shown)) return { kind: 'date' };
  if (SPAN_OF_TIME.test(shown)) return { kind: 'label' };
  if (PERCENTAGE.test(shown)) return { kind: 'percentage' };
  return judgeFigure(undoExport(shown.replace(CONVERSION, '$1')));
}

/** The usual cell, "1234.5" or "1,23,456.00", without the cost of the whole grammar. */
function readPlainFigure(text: string): string | undefined {
  if (SHORTEST_DECIMAL.test(text)) return text;
  const match = USUAL_FIGURE.exec(text);
  return match ? (match[1] as string).replace(/,/g, '') + (match[2] ?? '') : undefined;
}

/** Exporters guard a figure with `'…` or `="…"`, and write ₹ as "?" or "`" where the encoding or font lacks it. */
export function undoExport(text: string): string {
  return text
    .replace(/^'(?=[-+\d])|^="(.*)"$/, '$1')
    .replace(/^([\s(-]*)[?`](?=[\s(-]*\d)/, '$1₹')
    .trim();
}

function judgeFigure(text: string): CellContent {
  const bare = withoutRupeeMarks(text);
  const words = bare.replace(/[\p{Nd}\s.,()+-]+/gu, ' ').trim();
  if (!/\s/.test(words) && findForeignCurrency(words)) return { kind: 'foreign' };
  if (bare === text && /^[\s(-]*\d/.test(text) && isMeasure(words)) return { kind: 'quantity' };
  const isLabel = LEADING_WORD.test(bare);
  const amount = isLabel && bare === text ? undefined : classifyAmount(text);
  return amount ?? { kind: isLabel || SENTENCE.test(bare) ? 'label' : 'unreadable' };
}

function classifyAmount(text: string): AmountContent | undefined {
  const match = SIDE_AFTER.exec(text) ?? SIDE_BEFORE.exec(text);
  const letter = (match?.[1] ?? match?.[2])?.toLowerCase();
  const rest = match ? text.replace(match[0], '') : text;
  const figure = EXACT_EXPONENT.test(rest) ? toPlainDecimal(rest) : rest;
  const decimal = readPlainFigure(figure) ?? tryReading(figure, '.');
  const either = decimal ?? tryReading(figure, ',');
  if (either === undefined) return undefined;
  const side = letter === undefined ? undefined : letter === 'c' ? 'credit' : 'debit';
  return {
    kind: 'amount',
    figure,
    decimal,
    size: Number(either),
    side,
    hasUnit: hasOwnUnit(figure),
    isRupees: hasRupeeMark(figure),
  };
}

function tryReading(figure: string, decimalSeparator: '.' | ','): string | undefined {
  try {
    return readOneAmount(figure, { decimalSeparator });
  } catch {
    return undefined;
  }
}

function hasOwnUnit(figure: string): boolean {
  if (!/\p{L}/u.test(withoutRupeeMarks(figure))) return false;
  return /pais[ae]/i.test(figure) || expandCompact(figure.replace(/\p{Nd}[\p{Nd}.,\s]*/gu, '1 ')) !== null;
}
