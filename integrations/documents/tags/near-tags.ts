// Angle brackets and single braces are ordinary text too, so what stands in them decides whether a tag was meant.
import type { MergeNote } from '../describe-merge-note.js';
import type { Names } from './names.js';
import { slipIn } from './tag.js';
import { isAmountHelper, nearestHelper } from './usage.js';

interface TextSearch {
  names: Names;
  placeAt: (index: number) => string;
  report: (note: MergeNote) => void;
}

const MAX_ANGLE_LENGTH = 250;
/** These match the "inr" and the "inr Amount" of `inr Amount>>`. */
const FIRST_WORD = /^~?\s{0,40}(\w+)(?:[\s~»]|>>)/;
const ANGLE_CONTENT = /^~? *(.*?) *~?(?:>>|»)/;
/** Matches `#each rows`, `/if`, `else` and `@number`. */
const KEYWORD = /^(#(each|if|unless|with)\s|\/(each|if|unless|with)$|else$|else if\s|@number$)/;
/** Matches `{Customer}}`, `<<Customer>` and `«Customer»`. CSS and markup have other signs in them. */
const NEAR_TAG = /(\{|<<|<|«) ?([\p{L}#/][\p{L}\p{M}\p{N} ._()%'/-]{0,60}?) ?(\}\}|\}|>>|>|»)/gu;

/** The signs around a near tag, and what must stand between them for a tag to be meant. */
const SIGNS = new Map<string, 'anything' | 'almost a name' | 'a name'>([
  ['<<>>', 'anything'],
  ['{}}', 'almost a name'],
  ['«»', 'almost a name'],
  ['{}', 'a name'],
  ['<<>', 'a name'],
  ['<>>', 'a name'],
]);

/** Whether the angle brackets that end at `index` open a tag. */
export function isAngleTag(text: string, index: number, names: Names): boolean {
  const ahead = text.slice(index, index + MAX_ANGLE_LENGTH);
  const [, first = ''] = FIRST_WORD.exec(ahead) ?? [];
  if (isAmountHelper(first)) return true;
  const [, inner] = ANGLE_CONTENT.exec(ahead) ?? [];
  if (inner === undefined) return false;
  const isName = names.find(inner.replace(/^\[(.*)\]$/, '$1')) !== undefined;
  const isCall = (first === 'date' || /^inr/i.test(first)) && startsCall(inner, names);
  return isName || isCall || KEYWORD.test(inner);
}

/** Whether a helper's name, however it is spelt, is followed by a known name. */
function startsCall(inner: string, names: Names): boolean {
  const [, first = '', rest = ''] = /^#?(\w+) +\[?(.*)/.exec(inner) ?? [];
  return nearestHelper(first) !== undefined && ['rows', ...names.all].some((name) => rest.startsWith(name));
}

/** Reports what nearly is a tag, in a stretch of text that has none. */
export function reportNearTags(
  whole: string,
  start: number,
  end: number,
  { names, placeAt, report }: TextSearch,
): void {
  const text = whole.slice(start, end);
  for (const { 0: written, 1: opening = '', 2: inner = '', 3: closing = '', index } of text.matchAll(
    NEAR_TAG,
  )) {
    const signs = opening + closing;
    const needs = SIGNS.get(signs);
    if (needs === undefined) continue;
    const isExact = names.find(inner) !== undefined || startsCall(inner, names) || KEYWORD.test(inner);
    if (!isExact && needs === 'a name') continue;
    const meant = isExact ? inner : names.almost(inner);
    if (meant === undefined && needs !== 'anything') continue;
    // In `\textbf{\large{Date}}` and in a script, the second brace closes an earlier one.
    if (signs === '{}}' && hasOpenBrace(text.slice(0, index))) continue;
    const place = placeAt(start + index);
    if (signs === '{}}') throw slipIn({ written, place }, `a brace is missing. Write {{${meant ?? inner}}}.`);
    report({ kind: 'not-a-tag', text: written, place, meant });
  }
}

/** A brace just before does not count, since `{ {Name}}` is a slip too. */
function hasOpenBrace(before: string): boolean {
  const earlier = before.replace(/\{\s*$/, '');
  return earlier.split('{').length > earlier.split('}').length;
}
