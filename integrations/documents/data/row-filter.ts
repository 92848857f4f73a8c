import { fault, quote } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { CellValue, describeRow } from './cell-value.js';
import { findColumn } from './columns.js';
import { COMPARISONS } from './compare.js';
import { ROW_PLACE, type RowValues } from './sheet-row.js';

const OPERATORS: Record<string, keyof typeof COMPARISONS> = {
  '=': 'eq',
  '==': 'eq',
  '!=': 'ne',
  '<>': 'ne',
  '>': 'gt',
  '>=': 'gte',
  '<': 'lt',
  '<=': 'lte',
};
const OPERATOR = /[<>!=]=|<>|[<>=]/g;
/** Matches "1,00,000" and not "1 lakh". */
const BARE_FIGURE = /^[\d,.]*[1-9][\d,.]*$/;

/** Reads a condition such as `Amount Due > 0`, and gives the test of a row. */
export function rowFilter(
  condition: string,
  columns: readonly string[],
  notes: MergeNotes,
): (values: RowValues) => boolean {
  const { 0: operator, index } = findOperator(condition, columns);
  const column = findColumn(condition.slice(0, index), columns);
  const wanted = condition
    .slice(index + operator.length)
    .trim()
    .replace(/^"(.*)"$|^'(.*)'$/, '$1$2');
  const compare = COMPARISONS[OPERATORS[operator] as keyof typeof COMPARISONS];
  return (values) => {
    const value = values[column];
    if (value instanceof CellValue && value.doubt === 'debit') notes.noteDoubt(value);
    if (isRescaled(value) && BARE_FIGURE.test(wanted))
      notes.report({ kind: 'compares-rupees', column, wanted });
    try {
      return compare(value, wanted);
    } catch (error) {
      throw locate(error, `The condition ${quote(condition)}, with ${describeRow(values[ROW_PLACE])}`);
    }
  };
}

/** A column's own name may have a sign in it, as "> 90 days" has. */
function findOperator(condition: string, columns: readonly string[]): RegExpExecArray {
  const operators = [...condition.matchAll(OPERATOR)];
  const names = columns.map((name) => name.toLowerCase());
  const followsName = ({ index }: RegExpExecArray): boolean =>
    names.includes(
      condition
        .slice(0, index)
        .trim()
        .replace(/^["'[]|["'\]]$/g, '')
        .toLowerCase(),
    );
  const operator = operators.findLast(followsName) ?? operators[0];
  if (operator) return operator;
  throw fault(
    'invalid-option',
    `The condition ${quote(condition)} needs a column, one of = != > >= < <=, and a value. Put it in quotes, as in "Amount > 0"`,
  );
}

/** Whether its column counts in lakhs or another unit, so that its rupees are not the figure that it shows. */
function isRescaled(value: unknown): boolean {
  if (!(value instanceof CellValue) || value.amount === undefined) return false;
  return value.amount.replace('-', '') !== value.figure?.replace('-', '');
}
