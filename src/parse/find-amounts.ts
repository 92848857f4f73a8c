import { toDecimal, toNumber } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { BOOLEAN, checkOptions, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import type { ReadOptions } from './figures/cursor.js';
import { findCandidates } from './prose/search.js';
import { Refusal } from './refusal.js';

export interface FindOptions extends Pick<ReadOptions, 'ledger'> {
  /** Keeps only amounts with a rupee sign, a rupee word or `/-`. */
  marked?: boolean;
  /** Also finds sums in words that have a rupee word. */
  words?: boolean;
}

const RULES: OptionRules<FindOptions> = { ledger: LEDGER, marked: BOOLEAN, words: BOOLEAN };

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
export function findAmounts(text: string, options?: FindOptions | number): FoundAmount[] {
  checkText(text, Infinity);
  // `flatMap` passes an index.
  const checked = checkOptions(typeof options === 'number' ? undefined : options, RULES);
  return findCandidates(text, checked).flatMap(({ value, mark, start, end }) => {
    if (mark === 'none' || (checked.marked && mark !== 'rupee') || value instanceof Refusal) return [];
    const decimal = toDecimal(value);
    return [
      { value: toNumber(decimal, '; parseDecimal() gives them all'), decimal: toText(decimal), start, end },
    ];
  });
}
