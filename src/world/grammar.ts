// The format of a file in languages/: what a language needs, beyond CLDR's data, to write money in words.
import type { PluralNames } from '../currency/currency.js';

/**
 * A noun's gender and its plural forms, such as `'f:копейка|копейки|копеек'`.
 *
 * The forms are for the plural categories that a whole number can have in the language, in CLDR's order. The last
 * form is used for any categories that remain. With no forms, as in `'f:'`, CLDR's name of the currency is used.
 *
 * The gender picks the rule set that spells the count: `f` picks `%spellout-cardinal-feminine`, and a longer name
 * such as `financial` picks `%spellout-cardinal-financial`. With no gender, `defaultGender` is used.
 */
export type NounForms = string;

/** A template, and the conditions for using it. In a list of these, the first whose patterns all match is used. */
export interface Wording {
  /** Must match the number in digits. For example, `/0{6}$/` matches whole millions. */
  count?: RegExp;
  /** Must match the number in words. */
  words?: RegExp;
  /** Must match the noun. */
  noun?: RegExp;
  /** `{0}` stands for the number, and `{1}` for the noun. */
  template: string;
}

/** What the build takes from CLDR for a locale. */
export interface CldrData {
  /** The RBNF rules that spell numbers. */
  rules: string;
  /** The names of currencies, by code. A language with genders has only those that its file lists. */
  names: Partial<Record<string, PluralNames>>;
}

/** How a language writes money in words. All entries are model-written. */
export interface Grammar {
  cldr: CldrData;
  /** Replacements that are made in the text of CLDR's rules. */
  corrections?: [from: string | RegExp, to: string][];
  /** More rule sets. One that has the name of a CLDR set replaces it. */
  rules?: string;
  /** The gender of a noun that states none, and of a currency that is written by its code. Default `m`. */
  defaultGender?: string;
  /** The major and minor unit of each currency, by its code. */
  currencies: Partial<Record<string, [major: NounForms, minor?: NounForms]>>;
  /** The forms of a currency's name in the regions that use it: "Franken" in place of "Schweizer Franken". */
  shortNames?: Partial<Record<string, string>>;
  /** A currency that also gets its short name where the locale names no region. */
  homeCurrency?: string;
  /** How a number is joined to its noun. Default `'{0} {1}'`. */
  numberWithNoun?: Wording[];
  /** The text between the major and the minor unit. In a list, `count` is matched with the digits after the point. */
  and: string | Wording[];
  /** The text that follows an amount with no minor units. */
  afterWholeAmount?: string;
  /** What the `only` option writes, with `{0}` for the amount. Without it, the option adds nothing. */
  only?: string;
  /** The language's default for the `zeroRupees` option. */
  zeroRupees?: boolean;
}

/** `variants` has the fields that differ in a region or a script, under its subtag, such as `CH` or `Latn`. */
export type LanguageEntry = Grammar & { variants?: Partial<Record<string, Partial<Grammar>>> };

export const NUMBER_THEN_NOUN = '{0} {1}';

/** The template of the first wording whose patterns all match. */
export function chooseTemplate(
  wordings: readonly Wording[],
  count: string,
  words = '',
  noun = '',
): string | undefined {
  const chosen = wordings.find(
    (wording) => allows(wording.count, count) && allows(wording.words, words) && allows(wording.noun, noun),
  );
  return chosen?.template;
}

function allows(pattern: RegExp | undefined, text: string): boolean {
  return pattern === undefined || pattern.test(text);
}
