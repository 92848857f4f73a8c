import type { INRFormatOptions } from 'inr-format';
import { BOOLEAN, type OptionRules } from '../../../src/options/check-options.js';
import { ADDED_KINDS, type AddedKind } from './added-columns.js';

/** The options for writing a sheet. */
export interface WriteOptions {
  /**
   * The columns to add for each amount column, such as `['words']`. Default: none for a workbook, and `['figures']` for
   * CSV unless the amounts are restated.
   */
  add?: readonly AddedKind[];
  /** How amounts are written, such as `{ decimals: 0 }`. It takes the options of `INRFormat`, with their defaults. */
  format?: Omit<INRFormatOptions, 'ledger' | 'minorUnits'>;
  /** Writes the added columns of a workbook as formulas, which follow later edits of the amounts. Default: `false`. */
  live?: boolean;
}

export const WRITE_RULES: OptionRules<WriteOptions> = {
  add: {
    expects: `a list, each one of ${ADDED_KINDS.join(', ')}`,
    accepts: (value) =>
      Array.isArray(value) && value.every((kind) => ADDED_KINDS.includes(kind as AddedKind)),
  },
  format: {
    expects: 'an object without ledger and minorUnits, which the options ledger and unit replace',
    accepts: (value) =>
      typeof value === 'object' && value !== null && !('ledger' in value || 'minorUnits' in value),
  },
  live: BOOLEAN,
};
