import type { Decimal } from '../../decimal/decimal.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { scriptOf } from '../words/fold.js';
import { lookUp } from '../words/look-up.js';
import type { Meaning } from '../words/meaning.js';
import { packsFor, readPhrase } from '../words/read-phrase.js';
import { vocabularyOf } from '../words/vocabulary.js';
import type { ProseCandidate } from './candidate.js';

/** More tokens than any sum has on one side of its rupee word. */
const MAX_TOKENS = 40;
const NUMBERS = new Set([
  'number',
  'tens',
  'scale',
  'oneAndHalf',
  'twoAndHalf',
  'quarterMore',
  'halfMore',
  'quarterLess',
]);
const LINKS = new Set(['and', 'point', 'only', 'minus', 'paisa', 'no']);

/** Gives each figure the number words that open its amount: "एक लाख 20 हज़ार रुपये". */
export function joinNumberWords(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, candidate] of candidates.entries()) {
    cursor.index = candidate.first;
    const unit = cursor.peek(-1);
    const floor = candidates[index - 1]?.next ?? 0;
    if (candidate.mark === 'none' || candidate.value instanceof Refusal || cursor.peek().kind !== 'figure')
      continue;
    if (
      unit.kind !== 'unit' ||
      candidate.first - 2 < floor ||
      cursor.gapBefore() !== ' ' ||
      !isNumberAt(cursor, candidate.first - 2)
    )
      continue;
    const first = reach(cursor, candidate.first, -1, floor);
    candidate.value = readSpan(cursor, first, candidate.next);
    Object.assign(candidate, { first, start: cursor.tokens[first]?.start });
  }
}

/** Adds each sum in words that has a rupee word, and keeps the order of the text. */
export function addSumsInWords(cursor: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  const all: ProseCandidate[] = [];
  let [floor, upcoming] = [0, 0];
  for (let index = 0; index < cursor.tokens.length; index++) {
    const figure = candidates[upcoming];
    const ceiling = figure?.first ?? cursor.tokens.length;
    const found =
      index >= ceiling
        ? candidates[upcoming++]
        : isRupeeAt(cursor, index)
          ? readAround(cursor, index, floor, ceiling)
          : undefined;
    if (!found) continue;
    all.push(found);
    floor = found.next;
    index = floor - 1;
  }
  return all;
}

function readAround(
  cursor: Cursor,
  rupee: number,
  floor: number,
  ceiling: number,
): ProseCandidate | undefined {
  const first = reach(cursor, rupee, -1, floor);
  let last = reach(cursor, rupee, 1, ceiling - 1);
  // In "ten rupees two days ago" the sum ends at its rupee word.
  if (first < rupee && !closesSum(cursor, last)) last = rupee;
  if (first === last || mayGoOn(cursor, first, -1) || mayGoOn(cursor, last, 1)) return undefined;
  const value = readSpan(cursor, first, last + 1);
  if (value instanceof Refusal) return undefined;
  cursor.index = first;
  const [{ start }, { end }] = [cursor.peek(), cursor.peek(last - first)];
  return { value, start, end, first, next: last + 1, mark: 'rupee', unit: 0, scale: 0 };
}

/** The furthest token from `index`, up to `limit`, that the words of a sum lead to. */
function reach(cursor: Cursor, index: number, step: 1 | -1, limit: number): number {
  let found = index;
  for (let at = index + step; (limit - at) * step >= 0 && Math.abs(at - index) <= MAX_TOKENS; at += step) {
    const kind = meaningAt(cursor, at)?.kind ?? '';
    const isSpacing =
      /^[-,]$/.test(cursor.word()) ||
      (cursor.word() === '.' && cursor.word(-1).length <= 3 && cursor.peek(-1).kind === 'rupee' && step > 0);
    if (NUMBERS.has(kind) || (step > 0 ? closesSum(cursor, at) : kind === 'minus')) found = at;
    else if (!LINKS.has(kind) && !isSpacing) break;
    if (kind === 'only') break;
  }
  return found;
}

/** Whether the sum may reach past this end, through a figure, a range or a misspelt word: "a few hundred rupees". */
function mayGoOn(cursor: Cursor, end: number, step: 1 | -1): boolean {
  if (isRupeeAt(cursor, end) || closesSum(cursor, end)) return false;
  const meaning = meaningAt(cursor, end);
  const [word, beyond] = [cursor.word(), cursor.peek(step).kind];
  if (beyond === 'figure') return true;
  if (!/^\p{L}/u.test(cursor.word(step))) return false;
  const isScale = meaning?.kind === 'scale';
  if (step < 0 ? isScale && (scriptOf(word) === 0 || meaning.power > 2) : !isScale) return true;
  return isNumberAt(cursor, end + 2 * step) || (step > 0 && closesSum(cursor, end + 2));
}

function readSpan(cursor: Cursor, first: number, next: number): Decimal | Refusal {
  const words = [];
  for (let index = first; index < next; index++) {
    const word = isRupeeAt(cursor, index) ? (cursor.options.otherCurrency?.code ?? '₹') : cursor.word();
    words.push(index > first && !cursor.touches() ? ` ${word}` : word);
  }
  const text = words.join('');
  const sum = readPhrase(text, packsFor(text), cursor.options);
  cursor.index = first;
  return sum instanceof Refusal ? cursor.refuse('ambiguous', 'may be part of the amount beside it') : sum;
}

// Each of these leaves the cursor on the token that it looks at.

function meaningAt(cursor: Cursor, index: number): Meaning | undefined {
  cursor.index = index;
  const word = cursor.word();
  if (cursor.peek().kind === 'paisa') return { kind: 'paisa' };
  return packsFor(word).flatMap((pack) => lookUp(word, vocabularyOf(pack)))[0]?.[0];
}

function isNumberAt(cursor: Cursor, index: number): boolean {
  return NUMBERS.has(meaningAt(cursor, index)?.kind ?? '');
}

function closesSum(cursor: Cursor, index: number): boolean {
  cursor.index = index;
  return ['paisa', 'only'].includes(cursor.peek().kind);
}

function isRupeeAt(cursor: Cursor, index: number): boolean {
  cursor.index = index;
  const { kind } = cursor.peek();
  return kind === 'word'
    ? !cursor.options.otherCurrency && cursor.options.lexicon.lookUpInflected(cursor.word())?.kind === 'rupee'
    : kind === 'rupee' && !/^re$/i.test(cursor.word());
}
