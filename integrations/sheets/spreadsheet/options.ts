import { BOOLEAN, type OptionRules, TEXT } from '../../../src/options/check-options.js';
import { TEXTS } from '../layout/options.js';
import { WRITE_RULES, type WriteOptions } from '../write/options.js';

export interface WriteSheetOptions extends WriteOptions {
  /** The header of each key to write, in order. Default: the keys of the first row. */
  columns?: Readonly<Record<string, string>>;
  /** The keys that hold amounts: numbers, bigints, decimal objects, or text such as "₹1,25,000". */
  amounts?: readonly string[];
  /** Adds a row with the sum of each amount column. */
  total?: boolean;
  /** Default: `'xlsx'`. */
  type?: 'xlsx' | 'csv';
  /** A line above the table. */
  title?: string;
  /** The sheet's name. Signs that Excel forbids in one are replaced. */
  sheet?: string;
}

export const WRITE_SHEET_RULES: OptionRules<WriteSheetOptions> = {
  ...WRITE_RULES,
  columns: {
    expects: "an object with a header for each key, such as { due: 'Amount due' }",
    accepts: (value) =>
      typeof value === 'object' &&
      !Array.isArray(value) &&
      Object.keys(value ?? {}).length > 0 &&
      Object.values(value ?? {}).every((header) => typeof header === 'string'),
  },
  amounts: TEXTS,
  total: BOOLEAN,
  type: ['xlsx', 'csv'],
  title: TEXT,
  sheet: TEXT,
};
