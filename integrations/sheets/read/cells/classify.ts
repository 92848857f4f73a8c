import { expandCompact } from 'inr-format';
import { readOneAmount } from '../../../../src/parse/one-amount.js';
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import type { AmountContent, CellContent } from './content.js';
import { findForeignCurrency, hasRupeeMark, isMeasure, type Side, withoutRupeeMarks } from './marks.js';
import type { Cell } from './sheet.js';

/** Longer text is never a figure, so it is kept away from the patterns below. */
const MAX_FIGURE_LENGTH = 250;
/** Matches "-1234.5", which is a plain decimal already: it has no commas and no needless zeros. */
const SHORTEST_DECIMAL = /^(-?[1-9]\d{0,40}|0|-0(?=\.))(\.\d{0,40}[1-9])?$/;
/** Matches "1,23,456.50", and captures "1,23,456" and ".5". */
const USUAL_FIGURE =
  /^(-?[1-9](?:\d?(?:,\d\d){0,9},\d{3}|\d{0,40})|0|-0(?=\.0*[1-9]))(?:(\.\d{0,40}[1-9])0*|\.0+)?$/;
/**
 * Matches "1.5e+05", as R and Python write an exact number. It does not match "1.5E+05", since a spreadsheet writes the
 * capital E where it has dropped digits.
 */
const EXACT_EXPONENT = /^[+-]?\d+(\.\d+)?e[+-]?\d{1,2}$/;
/** Matches "", "--", "N/A" and "Nil". */
const BLANK = /^[^\p{L}\p{N}]*((n\W{0,2}a|nil|null|none|nan|शून्य|निरंक)[^\p{L}\p{N}]*)?$/iu;
/** Matches "#DIV/0!", "####" and LibreOffice's "Err:502". */
const ERROR = /^(#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|#{2,})|Err:\d{3})$/;
/** Matches the end of "500 Cr" and of "500 (Dr.)", and captures the C or the D. */
const SIDE_AFTER = /\s*(?:(?<!\p{L})([cd])r\.?|\(([cd])r\.?\))$/iu;
/** Matches the start of "Cr 500" and of "Dr. ₹500", and captures the C or the D. */
const SIDE_BEFORE = /^([cd])r\.?\s*(?=[\d₹]|rs|inr)/iu;
/**
 * Tally writes foreign money with its value in rupees: "$300.00 @ ₹ 81.20/$ = ₹ 24,360.00". This matches all that comes
 * before the last "₹". It captures a minus at the very start, which applies to the rupees too.
 */
const CONVERSION = /^(?:\(?(-)\)?)?[^@=]+@[^@=]+\/[^@=]+=\s*(?:\(?-\)?\s*(?<=^\(?-.*))?(?=₹|rs|inr|\?)/i;
/** Matches "18%" and "(2.5 %)". */
const PERCENTAGE = /^[\s(+-]*[\d.,]+\s*%\)?$/;
/** Matches "31-60 days" and "12 mths", which are headings of an ageing report or of an accounting period. */
const SPAN_OF_TIME = /^\(?([<>] ?\d+|\d+ ?(\+|[-–] ?\d+)) ?days\)?$|^\d\d? (mths|months?)$/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
/** Matches text that starts with a date, a time, a financial year or a quarter. */
const DATE = new RegExp(
  `^(?:${[
    '\\d{1,2}([-/.])\\d{1,2}\\1(?:\\d\\d){1,2}', // 05/04/2026
    '\\d{4}([-/.])\\d{1,2}\\2\\d{1,2}', // 2026-04-05
    `\\d{1,2}(?:st|nd|rd|th)?[-/ ]?${MONTH}(?:[-/ ,']{0,2}\\d{2,4})?`, // 5th April 2026
    `${MONTH}[-/ ,']{0,2}\\d{1,4}(?:, ?\\d{4})?`, // April 5, 2026
    '\\d{1,2}:\\d\\d', // 14:30
    '(?:19|20)\\d\\d ?[-/–] ?(?:\\d\\d){1,2}', // 2025-26
    '[QH][1-4][-: ]*(?:FY)?[ \\d-]*', // Q1 FY26
  ].join('|')})(?![\\d.,])`,
  'i',
);
/** Matches text that starts with a word that cannot start an amount: "Page 1 of 3", but not "approx 500". */
const LEADING_WORD = /^[^\p{L}\p{N}]*(?!(?:dr|cr|approx|about|minus)\b)\p{L}[\p{L}\p{M}./]/iu;
/** Matches three words in a row, as in "1. See the notes below". */
const SENTENCE = /(?:[\p{L}\p{M}]{2,}[^\p{L}\p{M}\p{N}]+){2}[\p{L}\p{M}]{2}/u;
/** Matches the apostrophe of `'-500` and the whole of `="500"`, with which exports mark a figure as text. */
const TEXT_GUARD = /^'(?=[-+\d])|^="(.*)"$/;
/** Matches the start of "?500" and of "(`500)", where the encoding or the font had no ₹. */
const LOST_RUPEE_SIGN = /^([\s(-]*)[?`](?=[\s(-]*\d)/;
/** Matches the "(1,250.50) " of "(1,250.50) kg". */
const FIGURE_CHARACTERS = /[\p{Nd}\s.,()+-]+/gu;
/** Matches the start of "25 kg" and of "(-25 kg)". */
const STARTS_WITH_DIGIT = /^[\s(-]*\d/;
/** Matches the "2.5 " of "2.5 lakh". */
const NUMBER = /\p{Nd}[\p{Nd}.,\s]*/gu;

/** Tells what kind of content a cell has, from its value and its number format. The result is cached on the cell. */
export function classify(cell: Cell): CellContent {
  cell.content ??= judge(cell);
  return cell.content;
}

function judge({ text, number }: Cell): CellContent {
  if (number && number.format.kind !== 'plain') return { kind: number.format.kind };

  const shown = text.trim();
  if (shown.length > MAX_FIGURE_LENGTH) return { kind: /\p{L}/u.test(shown) ? 'label' : 'unreadable' };
  const decimal = readPlainFigure(shown);
  if (decimal !== undefined) return { kind: 'amount', figure: shown, decimal, size: Number(decimal) };

  if (ERROR.test(shown)) return { kind: 'error' };
  if (!/\p{Nd}/u.test(shown)) return { kind: BLANK.test(shown) ? 'blank' : 'label' };
  if (DATE.test(shown)) return { kind: 'date' };
  if (SPAN_OF_TIME.test(shown)) return { kind: 'label' };
  if (PERCENTAGE.test(shown)) return { kind: 'percentage' };
  return judgeFigure(undoExport(shown.replace(CONVERSION, '$1')));
}

/** The fast path for usual figures, such as "1234.5" and "1,23,456.00". Any other text gives `undefined`. */
function readPlainFigure(text: string): string | undefined {
  if (SHORTEST_DECIMAL.test(text)) return text;
  const match = USUAL_FIGURE.exec(text);
  return match ? (match[1] as string).replace(/,/g, '') + (match[2] ?? '') : undefined;
}

/** Undoes what an export did to a figure: `="500"` becomes "500", and "?500" becomes "₹500". */
export function undoExport(text: string): string {
  return text.replace(TEXT_GUARD, '$1').replace(LOST_RUPEE_SIGN, '$1₹').trim();
}

/** Classifies text that has a digit, and is no plain figure, date or percentage. */
function judgeFigure(text: string): CellContent {
  const bare = withoutRupeeMarks(text);
  const isMarkedAsRupees = bare !== text;
  const words = bare.replace(FIGURE_CHARACTERS, ' ').trim();
  const hasSeveralWords = /\s/.test(words);
  if (!hasSeveralWords && findForeignCurrency(words)) return { kind: 'foreign' };
  if (!isMarkedAsRupees && STARTS_WITH_DIGIT.test(text) && isMeasure(words)) return { kind: 'quantity' };

  const startsWithWord = LEADING_WORD.test(bare);
  if (startsWithWord && !isMarkedAsRupees) return { kind: 'label' };
  const amount = classifyAmount(text);
  if (amount) return amount;
  return { kind: startsWithWord || SENTENCE.test(bare) ? 'label' : 'unreadable' };
}

function classifyAmount(text: string): AmountContent | undefined {
  const sideMatch = SIDE_AFTER.exec(text) ?? SIDE_BEFORE.exec(text);
  const withoutSide = sideMatch ? withoutMatch(text, sideMatch) : text;
  const figure = EXACT_EXPONENT.test(withoutSide) ? toPlainDecimal(withoutSide) : withoutSide;

  const decimal = readPlainFigure(figure) ?? tryReading(figure, '.');
  const byEitherSeparator = decimal ?? tryReading(figure, ',');
  if (byEitherSeparator === undefined) return undefined;
  return {
    kind: 'amount',
    figure,
    decimal,
    size: Number(byEitherSeparator),
    side: sideOfLetter(sideMatch?.[1] ?? sideMatch?.[2]),
    hasUnit: hasOwnUnit(figure),
    isRupees: hasRupeeMark(figure),
  };
}

/** Cuts a match out at its own place. Its text may stand earlier too, as " Cr" does in "5 Crore Cr". */
function withoutMatch(text: string, match: RegExpExecArray): string {
  return text.slice(0, match.index) + text.slice(match.index + match[0].length);
}

function sideOfLetter(letter: string | undefined): Side | undefined {
  if (letter === undefined) return undefined;
  return letter.toLowerCase() === 'c' ? 'credit' : 'debit';
}

function tryReading(figure: string, decimalSeparator: '.' | ','): string | undefined {
  try {
    return readOneAmount(figure, { decimalSeparator });
  } catch {
    return undefined;
  }
}

/** Whether the figure names its unit, as "2.5 lakh" and "50 paise" do. */
function hasOwnUnit(figure: string): boolean {
  if (!/\p{L}/u.test(withoutRupeeMarks(figure))) return false;
  return /pais[ae]/i.test(figure) || expandCompact(figure.replace(NUMBER, '1 ')) !== null;
}
