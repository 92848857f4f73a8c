// The grammar of an amount in words, around its numbers: which terms are the rupees, the paise, and the sign.
import { add, type Decimal, isLess, negate, ONE, shift, ZERO } from '../../decimal/decimal.js';
import { attempt, isNegativeSide, Refusal, WHOLE_TEXT } from '../refusal.js';
import { lastIndexWhere, lastOf } from '../../older-runtimes.js';
import { describeMeanings, type Term } from './meaning.js';
import { isWhole, outOfPlace, readNumber } from './read-number.js';
import { CRORE_POWER } from './scale-powers.js';

/** "Seventy-Five" has two terms, and no count of paise has more. */
const MAX_PAISE_TERMS = 2;

/** Reads a whole phrase: sign, rupees, paise, "only" and ledger side. `minorDigits` is 2 for paise. */
export function readSum(
  phrase: readonly Term[],
  ledger: 'credit' | 'debit' | undefined,
  minorDigits: number,
): Decimal {
  const terms = [...phrase];
  const side = removeTerm(terms, terms.length - 1, ['credit', 'debit']);
  removeTerm(terms, terms.length - 1, ['only']);
  // "Only" may also stand at the start: "Only Rs. Two", "Rs. Only Two".
  removeTerm(terms, 0, ['only']);
  const numberStart = terms[0]?.kind === 'rupee' ? 1 : 0;
  if (numberStart > 0) removeTerm(terms, numberStart, ['only']);
  const sign = removeTerm(terms, numberStart, ['minus', 'plus']);

  if (sign && side) throw outOfPlace(side);
  const isNegative = side
    ? isNegativeSide(side.kind as 'credit' | 'debit', ledger, side)
    : sign?.kind === 'minus';
  const sum = readRupeesAndPaise(terms, minorDigits);
  return isNegative ? negate(sum) : sum;
}

/** Removes and gives the term at `index`, if it is of one of these kinds. */
function removeTerm(terms: Term[], index: number, kinds: Term['kind'][]): Term | undefined {
  const term = terms[index];
  if (!term || !kinds.includes(term.kind)) return undefined;
  terms.splice(index, 1);
  return term;
}

function readRupeesAndPaise(terms: Term[], minorDigits: number): Decimal {
  const paisaIndex = terms.findIndex(({ kind }) => kind === 'paisa');
  const paisa = terms[paisaIndex];
  if (!paisa) return readRupees(terms);
  const before = terms.slice(0, paisaIndex);
  const after = terms.slice(paisaIndex + 1);

  // The word comes before its number: "Rupees Five and Paise Fifty".
  if (after.length > 0) {
    const isSeparated = before.some(({ kind }) => kind === 'rupee' || kind === 'and');
    if (before.length > 0 && !isSeparated) throw outOfPlace(paisa);
    return combine(before, after, minorDigits);
  }

  const rupeeIndex = lastIndexWhere(before, ({ kind }) => kind === 'rupee');
  if (rupeeIndex <= 0)
    return readDividedByAnd(before, minorDigits) ?? readUndivided(before, paisa, minorDigits);

  // A rupee word divides the two numbers: "Five Rupees and Fifty Paise".
  const paiseStart = rupeeIndex + (before[rupeeIndex + 1]?.kind === 'and' ? 2 : 1);
  return combine(before.slice(0, paiseStart), before.slice(paiseStart), minorDigits);
}

/** Reads "Rupees Five Hundred and Fifty [Paise]", where the paise start after the last "and", if they can. */
function readDividedByAnd(terms: Term[], minorDigits: number): Decimal | undefined {
  const andIndex = lastIndexWhere(terms, ({ kind }) => kind === 'and');
  if (terms[0]?.kind !== 'rupee' || andIndex < 0) return undefined;
  const reading = trySplit(terms, andIndex + 1, minorDigits);
  return isSum(reading) ? reading : undefined;
}

/**
 * Reads the terms before a closing "paise" where no word shows at which of them the paise start, as in "Rupees Five
 * Hundred Fifty Paise". Every possible reading is tried, and exactly one must succeed.
 */
function readUndivided(terms: Term[], paisa: Term, minorDigits: number): Decimal {
  const namesRupees = terms[0]?.kind === 'rupee';
  const andIndex = lastIndexWhere(terms, ({ kind }) => kind === 'and');

  const numberTerms = namesRupees ? terms.slice(1) : terms;
  const allAsPaise = attempt(() => shift(requireNumber(numberTerms), -minorDigits));
  const isBelowOneRupee = isSum(allAsPaise) && isLess(allAsPaise, ONE);
  if (isBelowOneRupee && !namesRupees) return allAsPaise;
  if (!isBelowOneRupee && andIndex < 0) refuseDecimalPaise(terms, paisa);

  const readings = listPaiseStarts(terms).map((index) => trySplit(terms, index, minorDigits));
  // After "Rupees", the whole number can be paise only if it is less than a rupee.
  if (isBelowOneRupee || !namesRupees) readings.push(allAsPaise);
  const sum = onlySum(readings, paisa);

  // Two numbers in a row, with neither "rupees" nor "and", are taken for a mistake: "Five Fifty Paise".
  const maySplit = namesRupees || andIndex > 0;
  if (sum && (maySplit || sum === allAsPaise)) return sum;
  throw allAsPaise instanceof Refusal ? allAsPaise : outOfPlace(paisa);
}

/** In "Five Hundred Point Fifty Paise", the word "paise" may apply to the whole number or only to its decimals. */
function refuseDecimalPaise(terms: Term[], paisa: Term): void {
  if (terms.some(({ kind }) => kind === 'point'))
    throw new Refusal('ambiguous', paisa, 'may count the whole number, or only its end');
}

/** The indexes at which the paise could start: near the end, after some rupees, and not inside a joined word. */
function listPaiseStarts(terms: Term[]): number[] {
  const earliest = terms[0]?.kind === 'rupee' ? 2 : 1;
  const starts = [];
  for (let index = Math.max(terms.length - MAX_PAISE_TERMS, earliest); index < terms.length; index++) {
    if (terms[index]?.start !== terms[index - 1]?.start) starts.push(index);
  }
  return starts;
}

/** Reads the terms before `index` as rupees, and the rest as paise. */
function trySplit(terms: Term[], index: number, minorDigits: number): Decimal | Refusal {
  return attempt(() => combine(terms.slice(0, index), terms.slice(index), minorDigits));
}

/** The one reading that succeeded, if any did. It throws if several did. */
function onlySum(readings: (Decimal | Refusal)[], paisa: Term): Decimal | undefined {
  const [sum, other] = readings.filter(isSum);
  if (!other) return sum;
  throw new Refusal(
    'ambiguous',
    paisa,
    'could count more than one number; put the word for rupees before the paise',
  );
}

/** Whether a reading succeeded. */
export function isSum(reading: Decimal | Refusal): reading is Decimal {
  return !(reading instanceof Refusal);
}

/** Reads the rupees and the paise, and adds them. The rupees may be missing, and may end in "and". */
function combine(rupeeTerms: Term[], paiseTerms: Term[], minorDigits: number): Decimal {
  const withoutAnd = lastOf(rupeeTerms)?.kind === 'and' ? rupeeTerms.slice(0, -1) : rupeeTerms;
  const rupees = rupeeTerms.length === 0 ? ZERO : readRupees(withoutAnd);
  const paise = shift(requireNumber(paiseTerms), -minorDigits);
  if (!isWhole(rupees) || !isLess(paise, ONE) || paiseTerms[0]?.kind === 'point') {
    throw new Refusal(
      'unreadable',
      paiseTerms[0] as Term,
      'must start a count of paise below 100, after whole rupees',
    );
  }
  return add(rupees, paise);
}

/** Reads a number that may have a rupee word before it, after it, or both. */
function readRupees(terms: Term[]): Decimal {
  const start = terms[0]?.kind === 'rupee' ? 1 : 0;
  const end = lastOf(terms)?.kind === 'rupee' ? terms.length - 1 : terms.length;
  return requireNumber(terms.slice(start, end));
}

function requireNumber(terms: Term[]): Decimal {
  if (terms.length === 0) throw new Refusal('unreadable', WHOLE_TEXT, 'lacks a number');
  refuseRepeatedCrores(terms);
  return readNumber(terms);
}

/** An amount with crores that was pasted twice would otherwise be read as one huge count of crores. */
function refuseRepeatedCrores(terms: Term[]): void {
  const half = terms.length / 2;
  if (!Number.isInteger(half) || half <= 1) return;
  const hasCrore = terms.some((term) => term.kind === 'scale' && term.power === CRORE_POWER);
  if (hasCrore && describeMeanings(terms.slice(0, half)) === describeMeanings(terms.slice(half)))
    throw new Refusal(
      'ambiguous',
      terms[half] as Term,
      'starts the same words again, so they may be repeated',
    );
}
