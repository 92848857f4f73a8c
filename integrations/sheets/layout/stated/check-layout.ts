import { invalidOption, quote } from '../../../../src/errors.js';
import {
  checkOptions,
  integerRule,
  type OptionRule,
  type OptionRules,
  TEXT,
} from '../../../../src/options/check-options.js';
import { nearestName } from '../../../../src/options/nearest-name.js';
import { locate } from '../../../adapter/errors.js';
import { columnIndex, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';
import {
  COLUMN_ROLES,
  type ColumnLayout,
  type PartialLayout,
  ROW_ROLES,
  type RowLayout,
  type StatedSheet,
  type StatedTable,
} from '../layout.js';
import { LAYOUT_UNITS } from '../units/powers.js';

/** A CSV file may have more rows than a worksheet. */
const ROW = integerRule(1, MAX_ROWS * 1000);
const LIST: OptionRule = { expects: 'a list', accepts: Array.isArray };
const UNIT: OptionRule = Object.keys(LAYOUT_UNITS);

const LAYOUT_RULES: OptionRules<PartialLayout> = {
  version: { expects: '1, the only one that this release knows', accepts: (value) => value === 1 },
  sheets: LIST,
};
const SHEET_RULES: OptionRules<StatedSheet> = {
  name: TEXT,
  ledger: ['credit', 'debit', 'none'],
  decimalSeparator: ['.', ','],
  tables: LIST,
};
const TABLE_RULES: OptionRules<StatedTable> = {
  header: {
    expects: 'the number of a row, or 0',
    accepts: (value) => Number.isInteger(value) && Number(value) >= 0,
  },
  columns: LIST,
  rows: LIST,
};
const COLUMN_RULES: OptionRules<ColumnLayout> = {
  name: TEXT,
  letter: { expects: 'the letter of a column, such as "E"', accepts: isColumnLetter },
  role: [...COLUMN_ROLES],
  unit: UNIT,
};
const ROW_RULES: OptionRules<RowLayout> = { from: ROW, to: ROW, role: [...ROW_ROLES], unit: UNIT };

/** Refuses a malformed layout, naming the field, and the nearest name where one is misspelt. */
export function checkLayout(layout: PartialLayout): void {
  const { sheets } = checkPart(layout, LAYOUT_RULES, 'layout');
  if (!sheets) throw invalidOption('layout.sheets is missing');
  sheets.forEach((sheet, place) => {
    const label = `layout.sheets[${place}]`;
    checkPart(sheet, SHEET_RULES, label).tables?.forEach((table, index) => {
      checkTable(table, `${label}.tables[${index}]`);
    });
  });
}

function checkTable(table: StatedTable, label: string): void {
  const { header = 0, columns = [], rows = [] } = checkPart(table, TABLE_RULES, label);
  columns.forEach((column, place) => {
    const own = `${label}.columns[${place}]`;
    checkColumn(column, own);
  });
  rows.forEach((range, place) => {
    const own = `${label}.rows[${place}]`;
    const { from, to = Infinity } = checkPart(range, ROW_RULES, own);
    if (from === undefined) throw invalidOption(`${own}.from is missing`);
    if (to < from) throw invalidOption(`${own}.to must not be less than its from, ${from}`);
    if (from <= header)
      throw invalidOption(`${own}.from must be below the header, which ends on row ${header}`);
  });
}

/** A user finds a column by its name sooner than by its place in the list. */
function checkColumn(column: Partial<ColumnLayout>, label: string): void {
  try {
    const { name, letter } = checkPart(column, COLUMN_RULES, label);
    if (name === undefined && letter === undefined) throw invalidOption(`${label} needs a name or a letter`);
  } catch (error) {
    const { name } = Object(column) as Partial<ColumnLayout>;
    throw typeof name === 'string' ? locate(error, `Column ${quote(name)}`) : error;
  }
}

function checkPart<Part extends object>(part: Part, rules: OptionRules<Part>, label: string): Partial<Part> {
  for (const [field, rule] of Object.entries<OptionRule>(rules)) {
    const value = (Object(part) as Record<string, unknown>)[field];
    if (!Array.isArray(rule) || typeof value !== 'string' || rule.includes(value)) continue;
    const nearest = nearestName(value, rule as string[]);
    if (nearest)
      throw invalidOption(`${label}.${field} cannot be ${quote(value)}; did you mean ${quote(nearest)}?`);
  }
  // A gap in a list is no part, though `checkOptions` takes it for no options.
  return checkOptions((part as Part | undefined) ?? (null as never), rules, label);
}

function isColumnLetter(value: unknown): boolean {
  return typeof value === 'string' && /^[a-z]{1,3}$/i.test(value) && columnIndex(value) < MAX_COLUMNS;
}
