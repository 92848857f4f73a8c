import type { PluralNames } from '../currency/currency.js';

/**
 * `'f:копейка|копейки|копеек'`: a gender, and a form for each plural category that a whole number can have, in
 * CLDR's order. The last form serves the rest. Without forms CLDR's name serves, and without a gender the usual one.
 * A gender may also name the end of a rule set, as `financial` does.
 */
export type NounForms = string;

/** A way of writing, for the cases that pass all its tests. The first that fits is used. */
export interface Wording {
  /** Tests the digits of the number. */
  count?: RegExp;
  /** Tests the number in words. */
  words?: RegExp;
  noun?: RegExp;
  /** `{0}` stands for the number, and `{1}` for the noun. */
  write: string;
}

/** What the build takes from CLDR for a locale. */
export interface CldrData {
  rules: string;
  /** In a language with genders, only the currencies that its entry names. */
  names: Partial<Record<string, PluralNames>>;
}

/** What money in words needs beyond CLDR's data. All entries are model-written. */
export interface Grammar {
  cldr: CldrData;
  /** Corrections to the text of CLDR's rules. */
  mend?: [from: string | RegExp, to: string][];
  /** Rule sets to add, or to take the place of CLDR's. */
  rules?: string;
  /** The gender for a noun that has none, and for a currency's code. Default `m`. */
  usualGender?: string;
  currencies: Partial<Record<string, [major: NounForms, minor?: NounForms]>>;
  /** The forms of a currency's name in the regions that use it. */
  plain?: Partial<Record<string, string>>;
  /** A currency that goes by its plain name where the locale has no region. */
  home?: string;
  /** A number with its noun. Default `'{0} {1}'`. */
  counted?: Wording[];
  /** Between the major and the minor unit. A choice tests the digits after the point. */
  and: string | Wording[];
  /** What follows an amount that has no minor units. */
  whole?: string;
  /** `{0}` stands for the amount. Without it, `only` adds nothing. */
  only?: string;
  /** The default of that option. */
  zeroRupees?: boolean;
}

/** `variants` differ from the rest in their region or script. */
export type LanguageEntry = Grammar & { variants?: Partial<Record<string, Partial<Grammar>>> };

export function choose(
  choices: readonly Wording[],
  count: string,
  words = '',
  noun = '',
): string | undefined {
  return choices.find(
    (one) =>
      (one.count?.test(count) ?? true) && (one.words?.test(words) ?? true) && (one.noun?.test(noun) ?? true),
  )?.write;
}
