// What a formula does with the value of one reference. A balance is added to, and a rate, a limit or a fee is not.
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

/** An argument that is left empty is `null`. */
type Node = AstExpression | null | undefined;

export const COMPARISON_SIGNS = ['=', '<>', '<', '<=', '>', '>='];
const PASSING_ON = ['N', 'VALUE', 'ROUND', 'ROUNDUP', 'ROUNDDOWN', 'IFERROR'];
const LIMITING = ['MIN', 'MAX'];
const TESTING = ['ISNUMBER', 'ISBLANK', 'ISTEXT', 'AND', 'OR', 'NOT'];

/** It gives a treatment for each place where the formula has `reference`. */
export function findTreatments(tokens: Token[], reference: string): Treatment[] {
  let tree: AstExpression;
  try {
    tree = parse(tokens);
  } catch {
    return ['other'];
  }
  return tree.type === 'ReferenceIdentifier' ? ['alone'] : inNode(tree, 'chosen', reference);
}

/** `own` is what the formula does with the value of the whole node. */
function inNode(node: Node, own: Treatment, reference: string): Treatment[] {
  switch (node?.type) {
    case 'ReferenceIdentifier':
      return node.value === reference ? [own] : [];
    case 'UnaryExpression':
      return inNode(node.arguments[0], node.operator === '+' ? own : 'other', reference);
    case 'BinaryExpression':
      return inOperation(node, own, reference);
    case 'CallExpression':
      return inCall(node, own, reference);
    default:
      return [];
  }
}

function inOperation(node: BinaryExpression, own: Treatment, reference: string): Treatment[] {
  const [left, right] = node.arguments;
  if (node.operator === '+') return inEach([left, right], ofTerm(own), reference);
  if (node.operator === '-')
    return [...inNode(left, ofTerm(own), reference), ...inNode(right, 'other', reference)];
  const isTest = COMPARISON_SIGNS.includes(node.operator) && node.arguments.some(isZeroOrEmpty);
  return inEach([left, right], isTest ? 'tested' : 'other', reference);
}

function inCall(node: CallExpression, own: Treatment, reference: string): Treatment[] {
  const name = nameOfCall(node);
  if (name === 'IF') {
    const [condition, ...branches] = node.arguments;
    const inCondition = inNode(condition, 'tested', reference);
    // `IF(E5="",0,E5)` guards a balance, but `IF(D6>500,0,E5)` chooses a fee.
    const isGuard = inCondition.length > 0;
    return [...inCondition, ...inEach(branches, isGuard ? own : ofChoice(own), reference)];
  }
  if (name === 'SUM') return inEach(node.arguments, ofTerm(own), reference);
  if (PASSING_ON.includes(name)) return inEach(node.arguments, own, reference);
  if (LIMITING.includes(name)) return inEach(node.arguments, ofChoice(own), reference);
  return inEach(node.arguments, TESTING.includes(name) ? 'tested' : 'other', reference);
}

function inEach(nodes: readonly Node[], own: Treatment, reference: string): Treatment[] {
  return nodes.flatMap((node) => inNode(node, own, reference));
}

/** The treatment of a term, from that of its sum. */
function ofTerm(sum: Treatment): Treatment {
  return sum === 'chosen' ? 'added' : sum;
}

/** The treatment of one of several values, from that of the choice among them. */
function ofChoice(choice: Treatment): Treatment {
  return choice === 'added' ? 'chosen' : choice;
}

function isZeroOrEmpty(node: AstExpression): boolean {
  return node.type === 'Literal' && (node.value === 0 || node.value === '');
}
