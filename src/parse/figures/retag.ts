// Changes the kinds of tokens for the `system` and `currency` options.
import { lastOf } from '../../older-runtimes.js';
import { isKnownCode, type OtherCurrency } from '../currency-marks.js';
import type { Token } from './tokens.js';

const WESTERN_UNITS = new Map([
  ['B', 9],
  ['T', 12],
]);

/** Makes a unit of a "B" or "T" that is joined to a figure, so that "5B" is five billion. */
export function withWesternUnits(text: string, tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    const power = WESTERN_UNITS.get(text.slice(token.start, token.end));
    const before = tokens[index - 1];
    const touchesFigure = before?.kind === 'figure' && before.end === token.start;
    return power && touchesFigure ? { ...token, kind: 'unit', power } : token;
  });
}

/**
 * Prepares tokens for reading another currency. Its marks become `rupee` and `paisa` tokens, so that the same
 * grammar reads them. The marks of the Indian rupee, and all other currency codes, become `foreign`.
 */
export function inCurrency(text: string, tokens: readonly Token[], currency: OtherCurrency): Token[] {
  const marks = new Map(currency.findMarks(text).map((mark) => [mark.start, mark]));
  const result: Token[] = [];
  let coveredUpTo = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < coveredUpTo) continue;
    const word = text.slice(token.start, token.end);
    const mark = marks.get(token.start);
    const isRupees = (token.kind === 'rupee' || token.kind === 'paisa') && !currency.shares(word);
    // In "CAD $5" the sign belongs to CAD. In "5 CAD $6", CAD belongs to the 5, and the sign stands alone.
    const belongsToForeignCode = lastOf(result)?.kind === 'foreign' && tokens[index - 2]?.kind !== 'figure';

    let retagged = token;
    if (mark && !belongsToForeignCode) retagged = { ...mark, power: 0 };
    else if (isRupees || isKnownCode(word)) retagged = { ...token, kind: 'foreign' };
    result.push(retagged);
    coveredUpTo = retagged.end;
  }
  return result;
}
