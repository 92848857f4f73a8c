import { add, type Decimal, isLess, negate, ONE, shift, ZERO } from '../../decimal/decimal.js';
import { attempt, isNegativeSide, Refusal, WHOLE_TEXT } from '../refusal.js';
import { lastIndexWhere, lastOf } from '../../older-runtimes.js';
import { describeMeanings, type Term } from './meaning.js';
import { CRORE_POWER, isWhole, outOfPlace, readNumber } from './read-number.js';

/** "Seventy-Five" has two terms, and no count of paise has more. */
const MAX_PAISE_TERMS = 2;

/** Reads a whole phrase: sign, rupees, paise, "only" and ledger side. */
export function readSum(
  phrase: readonly Term[],
  ledger: 'credit' | 'debit' | undefined,
  digits: number,
): Decimal {
  const terms = [...phrase];
  const take = (index: number, ...kinds: Term['kind'][]): Term | undefined =>
    kinds.includes((index < 0 ? lastOf(terms) : terms[index])?.kind as Term['kind'])
      ? terms.splice(index, 1)[0]
      : undefined;

  const side = take(-1, 'credit', 'debit');
  take(-1, 'only');
  // The word may also guard the start: "Only Rs. Two", "Rs. Only Two".
  take(0, 'only');
  if (terms[0]?.kind === 'rupee') take(1, 'only');
  const sign = take(terms[0]?.kind === 'rupee' ? 1 : 0, 'minus', 'plus');
  if (sign && side) throw outOfPlace(side);
  const isNegative = side
    ? isNegativeSide(side.kind as 'credit' | 'debit', ledger, side)
    : sign?.kind === 'minus';
  const sum = readRupeesAndPaise(terms, digits);
  return isNegative ? negate(sum) : sum;
}

/** `digits` are the decimals of the minor unit. */
function readRupeesAndPaise(terms: Term[], digits: number): Decimal {
  const at = terms.findIndex(({ kind }) => kind === 'paisa');
  const paisa = terms[at];
  if (!paisa) return readRupees(terms);
  const before = terms.slice(0, at);
  if (at < terms.length - 1) {
    if (at > 0 && !before.some(({ kind }) => kind === 'rupee' || kind === 'and')) throw outOfPlace(paisa);
    return combine(before, terms.slice(at + 1), digits);
  }
  const rupee = lastIndexWhere(before, ({ kind }) => kind === 'rupee');
  if (rupee <= 0) return readUndivided(before, paisa, digits);
  const split = rupee + (before[rupee + 1]?.kind === 'and' ? 2 : 1);
  return combine(before.slice(0, split), before.slice(split), digits);
}

/** Where no "rupees" stands between the two numbers, as in "Rupees Five Hundred and Fifty Paise". */
function readUndivided(terms: Term[], paisa: Term, digits: number): Decimal {
  const namesRupees = terms[0]?.kind === 'rupee';
  const splitAt = (index: number): Decimal | Refusal =>
    attempt(() => combine(terms.slice(0, index), terms.slice(index), digits));
  const and = lastIndexWhere(terms, ({ kind }) => kind === 'and');
  const atAnd = and > 0 ? splitAt(and + 1) : undefined;
  if (namesRupees && isDecimal(atAnd)) return atAnd;

  const allPaise = attempt(() => shift(requireNumber(terms.slice(namesRupees ? 1 : 0)), -digits));
  const isSmall = isDecimal(allPaise) && isLess(allPaise, ONE);
  if (isSmall && !namesRupees) return allPaise;
  if (and < 0 && terms.some(({ kind }) => kind === 'point') && !isSmall)
    throw new Refusal('ambiguous', paisa, 'may count the whole number, or only its end');
  const splits = [];
  for (
    let index = Math.max(terms.length - MAX_PAISE_TERMS, namesRupees ? 2 : 1);
    index < terms.length;
    index++
  ) {
    if (terms[index]?.start !== terms[index - 1]?.start) splits.push(splitAt(index));
  }
  const [sum, other] = [...splits, namesRupees && !isSmall ? undefined : allPaise].filter(isDecimal);
  if (other)
    throw new Refusal(
      'ambiguous',
      paisa,
      'could count more than one number; put the word for rupees before the paise',
    );
  // With neither word to divide them, two numbers in a row are a slip.
  if (sum && (namesRupees || and > 0 || sum === allPaise)) return sum;
  throw allPaise instanceof Refusal ? allPaise : outOfPlace(paisa);
}

function isDecimal(reading: Decimal | Refusal | undefined): reading is Decimal {
  return reading !== undefined && !(reading instanceof Refusal);
}

function combine(rupeeTerms: Term[], paiseTerms: Term[], digits: number): Decimal {
  const hasAnd = lastOf(rupeeTerms)?.kind === 'and';
  const rupees = rupeeTerms.length === 0 ? ZERO : readRupees(hasAnd ? rupeeTerms.slice(0, -1) : rupeeTerms);
  const paise = shift(requireNumber(paiseTerms), -digits);
  if (!isWhole(rupees) || !isLess(paise, ONE) || paiseTerms[0]?.kind === 'point') {
    throw new Refusal(
      'unreadable',
      paiseTerms[0] as Term,
      'must start a count of paise below 100, after whole rupees',
    );
  }
  return add(rupees, paise);
}

function readRupees(terms: Term[]): Decimal {
  return requireNumber(
    terms.slice(terms[0]?.kind === 'rupee' ? 1 : 0, lastOf(terms)?.kind === 'rupee' ? -1 : undefined),
  );
}

function requireNumber(terms: Term[]): Decimal {
  if (terms.length === 0) throw new Refusal('unreadable', WHOLE_TEXT, 'lacks a number');
  // An amount pasted twice would read as a count of crores.
  const half = terms.length / 2;
  const again = terms[half];
  if (
    again &&
    half > 1 &&
    terms.some((term) => term.kind === 'scale' && term.power === CRORE_POWER) &&
    describeMeanings(terms.slice(0, half)) === describeMeanings(terms.slice(half))
  )
    throw new Refusal('ambiguous', again, 'starts the same words again, so they may be repeated');
  return readNumber(terms);
}
