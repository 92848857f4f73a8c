// Words that state a unit, put into a title or a header.
import { describeUnit } from '../../layout/units/powers.js';
import { unitsOfTitle } from '../../layout/units/stated-units.js';
import { isPostposition, type LabelToken, tokensOf } from '../../layout/units/unit-words.js';

/** Matches "Rs.", "'000", "2,500" and "₹", and the signs that stand for a ₹ that lost its font. */
const WORD = /[\p{L}\p{M}\u200c\u200d]+\.?|['’]?\d[\d,.]*(?:['’]?s\b)?|[₹`?]/gu;
/** What may stand between the words of one statement. */
const JOINT = /^[\s_]*$/;

/** Matches the end of "in lakhs, except per share data in rupees", which speaks of other figures. */
const EXCEPTION = /\b(except|unless|other than)\b.*/is;
/** Matches the "5.2" of "in crores: claims 5.2", but no year or day, as in "for 2025-26" or "at 31st March". */
const FIGURE =
  /\d[.,]\d+(?![\d./-])(?<!\.\d{4})|(?<![\d./-])(?!(?:19|20)\d\d\b)\d+(?![\d./-]|(?:st|nd|rd|th)\b| (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))/i;

interface Word {
  start: number;
  end: number;
  text: string;
  kind: 'rupee' | 'unit' | 'link' | 'count' | 'other';
}

/** Whether a title says what figures count, be that only rupees. */
export function statesUnit(text: string): boolean {
  const head = text.replace(EXCEPTION, '').replace(/\bindian (?=rupees)/i, '');
  return [text, head].flatMap(unitsOfTitle).some(({ power }) => power !== undefined);
}

export function withUnitAdded(text: string, power: number): string {
  return `${text.trimEnd()} (₹ in ${describeUnit(power)})`.trimStart();
}

/**
 * The text with this unit in place of what it states: "Amount (Rs.)" gives "Amount (Rs. in lakhs)", and "All figures in
 * crores" gives "All figures in ₹ lakhs". It is `undefined` where no statement is found, or where figures
 * follow that count in the old unit.
 */
export function withUnitReplaced(text: string, power: number): string | undefined {
  const head = text.replace(EXCEPTION, '');
  const phrases = findPhrases(head);
  const has = (words: Word[], wanted: Word['kind']): boolean => words.some(({ kind }) => kind === wanted);
  const withUnit = phrases.filter((words) => has(words, 'unit'));
  const phrase = withUnit.findLast((words) => has(words, 'rupee')) ?? withUnit.at(-1) ?? phrases.at(-1);
  const [first] = phrase ?? [];
  if (!phrase || !first || FIGURE.test(head.slice(phrase.at(-1)?.end))) return undefined;
  const mark =
    phrase.find(({ kind, text: word }) => kind === 'rupee' && /^(rs|inr|rupees)/i.test(word))?.text ?? '₹';
  const unit = describeUnit(power);
  const statement = /^in$/i.test(first.text) ? `${first.text} ${mark} ${unit}` : `${mark} in ${unit}`;
  return text.slice(0, first.start) + statement + text.slice(phrase.at(-1)?.end);
}

/** The runs of words such as "in Rs. lakhs". One before a figure, as in "Rs. 10 each", is an amount and no unit. */
function findPhrases(text: string): Word[][] {
  const runs: Word[][] = [];
  for (const match of text.matchAll(WORD)) {
    const word = {
      start: match.index,
      end: match.index + match[0].length,
      text: match[0],
      kind: kindOf(match[0]),
    };
    if (word.kind === 'other') continue;
    const run = runs.at(-1);
    if (run && JOINT.test(text.slice(run.at(-1)?.end, word.start))) run.push(word);
    else runs.push([word]);
  }
  return runs.map(toPhrase).filter(({ length }) => length > 0);
}

function toPhrase(run: readonly Word[]): Word[] {
  const isTelling = ({ kind }: Word): boolean => kind === 'rupee' || kind === 'unit';
  const first = run.findIndex(isTelling);
  if (first < 0 || run.slice(first).some(({ kind }) => kind === 'count')) return [];
  const last = run.findLastIndex((word) => isTelling(word) || isPostposition(tokensOf(word.text)[0]));
  const followsIn = /^in$/i.test(run[first - 1]?.text ?? '');
  return run.slice(followsIn ? first - 1 : first, last + 1);
}

function kindOf(word: string): Word['kind'] {
  if (/^(in|of)$/i.test(word)) return 'link';
  if (/^[`?]$/.test(word)) return 'rupee';
  const tokens = tokensOf(word);
  const has = (kind: LabelToken['kind']): boolean => tokens.length === 1 && tokens[0]?.kind === kind;
  if (has('unit')) return 'unit';
  if (has('rupee')) return 'rupee';
  if (isPostposition(tokens[0])) return 'link';
  return has('count') ? 'count' : 'other';
}
