// Rewrites a template's tree, so that every value on its way to the page passes two helpers of ours.
import {
  type Call,
  fieldOf,
  helperOf,
  isCall,
  isPath,
  optionsOf,
  type Path,
  pathTo,
  programsOf,
} from './calls.js';
import { isAmountHelper, USAGES } from './usage.js';

/** `(PRINT value isEscaped)` gives what a tag writes. No tag can call it, since `USAGES` lacks it. */
export const PRINT = 'print value';
/** `(NEED value name need)` gives the value, and reports where it is not there. */
export const NEED = 'need value';
/**
 * The option in which each call gets the line of its tag. Handlebars' own `loc` will not do: two blocks that differ
 * in nothing else are compiled once, with the places of the first.
 */
export const TAG_LINE = 'tag line';

/**
 * How much a tag needs a field. `present`: the data must have it. `optional`: it may be absent, unless the data has a
 * name that is nearly the same. `filled`: it must not even be blank.
 */
export type Need = 'present' | 'optional' | 'filled';

const NEEDS_PRESENT = ['date', 'gt', 'gte', 'lt', 'lte'];

export function routeValues(program: hbs.AST.Program): void {
  for (const node of program.body) {
    programsOf(node).forEach(routeValues);
    if (!isCall(node)) continue;
    const isField = helperOf(node) === undefined;
    if (node.type === 'MustacheStatement') {
      const value = isField
        ? needed(fieldOf(node), 'present')
        : routeCall({ ...node, type: 'SubExpression' } as Call);
      const isEscaped = literal('BooleanLiteral', node.escaped, node.loc);
      Object.assign(node, { ...callOf(PRINT, [value, isEscaped], node.loc), type: node.type });
    } else if (isField) preferField(fieldOf(node));
    else Object.assign(node, routeCall(node));
  }
}

/** `outer` is what the call around this one needs of every field within. */
function routeCall(call: Call, outer?: Need): Call {
  const need = outer ?? needOf(call);
  const params = call.params.map((operand) => {
    if (isCall(operand)) return routeCall(operand, outer);
    return isPath(operand) ? needed(operand, need) : operand;
  });
  const pairs = optionsOf(call).map((pair) =>
    isCall(pair.value)
      ? { ...pair, value: routeCall(pair.value, mustBeFilled(pair.key, pair.value) ? 'filled' : outer) }
      : pair,
  );
  return { ...call, params, hash: withLine(pairs, call.loc) };
}

/** A blank state is unequal to the firm's own, and would give IGST. In `(eq Inter "Yes")` a blank may well mean no. */
function mustBeFilled(option: string, condition: Call): boolean {
  return option === 'interState' && helperOf(condition) !== 'eq';
}

function needOf(call: Call): Need {
  const helper = helperOf(call) ?? '';
  if (optionsOf(call).some(({ key }) => key === 'fallback')) return 'optional';
  return isAmountHelper(helper) || NEEDS_PRESENT.includes(helper) ? 'present' : 'optional';
}

function needed(path: Path, need: Need): hbs.AST.Node {
  const { data, depth, parts, original, loc } = path;
  const name = !data && depth === 0 && parts.length > 0 ? parts.join('.') : original;
  return callOf(NEED, [path, literal('StringLiteral', name, loc), literal('StringLiteral', need, loc)], loc);
}

function callOf(helper: string, params: hbs.AST.Node[], loc: hbs.AST.SourceLocation): hbs.AST.SubExpression {
  return { type: 'SubExpression', path: pathTo(helper, loc), params, hash: withLine([], loc), loc };
}

function withLine(pairs: readonly hbs.AST.HashPair[], loc: hbs.AST.SourceLocation): hbs.AST.Hash {
  const value = literal('NumberLiteral', loc.start.line, loc);
  return { type: 'Hash', pairs: [...pairs, { type: 'HashPair', key: TAG_LINE, value, loc }], loc };
}

/** In `{{#date}}`, a field of that name is meant. Handlebars looks for no helper where a path starts with "./". */
function preferField(path: Path): void {
  if (USAGES.has(path.original)) path.original = `./${path.original}`;
}

function literal(type: string, value: string | number | boolean, loc: hbs.AST.SourceLocation): hbs.AST.Node {
  return { type, value, original: value, loc } as hbs.AST.Node;
}
