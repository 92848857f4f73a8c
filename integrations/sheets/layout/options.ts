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

/** The options that say how one sheet is read. They take precedence over a layout. */
export interface TableOptions {
  /**
   * The amount columns, each named by its heading (in any letter case) or by its letter. Default: guessed
   * from the headings, the cells and the sheet's arithmetic.
   */
  columns?: readonly string[];
  /**
   * The number of the table's header row, or 0 if it has none. Default: the header of the first table with
   * amounts.
   */
  header?: number;
  /** The unit of the figures, such as `'lakh'`. Default: the unit that the sheet states, or else rupees. */
  unit?: Unit;
  /**
   * Which of "Dr" and "Cr" marks a positive amount. `'none'` means that "Cr" stands for crore. Default: found
   * from the sheet.
   */
  ledger?: Side | 'none';
  /** The decimal separator of figures that are written as text. Default: found from the sheet. */
  decimalSeparator?: '.' | ',';
  /** Leaves a cell unchanged if it cannot be read as rupees, instead of stopping the run. Default: `false`. */
  skipUnreadable?: boolean;
  /**
   * Stops the run if the sheet's arithmetic does not hold, if a guess is doubtful, or if an entry has a cell
   * in an amount column that is not an amount. Default: `false`.
   */
  strict?: boolean;
}

/** The options that say which sheets of a file are read. */
export interface SheetChoice {
  /**
   * The name of a sheet in a workbook, or a list of names. Default: the first visible sheet that has entries
   * with amounts.
   */
  sheet?: string | readonly string[];
  /** Reads every visible sheet that has amounts. Default: `false`. */
  allSheets?: boolean;
  /**
   * A layout, such as a corrected one from `inspectSheet`. What it states is used as given, and the rest is
   * guessed.
   */
  layout?: PartialLayout;
}

/** All the options for reading a file. */
export interface ReadOptions extends SheetChoice, TableOptions {
  /** What separates the columns of a text file. Default: found from its content. */
  delimiter?: string;
  /** Limits on the size of the file. A file that exceeds one is refused. A server should set them. */
  limits?: Limits;
  /** Is called with the number of the row that the current pass over the sheet has reached. */
  onProgress?: (row: number) => void;
  /** Cancels the run when it is aborted. */
  signal?: AbortSignal;
}

/** Whether the options say which table is meant, by giving its header row or its columns. */
export function choosesTable({ header, columns }: TableOptions): boolean {
  return header !== undefined || Boolean(columns?.length);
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
