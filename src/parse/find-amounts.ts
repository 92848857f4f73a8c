import { exactNumber, toDecimal } from '../decimal/amount.js';
import { type Decimal, toText } from '../decimal/decimal.js';
import { invalidOption } from '../errors.js';
import { BOOLEAN, checkOptions, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { ALL_LANGUAGES } from './all-languages.js';
import type { FigureOptions } from './figures/cursor.js';
import { findCandidates } from './prose/search.js';
import { contextOf, type ContextOptions, contextRules } from './reading-context.js';
import { Refusal } from './refusal.js';

export interface FindOptions extends Pick<FigureOptions, 'ledger'>, ContextOptions {
  /** Keeps only amounts with a rupee sign, a rupee word or `/-`. */
  marked?: boolean;
  /** Also finds sums in words that have a rupee word. */
  words?: boolean;
}

const RULES: OptionRules<FindOptions> = {
  .../* @__PURE__ */ contextRules(),
  ledger: LEDGER,
  marked: BOOLEAN,
  words: BOOLEAN,
};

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
 * @example
 * findAmounts('Room 12 costs ₹1.5L.'); // → [{ value: 150000, decimal: '150000', start: 14, end: 19 }]
 */
export function findAmounts(text: string, options?: FindOptions | number): FoundAmount[] {
  checkText(text, Infinity);
  // `flatMap` passes an index.
  const checked = checkOptions(typeof options === 'number' ? undefined : options, RULES);
  const context = contextOf(ALL_LANGUAGES, checked);
  if (context.world?.find) {
    if (checked.words) throw invalidOption('In this locale, findAmounts finds figures and no words');
    return context.world.find(text).flatMap(({ decimal, start, end }) => toFound(decimal, start, end));
  }
  return findCandidates(text, { ...checked, ...context }).flatMap(({ value, mark, start, end }) =>
    mark === 'none' || (checked.marked && mark !== 'rupee') || value instanceof Refusal
      ? []
      : toFound(toDecimal(value), start, end),
  );
}

/** A figure that no `number` holds is a reference more often than an amount, and must not cost the others. */
function toFound(decimal: Decimal, start: number, end: number): FoundAmount[] {
  const value = exactNumber(decimal);
  return value === undefined ? [] : [{ value, decimal: toText(decimal), start, end }];
}
