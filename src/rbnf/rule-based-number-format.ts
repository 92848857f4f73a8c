import { type Amount, checkLength, toValue, toDecimal, toNumber } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { invalidOption, quote, syntaxError, typeError } from '../errors.js';
import { BOOLEAN, checkOptions } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { type CldrRuleData, cldrLocales, cldrRules, readCldrData } from './cldr.js';
import { compileRules } from './compile-rules.js';
import { fullSyntax } from './full-syntax.js';
import { canonicalLocale } from '../options/canonical-locale.js';
import { lastOf } from '../older-runtimes.js';
import { type RuleLocale, ruleLocale } from './rule-locale.js';
import { loosen, RuleReader } from './rule-reader.js';
import type { RuleSet } from './rules.js';
import { spellNumber } from './spell-number.js';

const MAX_RULES_LENGTH = 500_000;
const MAX_PARSED_LENGTH = 1000;
/** ICU's choice of a default rule set. Without any of these it is the last public one. */
const DEFAULT_NAMES = ['%spellout-numbering', '%digits-ordinal', '%duration'];

/**
 * Spells numbers by ICU's rule-based number format.
 * @example
 * RuleBasedNumberFormat.fromLocale('fr').format(71); // → 'soixante-et-onze'
 */
export class RuleBasedNumberFormat {
  readonly #rules: string;
  readonly #locale: RuleLocale;
  readonly #sets: ReadonlyMap<string, RuleSet>;
  #defaultSet: RuleSet;

  /** `locale` gives plural rules, and the digits and separators of decimal patterns. */
  constructor(rules: string, locale = 'en') {
    if (typeof rules !== 'string')
      throw typeError('invalid-rules', `The rules must be a string, not ${quote(rules)}`);
    checkLength(rules, MAX_RULES_LENGTH);
    this.#rules = rules;
    this.#locale = ruleLocale(canonicalLocale(locale).toString());
    this.#sets = new Map(
      [...compileRules([rules.replaceAll('←', '<').replaceAll('→', '>')], fullSyntax(this.#locale))].filter(
        ([name]) => !name.startsWith('%%'),
      ),
    );
    const name = DEFAULT_NAMES.find((usual) => this.#sets.has(usual)) ?? lastOf(this.getRuleSetNames());
    if (name === undefined) throw syntaxError('invalid-rules', 'The rules have no public rule set', 0);
    this.#defaultSet = this.#findSet(name);
  }

  /** With CLDR's spell-out, ordinal and numbering-system rules for a locale. */
  static fromLocale(locale: string): RuleBasedNumberFormat {
    return new RuleBasedNumberFormat(cldrRules(locale), locale);
  }

  /** With the rules of one JSON file of the `cldr-rbnf` package. */
  static fromCldrData(data: CldrRuleData, locale?: string): RuleBasedNumberFormat {
    const [rules, tag] = readCldrData(data);
    return new RuleBasedNumberFormat(rules, locale ?? tag);
  }

  static getSupportedLocales(): string[] {
    return cldrLocales();
  }

  format(number: Amount, ruleSet?: string): string {
    const value =
      typeof number === 'number' && !Number.isFinite(number) ? number : toDecimal(toValue(number, 'number'));
    return spellNumber(ruleSet === undefined ? this.#defaultSet : this.#findSet(ruleSet), value);
  }

  /** Reads what the default rule set writes, or failing that any other. `lenient` ignores case, hyphens and spacing. */
  parse(text: string, options?: { lenient?: boolean }): number {
    checkText(text, MAX_PARSED_LENGTH);
    const simplify = checkOptions(options, { lenient: BOOLEAN }).lenient
      ? loosen
      : (exact: string): string => exact;
    const reader = new RuleReader(this.#locale, simplify);
    // A hyphen in front is a minus sign, which must not be ignored.
    const isHyphenated = simplify === loosen && /^\s*[-‐‑]/.test(text);
    const simplified = simplify(text);
    const read = (set: RuleSet): ReturnType<RuleReader['read']> =>
      simplified === '' ? [] : reader.read(set, simplified);
    let values = read(this.#defaultSet);
    if (values.length === 0) values = [...this.#sets.values()].flatMap(read);

    const numbers = new Map(
      values.map((value) => [typeof value === 'number' ? String(value) : toText(value), value]),
    );
    const [found, other] = [...numbers].filter(([figure]) => !isHyphenated || figure.startsWith('-'));
    if (!found) throw syntaxError('unreadable', `No rule set writes ${quote(text)}`, 0);
    if (other)
      throw syntaxError(
        'ambiguous',
        `${quote(text)} stands for both ${found[0]} and ${other[0]}; setDefaultRuleSet() may settle it`,
        0,
      );
    return typeof found[1] === 'number' ? found[1] : toNumber(found[1]);
  }

  /** The names of the public rule sets. */
  getRuleSetNames(): string[] {
    return [...this.#sets.keys()];
  }

  getDefaultRuleSetName(): string {
    return this.#defaultSet.name;
  }

  setDefaultRuleSet(name: string): void {
    this.#defaultSet = this.#findSet(name);
  }

  getRules(): string {
    return this.#rules;
  }

  #findSet(name: string): RuleSet {
    const set = typeof name === 'string' && (this.#sets.get(name) ?? this.#sets.get(`%${name}`));
    if (set) return set;
    throw invalidOption(
      `There is no public rule set ${quote(name)}; there are ${this.getRuleSetNames().join(', ')}`,
    );
  }
}
