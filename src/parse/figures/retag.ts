import { isKnownCode, type OtherCurrency } from '../currency-marks.js';
import type { Token } from './tokens.js';

const WESTERN_UNITS: Partial<Record<string, number>> = { B: 9, T: 12 };

/** Reads "B" and "T" against a figure as billions and trillions. */
export function withWesternUnits(text: string, tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    const power = WESTERN_UNITS[text.slice(token.start, token.end)];
    const before = tokens[index - 1];
    return power && before?.kind === 'figure' && before.end === token.start
      ? { ...token, kind: 'unit', power }
      : token;
  });
}

/** Gives another currency's marks the kinds of the rupee's, and makes those of the rupee foreign. */
export function inCurrency(text: string, tokens: readonly Token[], currency: OtherCurrency): Token[] {
  const marks = new Map(currency.findMarks(text).map((mark) => [mark.start, mark]));
  const result: Token[] = [];
  let end = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < end) continue;
    const word = text.slice(token.start, token.end);
    const mark = marks.get(token.start);
    const isRupees = (token.kind === 'rupee' || token.kind === 'paisa') && !currency.shares(word);
    // The sign in "CAD $5" is not ours, and that in "5 CAD $6" is.
    const isQualified = result[result.length - 1]?.kind === 'foreign' && tokens[index - 2]?.kind !== 'figure';
    if (mark && !isQualified) result.push({ ...mark, power: 0 });
    else result.push(isRupees || isKnownCode(word) ? { ...token, kind: 'foreign' } : token);
    end = result[result.length - 1]?.end ?? end;
  }
  return result;
}
