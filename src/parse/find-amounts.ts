import { toDecimal, toNumber } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { checkOptions, LEDGER } from '../options/check-options.js';
import { Cursor, type ReadOptions } from './figures/cursor.js';
import { findCandidates } from './figures/search.js';
import { checkText } from '../options/check-text.js';
import { Refusal } from './refusal.js';

export interface FoundAmount {
  value: number;
  /** The exact plain decimal. */
  decimal: string;
  /** `text.slice(start, end)` is the amount as written. */
  start: number;
  end: number;
}

/**
 * Finds each amount that is marked by a rupee sign or word, `/-`, or a lakh or crore unit. One that could be
 * two different amounts is left out.
 */
export function findAmounts(text: string, options?: Pick<ReadOptions, 'ledger'> | number): FoundAmount[] {
  checkText(text, Infinity);
  // `flatMap` passes an index.
  const checked = checkOptions(typeof options === 'number' ? undefined : options, { ledger: LEDGER });
  return findCandidates(new Cursor(text, checked, true)).flatMap(({ value, mark, start, end }) => {
    if (mark === 'none' || value instanceof Refusal) return [];
    const decimal = toDecimal(value);
    return [
      { value: toNumber(decimal, '; parseDecimal() gives them all'), decimal: toText(decimal), start, end },
    ];
  });
}
