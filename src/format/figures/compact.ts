import { toDecimal, type Value } from '../../decimal/amount.js';
import { abs, isLess, shift, toText } from '../../decimal/decimal.js';
import { POWERS, round, roundNumber } from '../../decimal/round.js';
import { inflect, type Noun, westernOf } from '../../locales/language-pack.js';
import { figurePrinter, type Tail } from '../../digits/figure-printer.js';
import { type Figure, isOne, toFigure } from '../../digits/figure.js';
import { type INRFormatPart, literal, type Writer, writerOf } from '../../digits/parts.js';
import { type Precision, resolvePrecision } from '../../digits/precision.js';
import type { Settings } from '../settings/settings.js';
import { figureStyleOf } from './affixes.js';

export interface CompactUnit {
  power: number;
  /** The smallest amount, as passed in, that takes this unit. */
  from: number;
  one?: Tail;
  other?: Tail;
}

export const DEFAULT_COMPACT_MIN = 1000;

const UNIT_POWERS = { thousand: 3, lakh: 5, crore: 7 };

/** ₹1.5L and ₹1.5 Lakh. */
export function compactWriter(settings: Settings): Writer {
  const { options, places, precision } = settings;
  const print = figurePrinter(figureStyleOf(settings));
  const units = listUnits(settings);
  const compactMin = options.compactUnit ? 0 : (options.compactMin ?? DEFAULT_COMPACT_MIN);
  const smallest = Number(toText(shift(toDecimal(compactMin), -places)));
  const belowSmallest = standardPrecision(settings);

  function scale(exact: Value): [Figure, Tail?] {
    const value = settings.cutsFromPaise
      ? roundValue(exact, places + Math.max(settings.currency.digits, 2))
      : exact;
    if (!reaches(value, smallest)) return [toFigure(exact, places, belowSmallest)];
    let index = units.length - 1;
    while (index > 0 && !reaches(value, (units[index] as CompactUnit).from)) index--;
    let unit = units[index] as CompactUnit;
    let figure = toFigure(value, places - unit.power, precision);
    // Rounding can carry into the next unit: 99,999 is ₹1L, not ₹100K.
    const next = units[index + 1];
    if (next && figure.integer >= 10 ** (next.power - unit.power)) {
      unit = next;
      figure = toFigure(value, places - unit.power, precision);
    }
    return [figure, isOne(figure) ? unit.one : unit.other];
  }

  return writerOf((value) => print(...scale(value)));
}

/** Below `compactMin`, the digit options do not apply. */
export function standardPrecision({ options: { trailingZeroDisplay }, standardDigits }: Settings): Precision {
  return resolvePrecision({ trailingZeroDisplay }, standardDigits, 'halfExpand');
}

function roundValue(value: Value, places: number): Value {
  const units = typeof value === 'number' ? roundNumber(value, places, 'halfExpand') : -1;
  if (units >= 0) return (Math.sign(value as number) * units) / (POWERS[places] as number);
  const decimal = toDecimal(value);
  const rounded = round(decimal, places, 'halfExpand');
  // Only a number can hold the sign of zero.
  return rounded.units === 0n && decimal.units < 0n ? -0 : rounded;
}

function reaches(value: Value, size: number): boolean {
  return typeof value === 'number'
    ? Math.abs(value) >= size
    : size < Infinity && !isLess(abs(value), toDecimal(size));
}

/** The units to choose from, smallest first. */
export function listUnits({ pack, options, places, style, system }: Settings): CompactUnit[] {
  const isLong = options.compactDisplay === 'long';
  const names = (!isLong && pack.shortUnits) || pack.units;

  const [ending = '', oblique = ''] =
    (style === 'currency' && options.currencyDisplay === 'name' && pack.unitBeforeName) || [];

  function unit(power: number, noun: Noun): CompactUnit {
    const tail = (singular: boolean): Tail => {
      const word = inflect(noun, singular);
      const value = word.endsWith(ending) ? word.slice(0, word.length - ending.length) + oblique : word;
      const name: INRFormatPart = { type: 'compact', value };
      return isLong || (system === 'indian' && !pack.shortUnits) ? [literal(' '), name] : [name];
    };
    return { power, from: Number(`1e${power - places}`), one: tail(true), other: tail(false) };
  }
  const named = (name: keyof typeof UNIT_POWERS): CompactUnit => unit(UNIT_POWERS[name], names[name]);

  if (system === 'western') {
    const western = westernOf(pack)[isLong ? 'units' : 'shortUnits'].map((noun, index) =>
      unit(3 + 3 * index, noun),
    );
    return options.compactUnit ? western.slice(0, 1) : [{ power: 0, from: 0 }, ...western];
  }
  if (options.compactUnit) return [named(options.compactUnit)];
  const units = [{ power: 0, from: 0 }, named('thousand'), named('lakh'), named('crore')];
  if (!isLong) return units;
  return options.largeUnits === 'traditional'
    ? [...units, ...pack.units.traditional.map((noun, index) => unit(9 + 2 * index, noun))]
    : [...units, unit(12, pack.units.lakhCrore)];
}
