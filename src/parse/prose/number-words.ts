// Number words among the tokens of a text.
import type { Decimal } from '../../decimal/decimal.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import { lookUp } from '../words/look-up.js';
import type { Meaning } from '../words/meaning.js';
import { packsFor, readPhrase } from '../words/read-phrase.js';
import { vocabularyOf } from '../words/vocabulary.js';
import { inflectedKindOf } from './open-stems.js';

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

/** The furthest token from `index`, up to `limit`, that the words of a sum lead to. */
export function reach(cursor: Cursor, index: number, step: 1 | -1, limit: number): number {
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

/** Reads the tokens from `first` up to `next` as one sum in words and figures. */
export function readSpan(cursor: Cursor, first: number, next: number): Decimal | Refusal {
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

/** The meanings of the pieces of a word. A joined word such as दोनशे has several. */
function piecesAt(cursor: Cursor, index: number): Meaning[] {
  cursor.index = index;
  const word = cursor.word();
  if (cursor.peek().kind === 'paisa') return [{ kind: 'paisa' }];
  return packsFor(word).flatMap((pack) => lookUp(word, vocabularyOf(pack)))[0] ?? [];
}

export function meaningAt(cursor: Cursor, index: number): Meaning | undefined {
  return piecesAt(cursor, index)[0];
}

/** Whether a sum in words ends here in a unit: "एक लाख", or the one word "दोनशे". */
export function endsInCountedUnit(cursor: Cursor, index: number): boolean {
  const pieces = piecesAt(cursor, index);
  if (pieces[pieces.length - 1]?.kind !== 'scale') return false;
  return pieces.length > 1 || isNumberAt(cursor, index - 1);
}

/** Whether a word is a number with its rupee word joined on, as രണ്ടുരൂപ is. */
export function isJoinedRupeesAt(cursor: Cursor, index: number): boolean {
  const pieces = piecesAt(cursor, index);
  return pieces.length > 1 && pieces[pieces.length - 1]?.kind === 'rupee';
}

export function isNumberAt(cursor: Cursor, index: number): boolean {
  return NUMBERS.has(meaningAt(cursor, index)?.kind ?? '');
}

export function closesSum(cursor: Cursor, index: number): boolean {
  cursor.index = index;
  return ['paisa', 'only'].includes(cursor.peek().kind);
}

export function isRupeeAt(cursor: Cursor, index: number): boolean {
  cursor.index = index;
  const { kind } = cursor.peek();
  return kind === 'word'
    ? !cursor.options.otherCurrency && inflectedKindOf(cursor.word(), cursor.options.lexicon) === 'rupee'
    : kind === 'rupee' && !/^re$/i.test(cursor.word());
}
