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

/**
 * Throws if a layout is malformed. The error names the field, and suggests the nearest name for a misspelt
 * one.
 */
export function checkLayout(layout: PartialLayout): void {
  const { sheets } = checkPart(layout, LAYOUT_RULES, 'layout');
  if (!sheets) throw invalidOption('layout.sheets is missing');
  sheets.forEach((sheet, position) => {
    const label = `layout.sheets[${position}]`;
    checkPart(sheet, SHEET_RULES, label).tables?.forEach((table, index) => {
      checkTable(table, `${label}.tables[${index}]`);
    });
  });
}

function checkTable(table: StatedTable, label: string): void {
  const { header = 0, columns = [], rows = [] } = checkPart(table, TABLE_RULES, label);
  columns.forEach((column, position) => {
    checkColumn(column, `${label}.columns[${position}]`);
  });
  rows.forEach((range, position) => {
    const rangeLabel = `${label}.rows[${position}]`;
    const { from, to = Infinity } = checkPart(range, ROW_RULES, rangeLabel);
    if (from === undefined) throw invalidOption(`${rangeLabel}.from is missing`);
    if (to < from) throw invalidOption(`${rangeLabel}.to must not be less than its from, ${from}`);
    if (from <= header)
      throw invalidOption(`${rangeLabel}.from must be below the header, which ends on row ${header}`);
  });
}

/**
 * Adds the column's name to any error, since a user finds a column more easily by its name than by its
 * position in the list.
 */
function checkColumn(column: Partial<ColumnLayout>, label: string): void {
  try {
    const { name, letter } = checkPart(column, COLUMN_RULES, label);
    if (name === undefined && letter === undefined) throw invalidOption(`${label} needs a name or a letter`);
  } catch (error) {
    const { name } = Object(column) as Partial<ColumnLayout>;
    throw typeof name === 'string' ? locate(error, `Column ${quote(name)}`) : error;
  }
}

/** Checks one object of a layout against the rules for its fields. */
function checkPart<Part extends object>(part: Part, rules: OptionRules<Part>, label: string): Partial<Part> {
  refuseMisspeltValues(part, rules, label);
  // `checkOptions` accepts `undefined` as "no options". Here it is a gap in a list, so it is refused as
  // `null` is.
  return checkOptions((part as Part | undefined) ?? (null as never), rules, label);
}

/** Throws with a suggestion if a field that takes one of a list of words has a near miss, such as "amont". */
function refuseMisspeltValues<Part extends object>(
  part: Part,
  rules: OptionRules<Part>,
  label: string,
): void {
  for (const [field, rule] of Object.entries<OptionRule>(rules)) {
    const value = (Object(part) as Record<string, unknown>)[field];
    if (!Array.isArray(rule) || typeof value !== 'string' || rule.includes(value)) continue;
    const nearest = nearestName(value, rule as string[]);
    if (nearest)
      throw invalidOption(`${label}.${field} cannot be ${quote(value)}; did you mean ${quote(nearest)}?`);
  }
}

function isColumnLetter(value: unknown): boolean {
  return typeof value === 'string' && /^[a-z]{1,3}$/i.test(value) && columnIndex(value) < MAX_COLUMNS;
}
