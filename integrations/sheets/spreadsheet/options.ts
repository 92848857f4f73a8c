import { BOOLEAN, type OptionRules, TEXT } from '../../../src/options/check-options.js';
import { TEXTS } from '../layout/options.js';
import { WRITE_RULES, type WriteOptions } from '../write/options.js';

/** The options of `writeSheet`. */
export interface WriteSheetOptions extends WriteOptions {
  /** The keys to write, in order, each with its header: `{ due: 'Amount due' }`. Default: the keys of the first row. */
  columns?: Readonly<Record<string, string>>;
  /** The keys that hold amounts: numbers, bigints, decimal objects, or text such as "₹1,25,000". Default: none. */
  amounts?: readonly string[];
  /** Adds a row with the sum of each amount column. Default: `false`. */
  total?: boolean;
  /** The format of the file. Default: `'xlsx'`. */
  type?: 'xlsx' | 'csv';
  /** A line of text above the table. Default: none. */
  title?: string;
  /** The sheet's name. Characters that Excel forbids in a name are replaced by "_". Default: `'Sheet1'`. */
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
