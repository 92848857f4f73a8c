import { quote } from '../errors.js';
import type { PatternWriter, Plural, RulePart, RuleSet, RuleSets, Substitution } from './rules.js';
import type { RuleSource } from './split-rules.js';

/** The syntax beyond words for whole numbers. Language packs do without it, which keeps their bundles small. */
export interface Extension {
  compilePattern(pattern: string, context: BodyContext): PatternWriter;
  compilePlural(token: string, context: BodyContext): Plural;
  /** Adds a rule such as `-x` or `x.x`, and tells whether it was one. */
  addSpecialRule(source: RuleSource, context: BodyContext): boolean;
}

/** What is needed to compile the text of one rule. */
export interface BodyContext {
  /** The rule set that the rule belongs to. */
  owner: RuleSet;
  sets: RuleSets;
  extension: Extension | undefined;
  fail: RuleSource['fail'];
}

/** Matches `<<`, `>%digits>`, `=#,##0=` and `$(cardinal,one{day}other{days})$`. */
const SUBSTITUTION_OR_PLURAL = /(>>>|<(?:[%#0][^<]*)?<<?|>(?:[%#0][^>]*)?>|=[%#0][^=]*=|\$\(.*?\)\$)/s;
/** Matches what is left of a token that was not closed, such as the `<%` of `<%digits`. */
const STRAY_SYNTAX = /[<>=][%#0]|==|\$\(|[[\]]/;

/** Compiles the text of one rule, after its square brackets have been expanded. */
export function compileBody(body: string, context: BodyContext): RulePart[] {
  return body
    .split(SUBSTITUTION_OR_PLURAL)
    .map((piece, index): RulePart => {
      // `split` gives plain text and tokens in turn.
      const isToken = index % 2 === 1;
      if (isToken && !piece.startsWith('$')) return compileSubstitution(piece, context);
      if (isToken && context.extension) return context.extension.compilePlural(piece, context);
      const stray = STRAY_SYNTAX.exec(piece);
      return stray ? context.fail(`Unexpected ${quote(stray[0])}`) : piece;
    })
    .filter((part) => part !== '');
}

function compileSubstitution(token: string, context: BodyContext): Substitution {
  const { owner, sets, fail } = context;
  const kind = token[0] as Substitution['kind'];
  const name = token.replaceAll(kind, '');
  const tripled = token.length - name.length === 3;
  if (name === '') return { kind, tripled, target: owner };
  const target = name.startsWith('%') ? sets.get(name) : context.extension?.compilePattern(name, context);
  return { kind, tripled, target: target ?? fail(`There is no rule set ${name}`) };
}
