/** The names that a template can use at one depth. `undefined` where they cannot be known. */
export type Scope = { names: readonly string[]; rows?: Scope } | undefined;

export interface UnknownField {
  name: string;
  line: number;
  known: readonly string[];
}

type Node = hbs.AST.Node;
type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const KEEPS_SCOPE = ['if', 'unless'];

/** The fields that a template reads and its data cannot have, whether or not a row reaches them. */
export function findUnknownFields(
  tree: hbs.AST.Program,
  root: Scope,
  helpers: readonly string[],
): UnknownField[] {
  const found: UnknownField[] = [];

  function check(name: string | undefined, scope: Scope, { loc }: Node): void {
    if (scope && name !== undefined && !scope.names.includes(name))
      found.push({ name, line: loc.start.line, known: scope.names });
  }

  /** `scopes` runs from the innermost outwards, and `aliases` are the names given by `as |row|`. */
  function visit(node: Node | undefined, scopes: Scope[], aliases: ReadonlyMap<string, Scope>): void {
    if (!node) return;
    if (node.type === 'Program')
      for (const statement of (node as hbs.AST.Program).body) visit(statement, scopes, aliases);
    else if (node.type === 'PathExpression') check(...resolve(node, scopes, aliases), node);
    else if ('path' in node && !node.type.startsWith('Decorator')) visitCall(node as Call, scopes, aliases);
  }

  function resolve(
    node: Node | undefined,
    scopes: Scope[],
    aliases: ReadonlyMap<string, Scope>,
  ): [string | undefined, Scope] {
    if (node?.type !== 'PathExpression') return [undefined, undefined];
    const {
      data,
      depth,
      parts: [first = '', second],
    } = node as hbs.AST.PathExpression;
    if (data) return [second, first === 'root' ? root : undefined];
    if (depth === 0 && aliases.has(first)) return [second, aliases.get(first)];
    return [first || undefined, scopes[depth]];
  }

  function visitCall(call: Call, scopes: Scope[], aliases: ReadonlyMap<string, Scope>): void {
    const { path, params } = call;
    const name = String((path as { original?: unknown }).original);
    const pairs = (call.hash as hbs.AST.Hash | undefined)?.pairs ?? [];
    if (!helpers.includes(name) && params.length + pairs.length === 0) {
      if (path.type === 'PathExpression') visit(path, scopes, aliases);
      else check(name, scopes[0], path);
    }
    for (const operand of [...params, ...pairs.map(({ value }) => value)]) visit(operand, scopes, aliases);

    const [list, holder] = resolve(params[0], scopes, aliases);
    const rows = list === 'rows' ? holder?.rows : undefined;
    if (name === 'inrSum' && params[1]?.type === 'StringLiteral')
      check((params[1] as hbs.AST.StringLiteral).value, rows, call);
    if (call.type !== 'BlockStatement') return;

    const { program, inverse } = call as Partial<hbs.AST.BlockStatement>;
    const inner = name === 'each' ? rows : undefined;
    const named = (program?.blockParams ?? []).map(
      (alias, index) => [alias, index === 0 ? inner : undefined] as const,
    );
    visit(program, KEEPS_SCOPE.includes(name) ? scopes : [inner, ...scopes], new Map([...aliases, ...named]));
    visit(inverse, scopes, aliases);
  }

  visit(tree, [root], new Map());
  return found;
}
