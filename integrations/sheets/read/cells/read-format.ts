import type { Token } from 'numfmt';
import { formatTokens, isDigitPlace, sectionsBySign } from './format-tokens.js';
import { findForeignCurrency, hasRupeeMark, isMeasure, isScaleWord, withoutRupeeMarks } from './marks.js';
import type { NumberFormat } from './number-format.js';

type TokenType = Token['type'];

/** The tokens that are shown as they are written. */
const LITERALS = new Set<TokenType>([
  'STRING',
  'ESCAPED',
  'CHAR',
  'CURRENCY',
  'SPACE',
  'PAREN',
  'PLUS',
  'MINUS',
  'SLASH',
  'ERROR',
  // Date formats are handled earlier. In any other format these are letters of an unquoted word, as in `0 kg`.
  'DATETIME',
]);
/** Matches the word "Dr" or "Cr". */
const SIDE = /(?<!\p{L})[dc]r(?!\p{L})/iu;
/** Matches ";;;". */
const SHOWS_NOTHING = /^;+@?$/;
/** Matches "#,#" and ".00", among the digits of a format. */
const GROUPS_OR_PAISE = /[#0],[#0]|\.00(?![0#])/;
/** Matches the commas of "0.0,," and "0,.00". */
const SCALING_COMMA = /[0#?],+(?![0#?,])/;
/** Matches the brackets and spaces around the word in "( kg )". */
const OUTER_PUNCTUATION = /^[\s\p{P}`+]+|[\s\p{P}]+$/gu;
/** Matches "000000". */
const ONLY_ZEROS = /^0{2,}$/;

/** Works out from a format's code what its numbers are: dates, percentages, foreign money, quantities or plain figures. */
export function readNumberFormat(code: string): NumberFormat {
  if (SHOWS_NOTHING.test(code.replace(/""|\s/g, ''))) return { code, kind: 'hidden' };
  const tokens = formatTokens(code);
  if (tokens.some(isDatePart)) return { code, kind: 'date' };
  if (tokens.some(({ type }) => type === 'PERCENT')) return { code, kind: 'percentage' };

  const { positive } = sectionsBySign(tokens);
  const words = wordsOf(positive);
  if (words.includes('%')) return { code, kind: 'percentage', mark: '%' };

  const otherWords = withoutRupeeMarks(words).replace(OUTER_PUNCTUATION, '');
  const currency =
    findForeignCurrency(otherWords) ?? withoutRupeeMarks(positive.map(currencyOf).join('')).trim();
  // A question mark is a ₹ that the file's encoding could not hold.
  if (currency && currency !== '?') return { code, kind: 'foreign', mark: currency };
  return readFigureFormat(code, tokens, otherWords);
}

/** Reads a format of plain figures or of quantities. `otherWords` is the text that it shows besides any rupee mark. */
function readFigureFormat(code: string, tokens: readonly Token[], otherWords: string): NumberFormat {
  const { positive, negative } = sectionsBySign(tokens);
  const positiveWords = wordsOf(positive);
  const negativeWords = wordsOf(negative);
  const digits = digitsOf(tokens);
  const isRupees = hasRupeeMark(positiveWords);
  const plain: NumberFormat = { code, kind: 'plain', isRupees, looksLikeMoney: GROUPS_OR_PAISE.test(digits) };
  // A comma after the digits divides what is shown, so "L" or "Cr" there does not describe the number itself.
  if (SCALING_COMMA.test(digits)) return { ...plain, isScaled: true };

  const mark = SIDE.exec(positiveWords)?.[0];
  const negativeMark = SIDE.exec(negativeWords)?.[0];
  if (mark ?? negativeMark) return { ...plain, mark, negativeMark };

  // Tally starts its formats with empty quotes, and never writes a scale: its "L" is a litre, and not a lakh.
  const isFromTally = code.startsWith('""');
  if (isScaleWord(otherWords) && !isFromTally) return { ...plain, mark: otherWords };
  const isQuantity = /\p{L}/u.test(otherWords) && (!isRupees || isMeasure(otherWords));
  if (isQuantity) return { code, kind: 'quantity', mark: otherWords };
  return { ...plain, padding: ONLY_ZEROS.test(code) ? code.length : undefined };
}

function isDatePart({ type, value }: Token): boolean {
  return type === 'DURATION' || (type === 'DATETIME' && /^[dmyhs]/i.test(value));
}

/** The text that a section shows besides the number. */
function wordsOf(section: readonly Token[]): string {
  return section.map((token) => (LITERALS.has(token.type) ? token.value : currencyOf(token))).join('');
}

/** The "₹" of `[$₹-4009]`. */
function currencyOf({ type, value }: Token): string {
  return type === 'LOCALE' ? value.replace(/-.*/, '') : '';
}

/** The format's digit placeholders, commas and points, with a space for each other token. */
function digitsOf(tokens: readonly Token[]): string {
  const isPart = (token: Token): boolean => isDigitPlace(token) || /^[,.]/.test(token.raw);
  return tokens.map((token) => (isPart(token) ? token.raw : ' ')).join('');
}
