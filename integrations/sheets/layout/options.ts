import type { INRFormatOptions } from 'inr-format';
import { BOOLEAN, integerRule, type OptionRule, type OptionRules } from '../../../src/options/check-options.js';
import { MAX_ROWS } from '../read/cells/address.js';
import type { SheetChoice } from './choose-sheets.js';
import type { TableOptions } from './understand.js';
import { UNITS } from './headers/units.js';
import { ADDED_KINDS, type AddedKind } from '../write/added-columns.js';

export interface ReadOptions extends SheetChoice, TableOptions {
  /** What separates the columns of a text file. Default: found from its content. */
  delimiter?: string;
  /** Gets the number of the row that the present pass over the sheet has reached. */
  onProgress?: (row: number) => void;
  signal?: AbortSignal;
}

export interface WriteOptions {
  /** The columns to add for each amount column. CSV output defaults to `['figures']`. */
  add?: readonly AddedKind[];
  /** How amounts are written. */
  format?: Omit<INRFormatOptions, 'ledger' | 'minorUnits'>;
  /** Makes the added columns of a workbook formulas, which follow later edits. */
  live?: boolean;
}

export const FUNCTION: OptionRule = {
  expects: 'a function',
  accepts: (value) => typeof value === 'function',
};

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export const READ_RULES: OptionRules<ReadOptions> = {
  sheet: { expects: 'a string, or a list of them', accepts: (value) => isTexts([value].flat()) },
  allSheets: BOOLEAN,
  header: integerRule(1, MAX_ROWS),
  columns: { expects: 'a list of strings', accepts: isTexts },
  unit: Object.keys(UNITS),
  ledger: ['credit', 'debit', 'none'],
  decimalSeparator: ['.', ','],
  delimiter: {
    expects: 'up to 10 characters, without a quotation mark or a line end',
    accepts: (value) => typeof value === 'string' && /^[^"\r\n\ufeff]{1,10}$/.test(value),
  },
  skipUnreadable: BOOLEAN,
  onProgress: FUNCTION,
  signal: { expects: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
};

export const WRITE_RULES: OptionRules<WriteOptions> = {
  add: {
    expects: `a list, each one of ${ADDED_KINDS.join(', ')}`,
    accepts: (value) => isTexts(value) && value.every((kind) => ADDED_KINDS.includes(kind as AddedKind)),
  },
  format: {
    expects: 'an object without ledger and minorUnits, which the options ledger and unit replace',
    accepts: (value) =>
      typeof value === 'object' && value !== null && !('ledger' in value || 'minorUnits' in value),
  },
  live: BOOLEAN,
};
