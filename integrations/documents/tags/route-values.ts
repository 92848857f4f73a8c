// Rewrites a template's syntax tree so that its values pass through two internal helpers: NEED, which reports a field
// that the data lacks, and PRINT, which turns a value into escaped text.
//
// For example, `{{inr Amount}}` becomes `{{PRINT (inr (NEED Amount "Amount" "present")) true}}`.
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
/** `(NEED value name need)` returns the value, and reports it if it is absent. */
export const NEED = 'need value';
/**
 * The name of an option that is added to every call, with the line of its tag. Handlebars' own `loc` cannot be used: it
 * compiles two identical blocks only once, so both would have the location of the first.
 */
export const TAG_LINE = 'tag line';

/**
 * How much a tag needs a field. `present`: the data must have it. `optional`: it may be absent, unless the data has a
 * name that is nearly the same. `filled`: it must not even be blank.
 */
export type Need = 'present' | 'optional' | 'filled';

/** Besides the amount helpers, the helpers whose operands the data must have. */
const NEEDS_PRESENT = ['date', 'gt', 'gte', 'lt', 'lte'];

export function routeValues(program: hbs.AST.Program): void {
  for (const node of program.body) {
    programsOf(node).forEach(routeValues);
    if (!isCall(node)) continue;
    const isField = helperOf(node) === undefined;
    if (node.type === 'MustacheStatement') {
      const value = isField
        ? wrapInNeed(fieldOf(node), 'present')
        : routeCall({ ...node, type: 'SubExpression' } as Call);
      const isEscaped = literal('BooleanLiteral', node.escaped, node.loc);
      // The node is changed in place, and stays a mustache.
      Object.assign(node, { ...callOf(PRINT, [value, isEscaped], node.loc), type: node.type });
    } else if (isField) preferField(fieldOf(node));
    else Object.assign(node, routeCall(node));
  }
}

/**
 * Returns the call with each operand that is a field wrapped in NEED. If `outer` is given, it is the need of every such
 * field.
 */
function routeCall(call: Call, outer?: Need): Call {
  const need = outer ?? needOf(call);
  const params = call.params.map((operand) => {
    if (isCall(operand)) return routeCall(operand, outer);
    return isPath(operand) ? wrapInNeed(operand, need) : operand;
  });
  const pairs = optionsOf(call).map((pair) => {
    if (!isCall(pair.value)) return pair;
    const innerNeed = mustBeFilled(pair.key, pair.value) ? 'filled' : outer;
    return { ...pair, value: routeCall(pair.value, innerNeed) };
  });
  return { ...call, params, hash: withLine(pairs, call.loc) };
}

/**
 * Whether the fields of an option's condition must not be blank. In `interState=(ne State "Goa")`, a blank state would
 * silently give IGST. In `interState=(eq Inter "Yes")`, a blank may well mean no.
 */
function mustBeFilled(option: string, condition: Call): boolean {
  return option === 'interState' && helperOf(condition) !== 'eq';
}

function needOf(call: Call): Need {
  const helper = helperOf(call) ?? '';
  if (optionsOf(call).some(({ key }) => key === 'fallback')) return 'optional';
  return isAmountHelper(helper) || NEEDS_PRESENT.includes(helper) ? 'present' : 'optional';
}

function wrapInNeed(path: Path, need: Need): hbs.AST.Node {
  const { data, depth, parts, original, loc } = path;
  const name = !data && depth === 0 && parts.length > 0 ? parts.join('.') : original;
  return callOf(NEED, [path, literal('StringLiteral', name, loc), literal('StringLiteral', need, loc)], loc);
}

function callOf(helper: string, params: hbs.AST.Node[], loc: hbs.AST.SourceLocation): hbs.AST.SubExpression {
  return { type: 'SubExpression', path: pathTo(helper, loc), params, hash: withLine([], loc), loc };
}

/** A call's options, with `TAG_LINE` added. */
function withLine(pairs: readonly hbs.AST.HashPair[], loc: hbs.AST.SourceLocation): hbs.AST.Hash {
  const value = literal('NumberLiteral', loc.start.line, loc);
  return { type: 'Hash', pairs: [...pairs, { type: 'HashPair', key: TAG_LINE, value, loc }], loc };
}

/**
 * Makes `{{#date}}` read the field "date" and not call the helper. Handlebars looks for no helper if a path starts with
 * "./".
 */
function preferField(path: Path): void {
  if (USAGES.has(path.original)) path.original = `./${path.original}`;
}

function literal(type: string, value: string | number | boolean, loc: hbs.AST.SourceLocation): hbs.AST.Node {
  return { type, value, original: value, loc } as hbs.AST.Node;
}
