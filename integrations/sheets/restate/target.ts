import { invalidOption } from '../../../src/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import { UNITS } from '../layout/units/powers.js';
import type { WriteOptions } from '../write/options.js';

/** The units in which a sheet's amounts can be restated. */
export const RESTATED_UNITS = ['thousand', 'lakh', 'crore'] as const;

/** What to restate in: the unit as a power of ten, such as 5 for lakhs, and the number of decimals to keep. */
export interface Target {
  power: number;
  decimals: number;
}

const DEFAULT_DECIMALS = 2;

/** Checks the options for writing, and returns their target, or `undefined` if they do not ask for restating. */
export function toTarget(
  options: WriteOptions & { restate?: (typeof RESTATED_UNITS)[number] },
): Target | undefined {
  const { decimals, maximumFractionDigits, minimumFractionDigits = 0 } = readDefaults(options.format);
  if (options.restate === undefined) return undefined;
  if (options.live)
    throw invalidOption(
      'Live columns cannot be added while restating: they would give the rounded amounts as the true ones',
    );
  return {
    power: UNITS[options.restate],
    decimals: decimals ?? maximumFractionDigits ?? Math.max(minimumFractionDigits, DEFAULT_DECIMALS),
  };
}
