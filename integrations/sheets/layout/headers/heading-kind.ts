import { memoize } from '../../../../src/memoize.js';
import { isMeasure } from '../../read/cells/marks.js';
import { namesRupees } from '../units/unit-words.js';
import {
  COLUMN_WORDS,
  FOREIGN_WORDS,
  LABEL_WORDS,
  MEASURE_WORDS,
  QUALIFIERS,
  WEAK_MONEY_WORDS,
} from './header-words.js';
import { mentions, patternOf, splitWords } from './mentions.js';

/** What a header says about its column. `sum` is "Total" or "Net", which may add up anything. */
export type HeadingKind = keyof typeof COLUMN_WORDS | 'sum' | 'percentage' | 'foreign' | 'unknown';

/** Matches the "@ 9%" of "Output CGST @ 9%". */
const RATE = /@?\s?\d+(\.\d+)?\s?%/g;
const QUALIFIER = new RegExp(`\\s(?:${QUALIFIERS.replaceAll(' ', '|')})\\.?\\s`, 'i');
const NUMBER_OF = /^\W*(total )?((nos?|number)\.? of\b|number [-(])/i;
const REMARK = /\([^()]*\)/;
/** Kinds that leave the word to the group above: "Current Year" under "Number" still counts things. */
const VAGUE_KINDS: HeadingKind[] = ['unknown', 'period', 'document'];

export function namesForeignMoney(text: string): boolean {
  return /[$€£¥]/.test(text) || mentions(text, FOREIGN_WORDS);
}

/** `path` has a column's labels from the top row of the header down. The lowest one that tells decides. */
export function kindOfHeading(path: readonly string[]): HeadingKind {
  // A rate says which tax a column holds: "Output CGST 9%".
  const labels = path.map((label) => splitWords(label).replace(RATE, ' '));
  if (labels.some((label) => label.includes('%') || mentions(label, MEASURE_WORDS)))
    return labels.at(-1)?.match(/^am(oun)?t\b[^%]*$/i) ? 'money' : 'percentage';
  if (labels.some(namesForeignMoney) && !labels.some(namesRupees)) return 'foreign';
  const kinds = labels.map(kindOfLabel).reverse();
  const kind = kinds.find((one) => !VAGUE_KINDS.includes(one));
  // A group such as "Financial Year" makes no codes of the columns under it.
  const isOnlyGroup = kind === 'identifier' && kinds[0] !== kind;
  if (kind && !isOnlyGroup) return kind;
  const vague = kinds.find((one) => one === 'period' || one === 'document');
  if (vague !== 'document' && labels.some((label) => mentions(label, WEAK_MONEY_WORDS))) return 'sum';
  return vague ?? 'unknown';
}

/** The last telling word decides: "Cheque Amount" is money, "Value Date" and "Total Qty" are not. */
const kindOfLabel = memoize((label): HeadingKind => {
  // A remark in brackets only qualifies, unless it gives the measure: "Units (Credits/Debits)", "Sales (in tonnes)".
  const [remark = ''] = REMARK.exec(label) ?? [];
  if (namesRupees(remark)) return 'money';
  if (NUMBER_OF.test(label) || isMeasure(remark.replace(/^\((in )?|\)$/gi, ''))) return 'count';
  const isTelling = mentions(remark, COLUMN_WORDS.count) || mentions(remark, COLUMN_WORDS.money);
  const [main = '', ...qualifiers] = (isTelling ? label : label.replace(remark, '')).split(QUALIFIER);
  for (const part of [main, qualifiers.join(' '), remark]) {
    const last = findWords(part).at(-1);
    if (last) return last.kind;
  }
  return namesRupees(label) ? 'money' : 'unknown';
});

/** The telling words of a label, in order. Of two that end together, the longer comes last. */
function findWords(label: string): { kind: HeadingKind; start: number; end: number }[] {
  const found: ReturnType<typeof findWords> = [];
  for (const [kind, list] of Object.entries(COLUMN_WORDS)) {
    // `matchAll` would compile each of these long patterns again.
    const pattern = patternOf(list);
    for (let match = pattern.exec(label); match; match = pattern.exec(label))
      found.push({ kind: kind as HeadingKind, start: match.index, end: pattern.lastIndex });
  }
  return found.sort((a, b) => a.end - b.end || b.start - a.start);
}

/** Whether an unknown word follows the telling one, and may be what the column is about: "GST Treatment". */
export function endsInOtherWord(label: string): boolean {
  const [main = ''] = splitWords(label).replace(REMARK, '').split(QUALIFIER);
  const rest = main.slice(findWords(main).at(-1)?.end ?? main.length);
  return /\p{L}{3}/u.test(rest) && !mentions(rest, WEAK_MONEY_WORDS);
}

export function isMoneyKind(kind: HeadingKind): boolean {
  return kind === 'money' || kind === 'likely-money' || kind === 'sum';
}

const kindOfText = memoize((text) => kindOfHeading([text]));

export function namesMoney(label: string): boolean {
  return isMoneyKind(kindOfText(label));
}

/** Whether the text is of the kind that stands in headers. */
export function isHeaderWord(label: string): boolean {
  return kindOfText(label) !== 'unknown' || mentions(label, LABEL_WORDS);
}
