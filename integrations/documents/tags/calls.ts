// Functions on the nodes of a Handlebars syntax tree that call a helper or read a field.
import { USAGES, isAmountHelper } from './usage.js';

export type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;
export type Path = hbs.AST.PathExpression;

const CALL_TYPES = ['MustacheStatement', 'BlockStatement', 'SubExpression'];

export function isCall(node: hbs.AST.Node): node is Call {
  return CALL_TYPES.includes(node.type);
}

export function isPath(node: hbs.AST.Node | undefined): node is Path {
  return node?.type === 'PathExpression';
}

/** The text of a string literal, or `undefined` for any other node. */
export function textIn(node: hbs.AST.Node | undefined): string | undefined {
  return node?.type === 'StringLiteral' ? (node as hbs.AST.StringLiteral).value : undefined;
}

export function optionsOf({ hash }: Partial<Call>): hbs.AST.HashPair[] {
  return hash?.pairs ?? [];
}

/**
 * The name of the helper that a node calls, whether or not that helper exists. It is `undefined` if the node reads a
 * field. Without operands, `{{date}}` reads the column "date", but `{{inr}}` and `{{#if}}` are still calls.
 */
export function helperOf(call: Call): string | undefined {
  const name = String((call.path as { original?: unknown }).original);
  const hasOperands = call.params.length + optionsOf(call).length > 0;
  const isAlwaysHelper =
    isAmountHelper(name) || (call.type === 'BlockStatement' && USAGES.get(name)?.isBlock);
  return hasOperands || isAlwaysHelper || call.type === 'SubExpression' ? name : undefined;
}

/** The field that a tag without operands reads. Handlebars takes `{{"Due Date"}}` and `{{2026}}` for names too. */
export function fieldOf({ path }: Call): Path {
  return isPath(path) ? path : pathTo(String((path as { original?: unknown }).original), path.loc);
}

export function pathTo(name: string, loc: hbs.AST.SourceLocation): Path {
  return { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
}

/** The bodies within a block, a partial's block or an inline partial: the main one, and the one after `{{else}}`. */
export function programsOf(node: hbs.AST.Node): hbs.AST.Program[] {
  const { program, inverse } = node as Partial<hbs.AST.BlockStatement>;
  return [program, inverse].filter((one) => one !== undefined);
}
