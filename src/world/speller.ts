import type { PluralNames } from '../currency/currency.js';
import type { Whole } from '../decimal/decimal.js';
import { invalidOption, quote, rangeError } from '../errors.js';
import { compileRules } from '../rbnf/compile-rules.js';
import { fullSyntax } from '../rbnf/full-syntax.js';
import { type RuleLocale, ruleLocale } from '../rbnf/rule-locale.js';
import type { RuleSet, RuleSets } from '../rbnf/rules.js';
import type { Grammar } from './grammar.js';

const GENDERS: Partial<Record<string, string>> = { m: 'masculine', f: 'feminine', n: 'neuter', c: 'common' };
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
const MILLION = 1_000_000;

/** A language's grammar, with its rules compiled. */
export class Speller {
  readonly locale: RuleLocale;
  private readonly sets: RuleSets;
  private readonly plurals: Intl.PluralRules;
  private readonly knownCategories = new Map<number, Intl.LDMLPluralRule>();

  constructor(
    readonly tag: string,
    readonly grammar: Grammar,
  ) {
    const { cldr, mend = [], rules = '' } = grammar;
    const mended = mend.reduce((text, [from, to]) => text.replaceAll(from, to), cldr.rules);
    const kept = mended
      .split(/^(?=%)/m)
      .filter((set) => !`\n${rules}`.includes(`\n${set.slice(0, set.indexOf(':') + 1)}`));
    this.locale = ruleLocale(tag);
    this.sets = compileRules([kept.join('') + rules], fullSyntax(this.locale));
    this.plurals = new Intl.PluralRules(tag);
  }

  /** The rule set for a number that stands alone. */
  get numbering(): RuleSet {
    return this.sets.get('%spellout-numbering') as RuleSet;
  }

  get ordinal(): RuleSet {
    const set = ['', '-masculine', '-common', '-sinokorean-count']
      .map((end) => this.sets.get(`%spellout-ordinal${end}`))
      .find(Boolean);
    if (set) return set;
    throw invalidOption(`There are no ordinals for the locale ${quote(this.tag)}`);
  }

  /** The rule set for a number before a noun. */
  counting(gender = this.grammar.usualGender ?? 'm'): RuleSet {
    return (this.sets.get(`%spellout-cardinal-${GENDERS[gender] ?? gender}`) ??
      this.sets.get('%spellout-cardinal')) as RuleSet;
  }

  categoryOf(count: Whole): Intl.LDMLPluralRule {
    // Plural rules look at the last three digits of a number, and at whether it is whole millions.
    const last = typeof count === 'number' ? count % MILLION : Number(count % BigInt(MILLION));
    const standIn = count < 1000 ? last : last === 0 ? MILLION : 1000 + (last % 1000);
    let category = this.knownCategories.get(standIn);
    if (!category) this.knownCategories.set(standIn, (category = this.plurals.select(standIn)));
    return category;
  }

  /** The forms of a `Noun`, by their categories. */
  toNames(written: string): PluralNames {
    const forms = written.split('|');
    const used = new Set([0, 1, 2, 3, 5, 11, 20, 100, MILLION].map((count) => this.categoryOf(count)));
    const last = forms[forms.length - 1] as string;
    return {
      other: last,
      ...Object.fromEntries(
        CATEGORIES.filter((category) => used.has(category)).map((category, index) => [
          category,
          forms[index] ?? last,
        ]),
      ),
    };
  }

  /** Where its words end, a rule set writes digits. */
  checkWords(words: string): string {
    if (/\p{Nd}/u.test(words))
      throw rangeError('too-large', `The locale ${quote(this.tag)} has no words for ${quote(words)}`);
    return words;
  }
}
