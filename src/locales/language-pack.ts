import { invalidOption } from '../errors.js';

/** A word, or its two forms if it changes with its count. `one` is used for exactly 1. */
export type Noun = string | { readonly one: string; readonly other: string };

/** Words that mean the same, separated by spaces. */
type Spellings = string;

/** Everything that is particular to one language. If its script has capitals, write its words in title case. */
export interface LanguagePack {
  /** The language subtag, such as `'hi'`. */
  readonly language: string;
  /** The numbering system that `numberingSystem: 'native'` selects, such as `'deva'`. */
  readonly nativeDigits: string;
  /**
   * ICU RBNF rule text for whole numbers from 0, without decimal patterns or plural forms. It has the rule sets
   * `%cardinal` and `%ordinal`, and also `%before-noun` if a number changes its form before "rupees" or "paise".
   */
  readonly rules: string;
  /** Rules from 10^9 up, which continue the rule sets of the same name under `largeUnits: 'traditional'`. */
  readonly traditionalRules: string;
  /** The units of compact figures. */
  readonly units: {
    readonly thousand: Noun;
    readonly lakh: Noun;
    readonly crore: Noun;
    readonly lakhCrore: Noun;
    /** The words for 10^9, 10^11, 10^13, 10^15 and 10^17: arab, kharab, neel, padma and shankh. */
    readonly traditional: readonly [Noun, Noun, Noun, Noun, Noun];
  };
  /** How a compact unit's ending changes before a currency's name, as `[from, to]`. Default: it does not change. */
  readonly unitBeforeName?: readonly [string, string];
  /**
   * Abbreviations such as "L", written with no space after the figure. Default: short compact figures use `units`.
   */
  readonly shortUnits?: { readonly thousand: string; readonly lakh: string; readonly crore: string };
  /** What `system: 'western'` needs for compact figures and words. */
  readonly western?: {
    /** The rules in millions and billions, which are used in place of the pack's `rules`. */
    readonly rules: string;
    /** The words for 10^3, 10^6, 10^9 and 10^12. */
    readonly units: readonly Noun[];
    /** Their abbreviations, such as "M". */
    readonly shortUnits: readonly string[];
  };
  /** The words of an amount that are not numbers. */
  readonly phrases: {
    readonly rupee: Noun;
    readonly paisa: Noun;
    /** The name for `currencyDisplay: 'name'`. */
    readonly indianRupee: Noun;
    /** The word between rupees and paise, or `''` for none. */
    readonly and: string;
    readonly minus: string;
    readonly plus: string;
    readonly point: string;
    /** What the `only` option writes, with `{0}` for the amount: `'{0} Only'`. */
    readonly only: string;
    /** Whether a cheque names the currency before the number. Such a language needs an `and`. Default: `false`. */
    readonly chequeCurrencyFirst?: boolean;
  };
  /**
   * Another currency that this language calls by its word for the rupee. `minor` is its minor unit. Default: the
   * paisa.
   */
  readonly neighbour?: { readonly code: string; readonly minor?: Noun };
  /**
   * The names of minor units, by currency code. A pack that has this can write any currency in words, with the
   * runtime's name for it. A minor unit that is not listed is written as a fraction, such as 50/100.
   */
  readonly minorUnits?: Readonly<Record<string, Noun>>;
  /** What `parseWords` reads besides the words that the pack writes. Default: that of the built-in language. */
  readonly reading?: ReadingWords;
}

/**
 * The words and spellings that a language reads but does not write. A built-in language exports them separately
 * from its pack, so that a bundle which only formats can leave them out.
 */
export interface ReadingWords {
  /** Every form of each scale word, such as "lakh lakhs lac lacs", by its power of ten. */
  readonly scales: Readonly<Record<number, Spellings>>;
  /** The scale words that are read only with a count before them, such as "thousands". */
  readonly needCount?: Spellings;
  /** The scale words that may start a longer number with no count before them, as in "hundred and five". */
  readonly mayOpen?: Spellings;
  /**
   * Words that are not read, because they look like a number but may mean something else, such as "about a lakh".
   */
  readonly refused?: Spellings;
  /**
   * Ordinary words that would be mistaken for a number, through `sameLetters` or by being split into number words.
   */
  readonly ordinary?: Spellings;
  /** Other spellings of 0 to 99, and words for a multiple of one scale such as 200, by value. */
  readonly numbers?: Readonly<Record<number, Spellings>>;
  /** Forms of 20, 30 … 90 that a number from 1 to 9 may follow, by value. */
  readonly tens?: Readonly<Record<number, Spellings>>;
  /** Other spellings of the pack's `phrases`. */
  readonly phrases?: Readonly<
    Partial<Record<'rupee' | 'paisa' | 'and' | 'minus' | 'plus' | 'point' | 'only' | PlacedPhrase, Spellings>>
  >;
  /** The words of a printed label that may stand before the sum: "Total amount in words". */
  readonly labels?: Spellings;
  /**
   * Words for 1½ and 2½, and words that add ¼ or ½ to the next number or take ¼ from it. `halfAfter` is a suffix
   * that adds ½.
   */
  readonly fractions?: Readonly<
    Partial<
      Record<
        'oneAndHalf' | 'twoAndHalf' | 'quarterMore' | 'halfMore' | 'quarterLess' | 'halfAfter',
        Spellings
      >
    >
  >;
  /** Pairs of letters that writers mix up: the first is read as the second. */
  readonly sameLetters?: readonly (readonly [string, string])[];
  /** Final vowels that may drop where the next word is joined on. */
  readonly elidedVowels?: Spellings;
  /** Letters that may stand between two joined words. */
  readonly linkingLetters?: Spellings;
  /** Case endings of a figure, a unit or a rupee word. Several may follow one another. */
  readonly endings?: Spellings;
  /** Final letters that a word loses before an ending. */
  readonly dropsBeforeEnding?: Spellings;
  /**
   * The beginnings of the words for the rupee, and for each unit by its power of ten. No other word may begin so,
   * because in prose any ending is accepted after them.
   */
  readonly openStems?: Readonly<Record<'rupee', Spellings> & Record<number, Spellings>>;
  /** Words between the two ends of a range. */
  readonly rangeJoiners?: Spellings;
  /** The word for "respectively", or its beginning. It shows that several amounts are a list. */
  readonly respectively?: Spellings;
  /** The beginnings of nouns for people, things and measures. A figure before one is a count, and not rupees. */
  readonly counted?: Spellings;
  /** The beginnings of the names of other currencies. */
  readonly currencies?: Spellings;
  /** Words that may stand between a figure and what it counts: "more than", "new". */
  readonly beforeCounted?: Spellings;
}

/** A language as the parsers take it: the words that it writes, and the others that it reads. */
export interface ReadLanguage {
  readonly pack: LanguagePack;
  readonly reading: ReadingWords;
}

/**
 * Phrases that are read in only one position: `indian` before a rupee word, `leadingRupee` before a number, and
 * `no` before "paise".
 */
type PlacedPhrase = 'indian' | 'leadingRupee' | 'no';

export function inflect(noun: Noun, isOne: boolean): string {
  if (typeof noun === 'string') return noun;
  return isOne ? noun.one : noun.other;
}

/** The pack's words for millions and billions. It throws if the language has none. */
export function westernOf({ western, language }: LanguagePack): NonNullable<LanguagePack['western']> {
  if (western) return western;
  throw invalidOption(`In the language ${language}, system: "western" serves standard figures only`);
}
