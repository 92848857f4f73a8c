import type { Token } from 'numfmt';
import { formatTokens, isDigitPlace, sectionsOf } from './format-tokens.js';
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
  // In a format that is no date's, these are the letters of a word without quotes, as in `0 kg`.
  'DATETIME',
]);
const SIDE = /(?<!\p{L})[dc]r(?!\p{L})/iu;
/** Matches ";;;". */
const SHOWS_NOTHING = /^;+@?$/;
/** Matches "#,#" and ".00", among the digits of a format. */
const GROUPS_OR_PAISE = /[#0],[#0]|\.00(?![0#])/;
/** Matches the commas of "0.0,," and "0,.00". */
const SCALING_COMMA = /[0#?],+(?![0#?,])/;

/** What a format code says about its number. */
export function readNumberFormat(code: string): NumberFormat {
  if (SHOWS_NOTHING.test(code.replace(/""|\s/g, ''))) return { code, kind: 'hidden' };
  const tokens = formatTokens(code);
  if (tokens.some(isDatePart)) return { code, kind: 'date' };
  if (tokens.some(({ type }) => type === 'PERCENT')) return { code, kind: 'percentage' };

  const [positive = [], negative = []] = sectionsOf(tokens);
  const words = wordsOf(positive);
  if (words.includes('%')) return { code, kind: 'percentage', mark: '%' };
  const isRupees = hasRupeeMark(words);
  const rest = withoutRupeeMarks(words).replace(/^[\s\p{P}`+]+|[\s\p{P}]+$/gu, '');
  const currency = findForeignCurrency(rest) ?? withoutRupeeMarks(positive.map(currencyOf).join('')).trim();
  if (currency && currency !== '?') return { code, kind: 'foreign', mark: currency };

  const digits = digitsOf(tokens);
  const looksLikeMoney = GROUPS_OR_PAISE.test(digits);
  const plain: NumberFormat = { code, kind: 'plain', isRupees, looksLikeMoney };
  // A comma after the digits divides what is shown, so "L" or "Cr" there does not describe the number itself.
  if (SCALING_COMMA.test(digits)) return { ...plain, isScaled: true };
  const [mark, negativeMark] = [words, wordsOf(negative)].map((text) => SIDE.exec(text)?.[0]);
  if (mark ?? negativeMark) return { ...plain, mark, negativeMark };
  // Tally starts its formats with empty quotes, and has no scales: its "L" is a litre.
  if (isScaleWord(rest) && !code.startsWith('""')) return { ...plain, mark: rest };
  if (/\p{L}/u.test(rest) && (!isRupees || isMeasure(rest))) return { code, kind: 'quantity', mark: rest };
  return { ...plain, padding: /^0{2,}$/.test(code) ? code.length : undefined };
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

/** The places of the digits with their separators, and a space for each other token. */
function digitsOf(tokens: readonly Token[]): string {
  const isPart = (token: Token): boolean => isDigitPlace(token) || /^[,.]/.test(token.raw);
  return tokens.map((token) => (isPart(token) ? token.raw : ' ')).join('');
}
