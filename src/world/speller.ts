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
/** Between them, these fall into every plural category that a whole number can have. */
const SAMPLE_COUNTS = [0, 1, 2, 3, 5, 11, 20, 100, MILLION];
/** How the name of the rule set for ordinals may end, in order of preference. */
const ORDINAL_SUFFIXES = ['', '-masculine', '-common', '-sinokorean-count'];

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
    this.locale = ruleLocale(tag);
    this.sets = compileRules([ruleTextOf(grammar)], fullSyntax(this.locale));
    this.plurals = new Intl.PluralRules(tag);
  }

  /** The rule set for a number that stands alone. */
  get numbering(): RuleSet {
    return this.sets.get('%spellout-numbering') as RuleSet;
  }

  get ordinal(): RuleSet {
    for (const suffix of ORDINAL_SUFFIXES) {
      const set = this.sets.get(`%spellout-ordinal${suffix}`);
      if (set) return set;
    }
    throw invalidOption(`There are no ordinals for the locale ${quote(this.tag)}`);
  }

  /** The rule set for a number before a noun. */
  counting(gender = this.grammar.defaultGender ?? 'm'): RuleSet {
    return (this.sets.get(`%spellout-cardinal-${GENDERS[gender] ?? gender}`) ??
      this.sets.get('%spellout-cardinal')) as RuleSet;
  }

  /** The plural category of a count, such as `'few'`. */
  categoryOf(count: Whole): Intl.LDMLPluralRule {
    const standIn = pluralStandIn(count);
    let category = this.knownCategories.get(standIn);
    if (!category) {
      category = this.plurals.select(standIn);
      this.knownCategories.set(standIn, category);
    }
    return category;
  }

  /** Assigns forms such as "рубль|рубля|рублей" to the language's plural categories. See `NounForms`. */
  toNames(written: string): PluralNames {
    const forms = written.split('|');
    const lastForm = forms[forms.length - 1] as string;
    const used = new Set(SAMPLE_COUNTS.map((count) => this.categoryOf(count)));
    const categories = CATEGORIES.filter((category) => used.has(category));
    const entries = categories.map((category, index) => [category, forms[index] ?? lastForm] as const);
    return { other: lastForm, ...Object.fromEntries(entries) };
  }

  /** Throws if the words have digits, which a rule set writes for a number that is too large for it. */
  checkWords(words: string): string {
    if (/\p{Nd}/u.test(words))
      throw rangeError('too-large', `The locale ${quote(this.tag)} has no words for ${quote(words)}`);
    return words;
  }
}

/** CLDR's rules with the language's corrections, followed by its own rule sets, which replace any of the same name. */
function ruleTextOf({ cldr, corrections = [], rules = '' }: Grammar): string {
  let corrected = cldr.rules;
  for (const [from, to] of corrections) corrected = corrected.replaceAll(from, to);

  // Each rule set starts on a new line, with a heading such as "%spellout-cardinal:".
  const kept = corrected.split(/^(?=%)/m).filter((set) => {
    const heading = set.slice(0, set.indexOf(':') + 1);
    return !`\n${rules}`.includes(`\n${heading}`);
  });
  return kept.join('') + rules;
}

/**
 * A small number in the same plural category as `count`, which suits `Intl.PluralRules` and keeps the cache small.
 * Beyond 999, plural rules look only at the last three digits, and at whether the count is whole millions.
 */
function pluralStandIn(count: Whole): number {
  const belowMillion = typeof count === 'number' ? count % MILLION : Number(count % BigInt(MILLION));
  if (count < 1000) return belowMillion;
  if (belowMillion === 0) return MILLION;
  return 1000 + (belowMillion % 1000);
}
