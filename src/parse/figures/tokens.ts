import { zeroOf } from '../../digits/numbering-systems.js';
import type { Lexicon } from './lexicon.js';
import type { WordKind } from './word-kinds.js';

export type TokenKind =
  WordKind | SideKind | 'figure' | 'minus' | 'plus' | 'open' | 'close' | 'closer' | 'dot' | 'other' | 'end';

/** What the prose reader makes of a bank's "Cr" and "Dr" where no ledger is given. */
type SideKind = 'plainSide' | 'doubtfulSide';

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
  /** The power of ten of a unit. */
  power: number;
  /** It has a case ending, which closes its amount. */
  isInflected?: boolean;
  /** A "Cr" or "Dr" in a bank's text, whose figure needs no rupee sign. */
  isBanks?: boolean;
}

const DASHES = '-\u2010\u2011\u2012\u2013\u2014\u2212\uff0d';
const LETTER = /[\p{L}\p{M}]|\u200c|\u200d/u;
const SPACE = /[\s\p{Cf}]/u;
/** "₹" in UTF-8, shown as Windows-1252 or Latin-1. */
const GARBLED_RUPEE = /^â[‚\u0082]¹/;
const DATE_AFTER_COMMA = /^,\d\d?[-/]\w/;

/** Cuts text into tokens, dropping white space. The last token is always `end`. */
export function tokenize(text: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const code = text.charCodeAt(start);
    if (
      code === 0x20 ||
      (code !== 0x20b9 && (code < 0x20 || code > 0x7e) && SPACE.test(text.charAt(start)))
    ) {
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

function readToken(text: string, start: number, code: number, lexicon: Lexicon): Token {
  if (code === 0x20b9) return { kind: 'rupee', start, end: start + 1, power: 0 };
  if (zeroOf(code) !== 0) return { kind: 'figure', start, end: figureEnd(text, start), power: 0 };
  if (code === 0xe2 && GARBLED_RUPEE.test(text.slice(start, start + 3)))
    return { kind: 'rupee', start, end: start + 3, power: 0 };
  let end = start;
  while (end < text.length && isLetter(text, end)) end++;
  if (end > start) {
    const { kind, power } = lexicon.lookUp(text.slice(start, end));
    return { kind, start, end, power };
  }
  if (text[start] === '/' && isClosingStroke(text[start + 1])) {
    // "/--" is a longer stroke, and not a minus sign.
    for (end = start + 2; isClosingStroke(text[end]);) end++;
    return { kind: 'closer', start, end, power: 0 };
  }
  return { kind: signKind(text.charAt(start)), start, end: start + 1, power: 0 };
}

function isClosingStroke(sign: string | undefined): boolean {
  return sign !== undefined && (sign === '=' || DASHES.includes(sign));
}

function isLetter(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 0x80 ? (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a : LETTER.test(text.charAt(index));
}

/** A figure runs on over every separator that has a digit after it. `readFigure` judges the whole. */
function figureEnd(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === 0x2c && text[end - 3] === '.' && DATE_AFTER_COMMA.test(text.slice(end, end + 5))) break;
    if (zeroOf(code) === 0 && !(isSeparator(code) && zeroOf(text.charCodeAt(end + 1)) !== 0)) break;
  }
  return end;
}

/** Comma and point, their Arabic forms, the Urdu full stop, and the no-break and thin spaces that group digits. */
function isSeparator(code: number): boolean {
  return (
    code === 0x2c ||
    code === 0x2e ||
    code === 0x66b ||
    code === 0x66c ||
    code === 0x6d4 ||
    code === 0xa0 ||
    code === 0x2009 ||
    code === 0x202f
  );
}

function signKind(sign: string): TokenKind {
  if (sign === '.' || sign === '॰') return 'dot';
  if (sign === '(') return 'open';
  if (sign === ')') return 'close';
  if (sign === '+') return 'plus';
  if (sign === '&') return 'and';
  if (DASHES.includes(sign)) return 'minus';
  if ('₨૱௹'.includes(sign)) return 'rupee';
  return /[\p{Sc}%]/u.test(sign) ? 'foreign' : 'other';
}
