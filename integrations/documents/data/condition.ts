import { fault, quote } from '../../../src/errors.js';
import { findColumn } from './columns.js';
import type { COMPARISONS } from './compare.js';

export type ComparisonName = keyof typeof COMPARISONS;

/** A condition that chooses rows, such as `Amount Due > 0`. */
export interface Condition {
  /** The whole condition as the user typed it. */
  written: string;
  column: string;
  comparison: ComparisonName;
  /** The value after the operator, without quotation marks. */
  wanted: string;
}

const OPERATORS: Record<string, ComparisonName> = {
  '=': 'eq',
  '==': 'eq',
  '!=': 'ne',
  '<>': 'ne',
  '>': 'gt',
  '>=': 'gte',
  '<': 'lt',
  '<=': 'lte',
};
/** Matches any key of `OPERATORS`. */
const OPERATOR = /[<>!=]=|<>|[<>=]/g;
/** Matches `"Paid"` and `'Paid'`. */
const QUOTED = /^"(.*)"$|^'(.*)'$/;
/** Matches "Paid and Balance > 0". */
const SECOND_CONDITION = /(\s(and|or)\s|[,;&|]).*[<>=]/i;

export function readCondition(written: string, columns: readonly string[]): Condition {
  const found = findOperator(written, columns);
  const value = found ? written.slice(found.index + found[0].length) : '';
  // A value that starts with a sign shows a mistyped operator: `Amount => 5` has the value "> 5".
  if (!found || /^[<>=!]/.test(value))
    throw invalidCondition(
      written,
      'needs a column, one of = != > >= < <=, and a value, all in quotation marks: "Amount > 0"',
    );
  if (!QUOTED.test(value.trim()) && SECOND_CONDITION.test(value))
    throw invalidCondition(written, 'has two in it. Give each on its own, and a row must then meet both');
  return {
    written,
    column: findColumn(written.slice(0, found.index), columns),
    comparison: OPERATORS[found[0]] as ComparisonName,
    wanted: value.trim().replace(QUOTED, '$1$2'),
  };
}

/**
 * Finds the last operator that follows a column's name, or else the first. A name such as "> 90 days" has a sign of its
 * own.
 */
function findOperator(condition: string, columns: readonly string[]): RegExpExecArray | undefined {
  const operators = [...condition.matchAll(OPERATOR)];
  const names = columns.map((name) => name.toLowerCase());
  function followsName({ index }: RegExpExecArray): boolean {
    const before = condition.slice(0, index).trim().toLowerCase();
    return names.includes(before) || names.includes(before.slice(1, -1));
  }
  return operators.findLast(followsName) ?? operators[0];
}

function invalidCondition(written: string, problem: string): Error {
  return fault('invalid-option', `The condition ${quote(written)} ${problem}`);
}
