import { invalidOption } from '../errors.js';

/** A word that may change with its count. `one` serves exactly 1. */
export type Noun = string | { readonly one: string; readonly other: string };

/** Words that mean the same, separated by spaces. */
type Spellings = string;

/** Everything that is particular to one language. Write words as they stand in title case. */
export interface LanguagePack {
  /** The language subtag, such as `'hi'`. */
  readonly language: string;
  /** The numbering system that `numberingSystem: 'native'` selects, such as `'deva'`. */
  readonly nativeDigits: string;
  /**
   * ICU RBNF rule text for whole numbers from 0, without decimal patterns or plural forms. It has the rule sets `%cardinal` and `%ordinal`, and
   * `%before-noun` where a number changes its form before "rupees" or "paise".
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
    /** 10^9, 10^11, 10^13, 10^15 and 10^17. */
    readonly traditional: readonly [Noun, Noun, Noun, Noun, Noun];
  };
  /** How the end of a unit changes before a currency's name: the first of the pair becomes the second. */
  readonly unitBeforeName?: readonly [string, string];
  /** Abbreviations, which stand right against the figure. Without them, short compact figures use `units`. */
  readonly shortUnits?: { readonly thousand: string; readonly lakh: string; readonly crore: string };
  /** What `system: 'western'` needs for compact figures and words. */
  readonly western?: {
    /** In place of `rules`. */
    readonly rules: string;
    /** 10^3, 10^6, 10^9 and 10^12. */
    readonly units: readonly Noun[];
    readonly shortUnits: readonly string[];
  };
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
    /** `{0}` stands for the amount. */
    readonly only: string;
    /** Whether a cheque names the currency before the number. Such a language needs an `and`. */
    readonly chequeCurrencyFirst?: boolean;
  };
  /** A neighbour's currency that has the words of the rupee, and its minor unit if that has another. */
  readonly neighbour?: { readonly code: string; readonly minor?: Noun };
  /** With this the pack writes any currency, under the runtime's name for it. A minor unit not listed is a fraction. */
  readonly minorUnits?: Readonly<Record<string, Noun>>;
  /** What `parseWords` reads besides the words that the pack writes. Default: that of the built-in language. */
  readonly reading?: ReadingWords;
}

/** A built-in language exports this apart from its pack, so that a bundle which only writes leaves it out. */
export interface ReadingWords {
  /** Every form of each scale word, written or not, by its power of ten. */
  readonly scales: Readonly<Record<number, Spellings>>;
  /** Those of the scale words that need a count before them, such as plurals. */
  readonly needCount?: Spellings;
  /** Those that may open a longer number with no count ("hundred and five"), though the rules never write so. */
  readonly mayOpen?: Spellings;
  /** Words that would be read as a number and may mean something else, such as "about a lakh". */
  readonly refused?: Spellings;
  /** Ordinary words that the tolerance of `sameLetters` and of joining would take for a number. */
  readonly ordinary?: Spellings;
  /** Other spellings of 0 to 99, and words for a multiple of one scale such as 200, by value. */
  readonly numbers?: Readonly<Record<number, Spellings>>;
  /** Forms of 20, 30 … 90 that a number from 1 to 9 may follow, by value. */
  readonly tens?: Readonly<Record<number, Spellings>>;
  /** Other spellings of the phrases. */
  readonly phrases?: Readonly<
    Partial<Record<'rupee' | 'paisa' | 'and' | 'minus' | 'plus' | 'point' | 'only' | PlacedPhrase, Spellings>>
  >;
  /** The words of a printed label that may stand before the sum: "Total amount in words". */
  readonly labels?: Spellings;
  /** Words for 1½ and 2½, and words that add ¼ or ½ to the next number or take ¼ from it. `halfAfter` is a suffix that adds ½. */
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
  /** The beginnings of rupee words, and of units by their power of ten, that no other word has. In prose any ending may follow. */
  readonly openStems?: Readonly<Record<'rupee', Spellings> & Record<number, Spellings>>;
  /** Words between the two ends of a range. */
  readonly rangeJoiners?: Spellings;
  /** The word that shows several sums to be a list, or how it begins. */
  readonly respectively?: Spellings;
  /** How the nouns begin that show a figure not to be rupees: people, things and measures. */
  readonly counted?: Spellings;
  /** How the names of other currencies begin. */
  readonly currencies?: Spellings;
  /** Words that may stand between a figure and what it counts: "more than", "new". */
  readonly beforeCounted?: Spellings;
}

/** A language as the readers take it: what it writes, and what else is read. */
export interface ReadLanguage {
  readonly pack: LanguagePack;
  readonly reading: ReadingWords;
}

/** `indian` stands only before a rupee word, `leadingRupee` only before a number, and `no` only before "paise". */
type PlacedPhrase = 'indian' | 'leadingRupee' | 'no';

export function inflect(noun: Noun, isOne: boolean): string {
  return typeof noun === 'string' ? noun : isOne ? noun.one : noun.other;
}

export function westernOf({ western, language }: LanguagePack): NonNullable<LanguagePack['western']> {
  if (western) return western;
  throw invalidOption(`In the language ${language}, system: "western" serves standard figures only`);
}
