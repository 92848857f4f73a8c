import { usualNumber } from '../../decimal/amount.js';
import { POWERS, roundNumber } from '../../decimal/round.js';
import { type CompactUnit, DEFAULT_COMPACT_MIN, listUnits, standardPrecision } from '../figures/compact.js';
import type { Plan } from '../plan.js';
import type { Settings } from '../settings/settings.js';
import { type Format, quickFigures } from './quick-figures.js';
import { type Printer, suitsTemplates, templatePrinter } from './template-printer.js';

/** A unit with its printers. Each list has one for 0, 1 and 2 decimals. */
interface PrintedUnit extends CompactUnit {
  positive: Printer[];
  negative: Printer[];
}

/** Whether the settings ask for the default compact form, which is cut at two decimals and drops trailing zeros. */
function isDefaultCompact({ options, precision, cutsFromPaise, currency }: Settings): boolean {
  const { minFraction, maxFraction, step } = precision;
  const hasDefaultDigits = minFraction === 0 && maxFraction === 2 && step === undefined;
  return cutsFromPaise && hasDefaultDigits && !options.compactUnit && currency.digits <= 2;
}

function withPrinters(unit: CompactUnit, settings: Settings): PrintedUnit {
  const printers = (negative: boolean): Printer[] =>
    [0, 1, 2].map((decimals) => templatePrinter(settings, { negative, decimals, tail: unit.other }));
  return { ...unit, positive: printers(false), negative: printers(true) };
}

/** The decimals that are left once trailing zeros are dropped: 1 for 150 hundredths. */
function decimalsOf(hundredths: number): number {
  const fraction = (hundredths - Math.floor(hundredths / 100) * 100) | 0;
  if (fraction === 0) return 0;
  return fraction % 10 === 0 ? 1 : 2;
}

/**
 * The fast path of compact figures. Safe for a figure above 1 that is cut at two decimals, since cutting never
 * carries into the next unit.
 */
export function quickCompact({ settings, format: general }: Plan): Format {
  if (!isDefaultCompact(settings) || !suitsTemplates(settings)) return general;
  const { options, places } = settings;
  const smallest = options.compactMin ?? DEFAULT_COMPACT_MIN;
  const units = listUnits({ ...settings, places: 0 }).map((unit) => withPrinters(unit, settings));
  const belowSmallest = quickFigures(
    { ...settings, options: { ...options, notation: 'standard' }, precision: standardPrecision(settings) },
    general,
  );

  return (amount) => {
    const number = usualNumber(amount);
    const paise = roundNumber(number, places + 2, 'halfExpand');
    if (paise < 0) return general(amount);
    const rupees = paise / 100;
    if (rupees < smallest) return belowSmallest(amount);

    let index = units.length - 1;
    while (rupees < (units[index] as PrintedUnit).from) index--;
    const unit = units[index] as PrintedUnit;
    const hundredths = Math.floor(paise / (POWERS[unit.power] as number));
    // A figure of exactly 1 may take the unit's name in the singular.
    if (!(hundredths > 100)) return general(amount);

    const decimals = decimalsOf(hundredths);
    const print = (number < 0 ? unit.negative : unit.positive)[decimals] as Printer;
    return print(hundredths / (POWERS[2 - decimals] as number));
  };
}
