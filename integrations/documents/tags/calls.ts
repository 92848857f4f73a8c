// The nodes of a Handlebars tree that call a helper or read a field.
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

export function textIn(node: hbs.AST.Node | undefined): string | undefined {
  return node?.type === 'StringLiteral' ? (node as hbs.AST.StringLiteral).value : undefined;
}

export function optionsOf({ hash }: Partial<Call>): hbs.AST.HashPair[] {
  return hash?.pairs ?? [];
}

/** The helper that a node calls, whether or not it exists. In a tag without operands, a column wins over a helper. */
export function helperOf(call: Call): string | undefined {
  const name = String((call.path as { original?: unknown }).original);
  const hasOperands = call.params.length + optionsOf(call).length > 0;
  const needsOperands = isAmountHelper(name) || (call.type === 'BlockStatement' && USAGES.get(name)?.isBlock);
  return hasOperands || needsOperands || call.type === 'SubExpression' ? name : undefined;
}

/** The field that a tag without operands reads. Handlebars takes `{{"Due Date"}}` and `{{2026}}` for names too. */
export function fieldOf({ path }: Call): Path {
  return isPath(path) ? path : pathTo(String((path as { original?: unknown }).original), path.loc);
}

export function pathTo(name: string, loc: hbs.AST.SourceLocation): Path {
  return { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
}

/** The programs within a node: those of a block, a partial's block or an inline partial. */
export function programsOf(node: hbs.AST.Node): hbs.AST.Program[] {
  const { program, inverse } = node as Partial<hbs.AST.BlockStatement>;
  return [program, inverse].filter((one) => one !== undefined);
}
