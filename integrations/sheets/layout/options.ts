import {
  ANYTHING,
  BOOLEAN,
  integerRule,
  type OptionRule,
  type OptionRules,
} from '../../../src/options/check-options.js';
import { MAX_ROWS } from '../read/cells/address.js';
import type { Side } from '../read/cells/marks.js';
import type { Limits } from '../read/limits.js';
import type { PartialLayout } from './layout.js';
import { type Unit, UNITS } from './units/powers.js';

/** The options that say how one sheet is read. They win over a layout. */
export interface TableOptions {
  /** The amount columns, by header in any letter case or by letter. Default: found from all the evidence. */
  columns?: readonly string[];
  /** The number of a table's header row, or 0 where there is none. Default: that of the first table with amounts. */
  header?: number;
  /** What the figures count. */
  unit?: Unit;
  /** The positive side of "Dr" and "Cr". `'none'` makes "Cr" crore. */
  ledger?: Side | 'none';
  decimalSeparator?: '.' | ',';
  /** Leaves a cell that cannot be read as rupees as it is, where it would stop the run. */
  skipUnreadable?: boolean;
  /** Stops at a break in the sheet's arithmetic, at a doubt, and at any cell of an entry that is no amount. */
  strict?: boolean;
}

export interface SheetChoice {
  /** One or more sheets of a workbook. Default: the first visible one that has entries with amounts. */
  sheet?: string | readonly string[];
  /** Takes every visible sheet that has amounts. */
  allSheets?: boolean;
  /** What it states is used as it stands, and the rest is guessed. */
  layout?: PartialLayout;
}

export interface ReadOptions extends SheetChoice, TableOptions {
  /** What separates the columns of a text file. Default: found from its content. */
  delimiter?: string;
  /** Refuses a file that holds more, as a server should. */
  limits?: Limits;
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

export const TEXTS: OptionRule = { expects: 'a list of strings', accepts: isTexts };

export const READ_RULES: OptionRules<ReadOptions> = {
  sheet: { expects: 'a string, or a list of them', accepts: (value) => isTexts([value].flat()) },
  allSheets: BOOLEAN,
  header: integerRule(0, MAX_ROWS),
  columns: TEXTS,
  unit: Object.keys(UNITS),
  ledger: ['credit', 'debit', 'none'],
  decimalSeparator: ['.', ','],
  delimiter: {
    expects: 'up to 10 characters, without a quotation mark or a line end',
    accepts: (value) => typeof value === 'string' && /^[^"\r\n\ufeff]{1,10}$/.test(value),
  },
  skipUnreadable: BOOLEAN,
  strict: BOOLEAN,
  layout: ANYTHING,
  limits: ANYTHING,
  onProgress: FUNCTION,
  signal: { expects: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
};
