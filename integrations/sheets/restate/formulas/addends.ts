import {
  isBinaryNode,
  isCallNode,
  isLiteralNode,
  isReferenceNode,
  isUnaryNode,
  type Node,
  parse,
  tokenize,
} from '@borgar/fx/xlsx';
import type { TermSign } from '../round-together.js';

/** A reference whose cells a formula adds or subtracts. */
export interface Addend {
  reference: string;
  sign: TermSign;
  /** Whether it is a whole argument of a function that adds up ranges, and which. */
  summedBy?: 'SUM' | 'SUBTOTAL';
}

/** The first argument with which SUBTOTAL adds: with the rows that are hidden by hand, or without them. */
const ADDING_SUBTOTALS: unknown[] = [9, 109];

/** What a formula such as `SUM(B2:B9)-B11` adds up, or `undefined` where it does anything else. */
export function findAddends(formula: string): Addend[] | undefined {
  const addends: Addend[] = [];
  function add(node: Node | null | undefined, sign: TermSign, summedBy?: Addend['summedBy']): boolean {
    if (!node) return true;
    if (isReferenceNode(node)) {
      addends.push({ reference: node.value, sign, summedBy });
      return true;
    }
    if (isLiteralNode(node)) return node.value === 0;
    if (isUnaryNode(node) || isBinaryNode(node)) {
      const operands: Node[] = [...node.arguments];
      const last = operands.pop();
      if (node.operator !== '+' && node.operator !== '-') return false;
      return add(operands[0], sign) && add(last, node.operator === '-' ? (-sign as TermSign) : sign);
    }
    if (!isCallNode(node) || !('name' in node.callee)) return false;
    const name = node.callee.name.toUpperCase();
    const [first, ...rest] = node.arguments;
    if (name === 'SUM') return node.arguments.every((argument) => add(argument, sign, name));
    const isAdding =
      name === 'SUBTOTAL' &&
      first !== undefined &&
      isLiteralNode(first) &&
      ADDING_SUBTOTALS.includes(first.value);
    return isAdding && rest.every((argument) => add(argument, sign, name));
  }
  const root = tryParsing(formula);
  return root && add(root, 1) ? addends : undefined;
}

function tryParsing(formula: string): Node | undefined {
  try {
    return parse(tokenize(formula));
  } catch {
    return undefined;
  }
}
