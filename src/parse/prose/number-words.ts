// Recognises number words among the tokens of a text, and reads a run of them as an amount.
import type { Decimal } from '../../decimal/decimal.js';
import { lastOf } from '../../older-runtimes.js';
import type { Cursor, Direction } from '../figures/cursor.js';
import { isShortMark } from '../figures/read-amount.js';
import { Refusal } from '../refusal.js';
import { lookUp } from '../words/look-up.js';
import type { Meaning } from '../words/meaning.js';
import { packsFor, readPhrase } from '../words/read-phrase.js';
import { vocabularyOf } from '../words/vocabulary.js';
import { inflectedKindOf } from './open-stems.js';

/** More tokens than any amount has on one side of its rupee word. */
const MAX_TOKENS_EACH_SIDE = 40;
const MAX_SUM_TOKENS = 2 * MAX_TOKENS_EACH_SIDE + 1;

const NUMBER_KINDS = new Set([
  'number',
  'tens',
  'scale',
  'oneAndHalf',
  'twoAndHalf',
  'quarterMore',
  'halfMore',
  'quarterLess',
]);
/** The words other than numbers that may stand inside an amount in words. */
const LINK_KINDS = new Set(['and', 'point', 'only', 'minus', 'paisa', 'no']);

/**
 * Walks from the token at `index` over the words of an amount, but not past the token at `limit`. Gives the index of
 * the furthest word with which the amount can end (or start, going backwards), or `index` if there is none.
 */
export function walkNumberWords(cursor: Cursor, index: number, step: Direction, limit: number): number {
  const isForwards = step > 0;
  const maxDistance = Math.min((limit - index) * step, MAX_TOKENS_EACH_SIDE);
  let furthest = index;
  for (let distance = 1; distance <= maxDistance; distance++) {
    const at = index + distance * step;
    const kind = meaningAt(cursor, at)?.kind ?? '';
    const isOuterWord = isForwards ? closesSum(cursor, at) : kind === 'minus';
    if (NUMBER_KINDS.has(kind) || isOuterWord) furthest = at;
    else if (!LINK_KINDS.has(kind) && !isInnerPunctuation(cursor, at, step)) break;
    if (kind === 'only') break;
  }
  return furthest;
}

/** Whether a token is a hyphen or a comma, or, going forwards, the dot of "Rs.". */
function isInnerPunctuation(cursor: Cursor, index: number, step: Direction): boolean {
  const word = cursor.wordAt(index);
  if (word !== '.') return word === '-' || word === ',';
  return step > 0 && cursor.tokenAt(index - 1).kind === 'rupee' && isShortMark(cursor.wordAt(index - 1));
}

/** Reads the tokens from `first` up to `next` as one amount, which may mix words and figures. */
export function readSpan(cursor: Cursor, first: number, next: number): Decimal | Refusal {
  const refusal = cursor.refuse('ambiguous', 'may be part of the amount beside it', cursor.tokenAt(first));
  if (next - first > MAX_SUM_TOKENS) return refusal;

  // A rupee word may have a case ending that `readPhrase` does not know, so a plain mark takes its place.
  const plainMark = cursor.options.otherCurrency?.code ?? '₹';
  let text = '';
  for (let index = first; index < next; index++) {
    const hasGap = index > first && cursor.tokenAt(index - 1).end < cursor.tokenAt(index).start;
    if (hasGap) text += ' ';
    text += isRupeeAt(cursor, index) ? plainMark : cursor.wordAt(index);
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

/** The meaning of the word at this index, or of its first piece if it is a joined word. */
export function meaningAt(cursor: Cursor, index: number): Meaning | undefined {
  return piecesAt(cursor, index)[0];
}

/**
 * Whether the word at this index is a unit with its count in words: "एक लाख" (one lakh), or the one word "दोनशे"
 * (200).
 */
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
  return NUMBER_KINDS.has(meaningAt(cursor, index)?.kind ?? '');
}

/** Whether the token at this index is "paise" or "only", which end an amount in words. */
export function closesSum(cursor: Cursor, index: number): boolean {
  return ['paisa', 'only'].includes(cursor.tokenAt(index).kind);
}

/** Whether the token at this index is a rupee mark, with or without a case ending. "Re" is too common to count. */
export function isRupeeAt(cursor: Cursor, index: number): boolean {
  const { kind } = cursor.tokenAt(index);
  const word = cursor.wordAt(index);
  if (kind !== 'word') return kind === 'rupee' && !/^re$/i.test(word);
  return !cursor.options.otherCurrency && inflectedKindOf(word, cursor.options.lexicon) === 'rupee';
}
