// The grammar of a number in words. The terms are split at their largest scale, and each side is read in the same way:
// "five lakh twenty thousand" is the count "five", the scale "lakh", and the remainder "twenty thousand".
import {
  add,
  type Decimal,
  fromText,
  fromWhole,
  isLess,
  ONE,
  shift,
  splitDigits,
  ZERO,
} from '../../decimal/decimal.js';
import { type Excerpt, Refusal } from '../refusal.js';
import { lastIndexWhere, lastOf } from '../../older-runtimes.js';
import type { Term } from './meaning.js';
import { CRORE_POWER, HUNDRED_POWER, SHANKH_POWER, THOUSAND_POWER } from './scale-powers.js';

type Scale = Extract<Term, { kind: 'scale' }>;

/** Whether some terms stand at the start of the whole number, or in the remainder after a scale. */
type Position = 'start' | 'remainder';

/** The words that are a whole number and a half by themselves, such as the Hindi डेढ़ (1½). */
const MIXED_NUMBERS: Partial<Record<Term['kind'], string>> = { oneAndHalf: '1.5', twoAndHalf: '2.5' };
/** What a fraction word adds to the number after it: the Hindi साढ़े तीन is 3 + ½. */
const ADJUSTMENTS: Partial<Record<Term['kind'], string>> = {
  quarterMore: '0.25',
  halfMore: '0.5',
  quarterLess: '-0.25',
};

export function outOfPlace(place: Excerpt): Refusal {
  return new Refusal('unreadable', place, 'is out of place');
}

export function isWhole(value: Decimal): boolean {
  const [, fraction] = splitDigits(value);
  return fraction === '';
}

/** Reads terms that state one number. There must be at least one term. */
export function readNumber(terms: readonly Term[], position: Position = 'start'): Decimal {
  const lastPoint = lastIndexWhere(terms, ({ kind }) => kind === 'point');
  const lastScale = lastIndexWhere(terms, ({ kind }) => kind === 'scale');
  // A point before a scale is part of that scale's count: "two point five lakh".
  if (lastPoint > lastScale) return readWithDecimals(terms, lastPoint, position);
  const largestScale = indexOfLargestScale(terms);
  return largestScale < 0 ? readWithoutScale(terms) : readScaled(terms, largestScale, position);
}

/** If the largest scale occurs more than once, this gives the last. It gives -1 if there is no scale. */
function indexOfLargestScale(terms: readonly Term[]): number {
  let found = -1;
  let largestPower = 0;
  for (const [index, term] of terms.entries()) {
    if (term.kind === 'scale' && term.power >= largestPower) {
      found = index;
      largestPower = term.power;
    }
  }
  return found;
}

/** Reads `[count] scale [[and] remainder]`, where the scale is the term at `index`. */
function readScaled(terms: readonly Term[], index: number, position: Position): Decimal {
  const scale = terms[index] as Scale;
  if (index === 0 && !mayOmitCount(scale, terms, position))
    throw new Refusal('unreadable', scale, 'has no number before it');
  const count = index === 0 ? ONE : readCount(terms.slice(0, index), scale, position);
  const total = shift(count, scale.power);

  const skipsAnd = terms[index + 1]?.kind === 'and' && index + 2 < terms.length;
  const rest = terms.slice(index + (skipsAnd ? 2 : 1));
  const [next] = rest;
  if (!next) return total;

  const remainder = readNumber(rest, 'remainder');
  const fitsBelowScale = remainder.units > 0n && isLess(remainder, shift(ONE, scale.power));
  if (!fitsBelowScale || !isWhole(count) || count.units === 0n) throw outOfPlace(next);
  return add(total, remainder);
}

/**
 * Whether a scale that is the first of its terms has the count 1. That is not always so: in many
 * languages "thousand five" means about five thousand.
 */
function mayOmitCount(scale: Scale, terms: readonly Term[], position: Position): boolean {
  if (scale.bare === 'anywhere') return true;
  if (position !== 'start') return false;
  if (scale.bare) return scale.bare === 'opening';
  return scale.power <= THOUSAND_POWER && terms.length === 1;
}

/** Reads the terms before a scale, and checks that the scale can have such a count. */
function readCount(terms: readonly Term[], scale: Scale, position: Position): Decimal {
  if (hasTensBeforeFusedHundreds(terms, scale)) throw outOfPlace(scale);
  const count = readNumber(terms, position);

  // The crore and the shankh are each the largest scale of their system, so their count has no limit.
  const isUnlimited = scale.power === CRORE_POWER || scale.power === SHANKH_POWER;
  const limit = shift(ONE, scale.power === HUNDRED_POWER ? HUNDRED_POWER : THOUSAND_POWER);
  if (!isUnlimited && !isLess(count, limit))
    throw new Refusal('unreadable', scale, 'is repeated or out of order');

  // "Two Crore Three Crore" is far more often a mistake than 2,00,00,003 crore.
  const lastScale = lastOf(terms.filter((term) => term.kind === 'scale'));
  if (scale.power === CRORE_POWER && lastScale?.power === CRORE_POWER && lastScale !== lastOf(terms)) {
    throw new Refusal('ambiguous', scale, 'is repeated');
  }
  return count;
}

/**
 * A single word for 200 gives the terms "two" and "hundred". A separate word "twenty" before it must not join the
 * "two" to make 2,200.
 */
function hasTensBeforeFusedHundreds(countTerms: readonly Term[], scale: Scale): boolean {
  const isFusedHundreds = scale.power === HUNDRED_POWER && lastOf(countTerms)?.start === scale.start;
  const before = lastOf(countTerms, 1);
  return isFusedHundreds && before?.kind === 'tens' && before.start !== scale.start;
}

/** Reads "Two Point Five Six" or "Two Point Fifty-Six", where the point is the term at `index`. */
function readWithDecimals(terms: readonly Term[], index: number, position: Position): Decimal {
  const integer = index === 0 ? ZERO : readNumber(terms.slice(0, index), position);
  const after = terms.slice(index + 1);
  if (after.length === 0 || !isWhole(integer)) throw outOfPlace(terms[index] as Term);

  const digits = after.every(isDigitTerm)
    ? after.map(({ value }) => value).join('')
    : readBelowHundred(after);
  return add(integer, fromText(`0.${digits}`));
}

function isDigitTerm(term: Term): term is Term & { value: number } {
  return term.kind === 'number' && term.value < 10;
}

/** Reads a number below 100, which may have a word for a fraction, or reads a figure. */
function readWithoutScale(terms: readonly Term[]): Decimal {
  const [first, ...rest] = terms as [Term, ...Term[]];

  const adjustment = ADJUSTMENTS[first.kind];
  if (adjustment) {
    // With no number after it, "a quarter more" is 1¼ and "a quarter less" is ¾. "A half more" needs a number.
    const impliedBase = first.kind === 'halfMore' ? 0 : 1;
    const base = rest.length > 0 ? readBelowHundred(rest) : impliedBase;
    if (base === 0) throw new Refusal('unreadable', first, 'needs a number after it');
    return add(fromWhole(base), fromText(adjustment));
  }

  const last = lastOf(rest);
  const hasHalfSuffix = last?.kind === 'halfAfter' && last.start === lastOf(terms, 1)?.start;
  if (hasHalfSuffix) return add(fromWhole(readBelowHundred(terms.slice(0, -1))), fromText('0.5'));

  const complete = completeValueOf(first);
  if (!complete) return fromWhole(readBelowHundred(terms));
  if (rest[0]) throw outOfPlace(rest[0]);
  return complete;
}

/** The value of a term to which no other can be added: a figure, or a word such as "one and a half". */
function completeValueOf(term: Term): Decimal | undefined {
  if (term.kind === 'figure') return term.decimal;
  const mixed = MIXED_NUMBERS[term.kind];
  return mixed ? fromText(mixed) : undefined;
}

/** Reads one number word, or tens followed by a number from 1 to 9. */
function readBelowHundred(terms: readonly Term[]): number {
  const [first, second, third] = terms as [Term, Term?, Term?];
  if (first.kind !== 'number' && first.kind !== 'tens') throw outOfPlace(first);
  if (!second) return first.value;
  if (first.kind !== 'tens' || !isDigitTerm(second) || second.value < 1) throw outOfPlace(second);
  if (third) throw outOfPlace(third);
  return first.value + second.value;
}
