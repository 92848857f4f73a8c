import { zeroOf } from '../../digits/numbering-systems.js';
import type { Lexicon } from './lexicon.js';
import type { WordKind } from './word-kinds.js';

export type TokenKind =
  | WordKind
  | SideKind
  /** Digits with their separators: "1,23,456.78". */
  | 'figure'
  /** Any dash or minus sign. */
  | 'minus'
  | 'plus'
  /** The round brackets. */
  | 'open'
  | 'close'
  /** The "/-" or "/=" that is written after an amount. */
  | 'closer'
  /** A full stop that is not inside a figure. */
  | 'dot'
  /** Any other character. */
  | 'other'
  /** The end of the text. */
  | 'end';

/**
 * The kinds that prose/bank-text.ts gives to "Cr" and "Dr" when there is no `ledger` option. A `plainSide` is surely
 * credit or debit, and its amount is read without a sign. A `doubtfulSide` may be crore or credit, and is refused.
 */
type SideKind = 'plainSide' | 'doubtfulSide';

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
  /** The power of ten of a unit, and 0 for any other token. */
  power: number;
  /** Whether the word has a case ending. No further unit or figure of the same amount can follow such a word. */
  isInflected?: boolean;
  /** Whether this is a "Cr" or "Dr" in a bank's message. The figure before it is money even without a rupee sign. */
  isBankSide?: boolean;
}

/** A word with a case ending is taken for part of an amount only after one of these. */
export const MAY_PRECEDE_INFLECTED: readonly TokenKind[] = ['figure', 'unit', 'closer'];

const SPACE = 0x20;
const COMMA = 0x2c;
const POINT = 0x2e;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;
const LAST_PRINTABLE_ASCII = 0x7e;
const LAST_ASCII = 0x7f;
const NO_BREAK_SPACE = 0xa0;
const A_CIRCUMFLEX = 0xe2;
export const ARABIC_DECIMAL_MARK = 0x66b;
export const ARABIC_THOUSANDS_MARK = 0x66c;
export const URDU_FULL_STOP = 0x6d4;
const THIN_SPACE = 0x2009;
const NARROW_NO_BREAK_SPACE = 0x202f;
const RUPEE_SIGN = 0x20b9;
/** Setting this bit turns an ASCII capital into its small letter. */
const LOWER_CASE_BIT = 0x20;

const DASHES = '-\u2010\u2011\u2012\u2013\u2014\u2212\uff0d';
/** Matches a letter, a vowel sign or other mark, or a zero-width joiner or non-joiner. */
const LETTER = /[\p{L}\p{M}]|\u200c|\u200d/u;
/** Matches white space, and invisible characters such as the zero-width space. */
const BLANK = /[\s\p{Cf}]/u;
/** Matches "$", "€" and "%". */
const CURRENCY_SIGN_OR_PERCENT = /[\p{Sc}%]/u;
/** Matches "â‚¹", which is the three UTF-8 bytes of "₹" shown as Windows-1252 or Latin-1. */
const GARBLED_RUPEE = /^â[‚\u0082]¹/;
const GARBLED_RUPEE_LENGTH = 3;
/** Matches the ",21-1" of "820.00,21-11-2025". */
const DATE_AFTER_COMMA = /^,\d\d?[-/]\w/;

/** Cuts text into tokens, dropping white space. The last token is always `end`. */
export function tokenize(text: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const code = text.charCodeAt(start);
    if (isBlank(text, start, code)) {
      start++;
      continue;
    }
    const token = readToken(text, start, code, lexicon);
    tokens.push(token);
    start = token.end;
  }
  tokens.push({ kind: 'end', start: text.length, end: text.length, power: 0 });
  return tokens;
}

/** `code` is that of the character at `index`. The commonest characters are settled without a regular expression. */
function isBlank(text: string, index: number, code: number): boolean {
  if (code >= SPACE && code <= LAST_PRINTABLE_ASCII) return code === SPACE;
  return code !== RUPEE_SIGN && BLANK.test(text.charAt(index));
}

function readToken(text: string, start: number, code: number, lexicon: Lexicon): Token {
  if (code === RUPEE_SIGN) return { kind: 'rupee', start, end: start + 1, power: 0 };
  if (isDigitCode(code)) return { kind: 'figure', start, end: figureEnd(text, start), power: 0 };
  if (code === A_CIRCUMFLEX && GARBLED_RUPEE.test(text.slice(start, start + GARBLED_RUPEE_LENGTH)))
    return { kind: 'rupee', start, end: start + GARBLED_RUPEE_LENGTH, power: 0 };

  let end = start;
  while (end < text.length && isLetter(text, end)) end++;
  if (end > start) {
    const { kind, power } = lexicon.lookUp(text.slice(start, end));
    return { kind, start, end, power };
  }

  if (text[start] === '/' && isClosingStroke(text[start + 1])) {
    // All of "/--" is the closer. Its second dash is not a minus sign.
    end = start + 2;
    while (isClosingStroke(text[end])) end++;
    return { kind: 'closer', start, end, power: 0 };
  }
  return { kind: signKind(text.charAt(start)), start, end: start + 1, power: 0 };
}

/** Whether a character code is that of a digit, in any script. */
export function isDigitCode(code: number): boolean {
  return zeroOf(code) !== 0;
}

function isClosingStroke(sign: string | undefined): boolean {
  return sign !== undefined && (sign === '=' || DASHES.includes(sign));
}

function isLetter(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (code > LAST_ASCII) return LETTER.test(text.charAt(index));
  const lowerCase = code | LOWER_CASE_BIT;
  return lowerCase >= LOWER_A && lowerCase <= LOWER_Z;
}

/** A figure includes every separator that has a digit after it. `readFigure` checks the grouping later. */
function figureEnd(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === COMMA && isBetweenPaiseAndDate(text, end)) break;
    const continuesFigure = isDigitCode(code) || (isSeparator(code) && isDigitCode(text.charCodeAt(end + 1)));
    if (!continuesFigure) break;
  }
  return end;
}

/** Whether the comma at this index stands between two decimals and a date, as in "820.00,21-11-2025". */
function isBetweenPaiseAndDate(text: string, comma: number): boolean {
  return (
    text[comma - '.00'.length] === '.' && DATE_AFTER_COMMA.test(text.slice(comma, comma + ',21-1'.length))
  );
}

/** Whether a character can group digits or start the decimals. */
function isSeparator(code: number): boolean {
  return (
    code === COMMA ||
    code === POINT ||
    code === ARABIC_DECIMAL_MARK ||
    code === ARABIC_THOUSANDS_MARK ||
    code === URDU_FULL_STOP ||
    code === NO_BREAK_SPACE ||
    code === THIN_SPACE ||
    code === NARROW_NO_BREAK_SPACE
  );
}

function signKind(sign: string): TokenKind {
  // The second is the Devanagari abbreviation sign, as in रु॰.
  if (sign === '.' || sign === '॰') return 'dot';
  if (sign === '(') return 'open';
  if (sign === ')') return 'close';
  if (sign === '+') return 'plus';
  if (sign === '&') return 'and';
  if (DASHES.includes(sign)) return 'minus';
  if ('₨૱௹'.includes(sign)) return 'rupee';
  return CURRENCY_SIGN_OR_PERCENT.test(sign) ? 'foreign' : 'other';
}
