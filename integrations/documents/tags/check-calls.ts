// Checks every call of a template before it is filled, so that a mistake is found even in a branch that no row
// reaches.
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
  /** The scopes from the innermost block outwards. One is `undefined` if its names cannot be known. */
  scopes: readonly (Scope | undefined)[];
  /** The block parameters, such as the `row` of `as |row|`, each with its scope. */
  aliases: ReadonlyMap<string, Scope | undefined>;
}

/** A name, and the scope that should have it. */
interface Field {
  name: string;
  scope: Scope;
}

/** The blocks whose content sees the same names as the text around them. */
const KEEPS_SCOPE = ['if', 'unless'];
/** The helpers whose first operand is a single value, and those whose first operand is a list. */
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
      // A partial may be called with any data, so the names within it are unknown.
      else for (const inner of programsOf(node)) this.checkProgram(inner, { ...around, scopes: [undefined] });
    }
  }

  private checkCall(call: Call, around: Surroundings): void {
    const tag = this.template.tagOnLine(call.loc.start.line);
    const helper = helperOf(call);
    if (helper === undefined) this.checkField(this.resolve(fieldOf(call), around), tag);
    else {
      checkUsage(helper, call, tag);
      if (TAKES_A_VALUE.includes(helper)) checkValueOperand(call, around, tag);
      else if (TAKES_A_LIST.includes(helper)) this.checkListOperand(helper, call, around, tag);
    }
    for (const operand of [...call.params, ...optionsOf(call).map(({ value }) => value)]) {
      if (isPath(operand)) this.checkField(this.resolve(operand, around), tag);
      else if (isCall(operand)) this.checkCall(operand, around);
    }
    if (call.type === 'BlockStatement') this.checkBlockContent(call, helper, around);
  }

  private checkBlockContent(call: Call, helper: string | undefined, around: Surroundings): void {
    const { program, inverse } = call as Partial<hbs.AST.BlockStatement>;
    const inner = helper === 'each' ? this.itemsOf(call.params[0], around) : undefined;
    const aliases = new Map(around.aliases);
    // In `as |row index|`, only the first parameter is an item of the list.
    for (const [index, alias] of (program?.blockParams ?? []).entries())
      aliases.set(alias, index === 0 ? inner : undefined);
    const scopes = KEEPS_SCOPE.includes(helper ?? '') ? around.scopes : [inner, ...around.scopes];
    this.checkProgram(program, { scopes, aliases });
    this.checkProgram(inverse, around);
  }

  /** Throws if a helper that takes rows is given a single column, as in `{{#each Amount}}`. */
  private checkListOperand(helper: string, call: Call, around: Surroundings, tag: Tag): void {
    const [first, second] = call.params;
    const quoted = textIn(first);
    if (quoted !== undefined && helper === 'inrSum')
      throw slipIn(tag, `inrSum takes the rows first. Write (inrSum rows "${quoted}").`);

    const items = this.itemsOf(first, around);
    const list = isPath(first) ? this.resolve(first, around) : undefined;
    if (!items && list?.scope.names.includes(list.name)) {
      const example = USAGES.get(helper)?.example.replace('"Amount"', `"${list.name}"`) ?? '';
      throw slipIn(tag, `"${list.name}" is one cell, and ${helper} takes rows. Write {{${example}}}.`);
    }
    if (helper === 'inrSum' && items) this.checkSummedColumn(second, items, tag);
  }

  /** Checks the second operand of `inrSum`, which must name a column of the rows in quotation marks. */
  private checkSummedColumn(operand: hbs.AST.Node | undefined, items: Scope, tag: Tag): void {
    const name = textIn(operand);
    if (name !== undefined) this.checkField({ name, scope: items }, tag);

    const unquoted = isPath(operand) ? operand.original : '';
    const lacksQuotes = unquoted !== '' && items.names.includes(unquoted);
    if (lacksQuotes || operand === undefined)
      throw slipIn(
        tag,
        `inrSum takes a column's name in quotation marks. Write (inrSum rows "${lacksQuotes ? unquoted : 'Amount'}").`,
      );
  }

  /** Warns of a name that its scope lacks, or that heads several columns. */
  private checkField(field: Field | undefined, tag: Tag): void {
    if (!field) return;
    const { name, scope } = field;
    const others = scope.namesakes?.get(name);
    if (others) this.report({ kind: 'namesakes', name, others });
    if (scope.names.includes(name)) return;
    const outer = scope === this.root ? [] : (this.root?.names ?? []);
    this.report({ kind: 'unknown-field', tag, name, known: scope.names, outer, isColumn: true });
  }

  /** The scope of a list's items, if the node names a known list such as `rows`. */
  private itemsOf(list: hbs.AST.Node | undefined, around: Surroundings): Scope | undefined {
    const field = isPath(list) ? this.resolve(list, around) : undefined;
    return field?.scope.lists?.get(field.name);
  }

  /** Finds the scope in which a path is looked up. It returns `undefined` if the names there cannot be known. */
  private resolve({ data, depth, parts: [first, second] }: Path, around: Surroundings): Field | undefined {
    const fieldIn = (scope: Scope | undefined, name: string | undefined): Field | undefined =>
      scope && name !== undefined ? { name, scope } : undefined;
    // `data` is set for a path that starts with "@", and `depth` counts its "../".
    if (data) return first === 'root' ? fieldIn(this.root, second) : undefined;
    if (first !== undefined && depth === 0 && around.aliases.has(first))
      return fieldIn(around.aliases.get(first), second);
    return fieldIn(around.scopes[depth], first);
  }
}

/** Throws if a column's name is given in quotation marks, as in `{{inr "Amount"}}`. */
function checkValueOperand(call: Call, around: Surroundings, tag: Tag): void {
  const quoted = textIn(call.params[0]);
  if (quoted !== undefined && around.scopes[0]?.names.includes(quoted))
    throw slipIn(
      tag,
      `in quotation marks, "${quoted}" is text and no column. Write ${spellName(quoted)} without them.`,
    );
}

/** Throws unless the helper exists, is a block only if it should be, and has the right number of operands. */
function checkUsage(helper: string, call: Call, tag: Tag): void {
  const usage = USAGES.get(helper);
  if (!usage && call.type === 'SubExpression' && call.params.length === 0)
    throw slipIn(tag, `round brackets are for a helper's call. Write ${spellName(helper)} without them.`);
  if (!usage) throw slipIn(tag, explainUnknownHelper(helper, tag.source));

  const { least, most, takes, example, isBlock = false } = usage;
  // Handlebars does not escape the result of a block helper, so only its built-in block helpers may open a block.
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
