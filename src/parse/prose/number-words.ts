// Number words among the tokens of a text.
import type { Decimal } from '../../decimal/decimal.js';
import { lastOf } from '../../older-runtimes.js';
import type { Cursor } from '../figures/cursor.js';
import { isShortMark } from '../figures/read-amount.js';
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

/** More tokens than any sum has in all. */
const MAX_SUM_TOKENS = 2 * MAX_TOKENS + 1;

/** The furthest token from `index`, up to `limit`, that the words of a sum lead to. */
export function reach(cursor: Cursor, index: number, step: 1 | -1, limit: number): number {
  let found = index;
  for (let at = index + step; (limit - at) * step >= 0 && Math.abs(at - index) <= MAX_TOKENS; at += step) {
    const kind = meaningAt(cursor, at)?.kind ?? '';
    const word = cursor.wordAt(at);
    const endsAbbreviation =
      word === '.' && cursor.tokenAt(at - 1).kind === 'rupee' && isShortMark(cursor.wordAt(at - 1));
    const isSpacing = word === '-' || word === ',' || (endsAbbreviation && step > 0);
    if (NUMBERS.has(kind) || (step > 0 ? closesSum(cursor, at) : kind === 'minus')) found = at;
    else if (!LINKS.has(kind) && !isSpacing) break;
    if (kind === 'only') break;
  }
  return found;
}

/** Reads the tokens from `first` up to `next` as one sum in words and figures. */
export function readSpan(cursor: Cursor, first: number, next: number): Decimal | Refusal {
  const refusal = cursor.refuse('ambiguous', 'may be part of the amount beside it', cursor.tokenAt(first));
  if (next - first > MAX_SUM_TOKENS) return refusal;
  let text = '';
  for (let index = first; index < next; index++) {
    const hasGap = index > first && cursor.tokenAt(index - 1).end < cursor.tokenAt(index).start;
    const word = isRupeeAt(cursor, index)
      ? (cursor.options.otherCurrency?.code ?? '₹')
      : cursor.wordAt(index);
    text += hasGap ? ` ${word}` : word;
  }
  const sum = readPhrase(text, packsFor(text), cursor.options);
  return sum instanceof Refusal ? refusal : sum;
}

/** The meanings of the pieces of a word. A joined word such as दोनशे has several. */
function piecesAt(cursor: Cursor, index: number): Meaning[] {
  if (cursor.tokenAt(index).kind === 'paisa') return [{ kind: 'paisa' }];
  const word = cursor.wordAt(index);
  const [reading = []] = packsFor(word).flatMap((pack) => lookUp(word, vocabularyOf(pack)));
  return reading;
}

export function meaningAt(cursor: Cursor, index: number): Meaning | undefined {
  return piecesAt(cursor, index)[0];
}

/** Whether a sum in words ends here in a unit: "एक लाख", or the one word "दोनशे". */
export function endsInCountedUnit(cursor: Cursor, index: number): boolean {
  const pieces = piecesAt(cursor, index);
  return lastOf(pieces)?.kind === 'scale' && (pieces.length > 1 || isNumberAt(cursor, index - 1));
}

/** Whether a word is a number with its rupee word joined on, as രണ്ടുരൂപ is. */
export function isJoinedRupeesAt(cursor: Cursor, index: number): boolean {
  const pieces = piecesAt(cursor, index);
  return pieces.length > 1 && lastOf(pieces)?.kind === 'rupee';
}

export function isNumberAt(cursor: Cursor, index: number): boolean {
  return NUMBERS.has(meaningAt(cursor, index)?.kind ?? '');
}

export function closesSum(cursor: Cursor, index: number): boolean {
  return ['paisa', 'only'].includes(cursor.tokenAt(index).kind);
}

export function isRupeeAt(cursor: Cursor, index: number): boolean {
  const { kind } = cursor.tokenAt(index);
  const word = cursor.wordAt(index);
  if (kind !== 'word') return kind === 'rupee' && !/^re$/i.test(word);
  return !cursor.options.otherCurrency && inflectedKindOf(word, cursor.options.lexicon) === 'rupee';
}
