import { ROUNDING_MODES, type RoundingMode } from '../decimal/round.js';
import type { OptionRule } from './check-options.js';

/** The names that `to-indian-currency` gives to rounding modes. */
const ALIASES = { nearest: 'halfExpand', down: 'trunc', up: 'expand', none: 'trunc' } as const;

/** A rounding mode of `Intl.NumberFormat`, or one of the aliases `'nearest'`, `'down'`, `'up'` and `'none'`. */
export type RoundingModeOption = RoundingMode | keyof typeof ALIASES;

export const ROUNDING_MODE: OptionRule = [...ROUNDING_MODES, ...Object.keys(ALIASES)];

export function toRoundingMode(option: RoundingModeOption): RoundingMode {
  return option in ALIASES ? ALIASES[option as keyof typeof ALIASES] : (option as RoundingMode);
}
