// Finds what a formula does with the value of one reference. This tells a running balance, which is added to, from
// a rate, a limit or a fee.
import {
  type AstExpression,
  type BinaryExpression,
  type CallExpression,
  parse,
  type Token,
} from '@borgar/fx/xlsx';
import { nameOfCall } from './usage.js';

/**
 * - `alone`: it is all of the formula.
 * - `added`: it is a term of the result, as in `ROUND(E5,2)+D6`.
 * - `chosen`: it may be the result itself, as in `MIN(D6,E5)`.
 * - `tested`: the formula asks only whether it is there, as in `E5=""` and `E5>0`.
 * - `other`: it is multiplied, taken away, compared with a figure or given to any other function.
 */
export type Treatment = 'alone' | 'added' | 'chosen' | 'tested' | 'other';

/** A node of a formula's tree. An argument that is left empty is `null`. */
export type FormulaNode = AstExpression | null | undefined;

export const COMPARISON_SIGNS = ['=', '<>', '<', '<=', '>', '>='];
/** The functions whose result is their argument, more or less unchanged. */
const PASS_THROUGH_FUNCTIONS = ['N', 'VALUE', 'ROUND', 'ROUNDUP', 'ROUNDDOWN', 'IFERROR'];
const LIMIT_FUNCTIONS = ['MIN', 'MAX'];
const TEST_FUNCTIONS = ['ISNUMBER', 'ISBLANK', 'ISTEXT', 'AND', 'OR', 'NOT'];

/**
 * Returns a treatment for each place where the formula has `reference`. It walks the tree from the root, and each
 * operator or function derives the treatment of its operands from its own.
 */
export function findTreatments(tokens: Token[], reference: string): Treatment[] {
  let tree: AstExpression;
  try {
    tree = parse(tokens);
  } catch {
    return ['other'];
  }
  return tree.type === 'ReferenceIdentifier' ? ['alone'] : findInNode(tree, 'chosen', reference);
}

/** `inherited` is what the formula does with the value of the whole node. */
function findInNode(node: FormulaNode, inherited: Treatment, reference: string): Treatment[] {
  switch (node?.type) {
    case 'ReferenceIdentifier':
      return node.value === reference ? [inherited] : [];
    case 'UnaryExpression':
      return findInNode(node.arguments[0], node.operator === '+' ? inherited : 'other', reference);
    case 'BinaryExpression':
      return findInOperation(node, inherited, reference);
    case 'CallExpression':
      return findInCall(node, inherited, reference);
    default:
      return [];
  }
}

function findInOperation(node: BinaryExpression, inherited: Treatment, reference: string): Treatment[] {
  const [left, right] = node.arguments;
  if (node.operator === '+') return findInNodes([left, right], treatmentOfTerm(inherited), reference);
  if (node.operator === '-')
    return [
      ...findInNode(left, treatmentOfTerm(inherited), reference),
      ...findInNode(right, 'other', reference),
    ];
  const isTest = COMPARISON_SIGNS.includes(node.operator) && node.arguments.some(isZeroOrEmpty);
  return findInNodes([left, right], isTest ? 'tested' : 'other', reference);
}

function findInCall(node: CallExpression, inherited: Treatment, reference: string): Treatment[] {
  const name = nameOfCall(node);
  if (name === 'IF') {
    const [condition, ...branches] = node.arguments;
    const inCondition = findInNode(condition, 'tested', reference);
    // `IF(E5="",0,E5)` guards a balance, but `IF(D6>500,0,E5)` chooses a fee.
    const isGuard = inCondition.length > 0;
    return [
      ...inCondition,
      ...findInNodes(branches, isGuard ? inherited : treatmentOfOption(inherited), reference),
    ];
  }
  if (name === 'SUM') return findInNodes(node.arguments, treatmentOfTerm(inherited), reference);
  if (PASS_THROUGH_FUNCTIONS.includes(name)) return findInNodes(node.arguments, inherited, reference);
  if (LIMIT_FUNCTIONS.includes(name))
    return findInNodes(node.arguments, treatmentOfOption(inherited), reference);
  return findInNodes(node.arguments, TEST_FUNCTIONS.includes(name) ? 'tested' : 'other', reference);
}

function findInNodes(nodes: readonly FormulaNode[], inherited: Treatment, reference: string): Treatment[] {
  return nodes.flatMap((node) => findInNode(node, inherited, reference));
}

/** The treatment of a term, given the treatment of the sum that it is in. */
function treatmentOfTerm(sum: Treatment): Treatment {
  return sum === 'chosen' ? 'added' : sum;
}

/** The treatment of a value that IF, MIN or MAX may choose, given the treatment of that call. */
function treatmentOfOption(choice: Treatment): Treatment {
  return choice === 'added' ? 'chosen' : choice;
}

function isZeroOrEmpty(node: AstExpression): boolean {
  return node.type === 'Literal' && (node.value === 0 || node.value === '');
}
