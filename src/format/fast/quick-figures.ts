import { type Amount, usualNumber } from '../../decimal/amount.js';
import { roundNumber } from '../../decimal/round.js';
import type { Settings } from '../settings/settings.js';
import { suitsTemplates, templatePrinter } from './template-printer.js';

export type Format = (amount: Amount) => string;

const MAX_DECIMALS = 4;

/** The decimals of every figure, where they are fixed and nothing else affects its rounding. */
export function fixedDecimals({ precision }: Settings): number | undefined {
  const { minFraction, maxFraction, step, maxSignificant, stripsIfInteger } = precision;
  const roundsByDecimals = step === undefined && maxSignificant === undefined;
  const isFixed = roundsByDecimals && minFraction === maxFraction && !stripsIfInteger;
  return isFixed ? maxFraction : undefined;
}

/** Whether the settings ask for standard figures that templates can write. */
export function isPlainStandard(settings: Settings): boolean {
  return (settings.options.notation ?? 'standard') === 'standard' && suitsTemplates(settings);
}

/**
 * The fast path of standard figures with fixed decimals. A figure of 0 may have no sign, and one of 1 may take the
 * currency's name in the singular, so those go to the general path.
 */
export function quickFigures(settings: Settings, general: Format): Format {
  const decimals = fixedDecimals(settings);
  if (decimals === undefined || decimals > MAX_DECIMALS || !isPlainStandard(settings)) return general;
  const { mode } = settings.precision;
  const places = settings.places + decimals;
  const printPositive = templatePrinter(settings, { negative: false, decimals });
  const printNegative = templatePrinter(settings, { negative: true, decimals });

  return (amount) => {
    const number = typeof amount === 'number' ? amount : usualNumber(amount);
    // This is -1 for an amount that `roundNumber` cannot round.
    const units = roundNumber(number, places, mode);
    if (units <= 1) return general(amount);
    return number > 0 ? printPositive(units) : printNegative(units);
  };
}
