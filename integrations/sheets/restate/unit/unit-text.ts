// Finds the words that state a unit in a title or a header, such as "Rs. in lakhs", and replaces or adds them.
import { describeUnit } from '../../layout/units/powers.js';
import { unitsOfTitle } from '../../layout/units/stated-units.js';
import { isPostposition, tokensOf } from '../../layout/units/unit-words.js';

/** Matches "Rs.", "'000", "2,500" and "₹", and the signs that stand for a ₹ that lost its font. */
const WORD = /[\p{L}\p{M}\u200c\u200d]+\.?|['’]?\d[\d,.]*(?:['’]?s\b)?|[₹`?]/gu;
/** Matches what may be between the words of one phrase: spaces and underscores, as in "Rs_in_lakhs". */
const JOINT = /^[\s_]*$/;

/** Matches the end of "in lakhs, except per share data in rupees", which speaks of other figures. */
const EXCEPTION = /\b(except|unless|other than)\b.*/is;
/** Matches the "5.2" of "claims 5.2", but no part of the date "31.03.2026". */
const DECIMAL_FIGURE = /\d[.,]\d+(?![\d./-])(?<!\.\d{4})/;
/** Matches the "52" of "claims 52", but no year or day, as in "for 2025-26", "at 31st March" or "at 31 March". */
const WHOLE_FIGURE =
  /(?<![\d./-])(?!(?:19|20)\d\d\b)\d+(?![\d./-]|(?:st|nd|rd|th)\b| (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))/i;
/** Matches "Rs.", "INR" and "Rupees". These spellings are kept, and any other becomes "₹". */
const RUPEE_IN_LETTERS = /^(rs|inr|rupees)/i;

interface Word {
  start: number;
  end: number;
  text: string;
  /** A `link` is a word such as "in" or "of", and a `count` is a number, as in "Rs. 10". */
  kind: 'rupee' | 'unit' | 'link' | 'count' | 'other';
}

/** Whether a title states a unit, even if that is only rupees. */
export function statesUnit(text: string): boolean {
  const head = text.replace(EXCEPTION, '').replace(/\bindian (?=rupees)/i, '');
  return [text, head].flatMap(unitsOfTitle).some(({ power }) => power !== undefined);
}

/** Turns "Sales" into "Sales (₹ in lakhs)". */
export function withUnitAdded(text: string, power: number): string {
  return `${text.trimEnd()} (₹ in ${describeUnit(power)})`.trimStart();
}

/**
 * Replaces the unit that a text states: "Amount (Rs.)" gives "Amount (Rs. in lakhs)", and "All figures in crores" gives
 * "All figures in ₹ lakhs". It returns `undefined` if the text states no unit, or if a figure in the old unit follows.
 */
export function withUnitReplaced(text: string, power: number): string | undefined {
  const head = text.replace(EXCEPTION, '');
  const phrase = choosePhrase(findPhrases(head)) ?? [];
  const first = phrase[0];
  const last = phrase.at(-1);
  if (!first || !last || hasFigure(head.slice(last.end))) return undefined;

  const rupeeWord = phrase.find((word) => word.kind === 'rupee' && RUPEE_IN_LETTERS.test(word.text));
  const mark = rupeeWord?.text ?? '₹';
  const unit = describeUnit(power);
  const statement = /^in$/i.test(first.text) ? `${first.text} ${mark} ${unit}` : `${mark} in ${unit}`;
  return text.slice(0, first.start) + statement + text.slice(last.end);
}

function hasFigure(text: string): boolean {
  return DECIMAL_FIGURE.test(text) || WHOLE_FIGURE.test(text);
}

/** The phrase to replace: the last with both a unit and the rupee, or else the last with a unit, or else the last. */
function choosePhrase(phrases: readonly Word[][]): Word[] | undefined {
  const has = (words: Word[], wanted: Word['kind']): boolean => words.some(({ kind }) => kind === wanted);
  const withUnit = phrases.filter((words) => has(words, 'unit'));
  return withUnit.findLast((words) => has(words, 'rupee')) ?? withUnit.at(-1) ?? phrases.at(-1);
}

/** Finds the phrases that state a unit, such as "in Rs. lakhs". */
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

/**
 * Trims a run of words to those that state the unit, with any "in" before them. It returns no words if a number
 * follows, since "Rs. 10 each" is an amount and not a unit.
 */
function toPhrase(run: readonly Word[]): Word[] {
  const isRupeeOrUnit = ({ kind }: Word): boolean => kind === 'rupee' || kind === 'unit';
  const first = run.findIndex(isRupeeOrUnit);
  if (first < 0 || run.slice(first).some(({ kind }) => kind === 'count')) return [];
  const last = run.findLastIndex((word) => isRupeeOrUnit(word) || isPostposition(tokensOf(word.text)[0]));
  const followsIn = /^in$/i.test(run[first - 1]?.text ?? '');
  return run.slice(followsIn ? first - 1 : first, last + 1);
}

function kindOf(word: string): Word['kind'] {
  if (/^(in|of)$/i.test(word)) return 'link';
  // A ₹ that has lost its font or its encoding shows as one of these signs.
  if (/^[`?]$/.test(word)) return 'rupee';
  const tokens = tokensOf(word);
  const tokenKind = tokens.length === 1 ? tokens[0]?.kind : undefined;
  if (tokenKind === 'unit' || tokenKind === 'rupee') return tokenKind;
  if (isPostposition(tokens[0])) return 'link';
  return tokenKind === 'count' ? 'count' : 'other';
}
