// How each helper is called. Calls are checked against this table, and error messages quote its examples.
import { countDifferentLetters, nearestName } from '../../../src/options/nearest-name.js';

export interface Usage {
  /** The least and the most operands that the helper takes. */
  least: number;
  most: number;
  /** The operands in words, for a message. */
  takes: string;
  /** A correct call, without its braces. */
  example: string;
  isBlock?: boolean;
}

const comparison = (name: string): Usage => ({
  least: 2,
  most: 2,
  takes: 'two values',
  example: `#if (${name} Amount 1000)`,
});
const junction = (name: string): Usage => ({
  least: 1,
  most: Infinity,
  takes: 'conditions',
  example: `#if (${name} Email (gt Amount 0))`,
});

/** Every helper that a document can call. */
export const USAGES = new Map<string, Usage>([
  ['inr', { least: 1, most: 1, takes: 'one amount', example: 'inr Amount' }],
  ['inrWords', { least: 1, most: 1, takes: 'one amount', example: 'inrWords Amount' }],
  ['inrRange', { least: 2, most: 2, takes: 'two amounts', example: 'inrRange Low High' }],
  ['inrParts', { least: 1, most: 1, takes: 'one amount', example: '#each (inrParts Amount)' }],
  ['inrSum', { least: 1, most: 2, takes: "rows and a column's name", example: 'inr (inrSum rows "Amount")' }],
  ['inrGST', { least: 2, most: 2, takes: 'an amount and a rate', example: '#with (inrGST Amount 18)' }],
  [
    'inrInvoice',
    {
      least: 1,
      most: 1,
      takes: 'rows',
      example: '#with (inrInvoice rows price="Rate" quantity="Qty" rate="GST %")',
    },
  ],
  ['date', { least: 1, most: 2, takes: 'a date and a format', example: 'date [Due Date] "dd mmm yyyy"' }],
  ...['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map((name) => [name, comparison(name)] as const),
  ...['and', 'or'].map((name) => [name, junction(name)] as const),
  ['not', { least: 1, most: 1, takes: 'one condition', example: '#if (not Paid)' }],
  ['if', { least: 1, most: 1, takes: 'one condition', example: '#if (gt Amount 0)', isBlock: true }],
  ['unless', { least: 1, most: 1, takes: 'one condition', example: '#unless Paid', isBlock: true }],
  ['each', { least: 1, most: 1, takes: 'one list', example: '#each rows', isBlock: true }],
  ['with', { least: 1, most: 1, takes: 'one value', example: '#with (inrGST Amount 18)', isBlock: true }],
  ['lookup', { least: 2, most: 2, takes: 'an object and a name', example: 'lookup this "Amount"' }],
  ['log', { least: 1, most: Infinity, takes: 'values', example: 'log Amount' }],
]);

/** A shorter helper's name, such as "eq", is one letter away from too many ordinary words. */
const LEAST_LETTERS_FOR_TYPO = 4;
const AMOUNT_HELPERS = [...USAGES.keys()].filter((name) => name.startsWith('inr'));

/**
 * Whether the name is `inr`, `inrWords` or another amount helper. A column of that name does not hide such a helper.
 */
export function isAmountHelper(name: string): boolean {
  return AMOUNT_HELPERS.includes(name);
}

/** The helper that a mistyped word stands for. Most helpers' names are short, so only one letter may differ. */
export function nearestHelper(word: string): string | undefined {
  const typed = word.toLowerCase();
  const names = [...USAGES.keys()];
  const distanceTo = (name: string): number => countDifferentLetters(typed, name.toLowerCase());
  const near =
    names.find((name) => distanceTo(name) === 0) ??
    names.find((name) => name.length >= LEAST_LETTERS_FOR_TYPO && distanceTo(name) === 1);
  if (near) return near;

  if (/words?$/.test(typed)) return 'inrWords';
  if (/^for(each)?$/.test(typed)) return 'each';
  return typed.startsWith('inr') ? (nearestName(typed, AMOUNT_HELPERS) ?? 'inr') : undefined;
}

/** What to say of a helper that does not exist. `source` is the mustache that calls it. */
export function explainUnknownHelper(word: string, source: string): string {
  const helper = nearestHelper(word);
  const advice = helper
    ? `Write ${source.replace(word, helper)}.`
    : `The helpers are ${[...USAGES.keys()].join(', ')}.`;
  return `no helper is named "${word}". ${advice}`;
}
