// Classifies a heading by its words: "Cheque Amount" is money, "Cheque No." an identifier, "Total Qty" a count.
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

/**
 * What a heading says about its column. `sum` is a word such as "Total" or "Net", which may add up anything.
 */
export type HeadingKind = keyof typeof COLUMN_WORDS | 'sum' | 'percentage' | 'foreign' | 'unknown';

/** Matches the "@ 9%" of "Output CGST @ 9%". */
const RATE = /@?\s?\d+(\.\d+)?\s?%/g;
/** Matches the " per " of "Amount per Month". */
const QUALIFIER = new RegExp(`\\s(?:${QUALIFIERS.replaceAll(' ', '|')})\\.?\\s`, 'i');
/** Matches the start of "No. of Payments". */
const NUMBER_OF = /^\W*(total )?((nos?|number)\.? of\b|number [-(])/i;
/** Matches the "(in tonnes)" of "Sales (in tonnes)". */
const REMARK = /\([^()]*\)/;
/** Matches "Amount" and "Amt (Rs.)", but not "Amount %". */
const STARTS_WITH_AMOUNT = /^am(oun)?t\b[^%]*$/i;
/** Matches the "(in " and the ")" around "tonnes". */
const REMARK_BRACKETS = /^\((in )?|\)$/gi;
/** Kinds that let the group above decide: "Current Year" under "Number" still counts things. */
const VAGUE_KINDS: HeadingKind[] = ['unknown', 'period', 'document'];

/** A word of `COLUMN_WORDS`, and where it stands in a label. */
interface Keyword {
  kind: HeadingKind;
  start: number;
  end: number;
}

export function namesForeignMoney(text: string): boolean {
  return /[$€£¥]/.test(text) || mentions(text, FOREIGN_WORDS);
}

/** `path` has a column's labels from the top of the header down. The lowest label that is not vague decides. */
export function kindOfHeading(path: readonly string[]): HeadingKind {
  // The rate in "Output CGST 9%" only says which tax the column holds, and does not make it a percentage.
  const labels = path.map((label) => splitWords(label).replace(RATE, ' '));
  if (labels.some((label) => label.includes('%') || mentions(label, MEASURE_WORDS)))
    return STARTS_WITH_AMOUNT.test(labels.at(-1) ?? '') ? 'money' : 'percentage';
  if (labels.some(namesForeignMoney) && !labels.some(namesRupees)) return 'foreign';

  const kindsUpwards = labels.map(kindOfLabel).reverse();
  const kind = kindsUpwards.find((one) => !VAGUE_KINDS.includes(one));
  // A group such as "Financial Year" does not make identifiers of the columns under it.
  const isIdentifierGroup = kind === 'identifier' && kindsUpwards[0] !== kind;
  if (kind && !isIdentifierGroup) return kind;

  const vague = kindsUpwards.find((one) => one === 'period' || one === 'document');
  if (vague !== 'document' && labels.some((label) => mentions(label, WEAK_MONEY_WORDS))) return 'sum';
  return vague ?? 'unknown';
}

/** The last keyword decides: "Cheque Amount" is money, while "Value Date" and "Total Qty" are not. */
const kindOfLabel = memoize((label): HeadingKind => {
  // A remark in brackets decides if it gives the measure, as in "Sales (in tonnes)". Otherwise it only
  // qualifies the words before it, as in "Units (Credits/Debits)".
  const [remark = ''] = REMARK.exec(label) ?? [];
  if (namesRupees(remark)) return 'money';
  if (NUMBER_OF.test(label) || isMeasure(remark.replace(REMARK_BRACKETS, ''))) return 'count';

  const keepsRemark = mentions(remark, COLUMN_WORDS.count) || mentions(remark, COLUMN_WORDS.money);
  const [main = '', ...qualifiers] = (keepsRemark ? label : label.replace(remark, '')).split(QUALIFIER);
  for (const part of [main, qualifiers.join(' '), remark]) {
    const last = findKeywords(part).at(-1);
    if (last) return last.kind;
  }
  return namesRupees(label) ? 'money' : 'unknown';
});

/** The keywords of a label, in order. Of two that end together, the longer comes last. */
function findKeywords(label: string): Keyword[] {
  const found: Keyword[] = [];
  for (const [kind, list] of Object.entries(COLUMN_WORDS)) {
    // `matchAll` would compile each of these long patterns again.
    const pattern = patternOf(list);
    for (let match = pattern.exec(label); match; match = pattern.exec(label))
      found.push({ kind: kind as HeadingKind, start: match.index, end: pattern.lastIndex });
  }
  return found.sort((a, b) => a.end - b.end || b.start - a.start);
}

/**
 * Whether an unknown word follows the last keyword, and may be what the column is really about: "GST
 * Treatment".
 */
export function endsInOtherWord(label: string): boolean {
  const [main = ''] = splitWords(label).replace(REMARK, '').split(QUALIFIER);
  const rest = main.slice(findKeywords(main).at(-1)?.end ?? main.length);
  return /\p{L}{3}/u.test(rest) && !mentions(rest, WEAK_MONEY_WORDS);
}

export function isMoneyKind(kind: HeadingKind): boolean {
  return kind === 'money' || kind === 'likely-money' || kind === 'sum';
}

const kindOfText = memoize((text) => kindOfHeading([text]));

export function namesMoney(label: string): boolean {
  return isMoneyKind(kindOfText(label));
}

/** Whether the text has a word that is typical of headers. */
export function isHeaderWord(label: string): boolean {
  return kindOfText(label) !== 'unknown' || mentions(label, LABEL_WORDS);
}
