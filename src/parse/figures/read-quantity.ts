import { toDecimal, type Value } from '../../decimal/amount.js';
import { type Decimal, fromWhole, shift } from '../../decimal/decimal.js';
import { POWERS } from '../../decimal/round.js';
import type { Term } from '../words/meaning.js';
import { CRORE_POWER, readNumber, THOUSAND_POWER } from '../words/read-number.js';
import type { Cursor } from './cursor.js';
import { type WrittenFigure, readFigure } from './read-figure.js';
import type { Token } from './tokens.js';

/** A figure with its units, or several: "1.2 lakh crore", "1 crore 20 lakh". */
export interface Quantity {
  value: Value;
  /** The power of ten of the last unit of the first figure; 0 with none. */
  unit: number;
  /** What the units multiply the figure by, as a power of ten: 12 for "lakh crore". */
  scale: number;
  /** How many digits follow the point of the first figure. */
  decimals: number;
}

export function readQuantity(cursor: Cursor): Quantity {
  const first = cursor.index;
  const figure = takeFigure(cursor);
  const decimals = 0 - figure.power;
  let [power, unit] = [figure.power, 0];
  while (takeUnit(cursor, unit)) {
    unit = cursor.peek(-1).power;
    power += unit;
  }
  const scale = power - figure.power;
  if (unit === 0 || !continuesBelow(cursor, unit))
    return { value: quantityValue(figure.digits, power), unit, scale, decimals };
  cursor.index = first;
  return { value: readCompound(cursor), unit, scale, decimals };
}

/** Takes a unit above this power, also after a hyphen or a stroke: "a Rs 500-crore deal", "Rs 2.50/- lakh". */
function takeUnit(cursor: Cursor, power: number): boolean {
  const isHyphenated =
    cursor.peek().kind === 'minus' && cursor.touches() && cursor.touches(1) && cursor.word(1).length > 1;
  const followsCloser =
    power === 0 &&
    cursor.peek().kind === 'closer' &&
    cursor.peek(1).kind === 'unit' &&
    cursor.word(1).length > 2;
  const offset = isHyphenated || followsCloser ? 1 : 0;
  if (cursor.peek(-1).isInflected) return false;
  // "50,000/- thousand" says its size twice.
  if (followsCloser && countWholeDigits(cursor.word(-1)) > cursor.peek(1).power)
    throw cursor.refuse('ambiguous', 'may only repeat the size of the figure', cursor.peek(1));
  if (!isUnit(cursor, offset) || cursor.peek(offset).power <= power) return false;
  if (cursor.inProse && mayBeInitial(cursor))
    throw cursor.refuse('ambiguous', 'may be a unit, or the start of a name');
  cursor.index += offset + 1;
  return true;
}

/** "Rs 500 M/s Sharma", "Rs 500 L&T", "Rs 500 K Ramesh". */
function mayBeInitial(cursor: Cursor): boolean {
  if (cursor.touches() || cursor.peek().kind === 'cr' || !/^([a-z]|[A-Z]{1,2})$/.test(cursor.word()))
    return false;
  if (['rupee', 'only'].includes(cursor.peek(1).kind)) return false;
  const { end } = cursor.peek();
  return (
    cursor.gapBefore() !== ' ' || /^([./&'’-]\p{L}|\.? (& )?\p{Lu})/u.test(cursor.text.slice(end, end + 5))
  );
}

/** With a ledger, the last "Cr" is the credit side, and only one before it is a unit. */
function isUnit(cursor: Cursor, offset: number): boolean {
  const { kind } = cursor.peek(offset);
  if (kind !== 'cr') return kind === 'unit';
  const next = cursor.peek(offset + (cursor.peek(offset + 1).kind === 'dot' ? 2 : 1)).kind;
  return (
    cursor.options.ledger === undefined ||
    next === 'cr' ||
    next === 'dr' ||
    next === 'rupee' ||
    next === 'closer'
  );
}

/** Whether a smaller part of the same quantity comes next. */
function continuesBelow(cursor: Cursor, unit: number): boolean {
  if (cursor.peek().kind !== 'figure' || cursor.peek(-1).isInflected) return false;
  const after = cursor.peek(1);
  if (isUnit(cursor, 1)) return after.power < unit || completesLargerUnit(cursor, unit);
  if (after.kind === 'paisa') return false;
  // "2K5" is written for 2,500.
  if (cursor.touches()) throw cursor.refuse('ambiguous', 'may be a fraction of the unit before it');
  if (after.kind === 'and' && cursor.peek(3).kind === 'paisa') return true;
  if (!cursor.inProse || ['end', 'rupee', 'closer', 'only'].includes(after.kind)) return true;
  if (fillsHundreds(cursor, unit)) return true;
  throw cursor.refuse('ambiguous', 'may or may not belong to the amount before it');
}

/** The 450 of "18 lakh 32 thousand 450" is the rest of the sum. After one unit it may start something else: "60k 128 GB". */
function fillsHundreds(cursor: Cursor, unit: number): boolean {
  const fewestDigits = unit === THOUSAND_POWER ? 2 : 3;
  const figure = cursor.word();
  if (!/^\d{1,3}$/.test(figure) || figure.length < fewestDigits || cursor.word(-1).length <= 2) return false;
  const hasTwoUnits = cursor.peek(-3).power > unit;
  const isClosed =
    cursor.peek(1).kind === 'dot' ||
    cursor.options.lexicon.lookUpInflected(cursor.word(1))?.kind === 'ending';
  return hasTwoUnits || (unit === THOUSAND_POWER && isClosed);
}

/** "2 thousand 300 crore" and "2 thousand 300 arab" each have one count. "5 lakh 2 crore" is two amounts. */
function completesLargerUnit(cursor: Cursor, unit: number): boolean {
  const length = countWholeDigits(cursor.word());
  return (
    cursor.peek(1).power >= CRORE_POWER &&
    unit < CRORE_POWER &&
    cursor.gapBefore() === ' ' &&
    length <= unit &&
    length >= unit - 2
  );
}

function countWholeDigits(figure: string): number {
  return figure.replace(/\.\p{Nd}*$|\P{Nd}/gu, '').length;
}

/** Several figures follow the same grammar as number words. */
function readCompound(cursor: Cursor): Decimal {
  const terms: Term[] = [];
  for (let unit = Infinity; unit > 0 && (terms.length === 0 || continuesBelow(cursor, unit));) {
    const place = cursor.place();
    const { digits, power } = takeFigure(cursor);
    terms.push({ kind: 'figure', decimal: toDecimal(quantityValue(digits, power)), ...place });
    for (unit = 0; takeUnit(cursor, unit);) {
      unit = cursor.peek(-1).power;
      terms.push({ kind: 'scale', power: unit, ...cursor.place(cursor.peek(-1)) });
    }
  }
  return readNumber(terms);
}

function takeFigure(cursor: Cursor): WrittenFigure {
  const { start } = cursor.peek();
  if (cursor.peek().kind === 'dot' && cursor.touches(1)) cursor.index++;
  if (cursor.peek().kind === 'foreign') throw cursor.refuseForeign();
  if (!cursor.take('figure'))
    throw cursor.refuse('unreadable', cursor.peek().kind === 'end' ? 'has no figure' : 'is not a figure');
  const spaced = countSpacedGroups(cursor);
  // "12 34 567" is one number. In prose, "500 200" may as well be two.
  if (spaced === 1 && cursor.inProse)
    throw cursor.refuse('ambiguous', 'may or may not belong to the figure before it');
  cursor.index += spaced;
  return readFigure(cursor.text, start, cursor.peek(-1).end, cursor.options.decimalSeparator);
}

/** How many further tokens make one figure with the last, its groups set off by single spaces. */
function countSpacedGroups(cursor: Cursor): number {
  const isGroup = (token: Token, size: RegExp): boolean =>
    size.test(cursor.text.slice(token.start, token.end));
  let [count, candidate] = [0, 0];
  while (cursor.peek(candidate).kind === 'figure' && cursor.gapBefore(candidate) === ' ') {
    if (
      !isGroup(cursor.peek(candidate - 1), /^\p{Nd}+$/u) ||
      !isGroup(cursor.peek(candidate), /^\p{Nd}{2,3}(?!\p{Nd})/u)
    )
      break;
    if (isGroup(cursor.peek(candidate++), /^\p{Nd}{3}/u)) count = candidate;
  }
  return count;
}

/** One multiplication or division of exact numbers gives the number whose shortest text is the exact result. */
function quantityValue(digits: WrittenFigure['digits'], power: number): Value {
  const factor = POWERS[Math.abs(power)];
  if (typeof digits !== 'number' || factor === undefined) return shift(fromWhole(digits), power);
  return power < 0 ? digits / factor : digits * factor;
}
