// Words that state a unit, put into a title or a header.
import { describeUnit } from '../layout/units/powers.js';
import { isPostposition, type LabelToken, tokensOf } from '../layout/units/unit-words.js';

/** A word with its full stop, the "'000" of thousands, a number, or a sign for the rupee. */
const WORD = /[\p{L}\p{M}\u200c\u200d]+\.?|['’]?\d[\d,.]*(?:['’]?s\b)?|[₹`?]/gu;
/** What may stand between the words of one statement. */
const JOINT = /^[\s_]*$/;

interface Word {
  start: number;
  end: number;
  text: string;
  kind: 'rupee' | 'unit' | 'link' | 'count' | 'other';
}

export function withUnitAdded(text: string, power: number): string {
  return `${text.trimEnd()} (₹ in ${describeUnit(power)})`.trimStart();
}

/**
 * The text with this unit in place of what it states: "Amount (Rs.)" gives "Amount (Rs. in lakhs)", and "All figures in
 * crores" gives "All figures in ₹ lakhs". It is `undefined` where no statement is found.
 */
export function withUnitReplaced(text: string, power: number): string | undefined {
  const phrases = findPhrases(text);
  const phrase = phrases.findLast((words) => words.some(({ kind }) => kind === 'unit')) ?? phrases.at(-1);
  const [first] = phrase ?? [];
  if (!phrase || !first) return undefined;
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
