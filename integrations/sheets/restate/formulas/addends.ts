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
  /** The function of which the reference is a whole argument, if any. Only then can it be a range. */
  summedBy?: 'SUM' | 'SUBTOTAL';
}

/**
 * The first arguments with which SUBTOTAL adds. 9 includes the rows that are hidden by hand, and 109 leaves them out.
 */
const ADDING_SUBTOTALS: unknown[] = [9, 109];

/** The references that a formula such as `SUM(B2:B9)-B11` adds up, or `undefined` if it does anything else. */
export function findAddends(formula: string): Addend[] | undefined {
  const addends: Addend[] = [];

  /** Collects the addends within a node, and returns whether the node only adds and subtracts. */
  function collect(node: Node | null | undefined, sign: TermSign, summedBy?: Addend['summedBy']): boolean {
    if (!node) return true;
    if (isReferenceNode(node)) {
      addends.push({ reference: node.value, sign, summedBy });
      return true;
    }
    if (isLiteralNode(node)) return node.value === 0;
    if (isUnaryNode(node) || isBinaryNode(node)) {
      if (node.operator !== '+' && node.operator !== '-') return false;
      const operands: Node[] = [...node.arguments];
      const right = operands.pop();
      // A unary operator has no left operand.
      const left = operands.pop();
      const rightSign = node.operator === '-' ? (-sign as TermSign) : sign;
      return collect(left, sign) && collect(right, rightSign);
    }
    const call = readAddingCall(node);
    return call !== undefined && call.summed.every((argument) => collect(argument, sign, call.name));
  }

  const root = tryParsing(formula);
  return root && collect(root, 1) ? addends : undefined;
}

/** If the node calls SUM or an adding SUBTOTAL, this gives the function's name and the arguments that it adds. */
function readAddingCall(node: Node): { name: Addend['summedBy']; summed: readonly Node[] } | undefined {
  if (!isCallNode(node) || !('name' in node.callee)) return undefined;
  const name = node.callee.name.toUpperCase();
  if (name === 'SUM') return { name, summed: node.arguments };
  if (name !== 'SUBTOTAL') return undefined;

  const [first, ...rest] = node.arguments;
  const isAdding = first !== undefined && isLiteralNode(first) && ADDING_SUBTOTALS.includes(first.value);
  return isAdding ? { name, summed: rest } : undefined;
}

function tryParsing(formula: string): Node | undefined {
  try {
    return parse(tokenize(formula));
  } catch {
    return undefined;
  }
}
