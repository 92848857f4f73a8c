// Checks every call of a template before any row is read, so a slip is found even where no row reaches it.
import type { Scope } from '../data/context.js';
import type { MergeNote } from '../describe-merge-note.js';
import {
  type Call,
  fieldOf,
  helperOf,
  isCall,
  isPath,
  optionsOf,
  type Path,
  programsOf,
  textIn,
} from './calls.js';
import type { ParsedTemplate } from './parse-pieces.js';
import { slipIn, spellName, type Tag } from './tag.js';
import { explainUnknownHelper, USAGES } from './usage.js';

/** What is known of the names at one place of a template. */
interface Surroundings {
  /** From the innermost block outwards. */
  scopes: readonly (Scope | undefined)[];
  /** The names that `as |row|` gives. */
  aliases: ReadonlyMap<string, Scope | undefined>;
}

/** A name, and the scope that should have it. */
interface Field {
  name: string;
  scope: Scope;
}

const KEEPS_SCOPE = ['if', 'unless'];
const TAKES_A_VALUE = ['inr', 'inrWords', 'inrParts', 'inrGST', 'date', 'if', 'unless'];
const TAKES_A_LIST = ['each', 'inrSum', 'inrInvoice'];

export class CallChecker {
  constructor(
    private readonly template: ParsedTemplate,
    private readonly root: Scope | undefined,
    private readonly report: (note: MergeNote) => void,
  ) {}

  check(): void {
    this.checkProgram(this.template.tree, { scopes: [this.root], aliases: new Map() });
  }

  private checkProgram(program: hbs.AST.Program | undefined, around: Surroundings): void {
    for (const node of program?.body ?? []) {
      if (isCall(node)) this.checkCall(node, around);
      // A partial may be called with any data.
      else for (const inner of programsOf(node)) this.checkProgram(inner, { ...around, scopes: [undefined] });
    }
  }

  private checkCall(call: Call, around: Surroundings): void {
    const tag = this.template.tagOnLine(call.loc.start.line);
    const helper = helperOf(call);
    if (helper === undefined) this.checkField(this.resolve(fieldOf(call), around), tag);
    else {
      checkUsage(helper, call, tag);
      this.checkOperands(helper, call, around, tag);
    }
    for (const operand of [...call.params, ...optionsOf(call).map(({ value }) => value)]) {
      if (isPath(operand)) this.checkField(this.resolve(operand, around), tag);
      else if (isCall(operand)) this.checkCall(operand, around);
    }
    if (call.type !== 'BlockStatement') return;

    const { program, inverse } = call as Partial<hbs.AST.BlockStatement>;
    const inner = helper === 'each' ? this.itemsOf(call.params[0], around) : undefined;
    const aliases = new Map(around.aliases);
    for (const [index, alias] of (program?.blockParams ?? []).entries())
      aliases.set(alias, index === 0 ? inner : undefined);
    const scopes = KEEPS_SCOPE.includes(helper ?? '') ? around.scopes : [inner, ...around.scopes];
    this.checkProgram(program, { scopes, aliases });
    this.checkProgram(inverse, around);
  }

  /** Finds a column that is given where a list should be, and quotation marks that are missing or too many. */
  private checkOperands(
    helper: string,
    { params: [first, second] }: Call,
    around: Surroundings,
    tag: Tag,
  ): void {
    const quoted = textIn(first);
    if (quoted !== undefined && TAKES_A_VALUE.includes(helper) && around.scopes[0]?.names.includes(quoted))
      throw slipIn(
        tag,
        `in quotation marks, "${quoted}" is text and no column. Write ${spellName(quoted)} without them.`,
      );
    if (!TAKES_A_LIST.includes(helper)) return;
    if (quoted !== undefined && helper === 'inrSum')
      throw slipIn(tag, `inrSum takes the rows first. Write (inrSum rows "${quoted}").`);

    const items = this.itemsOf(first, around);
    const list = isPath(first) ? this.resolve(first, around) : undefined;
    if (!items && list?.scope.names.includes(list.name)) {
      const example = USAGES.get(helper)?.example.replace('"Amount"', `"${list.name}"`) ?? '';
      throw slipIn(tag, `"${list.name}" is one cell, and ${helper} takes rows. Write {{${example}}}.`);
    }
    if (helper !== 'inrSum' || !items) return;
    const name = textIn(second);
    if (name !== undefined) this.checkField({ name, scope: items }, tag);
    const column = (isPath(second) && items.names.find((known) => known === second.original)) || undefined;
    if (column !== undefined || second === undefined)
      throw slipIn(
        tag,
        `inrSum takes a column's name in quotation marks. Write (inrSum rows "${column ?? 'Amount'}").`,
      );
  }

  private checkField(field: Field | undefined, tag: Tag): void {
    if (!field) return;
    const { name, scope } = field;
    const others = scope.namesakes?.get(name);
    if (others) this.report({ kind: 'namesakes', name, others });
    if (scope.names.includes(name)) return;
    const outer = scope === this.root ? [] : (this.root?.names ?? []);
    this.report({ kind: 'unknown-field', tag, name, known: scope.names, outer, isColumn: true });
  }

  private itemsOf(list: hbs.AST.Node | undefined, around: Surroundings): Scope | undefined {
    const field = isPath(list) ? this.resolve(list, around) : undefined;
    return field?.scope.lists?.get(field.name);
  }

  /** It gives `undefined` where the names cannot be known. */
  private resolve({ data, depth, parts: [first, second] }: Path, around: Surroundings): Field | undefined {
    const within = (scope: Scope | undefined, name: string | undefined): Field | undefined =>
      scope && name !== undefined ? { name, scope } : undefined;
    if (data) return first === 'root' ? within(this.root, second) : undefined;
    if (first !== undefined && depth === 0 && around.aliases.has(first))
      return within(around.aliases.get(first), second);
    return within(around.scopes[depth], first);
  }
}

function checkUsage(helper: string, call: Call, tag: Tag): void {
  const usage = USAGES.get(helper);
  if (!usage && call.type === 'SubExpression' && call.params.length === 0)
    throw slipIn(tag, `round brackets are for a helper's call. Write ${spellName(helper)} without them.`);
  if (!usage) throw slipIn(tag, explainUnknownHelper(helper, tag.source));
  const {
    counts: [least, most],
    takes,
    example,
    isBlock = false,
  } = usage;
  // Handlebars does not escape what a block's helper gives, so only its own blocks may be blocks.
  if (call.type === 'BlockStatement' && !isBlock)
    throw slipIn(tag, `${helper} opens no block. Write it as in {{${example}}}.`);
  if (call.type !== 'BlockStatement' && isBlock) {
    const opening =
      call.type === 'SubExpression' ? `{{${example}}}` : tag.source.replace(helper, `#${helper}`);
    throw slipIn(tag, `${helper} opens a block. Write ${opening}, and {{/${helper}}} where it ends.`);
  }
  if (call.params.length < least || call.params.length > most)
    throw slipIn(
      tag,
      `${helper} takes ${takes}, and then any options as name=value. Write it as in {{${example}}}.`,
    );
}
