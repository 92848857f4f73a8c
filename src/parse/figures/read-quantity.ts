import { toDecimal, type Value } from '../../decimal/amount.js';
import { type Decimal, fromWhole, shift } from '../../decimal/decimal.js';
import { POWERS } from '../../decimal/round.js';
import type { Term } from '../words/meaning.js';
import { readNumber } from '../words/read-number.js';
import { CRORE_POWER, THOUSAND_POWER } from '../words/scale-powers.js';
import type { Cursor } from './cursor.js';
import { type WrittenFigure, readFigure } from './read-figure.js';
import type { TokenKind } from './tokens.js';

/** A figure with its units, such as "1.2 lakh crore", or several that add up, such as "1 crore 20 lakh". */
export interface Quantity {
  value: Value;
  /** The power of ten of the last unit of the first figure: 7 for "lakh crore". It is 0 if there is no unit. */
  unit: number;
  /** The power of ten of all the units of the first figure together: 12 for "lakh crore". */
  scale: number;
  /** How many digits follow the point of the first figure. */
  decimals: number;
}

/** Matches "k", "M" and "LK". */
const INITIAL = /^([a-z]|[A-Z]{1,2})$/;
/** Matches what follows the initial in "M/s", "L&T", "K Ramesh" and "L & T". */
const REST_OF_NAME = /^([./&'’-]\p{L}|\.? (& )?\p{Lu})/u;
/** How many characters are tested against `REST_OF_NAME`. */
const REST_OF_NAME_LENGTH = 5;
/** Matches the ".50" and the comma of "1,250.50". */
const DECIMALS_OR_SEPARATOR = /\.\p{Nd}*$|\P{Nd}/gu;
/** Matches "12", and not "12.5". */
const ONLY_DIGITS = /^\p{Nd}+$/u;
/** Matches "34" and "567", also before decimals. */
const TWO_OR_THREE_DIGITS = /^\p{Nd}{2,3}(?!\p{Nd})/u;
const THREE_DIGITS = /^\p{Nd}{3}/u;

/** A "Cr" before one of these is crore, even with the `ledger` option: "5 Cr Dr", "5 Cr/-". */
const AFTER_CRORE: TokenKind[] = ['cr', 'dr', 'rupee', 'closer'];
/** A figure before one of these is clearly the end of an amount. */
const AFTER_AMOUNT: TokenKind[] = ['end', 'rupee', 'closer', 'only'];

export function readQuantity(cursor: Cursor): Quantity {
  const first = cursor.index;
  const figure = takeFigure(cursor);
  const decimals = 0 - figure.power;
  let unit = 0;
  let scale = 0;
  while (takeUnit(cursor, unit)) {
    unit = cursor.peek(-1).power;
    scale += unit;
  }
  if (unit === 0 || !smallerPartFollows(cursor, unit))
    return { value: quantityValue(figure.digits, figure.power + scale), unit, scale, decimals };

  // The quantity has several figures, so it is read again from its start.
  cursor.index = first;
  return { value: readCompound(cursor), unit, scale, decimals };
}

/**
 * Takes a unit that is larger than the previous one, whose power of ten is `previousUnit`. The unit may follow a
 * hyphen or a "/-": "a Rs 500-crore deal", "Rs 2.50/- lakh".
 */
function takeUnit(cursor: Cursor, previousUnit: number): boolean {
  if (cursor.peek(-1).isInflected) return false;
  const followsCloser = previousUnit === 0 && isCloserBeforeUnit(cursor);
  // In "50,000/- thousand" the word probably only repeats what the digits say.
  if (followsCloser && countWholeDigits(cursor.word(-1)) > cursor.peek(1).power)
    throw cursor.refuse('ambiguous', 'may only repeat the size of the figure', cursor.peek(1));

  const offset = followsCloser || isHyphenBeforeWord(cursor) ? 1 : 0;
  if (!isUnit(cursor, offset) || cursor.peek(offset).power <= previousUnit) return false;
  if (cursor.inProse && mayBeInitial(cursor))
    throw cursor.refuse('ambiguous', 'may be a unit, or the start of a name');
  cursor.index += offset + 1;
  return true;
}

/** Whether the cursor is at a "/-" that is followed by a unit of three letters or more. */
function isCloserBeforeUnit(cursor: Cursor): boolean {
  return cursor.peek().kind === 'closer' && cursor.peek(1).kind === 'unit' && cursor.word(1).length > 2;
}

/** Whether the cursor is at a dash with no space on either side, and more than one letter after it. */
function isHyphenBeforeWord(cursor: Cursor): boolean {
  return cursor.peek().kind === 'minus' && cursor.touches() && cursor.touches(1) && cursor.word(1).length > 1;
}

/** Whether a short unit may be the start of a name: "Rs 500 M/s Sharma", "Rs 500 L&T", "Rs 500 K Ramesh". */
function mayBeInitial(cursor: Cursor): boolean {
  const { kind, end } = cursor.peek();
  if (cursor.touches() || kind === 'cr' || !INITIAL.test(cursor.word())) return false;
  if (['rupee', 'only'].includes(cursor.peek(1).kind)) return false;
  return cursor.gapBefore() !== ' ' || REST_OF_NAME.test(cursor.text.slice(end, end + REST_OF_NAME_LENGTH));
}

/** Whether the token at this offset is a unit. With the `ledger` option, a "Cr" that ends the amount means credit. */
function isUnit(cursor: Cursor, offset: number): boolean {
  const { kind } = cursor.peek(offset);
  if (kind !== 'cr') return kind === 'unit';
  if (cursor.options.ledger === undefined) return true;
  const hasDot = cursor.peek(offset + 1).kind === 'dot';
  return AFTER_CRORE.includes(cursor.peek(offset + (hasDot ? 2 : 1)).kind);
}

/** Whether the next figure belongs to the same quantity, as the 20 of "1 crore 20 lakh" does. It throws if unsure. */
function smallerPartFollows(cursor: Cursor, unit: number): boolean {
  if (cursor.peek().kind !== 'figure' || cursor.peek(-1).isInflected) return false;
  const after = cursor.peek(1);
  if (isUnit(cursor, 1)) return after.power < unit || continuesCountOfLargerUnit(cursor, unit);
  if (after.kind === 'paisa') return false;
  // "2K5" is written for 2,500.
  if (cursor.touches()) throw cursor.refuse('ambiguous', 'may be a fraction of the unit before it');

  // The 500 of "2 thousand 500 and 50 paise".
  if (after.kind === 'and' && cursor.peek(3).kind === 'paisa') return true;
  if (!cursor.inProse || AFTER_AMOUNT.includes(after.kind) || isRemainderInProse(cursor, unit)) return true;
  throw cursor.refuse('ambiguous', 'may or may not belong to the amount before it');
}

/**
 * Whether a figure with no unit is the last part of the quantity, as the 450 of "18 lakh 32 thousand 450" is. After
 * only one unit, or an abbreviated one, it may start something else: "60k 128 GB".
 */
function isRemainderInProse(cursor: Cursor, unit: number): boolean {
  const figure = cursor.word();
  const fewestDigits = unit === THOUSAND_POWER ? 2 : 3;
  const looksLikeRemainder = /^\d{1,3}$/.test(figure) && figure.length >= fewestDigits;
  const unitIsAbbreviated = cursor.word(-1).length <= 2;
  if (!looksLikeRemainder || unitIsAbbreviated) return false;

  const hasTwoUnits = cursor.peek(-3).power > unit;
  const endsPhrase = cursor.peek(1).kind === 'dot' || cursor.options.lexicon.isEnding(cursor.word(1));
  return hasTwoUnits || (unit === THOUSAND_POWER && endsPhrase);
}

/**
 * Whether the next figure completes a count of crores or of a larger unit: "2 thousand 300 crore" is 2,300 crore.
 * The figure must about fill the digits below `unit`, so "5 lakh 2 crore" is two amounts.
 */
function continuesCountOfLargerUnit(cursor: Cursor, unit: number): boolean {
  const reachesCrore = unit < CRORE_POWER && cursor.peek(1).power >= CRORE_POWER;
  const digitCount = countWholeDigits(cursor.word());
  const fillsDigits = digitCount <= unit && digitCount >= unit - 2;
  return reachesCrore && fillsDigits && cursor.gapBefore() === ' ';
}

function countWholeDigits(figure: string): number {
  return figure.replace(DECIMALS_OR_SEPARATOR, '').length;
}

/** Reads a quantity of several figures. They are turned into terms, and read by the grammar of number words. */
function readCompound(cursor: Cursor): Decimal {
  const terms: Term[] = [];
  let unit: number;
  do {
    const place = cursor.place();
    const { digits, power } = takeFigure(cursor);
    terms.push({ kind: 'figure', decimal: toDecimal(quantityValue(digits, power)), ...place });
    unit = 0;
    while (takeUnit(cursor, unit)) {
      unit = cursor.peek(-1).power;
      terms.push({ kind: 'scale', power: unit, ...cursor.place(cursor.peek(-1)) });
    }
  } while (unit > 0 && smallerPartFollows(cursor, unit));
  return readNumber(terms);
}

/** Takes a figure, which may start with its point (".5") or be grouped by spaces. It throws if there is none. */
function takeFigure(cursor: Cursor): WrittenFigure {
  const { start } = cursor.peek();
  if (cursor.peek().kind === 'dot' && cursor.touches(1)) cursor.index++;
  if (cursor.peek().kind === 'foreign') throw cursor.refuseForeign();
  if (!cursor.take('figure'))
    throw cursor.refuse('unreadable', cursor.peek().kind === 'end' ? 'has no figure' : 'is not a figure');

  const furtherGroups = countSpacedGroups(cursor);
  // "12 34 567" is one number. In prose, "500 200" may as well be two.
  if (furtherGroups === 1 && cursor.inProse)
    throw cursor.refuse('ambiguous', 'may or may not belong to the figure before it');
  cursor.index += furtherGroups;
  return readFigure(cursor.text, start, cursor.peek(-1).end, cursor.options.decimalSeparator);
}

/**
 * Counts the tokens at the cursor that are further groups of the figure before it: 2 after the 12 of "12 34 567".
 * The last group of a figure has three digits.
 */
function countSpacedGroups(cursor: Cursor): number {
  let count = 0;
  for (let offset = 0; mayBeSpacedGroup(cursor, offset); offset++) {
    if (THREE_DIGITS.test(cursor.word(offset))) count = offset + 1;
  }
  return count;
}

function mayBeSpacedGroup(cursor: Cursor, offset: number): boolean {
  return (
    cursor.peek(offset).kind === 'figure' &&
    cursor.gapBefore(offset) === ' ' &&
    ONLY_DIGITS.test(cursor.word(offset - 1)) &&
    TWO_OR_THREE_DIGITS.test(cursor.word(offset))
  );
}

/**
 * `digits` × 10^`power`. Where a `number` holds both factors exactly, one multiplication or division is safe: it
 * gives the `number` whose shortest text is the exact result. Otherwise the result is a `Decimal`.
 */
function quantityValue(digits: WrittenFigure['digits'], power: number): Value {
  const factor = POWERS[Math.abs(power)];
  if (typeof digits !== 'number' || factor === undefined) return shift(fromWhole(digits), power);
  return power < 0 ? digits / factor : digits * factor;
}
