import { invalidOption } from '../../../src/errors.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import { UNITS } from '../layout/units/powers.js';
import type { WriteOptions } from '../write/options.js';

export const RESTATED_UNITS = ['thousand', 'lakh', 'crore'] as const;

/** The power of ten to count in, and the decimals to keep. */
export interface Target {
  power: number;
  decimals: number;
}

const USUAL_DECIMALS = 2;

/** Checks the options of writing, and gives what they ask to restate in. */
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
    decimals: decimals ?? maximumFractionDigits ?? Math.max(minimumFractionDigits, USUAL_DECIMALS),
  };
}
