import type { Cursor } from '../figures/cursor.js';
import type { TokenKind } from '../figures/tokens.js';

const PUNCTUATION: TokenKind[] = ['minus', 'plus', 'open', 'close', 'dot', 'other'];
/** More signs than a slip of typing leaves inside an amount. */
const MAX_SIGNS = 3;
const FEW_CHARACTERS = 24;
/** Matches a line break or a tab alone, an opening bracket, and a bar, a bracket or the like beside a space. */
const CLEAR_BREAK = /^\s*[\n\r\t]\s*$|[([]|\s[|)\]}"“”!?•]|[|)\]}"“”!?•]\s|^['’], ['‘]$/;

/** The index of the next token to one side that is not punctuation. It is -1 before the start of the text. */
export function findAcrossPunctuation({ tokens }: Cursor, index: number, step: 1 | -1): number {
  let found = index + step;
  for (let count = 0; count < MAX_SIGNS && PUNCTUATION.includes(tokens[found]?.kind ?? 'end'); count++)
    found += step;
  return found;
}

/** The next few characters after the token that stands before the cursor. */
export function textAhead(cursor: Cursor): string {
  const { end } = cursor.peek(-1);
  return cursor.text.slice(end, end + FEW_CHARACTERS);
}

/** The text between two tokens. */
export function textBetween({ text, tokens }: Cursor, first: number, second: number): string {
  return text.slice(tokens[first]?.end, tokens[second]?.start);
}

/** Whether this text between two figures parts them as nobody parts the pieces of one amount. */
export function isClearBreak(joint: string): boolean {
  return CLEAR_BREAK.test(joint);
}
