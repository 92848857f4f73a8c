import type { Cursor } from '../figures/cursor.js';
import type { TokenKind } from '../figures/tokens.js';

const PUNCTUATION: TokenKind[] = ['minus', 'plus', 'open', 'close', 'dot', 'other'];
/** More signs than a slip of typing leaves inside an amount. */
const MAX_SIGNS = 3;
/** Enough text to hold a date, or the rest of a figure. */
export const FEW_CHARACTERS = 24;
/** What stands between two figures, and never inside one amount. */
const CLEAR_BREAKS = [
  // An opening bracket: "Rs 500(2 items)".
  /[([]/,
  // A table's bar, a closing bracket or the like, with a space beside it: "20 | 500/-".
  /\s[|)\]}"“”!?•]|[|)\]}"“”!?•]\s/,
  // The gap between two quoted items: '20', '500/-'.
  /^['’], ['‘]$/,
];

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
  const isNewLineOrCell = joint.trim() === '' && /[\n\r\t]/.test(joint);
  return isNewLineOrCell || CLEAR_BREAKS.some((pattern) => pattern.test(joint));
}
