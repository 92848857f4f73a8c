import type { INRFormatOptions } from 'inr-format';
import { BOOLEAN, type OptionRules } from '../../../src/options/check-options.js';
import { ADDED_KINDS, type AddedKind } from './added-columns.js';

export interface WriteOptions {
  /** The columns to add for each amount column. CSV output defaults to `['figures']`. */
  add?: readonly AddedKind[];
  /** How amounts are written. */
  format?: Omit<INRFormatOptions, 'ledger' | 'minorUnits'>;
  /** Makes the added columns of a workbook formulas, which follow later edits. */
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
