import { memoize } from '../../../../src/memoize.js';
import {
  COLUMN_WORDS,
  FOREIGN_WORDS,
  LABEL_WORDS,
  MEASURE_WORDS,
  QUALIFIERS,
  WEAK_MONEY_WORDS,
} from './header-words.js';

/** What a header says about its column. */
export type HeadingKind = keyof typeof COLUMN_WORDS | 'foreign' | 'unknown';

const MAX_LENGTH = 300;
const RATE = /@?\s?\d+(\.\d+)?\s?%/g;

const patternOf = memoize(
  (list) =>
    new RegExp(`(?<![\\p{L}\\p{M}])(?:${list.trim().split(/\s+/).join('|')})s?(?![\\p{L}\\p{M}])`, 'giu'),
);
const QUALIFIER = new RegExp(`\\s(?:${QUALIFIERS.replaceAll(' ', '|')})\\.?\\s`, 'i');

/** With spaces in "Outlay_Cr" and "TurnoverCr". */
export function splitWords(text: string): string {
  return text
    .slice(0, MAX_LENGTH)
    .normalize()
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
}

/** Whether the text has a word of this list of `header-words.ts`. */
export function mentions(text: string, list: string): boolean {
  return splitWords(text).search(patternOf(list)) >= 0;
}

export function namesForeignMoney(text: string): boolean {
  return /[$€£¥]/.test(text) || mentions(text, FOREIGN_WORDS);
}

/** `path` has a column's labels from the top row of the header down. The lowest one that tells decides. */
export function kindOfHeading(path: readonly string[]): HeadingKind {
  // A rate says which tax a column holds: "Output CGST 9%".
  const labels = path.map((label) => splitWords(label).replace(RATE, ' '));
  if (labels.some((label) => label.includes('%') || mentions(label, MEASURE_WORDS)))
    return labels.at(-1)?.match(/^am(oun)?t\b[^%]*$/i) ? 'money' : 'count';
  if (labels.some(namesForeignMoney)) return 'foreign';
  const kinds = labels.map(kindOfLabel).reverse();
  // "Current Year" or "Invoices" under "Number" still counts things.
  const kind = kinds.find((one) => one !== 'unknown' && one !== 'period' && one !== 'document');
  if (
    kind &&
    (kind !== 'identifier' ||
      kinds[0] === kind ||
      labels.some((label) => /\b(no|number)\.? of\b/i.test(label)))
  )
    return kind;
  const vague = kinds.find((one) => one === 'period' || one === 'document');
  return labels.some((label) => mentions(label, WEAK_MONEY_WORDS)) && vague !== 'document'
    ? 'likely-money'
    : (vague ?? 'unknown');
}

/** The last telling word decides: "Cheque Amount" is money, "Value Date" and "Total Qty" are not. */
const kindOfLabel = memoize((label): HeadingKind => {
  // A remark in brackets qualifies too, unless it gives the measure: "Units (Credits/Debits)", "Sales (in tonnes)".
  const [remark = ''] = /\(\w+[\s/][^()]*\)/.exec(label) ?? [];
  const isMeasure = mentions(remark, COLUMN_WORDS.count) || mentions(remark, COLUMN_WORDS.money);
  const [main = '', ...qualifiers] = (isMeasure ? label : label.replace(remark, '')).split(QUALIFIER);
  for (const part of [main, qualifiers.join(' '), remark]) {
    const found = Object.entries(COLUMN_WORDS).flatMap(([kind, list]) =>
      Array.from(part.matchAll(patternOf(list)), ({ index, 0: word }) => ({
        kind,
        index,
        end: index + word.length,
      })),
    );
    const [last] = found.sort((a, b) => b.end - a.end || a.index - b.index);
    if (last) return last.kind as HeadingKind;
  }
  return 'unknown';
});

export function namesMoney(label: string): boolean {
  return kindOfHeading([label]).endsWith('money');
}

/** Whether the text is of the kind that stands in headers. */
export function isHeaderWord(label: string): boolean {
  return kindOfHeading([label]) !== 'unknown' || mentions(label, LABEL_WORDS);
}
