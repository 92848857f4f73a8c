// Turns an amount in words into terms: the meanings of its words, each with its place in the text.
import { PAISA_DIGITS } from '../../currency/currency.js';
import { fromWhole, shift } from '../../decimal/decimal.js';
import type { OtherCurrency } from '../currency-marks.js';
import { readFigure } from '../figures/read-figure.js';
import { isDigitCode } from '../figures/tokens.js';
import { type Excerpt, Refusal } from '../refusal.js';
import { lastOf } from '../../older-runtimes.js';
import { isLatin } from './fold.js';
import { lookUp } from './look-up.js';
import type { Meaning, Term } from './meaning.js';
import { THOUSAND_POWER } from './scale-powers.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * Matches one piece of the text: a word, hundredths such as "40/100", a plain figure, "/-", or any other sign except
 * commas, colons and asterisks. Old Marathi fonts type ऱ्य as -य, so that hyphen is part of its word.
 */
const PIECE =
  /(?:[\p{L}\p{M}'’]|\u200c|\u200d|(?<=\p{M})-(?=या))+|\d\d?\/100(?!\d)|\p{Nd}+(?:\.\p{Nd}+)?|\/[-=]|[^\s,،:*\p{Cf}]/gu;

const HYPHEN = /^[-‐‑]$/;
/** Matches the Latin, Devanagari and Urdu full stops. */
const FULL_STOP = /^[.।۔]$/;

const SIGNS = new Map<string, Meaning>([
  ['₹', { kind: 'rupee' }],
  ['/-', { kind: 'only' }],
  ['/=', { kind: 'only' }],
  ['cr', { kind: 'credit' }],
  ['dr', { kind: 'debit' }],
]);

export function readTerms(text: string, vocabulary: Vocabulary, currency?: OtherCurrency): Term[] {
  const terms: Term[] = [];
  const marks = currency?.findMarks(text) ?? [];
  const pieces = Array.from(text.matchAll(PIECE), ({ 0: word, index: start }) => ({ start, word }));
  for (const piece of pieces) {
    const { start } = piece;
    const mark = marks.find((one) => one.start <= start && start < one.end);
    if (mark) {
      // A mark such as "US dollars" covers several pieces, and gives one term.
      if (mark.start === start) terms.push({ kind: mark.kind, start, word: text.slice(start, mark.end) });
      continue;
    }
    if (isPunctuation(text, piece, lastOf(terms), piece === lastOf(pieces))) continue;

    for (const meaning of meaningsOf(text, piece, vocabulary)) {
      if (currency) refuseRupeeWord(meaning, piece, currency);
      if (!repeats(meaning, lastOf(terms))) terms.push({ ...meaning, ...piece });
    }
  }
  return terms.flatMap((term, index) => {
    refuseRangeOfScales(text, term, terms[index - 1]);
    return resolveByNeighbours(term, terms[index - 1], terms[index + 1]);
  });
}

/**
 * While another currency is being read, a word for the rupee or the paisa is refused, unless that currency
 * shares it.
 */
function refuseRupeeWord({ kind }: Meaning, piece: Excerpt, currency: OtherCurrency): void {
  if (!['rupee', 'paisa', 'indian'].includes(kind) || currency.shares(piece.word)) return;
  // "40/100" suits any currency whose minor unit is a hundredth.
  if (isHundredths(piece) && currency.minorDigits === PAISA_DIGITS) return;
  throw new Refusal('unreadable', piece, `is not ${currency.code}`);
}

/** Whether a meaning only repeats the term before it, as in "Rs. Rupees" and "Only/-". */
function repeats({ kind }: Meaning, before: Term | undefined): boolean {
  return (kind === 'rupee' || kind === 'only') && before?.kind === kind;
}

/** Whether a piece is paise written as a fraction: "40/100". */
function isHundredths(piece: Excerpt | undefined): boolean {
  return piece?.word.endsWith('/100') ?? false;
}

/** In the Indian languages, "five hundred-thousand" means "five hundred or a thousand", and not 5,00,000. */
function refuseRangeOfScales(text: string, term: Term, before: Term | undefined): void {
  const followsHundred = term.kind === 'scale' && before?.kind === 'scale' && before.power < THOUSAND_POWER;
  if (followsHundred && text[term.start - 1] === '-' && !isLatin(term.word))
    throw new Refusal('unreadable', term, 'is a second sum');
}

/**
 * Gives the terms that replace a term whose meaning depends on its neighbours. Such a term is kept as it is if it
 * has the wrong neighbours, and the grammar then refuses it.
 */
function resolveByNeighbours(term: Term, before: Term | undefined, after: Term | undefined): Term[] {
  const { start, word } = term;
  const followsRupee = before?.kind === 'rupee';
  switch (term.kind) {
    case 'indian':
      // "Indian Rupees" says no more than "Rupees".
      return after?.kind === 'rupee' && !followsRupee ? [] : [term];
    case 'leadingRupee':
      return before ? [term] : [{ kind: 'rupee', start, word }];
    case 'no':
      // "No Paise" is zero paise.
      return after?.kind === 'paisa' ? [{ kind: 'number', value: 0, start, word }] : [term];
    // These two cases move the rupee word of "Nine Hundred and 40/100 Rupees" to before the "and".
    case 'and':
      return isHundredths(after) && !followsRupee ? [{ kind: 'rupee', start, word }, term] : [term];
    case 'rupee':
      return isHundredths(before) ? [] : [term];
    default:
      return [term];
  }
}

/** Whether a hyphen or a full stop can be skipped, because it cannot be a minus sign, a range or a decimal point. */
function isPunctuation(
  text: string,
  { start, word }: Excerpt,
  before: Term | undefined,
  isLast: boolean,
): boolean {
  const kindBefore = before?.kind ?? '';
  if (FULL_STOP.test(word)) return isLast || ['rupee', 'leadingRupee', 'paisa', 'only'].includes(kindBefore);
  if (word === '-' && kindBefore === 'only' && text[start + 1] === ' ') return true;
  if (!HYPHEN.test(word) || isLast) return false;
  // "Twenty - Five" is one number, but "Five - Six" may be a range.
  const followsSpace = text[start - 1] === ' ';
  return followsSpace ? kindBefore === 'tens' : ['number', 'tens', 'scale'].includes(kindBefore);
}

/** The meanings of one piece. It throws unless the piece has exactly one reading. */
function meaningsOf(text: string, piece: Excerpt, vocabulary: Vocabulary): Meaning[] {
  const { start, word } = piece;
  if (isHundredths(piece)) return [{ kind: 'number', value: parseInt(word, 10) }, { kind: 'paisa' }];
  if (isDigitCode(word.charCodeAt(0))) {
    const { digits, power } = readFigure(text, start, start + word.length, '.');
    return [{ kind: 'figure', decimal: shift(fromWhole(digits), power) }];
  }
  const sign = SIGNS.get(word.toLowerCase());
  if (sign) return [sign];

  const [reading, other] = lookUp(word, vocabulary);
  if (!reading) throw new Refusal('unreadable', piece, 'is not a word of an amount');
  if (other) throw new Refusal('ambiguous', piece, 'can be read as more than one number');
  return reading;
}
