import { type Amount, usualNumber } from '../../decimal/amount.js';
import { roundNumber } from '../../decimal/round.js';
import type { Settings } from '../settings/settings.js';
import { suitsTemplates, templatePrinter } from './template-printer.js';

export type Format = (amount: Amount) => string;

/** The decimals of every figure, where they are fixed and nothing else affects its rounding. */
export function fixedDecimals({ precision }: Settings): number | undefined {
  const { minFraction, maxFraction, step, maxSignificant, stripsIfInteger } = precision;
  return (step ?? maxSignificant ?? (stripsIfInteger || minFraction !== maxFraction))
    ? undefined
    : maxFraction;
}

/** The fast path of standard figures. Safe from 2 units up: below that the sign and the currency's name may differ. */
export function quickFigures(settings: Settings, general: Format): Format {
  const decimals = fixedDecimals(settings);
  if (
    decimals === undefined ||
    decimals > 4 ||
    !suitsTemplates(settings) ||
    (settings.options.notation ?? 'standard') !== 'standard'
  )
    return general;
  const { mode } = settings.precision;
  const places = settings.places + decimals;
  const positive = templatePrinter(settings, false, decimals);
  const negative = templatePrinter(settings, true, decimals);
  return (amount) => {
    const number = typeof amount === 'number' ? amount : usualNumber(amount);
    const units = roundNumber(number, places, mode);
    return units > 1 ? (number > 0 ? positive(units) : negative(units)) : general(amount);
  };
}
