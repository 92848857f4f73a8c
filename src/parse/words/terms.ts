import { fromWhole, shift } from '../../decimal/decimal.js';
import { zeroOf } from '../../digits/numbering-systems.js';
import type { OtherCurrency } from '../currency-marks.js';
import { readFigure } from '../figures/read-figure.js';
import { type Excerpt, Refusal } from '../refusal.js';
import { lastOf } from '../../older-runtimes.js';
import { scriptOf } from './fold.js';
import { lookUp } from './look-up.js';
import type { Meaning, Term } from './meaning.js';
import type { Vocabulary } from './vocabulary.js';

/** A word, hundredths, a plain figure, or any sign that is not mere spacing. Old Marathi fonts type ऱ्य as -य. */
const PIECE =
  /(?:[\p{L}\p{M}'’]|\u200c|\u200d|(?<=\p{M})-(?=या))+|\d\d?\/100(?!\d)|\p{Nd}+(?:\.\p{Nd}+)?|\/[-=]|[^\s,،:*\p{Cf}]/gu;

/** The power of the smallest scale that counts crores: "thousand-crore". */
const CRORE_COUNT = 3;

const SIGNS = new Map<string, Meaning>([
  ['₹', { kind: 'rupee' }],
  ['/-', { kind: 'only' }],
  ['/=', { kind: 'only' }],
  ['cr', { kind: 'credit' }],
  ['dr', { kind: 'debit' }],
]);

/** Turns text into the meanings of its words. */
export function readTerms(text: string, vocabulary: Vocabulary, currency?: OtherCurrency): Term[] {
  const terms: Term[] = [];
  const marks = currency?.findMarks(text) ?? [];
  const pieces = Array.from(text.matchAll(PIECE));
  for (const [position, { 0: word, index: start }] of pieces.entries()) {
    const mark = marks.find((one) => one.start <= start && start < one.end);
    if (mark?.start === start) terms.push({ kind: mark.kind, start, word: text.slice(start, mark.end) });
    if (mark) continue;
    if (isPunctuation(word, lastOf(terms), position === pieces.length - 1, text[start - 1] === ' ')) continue;
    if (word === '-' && lastOf(terms)?.kind === 'only' && text[start + 1] === ' ') continue;
    for (const meaning of meaningsOf(text, { start, word }, vocabulary)) {
      if (
        currency &&
        ['rupee', 'paisa', 'indian'].includes(meaning.kind) &&
        !currency.shares(word) &&
        !(word.endsWith('/100') && currency.minorDigits === 2)
      )
        throw new Refusal('unreadable', { start, word }, `is not ${currency.code}`);
      // "Indian Rupees" and "Only/-" each say one thing.
      const repeats =
        (meaning.kind === 'rupee' || meaning.kind === 'only') && lastOf(terms)?.kind === meaning.kind;
      if (!repeats) terms.push({ ...meaning, start, word });
    }
  }
  return terms.flatMap((term, index) => settle(term, terms[index - 1], terms[index + 1], text));
}

/** What a term means between its neighbours. One that is left in a place not its own is refused later. */
function settle(term: Term, before: Term | undefined, after: Term | undefined, text: string): Term[] {
  const { kind, start, word } = term;
  if (kind === 'indian' && after?.kind === 'rupee') return before?.kind === 'rupee' ? [term] : [];
  if (kind === 'leadingRupee' && !before) return [{ kind: 'rupee', start, word }];
  if (kind === 'no' && after?.kind === 'paisa') return [{ kind: 'number', value: 0, start, word }];
  // "Nine Hundred and 40/100 Rupees": the fraction closes the rupees, wherever they are named.
  if (kind === 'and' && after?.word.endsWith('/100') && before?.kind !== 'rupee')
    return [{ kind: 'rupee', start, word }, term];
  if (kind === 'rupee' && before?.word.endsWith('/100')) return [];
  // In the Indian languages "five hundred-thousand" offers two sums.
  if (
    kind === 'scale' &&
    before?.kind === 'scale' &&
    before.power < CRORE_COUNT &&
    text[start - 1] === '-' &&
    scriptOf(word) !== 0
  )
    throw new Refusal('unreadable', term, 'is a second sum');
  return [term];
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
  return (
    /^[.।۔]$/.test(piece) &&
    (isLast || ['rupee', 'leadingRupee', 'paisa', 'only'].includes(before?.kind ?? ''))
  );
}

function meaningsOf(text: string, { start, word }: Excerpt, vocabulary: Vocabulary): Meaning[] {
  if (word.endsWith('/100')) return [{ kind: 'number', value: parseInt(word, 10) }, { kind: 'paisa' }];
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
