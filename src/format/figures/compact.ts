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
  /** The unit's power of ten: 5 for a lakh. */
  power: number;
  /** The smallest amount, as passed in, that takes this unit. */
  from: number;
  /** The unit's name after a figure of exactly 1. */
  one?: Tail;
  /** The unit's name after any other figure. */
  other?: Tail;
}

export const DEFAULT_COMPACT_MIN = 1000;

const UNIT_POWERS = { thousand: 3, lakh: 5, crore: 7 };

/** The unit of figures below a thousand, which has no name. */
const NO_UNIT: CompactUnit = { power: 0, from: 0 };

/** Writes compact figures, such as ₹1.5L and ₹1.5 Lakh. */
export function compactWriter(settings: Settings): Writer {
  const { options, places, precision } = settings;
  const print = figurePrinter(figureStyleOf(settings));
  const units = listUnits(settings);
  const compactMin = options.compactUnit ? 0 : (options.compactMin ?? DEFAULT_COMPACT_MIN);
  const smallest = Number(toText(shift(toDecimal(compactMin), -places)));
  const belowSmallest = standardPrecision(settings);

  /** Chooses the unit for an amount, and gives the figure in that unit with the unit's name. */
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

/** The precision of an amount below `compactMin`, to which the digit options do not apply. */
export function standardPrecision({ options: { trailingZeroDisplay }, standardDigits }: Settings): Precision {
  return resolvePrecision({ trailingZeroDisplay }, standardDigits, 'halfExpand');
}

/** Rounds half away from zero. A number stays a number where it can, which is much quicker. */
function roundValue(value: Value, places: number): Value {
  const units = typeof value === 'number' ? roundNumber(value, places, 'halfExpand') : -1;
  if (units >= 0) return (Math.sign(value as number) * units) / (POWERS[places] as number);
  const decimal = toDecimal(value);
  const rounded = round(decimal, places, 'halfExpand');
  // Only a number can hold the sign of zero.
  return rounded.units === 0n && decimal.units < 0n ? -0 : rounded;
}

/** Whether the magnitude of the value is at least `size`. */
function reaches(value: Value, size: number): boolean {
  if (typeof value === 'number') return Math.abs(value) >= size;
  return size < Infinity && !isLess(abs(value), toDecimal(size));
}

/** The units to choose from, smallest first. */
export function listUnits(settings: Settings): CompactUnit[] {
  const { pack, options, system } = settings;
  const isLong = options.compactDisplay === 'long';

  if (system === 'western') {
    const nouns = westernOf(pack)[isLong ? 'units' : 'shortUnits'];
    const western = nouns.map((noun, index) => makeUnit(settings, 3 + 3 * index, noun));
    // The only fixed unit that both systems have is the thousand.
    return options.compactUnit ? western.slice(0, 1) : [NO_UNIT, ...western];
  }

  const names = isLong ? pack.units : (pack.shortUnits ?? pack.units);
  const named = (name: keyof typeof UNIT_POWERS): CompactUnit =>
    makeUnit(settings, UNIT_POWERS[name], names[name]);
  if (options.compactUnit) return [named(options.compactUnit)];

  const units = [NO_UNIT, named('thousand'), named('lakh'), named('crore')];
  if (!isLong) return units;
  if (options.largeUnits !== 'traditional') return [...units, makeUnit(settings, 12, pack.units.lakhCrore)];
  // An arab is 10^9, and each later unit is a hundred of the one before.
  return [...units, ...pack.units.traditional.map((noun, index) => makeUnit(settings, 9 + 2 * index, noun))];
}

function makeUnit(settings: Settings, power: number, noun: Noun): CompactUnit {
  return {
    power,
    from: Number(`1e${power - settings.places}`),
    one: unitTail(settings, inflect(noun, true)),
    other: unitTail(settings, inflect(noun, false)),
  };
}

/** A whole word such as "Lakh" follows its figure after a space, and a letter such as "L" follows it directly. */
function unitTail(settings: Settings, word: string): Tail {
  const { pack, options, system } = settings;
  const name: INRFormatPart = { type: 'compact', value: formBeforeCurrencyName(settings, word) };
  const isWholeWord = options.compactDisplay === 'long' || (system === 'indian' && !pack.shortUnits);
  return isWholeWord ? [literal(' '), name] : [name];
}

/** In some languages a unit changes its ending before the currency's name: Telugu's లక్షలు becomes లక్షల. */
function formBeforeCurrencyName({ pack, options, style }: Settings, word: string): string {
  const nameFollows = style === 'currency' && options.currencyDisplay === 'name';
  if (!nameFollows || !pack.unitBeforeName) return word;
  const [ending, newEnding] = pack.unitBeforeName;
  return word.endsWith(ending) ? word.slice(0, word.length - ending.length) + newEnding : word;
}
