import { fromWhole, shift } from '../../decimal/decimal.js';
import { zeroOf } from '../../digits/numbering-systems.js';
import { readFigure } from '../figures/read-figure.js';
import { type Place, Refusal } from '../refusal.js';
import { lookUp } from './look-up.js';
import type { Meaning, Term } from './meaning.js';
import type { Vocabulary } from './vocabulary.js';

/** A word, a plain figure, or any other sign that is not mere spacing. */
const PIECE = /(?:[\p{L}\p{M}'’]|\u200c|\u200d)+|\p{Nd}+(?:\.\p{Nd}+)?|\/[-=]|[^\s,،:*\p{Cf}]/gu;

const SIGNS = new Map<string, Meaning>([
  ['₹', { kind: 'rupee' }],
  ['/-', { kind: 'only' }],
  ['/=', { kind: 'only' }],
  ['cr', { kind: 'credit' }],
  ['dr', { kind: 'debit' }],
]);

/** Turns text into the meanings of its words. */
export function readTerms(text: string, vocabulary: Vocabulary): Term[] {
  const terms: Term[] = [];
  const pieces = Array.from(text.matchAll(PIECE));
  for (const [position, { 0: word, index: start }] of pieces.entries()) {
    if (isPunctuation(word, terms.at(-1), position === pieces.length - 1, text[start - 1] === ' ')) continue;
    for (const meaning of meaningsOf(text, { start, word }, vocabulary)) {
      // "Indian Rupees" and "Only/-" each say one thing.
      const repeats =
        (meaning.kind === 'rupee' || meaning.kind === 'only') && terms.at(-1)?.kind === meaning.kind;
      if (!repeats) terms.push({ ...meaning, start, word });
    }
  }
  return terms;
}

/** A hyphen or a stop is skipped only where it cannot be a minus sign, a range or a decimal point. */
function isPunctuation(
  piece: string,
  before: Term | undefined,
  isLast: boolean,
  followsSpace: boolean,
): boolean {
  if (/^[-‐‑]$/.test(piece))
    return !isLast && (followsSpace ? ['tens'] : ['number', 'tens', 'scale']).includes(before?.kind ?? '');
  return /^[.।۔]$/.test(piece) && (isLast || ['rupee', 'paisa', 'only'].includes(before?.kind ?? ''));
}

function meaningsOf(text: string, { start, word }: Place, vocabulary: Vocabulary): Meaning[] {
  if (zeroOf(word.charCodeAt(0)) !== 0) {
    const { digits, power } = readFigure(text, start, start + word.length, '.');
    return [{ kind: 'figure', decimal: shift(fromWhole(digits), power) }];
  }
  const sign = SIGNS.get(word.toLowerCase());
  const [reading, other] = sign ? [[sign]] : lookUp(word, vocabulary);
  if (!reading) throw new Refusal('unreadable', { start, word }, 'is not a word of an amount');
  if (other) throw new Refusal('ambiguous', { start, word }, 'can be read as more than one number');
  return reading;
}
