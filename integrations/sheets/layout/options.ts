import {
  BOOLEAN,
  integerRule,
  type OptionRule,
  type OptionRules,
} from '../../../src/options/check-options.js';
import { MAX_ROWS } from '../read/cells/address.js';
import type { SheetChoice } from './choose-sheets.js';
import type { TableOptions } from './understand.js';
import { UNITS } from './headers/units.js';

export interface ReadOptions extends SheetChoice, TableOptions {
  /** What separates the columns of a text file. Default: found from its content. */
  delimiter?: string;
  /** Gets the number of the row that the present pass over the sheet has reached. */
  onProgress?: (row: number) => void;
  signal?: AbortSignal;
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
