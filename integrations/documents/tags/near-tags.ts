// Angle brackets and single braces also occur in ordinary text, so their content decides whether a tag was meant.
// This file tells which `<<…>>` are tags, and reports text such as `{Customer}` that is nearly one.
import type { MergeNote } from '../describe-merge-note.js';
import type { Names } from './names.js';
import { slipIn, withoutBrackets } from './tag.js';
import { isAmountHelper, nearestHelper } from './usage.js';

type RequiredContent = 'anything' | 'almost a name' | 'a name';

interface TextSearch {
  names: Names;
  placeAt: (index: number) => string;
  report: (note: MergeNote) => void;
}

/** How far after "<<" the closing ">>" is looked for. */
const MAX_ANGLE_LENGTH = 250;
/** These match the "inr" and the "inr Amount" of `inr Amount>>`. */
const FIRST_WORD = /^~?\s{0,40}(\w+)(?:[\s~»]|>>)/;
const ANGLE_CONTENT = /^~? *(.*?) *~?(?:>>|»)/;
/** Matches `#each rows`, `/if`, `else` and `@number`. */
const KEYWORD = /^(#(each|if|unless|with)\s|\/(each|if|unless|with)$|else$|else if\s|@number$)/;
/** Matches `{Customer}}`, `<<Customer>` and `«Customer»`. CSS and markup have other signs in them. */
const NEAR_TAG = /(\{|<<|<|«) ?([\p{L}#/][\p{L}\p{M}\p{N} ._()%'/-]{0,60}?) ?(\}\}|\}|>>|>|»)/gu;

/** For each pair of opening and closing signs, what must be between them to show that the user meant a tag. */
const REQUIRED_CONTENT = new Map<string, RequiredContent>([
  ['<<>>', 'anything'],
  ['{}}', 'almost a name'],
  ['«»', 'almost a name'],
  ['{}', 'a name'],
  ['<<>', 'a name'],
  ['<>>', 'a name'],
]);
/** Splits `inr [Net Pay]` into "inr" and "Net Pay]". */
const HELPER_AND_REST = /^#?(\w+) +\[?(.*)/;

/** Whether the angle brackets that end at `index` open a tag. */
export function isAngleTag(text: string, index: number, names: Names): boolean {
  const ahead = text.slice(index, index + MAX_ANGLE_LENGTH);
  const [, first = ''] = FIRST_WORD.exec(ahead) ?? [];
  if (isAmountHelper(first)) return true;
  const [, inner] = ANGLE_CONTENT.exec(ahead) ?? [];
  if (inner === undefined) return false;
  const isName = names.find(withoutBrackets(inner)) !== undefined;
  const isCall = (first === 'date' || /^inr/i.test(first)) && startsCall(inner, names);
  return isName || isCall || KEYWORD.test(inner);
}

/** Whether the text is a helper's name, perhaps mistyped, followed by a known name. */
function startsCall(inner: string, names: Names): boolean {
  const [, first = '', rest = ''] = HELPER_AND_REST.exec(inner) ?? [];
  return nearestHelper(first) !== undefined && ['rows', ...names.all].some((name) => rest.startsWith(name));
}

/**
 * Reports the near tags between `start` and `end`, a range without real tags. It throws for a missing brace, as in
 * `{Name}}`.
 */
export function reportNearTags(
  whole: string,
  start: number,
  end: number,
  { names, placeAt, report }: TextSearch,
): void {
  const text = whole.slice(start, end);
  for (const match of text.matchAll(NEAR_TAG)) {
    const [written, opening = '', inner = '', closing = ''] = match;
    const { index } = match;
    const signs = opening + closing;
    const required = REQUIRED_CONTENT.get(signs);
    if (required === undefined) continue;
    const meant = findMeantContent(inner, required, names);
    if (meant === undefined && required !== 'anything') continue;
    // In `\textbf{\large{Date}}` and in a script, the second brace closes an earlier one.
    if (signs === '{}}' && hasOpenBrace(text.slice(0, index))) continue;

    const place = placeAt(start + index);
    if (signs === '{}}') throw slipIn({ written, place }, `a brace is missing. Write {{${meant ?? inner}}}.`);
    report({ kind: 'not-a-tag', text: written, place, meant });
  }
}

/**
 * Whether the text leaves a brace open. One at its very end does not count, since `{ {Name}}` is a mistyped tag too.
 */
function hasOpenBrace(before: string): boolean {
  const earlier = before.replace(/\{\s*$/, '');
  return earlier.split('{').length > earlier.split('}').length;
}

/**
 * The content of the tag that the user meant: `inner` itself if it is valid, or else a similar name where one is
 * allowed.
 */
function findMeantContent(inner: string, required: RequiredContent, names: Names): string | undefined {
  const isValid = names.find(inner) !== undefined || startsCall(inner, names) || KEYWORD.test(inner);
  if (isValid) return inner;
  return required === 'a name' ? undefined : names.findSimilar(inner);
}
