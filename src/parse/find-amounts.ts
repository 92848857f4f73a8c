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

/** The options of `findAmounts`. */
export interface FindOptions extends Pick<FigureOptions, 'ledger'>, ContextOptions {
  /** Keeps only amounts with a rupee sign, a rupee word or `/-`. Default `false`. */
  marked?: boolean;
  /** Also finds amounts in words that have a rupee word, such as "five hundred rupees". Default `false`. */
  words?: boolean;
}

const RULES: OptionRules<FindOptions> = {
  .../* @__PURE__ */ contextRules(),
  ledger: LEDGER,
  marked: BOOLEAN,
  words: BOOLEAN,
};

/** An amount that `findAmounts` found in a text. */
export interface FoundAmount {
  /** The amount as a number. */
  value: number;
  /** The amount as an exact plain decimal, such as `'1500.5'`. */
  decimal: string;
  /** The index at which the amount starts. `text.slice(start, end)` is the amount as written. */
  start: number;
  /** The index just after the amount. */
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
  // `texts.flatMap(findAmounts)` passes an index in place of the options.
  const checked = checkOptions(typeof options === 'number' ? undefined : options, RULES);
  const context = contextOf(ALL_LANGUAGES, checked);
  if (context.world?.find) {
    if (checked.words) throw invalidOption('In this locale, findAmounts finds figures and no words');
    return context.world.find(text).flatMap(({ decimal, start, end }) => toFound(decimal, start, end));
  }

  return findCandidates(text, { ...checked, ...context }).flatMap(({ value, mark, start, end }) => {
    const isWanted = checked.marked ? mark === 'rupee' : mark !== 'none';
    if (!isWanted || value instanceof Refusal) return [];
    return toFound(toDecimal(value), start, end);
  });
}

/**
 * Gives a list of one amount, or an empty list if a `number` cannot hold it exactly. Such a figure is usually a
 * reference number, and throwing for it would lose the other amounts of the text.
 */
function toFound(decimal: Decimal, start: number, end: number): FoundAmount[] {
  const value = exactNumber(decimal);
  return value === undefined ? [] : [{ value, decimal: toText(decimal), start, end }];
}
