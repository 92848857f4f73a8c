// Rewrites a template's tree, so that every value on its way to the page passes two helpers of ours.
import { type Call, fieldOf, helperOf, isCall, isPath, type Path, pathTo, programsOf } from './calls.js';
import { isAmountHelper, USAGES } from './usage.js';

/** `(PRINT value isEscaped)` gives what a tag writes. No tag can call it, since `USAGES` lacks it. */
export const PRINT = 'print value';
/** `(NEED value name)` gives the value, and reports where it is not there. */
export const NEED = 'need value';

export function routeValues(program: hbs.AST.Program): void {
  for (const node of program.body) {
    programsOf(node).forEach(routeValues);
    if (!isCall(node)) continue;
    const value = helperOf(node) === undefined ? needed(fieldOf(node)) : routeOperands(node);
    if (node.type === 'MustacheStatement') {
      const isEscaped = literal('BooleanLiteral', node.escaped, node.loc);
      Object.assign(node, { path: pathTo(PRINT, node.loc), params: [value, isEscaped], hash: undefined });
    } else if (helperOf(node) === undefined) preferField(fieldOf(node));
  }
}

/** The call as a subexpression. A condition may ask for a field that is not there, and an amount or a date may not. */
function routeOperands(call: Call): hbs.AST.Node {
  const helper = helperOf(call) ?? '';
  const hasFallback = (call as Partial<Call>).hash?.pairs.some(({ key }) => key === 'fallback');
  const needsValues = (isAmountHelper(helper) || helper === 'date') && !hasFallback;
  call.params = call.params.map((operand) => {
    if (isCall(operand)) return routeOperands(operand);
    return needsValues && isPath(operand) ? needed(operand) : operand;
  });
  return { ...call, type: 'SubExpression' };
}

function needed(path: Path): hbs.AST.Node {
  const { loc } = path;
  const params = [path, literal('StringLiteral', path.original, loc)];
  return { type: 'SubExpression', path: pathTo(NEED, loc), params, loc } as hbs.AST.Node;
}

/** In `{{#date}}`, a field of that name is meant. Handlebars looks for no helper where a path starts with "./". */
function preferField(path: Path): void {
  if (USAGES.has(path.original)) path.original = `./${path.original}`;
}

function literal(type: string, value: string | boolean, loc: hbs.AST.SourceLocation): hbs.AST.Node {
  return { type, value, original: value, loc } as hbs.AST.Node;
}
