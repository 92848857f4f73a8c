import { countDifferentLetters, nearestName } from '../../../src/options/nearest-name.js';

export interface Usage {
  /** The least and the most operands. */
  counts: [number, number];
  /** What they are, for a message. */
  takes: string;
  /** A right call, without its braces. */
  example: string;
  isBlock?: boolean;
}

const comparison = (name: string): Usage => ({
  counts: [2, 2],
  takes: 'two values',
  example: `#if (${name} Amount 1000)`,
});
const junction = (name: string): Usage => ({
  counts: [1, Infinity],
  takes: 'conditions',
  example: `#if (${name} Email (gt Amount 0))`,
});

/** Every helper that a document can call. */
export const USAGES = new Map<string, Usage>([
  ['inr', { counts: [1, 1], takes: 'one amount', example: 'inr Amount' }],
  ['inrWords', { counts: [1, 1], takes: 'one amount', example: 'inrWords Amount' }],
  ['inrRange', { counts: [2, 2], takes: 'two amounts', example: 'inrRange Low High' }],
  ['inrParts', { counts: [1, 1], takes: 'one amount', example: '#each (inrParts Amount)' }],
  ['inrSum', { counts: [1, 2], takes: "rows and a column's name", example: 'inr (inrSum rows "Amount")' }],
  ['inrGST', { counts: [2, 2], takes: 'an amount and a rate', example: '#with (inrGST Amount 18)' }],
  [
    'inrInvoice',
    {
      counts: [1, 1],
      takes: 'rows',
      example: '#with (inrInvoice rows price="Rate" quantity="Qty" rate="GST %")',
    },
  ],
  ['date', { counts: [1, 2], takes: 'a date and a format', example: 'date [Due Date] "dd mmm yyyy"' }],
  ...['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map((name) => [name, comparison(name)] as const),
  ...['and', 'or'].map((name) => [name, junction(name)] as const),
  ['not', { counts: [1, 1], takes: 'one condition', example: '#if (not Paid)' }],
  ['if', { counts: [1, 1], takes: 'one condition', example: '#if (gt Amount 0)', isBlock: true }],
  ['unless', { counts: [1, 1], takes: 'one condition', example: '#unless Paid', isBlock: true }],
  ['each', { counts: [1, 1], takes: 'one list', example: '#each rows', isBlock: true }],
  ['with', { counts: [1, 1], takes: 'one value', example: '#with (inrGST Amount 18)', isBlock: true }],
  ['lookup', { counts: [2, 2], takes: 'an object and a name', example: 'lookup this "Amount"' }],
  ['log', { counts: [1, Infinity], takes: 'values', example: 'log Amount' }],
]);

const AMOUNT_HELPERS = [...USAGES.keys()].filter((name) => name.startsWith('inr'));

/** Whether it is `inr` or one of its family. No column is taken for one of these. */
export function isAmountHelper(name: string): boolean {
  return AMOUNT_HELPERS.includes(name);
}

/** The helper that a mistyped word stands for. Most helpers' names are short, so the word must be very near. */
export function nearestHelper(word: string): string | undefined {
  const typed = word.toLowerCase();
  const names = [...USAGES.keys()];
  const distanceTo = (name: string): number => countDifferentLetters(typed, name.toLowerCase());
  const near =
    names.find((name) => distanceTo(name) === 0) ??
    names.find((name) => name.length > 3 && distanceTo(name) === 1);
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
