import { fault, quote } from '../../../src/errors.js';
import { findColumn } from './columns.js';
import type { COMPARISONS } from './compare.js';

export type ComparisonName = keyof typeof COMPARISONS;

/** Such as `Amount Due > 0`. */
export interface Condition {
  written: string;
  column: string;
  comparison: ComparisonName;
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
const OPERATOR = /[<>!=]=|<>|[<>=]/g;
const QUOTED = /^"(.*)"$|^'(.*)'$/;
/** Matches "Paid and Balance > 0". */
const SECOND_CONDITION = /(\s(and|or)\s|[,;&|]).*[<>=]/i;

export function readCondition(written: string, columns: readonly string[]): Condition {
  const found = findOperator(written, columns);
  const value = found ? written.slice(found.index + found[0].length) : '';
  // The value of `Amount => 5` would be "> 5".
  if (!found || /^[<>=!]/.test(value))
    throw refuse(
      written,
      'needs a column, one of = != > >= < <=, and a value, all in quotation marks: "Amount > 0"',
    );
  if (!QUOTED.test(value.trim()) && SECOND_CONDITION.test(value))
    throw refuse(written, 'has two in it. Give each on its own, and a row must then meet both');
  return {
    written,
    column: findColumn(written.slice(0, found.index), columns),
    comparison: OPERATORS[found[0]] as ComparisonName,
    wanted: value.trim().replace(QUOTED, '$1$2'),
  };
}

/** A column's own name may have a sign in it, as "> 90 days" has. */
function findOperator(condition: string, columns: readonly string[]): RegExpExecArray | undefined {
  const operators = [...condition.matchAll(OPERATOR)];
  const names = columns.map((name) => name.toLowerCase());
  function followsName({ index }: RegExpExecArray): boolean {
    const before = condition.slice(0, index).trim().toLowerCase();
    return names.includes(before) || names.includes(before.slice(1, -1));
  }
  return operators.findLast(followsName) ?? operators[0];
}

function refuse(written: string, problem: string): Error {
  return fault('invalid-option', `The condition ${quote(written)} ${problem}`);
}
