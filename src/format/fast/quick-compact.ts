import { usualNumber } from '../../decimal/amount.js';
import { POWERS, roundNumber } from '../../decimal/round.js';
import { type CompactUnit, DEFAULT_COMPACT_MIN, listUnits, standardPrecision } from '../figures/compact.js';
import type { Plan } from '../plan.js';
import { type Format, quickFigures } from './quick-figures.js';
import { type Printer, suitsTemplates, templatePrinter } from './template-printer.js';

/**
 * The fast path of compact figures. Safe for a figure above 1 that is cut at two decimals, since cutting never
 * carries into the next unit.
 */
export function quickCompact({ settings, format: general }: Plan): Format {
  const { options, places, precision, cutsFromPaise, currency } = settings;
  const { minFraction, maxFraction, step, maxSignificant } = precision;
  const isUsual =
    cutsFromPaise &&
    minFraction === 0 &&
    maxFraction === 2 &&
    !(step ?? maxSignificant ?? options.compactUnit);
  if (!isUsual || !suitsTemplates(settings) || currency.digits > 2) return general;
  const smallest = options.compactMin ?? DEFAULT_COMPACT_MIN;
  const units = listUnits({ ...settings, places: 0 });
  const belowSmallest = quickFigures(
    { ...settings, options: { ...options, notation: 'standard' }, precision: standardPrecision(settings) },
    general,
  );
  /** By unit, then by decimals, then by sign. */
  const printers: (Printer | undefined)[] = [];

  return (amount) => {
    const number = usualNumber(amount);
    const paise = roundNumber(number, places + 2, 'halfExpand');
    if (paise / 100 < smallest) return paise < 0 ? general(amount) : belowSmallest(amount);
    let index = units.length - 1;
    while (paise / 100 < (units[index] as CompactUnit).from) index--;
    const unit = units[index] as CompactUnit;
    const hundredths = Math.floor(paise / (POWERS[unit.power] as number));
    if (!(hundredths > 100)) return general(amount);
    const fraction = (hundredths - Math.floor(hundredths / 100) * 100) | 0;
    const decimals = fraction === 0 ? 0 : fraction % 10 === 0 ? 1 : 2;
    const print = (printers[index * 6 + decimals * 2 + Number(number < 0)] ??= templatePrinter(
      settings,
      number < 0,
      decimals,
      unit.other,
    ));
    return print(hundredths / (POWERS[2 - decimals] as number));
  };
}
