// Parses a formula into a tree, and finds the operands in it that are treated as percentages.
import { type AstExpression, type BinaryExpression, parse } from '@borgar/fx/xlsx';
import { memoizeByObject } from '../../../../src/memoize.js';
import type { Formula } from '../references/formula.js';
import { nameOfCall } from '../references/usage.js';

/** `tree` is `undefined` if the formula cannot be parsed. The object around it lets that be remembered too. */
export const treeOf = memoizeByObject((formula: Formula): { tree?: AstExpression } => {
  try {
    return { tree: parse(formula.tokens) };
  } catch {
    return {};
  }
});

/**
 * The operands that may be a rate written as a plain figure, such as 18 for 18%. They are the factors of
 * `D6*E6/100` and `D6/100*E6`, also with 200 for half of a tax, and the terms of `100+E6` and `100-E6`.
 */
export const operandsBesideHundred = memoizeByObject((node: BinaryExpression): AstExpression[] => {
  const isOneOf = (operand: AstExpression, ...numbers: unknown[]): boolean =>
    operand.type === 'Literal' && numbers.includes(operand.value);
  if (node.operator === '+' || node.operator === '-')
    return node.arguments.some((operand) => isOneOf(operand, 100)) ? node.arguments : [];
  const { factors, divisors } = splitProduct(node);
  return divisors.some((operand) => isOneOf(operand, 100, 200)) ? factors : [];
});

/** Flattens a chain of `*` and `/`. `A1*B1/100` has the factors A1 and B1, and the divisor 100. */
function splitProduct(node: AstExpression): { factors: AstExpression[]; divisors: AstExpression[] } {
  const isProduct = node.type === 'BinaryExpression' && node.operator === '*';
  if (isProduct || (node.type === 'CallExpression' && nameOfCall(node) === 'SUMPRODUCT')) {
    // An argument that is left empty is `null`.
    const parts = node.arguments.filter(Boolean).map(splitProduct);
    return {
      factors: parts.flatMap(({ factors }) => factors),
      divisors: parts.flatMap(({ divisors }) => divisors),
    };
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '/') return { factors: [node], divisors: [] };
  const [dividend, divisor] = node.arguments as [AstExpression, AstExpression];
  const { factors, divisors } = splitProduct(dividend);
  return { factors, divisors: [...divisors, divisor] };
}
