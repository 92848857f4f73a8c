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
import { type Spellable, spellNumber } from './spell-number.js';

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

  /** Compiles ICU rule text. `locale` gives the plural rules, and the digits and separators of decimal patterns. */
  constructor(rules: string, locale = 'en') {
    if (typeof rules !== 'string')
      throw typeError('invalid-rules', `The rules must be a string, not ${quote(rules)}`);
    checkLength(rules, MAX_RULES_LENGTH);
    this.#rules = rules;
    this.#locale = ruleLocale(canonicalLocale(locale).toString());
    // CLDR's files write < and > as arrows. A name that starts with %% is that of a private rule set.
    const text = rules.replaceAll('←', '<').replaceAll('→', '>');
    const allSets = compileRules([text], fullSyntax(this.#locale));
    this.#sets = new Map([...allSets].filter(([name]) => !name.startsWith('%%')));
    const name = DEFAULT_NAMES.find((usual) => this.#sets.has(usual)) ?? lastOf(this.getRuleSetNames());
    if (name === undefined) throw syntaxError('invalid-rules', 'The rules have no public rule set', 0);
    this.#defaultSet = this.#findSet(name);
  }

  /** A formatter with CLDR's spell-out, ordinal and numbering-system rules for a locale. */
  static fromLocale(locale: string): RuleBasedNumberFormat {
    return new RuleBasedNumberFormat(cldrRules(locale), locale);
  }

  /** A formatter with the rules of one JSON file of the `cldr-rbnf` package. */
  static fromCldrData(data: CldrRuleData, locale?: string): RuleBasedNumberFormat {
    const [rules, tag] = readCldrData(data);
    return new RuleBasedNumberFormat(rules, locale ?? tag);
  }

  /** The locales that `fromLocale` has rules for. */
  static getSupportedLocales(): string[] {
    return cldrLocales();
  }

  /** Spells a number by the named rule set, or by the default one. */
  format(number: Amount, ruleSet?: string): string {
    const value =
      typeof number === 'number' && !Number.isFinite(number) ? number : toDecimal(toValue(number, 'number'));
    return spellNumber(ruleSet === undefined ? this.#defaultSet : this.#findSet(ruleSet), value);
  }

  /** Reads what the default rule set writes, or failing that any other. `lenient` ignores case, hyphens and spacing. */
  parse(text: string, options?: { lenient?: boolean }): number {
    checkText(text, MAX_PARSED_LENGTH);
    const { lenient = false } = checkOptions(options, { lenient: BOOLEAN });
    const valuesByFigure = new Map(this.#readAll(text, lenient).map((value) => [toFigureText(value), value]));

    // A lenient reading ignores hyphens, but one in front is a minus sign.
    const mustBeNegative = lenient && /^\s*[-‐‑]/.test(text);
    const readings = [...valuesByFigure].filter(([figure]) => !mustBeNegative || figure.startsWith('-'));
    const [first, second] = readings.map(([figure, value]) => ({ figure, value }));
    if (!first) throw syntaxError('unreadable', `No rule set writes ${quote(text)}`, 0);
    if (second)
      throw syntaxError(
        'ambiguous',
        `${quote(text)} stands for both ${first.figure} and ${second.figure}; setDefaultRuleSet() may settle it`,
        0,
      );
    return typeof first.value === 'number' ? first.value : toNumber(first.value);
  }

  /** The names of the public rule sets. */
  getRuleSetNames(): string[] {
    return [...this.#sets.keys()];
  }

  /** The name of the rule set that `format` uses where none is named. */
  getDefaultRuleSetName(): string {
    return this.#defaultSet.name;
  }

  /** Chooses the rule set that `format` uses where none is named, and that `parse` tries first. */
  setDefaultRuleSet(name: string): void {
    this.#defaultSet = this.#findSet(name);
  }

  /** The rule text that this formatter was made from. */
  getRules(): string {
    return this.#rules;
  }

  /** The numbers that the default rule set spells as this text, or if there are none, that any other does. */
  #readAll(text: string, lenient: boolean): Spellable[] {
    const simplify = lenient ? loosen : (exact: string): string => exact;
    const simplified = simplify(text);
    if (simplified === '') return [];
    const reader = new RuleReader(this.#locale, simplify);
    const values = reader.read(this.#defaultSet, simplified);
    return values.length > 0
      ? values
      : [...this.#sets.values()].flatMap((set) => reader.read(set, simplified));
  }

  #findSet(name: string): RuleSet {
    const set = typeof name === 'string' && (this.#sets.get(name) ?? this.#sets.get(`%${name}`));
    if (set) return set;
    throw invalidOption(
      `There is no public rule set ${quote(name)}; there are ${this.getRuleSetNames().join(', ')}`,
    );
  }
}

function toFigureText(value: Spellable): string {
  return typeof value === 'number' ? String(value) : toText(value);
}
