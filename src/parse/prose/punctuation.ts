import type { Cursor, Direction } from '../figures/cursor.js';
import type { TokenKind } from '../figures/tokens.js';

const PUNCTUATION: TokenKind[] = ['minus', 'plus', 'open', 'close', 'dot', 'other'];
/** The most signs in a row that a typing mistake is taken to leave inside an amount. */
const MAX_SIGNS = 3;
/** Enough text to hold a date, or the rest of a figure. */
export const FEW_CHARACTERS = 24;
/** Punctuation that may stand between two numbers, and is never found inside one amount. */
const CLEAR_BREAKS = [
  // An opening bracket: "Rs 500(2 items)".
  /[([]/,
  // A table's bar, a closing bracket or the like, with a space beside it: "20 | 500/-".
  /\s[|)\]}"“”!?•]|[|)\]}"“”!?•]\s/,
  // The gap between two quoted items: '20', '500/-'.
  /^['’], ['‘]$/,
];

/** The index of the nearest token in this direction that is not punctuation. It is -1 before the start of the text. */
export function findAcrossPunctuation({ tokens }: Cursor, index: number, step: Direction): number {
  let found = index + step;
  for (let skipped = 0; skipped < MAX_SIGNS; skipped++) {
    const token = tokens[found];
    if (!token || !PUNCTUATION.includes(token.kind)) break;
    found += step;
  }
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

export function hasLineBreakOrTab(text: string): boolean {
  return /[\n\r\t]/.test(text);
}

/** Whether the text between two figures is something that nobody types inside one amount. */
export function isClearBreak(joint: string): boolean {
  const isNewLineOrCell = joint.trim() === '' && hasLineBreakOrTab(joint);
  return isNewLineOrCell || CLEAR_BREAKS.some((pattern) => pattern.test(joint));
}
