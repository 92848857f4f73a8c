// ICU's rule-based number format, compiled. In the rule `100: << hundred >>`, 100 is the base value from which it
// applies. `<<` stands for the words of the quotient by its divisor, and `>>` for those of the remainder.
import type { Decimal, Whole } from '../decimal/decimal.js';

/** Writes a number by a decimal pattern such as `#,##0`; for `<0.0<`, its quotient by `divisor`. */
export type PatternWriter = (value: Decimal, divisor?: Whole) => string;

/** `<…<`, `>…>` or `=…=`: a part of the number, written by a rule set or a pattern. */
export interface Substitution {
  kind: '<' | '>' | '=';
  target: RuleSet | PatternWriter;
  /** `>>>`, or `<…<<` in a fraction rule set. */
  tripled: boolean;
}

/** A word whose form depends on the count, written `$(cardinal,one{…}other{…})$`. */
export interface Plural {
  kind: '$';
  forms: readonly string[];
  select(count: Whole): string;
}

export type RulePart = string | Substitution | Plural;

export interface Rule {
  base: Whole;
  divisor: Whole;
  parts: readonly RulePart[];
  /** The rule that `>>>` writes its remainder with. */
  previous: Rule | undefined;
  /** Whether a multiple of the divisor belongs to the rule before, as 200 does beside `101: << hundred >>`. */
  skipsMultiples: boolean;
}

/** The rules for a negative number, for fractions above and below 1, for any number, and for what is not finite. */
export type SpecialRuleName = '-x' | 'x.x' | '0.x' | 'x.0' | 'Inf' | 'NaN';

export interface RuleSet {
  name: string;
  /** In rising order of base value. */
  rules: Rule[];
  special: Partial<Record<SpecialRuleName, readonly RulePart[]>>;
  /** The words of small numbers, which every larger one is made of, kept as they are first needed. */
  smallWords: (string | undefined)[];
}

export type RuleSets = ReadonlyMap<string, RuleSet>;

export function emptyRuleSet(name: string): RuleSet {
  return { name, rules: [], special: {}, smallWords: [] };
}
