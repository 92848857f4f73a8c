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

type Scale = Extract<Term, { kind: 'scale' }>;

const HUNDRED_POWER = 2;
export const THOUSAND_POWER = 3;
export const LAKH_POWER = 5;
export const CRORE_POWER = 7;
const SHANKH_POWER = 17;

const MIXED_NUMBERS: Partial<Record<Term['kind'], string>> = { oneAndHalf: '1.5', twoAndHalf: '2.5' };
const ADJUSTMENTS: Partial<Record<Term['kind'], string>> = {
  quarterMore: '0.25',
  halfMore: '0.5',
  quarterLess: '-0.25',
};

export function outOfPlace(place: Excerpt): Refusal {
  return new Refusal('unreadable', place, 'is out of place');
}

export function isWhole(value: Decimal): boolean {
  return splitDigits(value)[1] === '';
}

/** Reads terms that state one number. `opens` is false for the remainder after a scale. */
export function readNumber(terms: readonly Term[], opens = true): Decimal {
  const point = lastIndexWhere(terms, ({ kind }) => kind === 'point');
  const largest = largestScale(terms);
  if (point > lastIndexWhere(terms, ({ kind }) => kind === 'scale')) return readPointed(terms, point, opens);
  return largest < 0 ? readSmall(terms) : readScaled(terms, largest, opens);
}

/** The position of the last of the largest scales. */
function largestScale(terms: readonly Term[]): number {
  let [found, power] = [-1, 0];
  for (const [index, term] of terms.entries()) {
    if (term.kind === 'scale' && term.power >= power) [found, power] = [index, term.power];
  }
  return found;
}

function readScaled(terms: readonly Term[], index: number, opens: boolean): Decimal {
  const scale = terms[index] as Scale;
  const count =
    index > 0 ? readCount(terms.slice(0, index), scale, opens) : impliedCount(scale, opens, terms.length > 1);
  const total = shift(count, scale.power);
  const rest = terms.slice(terms[index + 1]?.kind === 'and' && terms[index + 2] ? index + 2 : index + 1);
  const [next] = rest;
  if (!next) return total;
  const remainder = readNumber(rest, false);
  const fits = remainder.units > 0n && isLess(remainder, shift(ONE, scale.power));
  if (!fits || !isWhole(count) || count.units === 0n) throw outOfPlace(next);
  return add(total, remainder);
}

/** In many languages "thousand five" means about five thousand, so a missing count is not always one. */
function impliedCount(scale: Scale, opens: boolean, hasRemainder: boolean): Decimal {
  const mayOpen = scale.bare ? scale.bare === 'opening' : scale.power <= THOUSAND_POWER && !hasRemainder;
  if (scale.bare === 'anywhere' || (opens && mayOpen)) return ONE;
  throw new Refusal('unreadable', scale, 'has no number before it');
}

function readCount(terms: readonly Term[], scale: Scale, opens: boolean): Decimal {
  // A word for 200 is whole: no "twenty" before it makes it 2,200.
  if (
    scale.power === HUNDRED_POWER &&
    lastOf(terms)?.start === scale.start &&
    lastOf(terms, 1)?.kind === 'tens' &&
    lastOf(terms, 1)?.start !== scale.start
  ) {
    throw outOfPlace(scale);
  }
  const count = readNumber(terms, opens);
  const countsOn = scale.power === CRORE_POWER || scale.power === SHANKH_POWER;
  const limit = shift(ONE, scale.power === HUNDRED_POWER ? HUNDRED_POWER : THOUSAND_POWER);
  if (!countsOn && !isLess(count, limit))
    throw new Refusal('unreadable', scale, 'is repeated or out of order');
  // "Two Crore Three Crore" is far more often a slip than 2,00,00,003 crore.
  const lastScale = lastOf(terms.filter((term) => term.kind === 'scale'));
  if (scale.power === CRORE_POWER && lastScale?.power === CRORE_POWER && lastScale !== lastOf(terms)) {
    throw new Refusal('ambiguous', scale, 'is repeated');
  }
  return count;
}

/** "Two Point Five Six", or "Two Point Fifty-Six". */
function readPointed(terms: readonly Term[], index: number, opens: boolean): Decimal {
  const point = terms[index] as Term;
  const integer = index === 0 ? ZERO : readNumber(terms.slice(0, index), opens);
  const after = terms.slice(index + 1);
  if (after.length === 0 || !isWhole(integer)) throw outOfPlace(point);
  const digits = after
    .map((term) => (term.kind === 'number' && term.value < 10 ? String(term.value) : '?'))
    .join('');
  return add(integer, fromText(`0.${digits.includes('?') ? readBelowHundred(after) : digits}`));
}

/** A number with no scale in it. */
function readSmall(terms: readonly Term[]): Decimal {
  const [first, ...rest] = terms as [Term, ...Term[]];
  const [mixed, adjustment] = [MIXED_NUMBERS[first.kind], ADJUSTMENTS[first.kind]];
  if (adjustment) {
    const base = rest.length > 0 ? readBelowHundred(rest) : first.kind === 'halfMore' ? 0 : 1;
    if (base === 0) throw new Refusal('unreadable', first, 'needs a number after it');
    return add(fromWhole(base), fromText(adjustment));
  }
  const last = rest[rest.length - 1];
  if (last?.kind === 'halfAfter' && last.start === terms[terms.length - 2]?.start)
    return add(fromWhole(readBelowHundred(terms.slice(0, -1))), fromText('0.5'));
  const alone = first.kind === 'figure' ? first.decimal : mixed && fromText(mixed);
  if (!alone) return fromWhole(readBelowHundred(terms));
  if (rest[0]) throw outOfPlace(rest[0]);
  return alone;
}

function readBelowHundred(terms: readonly Term[]): number {
  const [first, second, third] = terms as [Term, Term?, Term?];
  if (first.kind !== 'number' && first.kind !== 'tens') throw outOfPlace(first);
  if (!second) return first.value;
  if (first.kind !== 'tens' || second.kind !== 'number' || second.value < 1 || second.value > 9)
    throw outOfPlace(second);
  if (third) throw outOfPlace(third);
  return first.value + second.value;
}
