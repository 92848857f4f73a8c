import type { Meaning } from '../words/meaning.js';

/** What a word can be when it stands beside a figure. */
export type WordKind =
  /** A sign or word for the rupee: "Rs", "INR", "rupees". */
  | 'rupee'
  | 'paisa'
  /** A word or abbreviation that multiplies the figure: "lakh", "K". */
  | 'unit'
  /** "Cr", which is either crore or credit. */
  | 'cr'
  /** "Dr", for debit. */
  | 'dr'
  | 'and'
  | 'only'
  /** The word "minus". */
  | 'negative'
  /** A word between the two ends of a range: "to". */
  | 'joiner'
  /** A word that changes the next number by a quarter or a half: the Hindi "साढ़े". */
  | 'fraction'
  /** A sign, code or name of another currency, or a percent sign. */
  | 'foreign'
  /** The "Indian" of "Indian rupees". */
  | 'indian'
  /** An abbreviation that means rupees only before a number. */
  | 'leadingRupee'
  /** A case ending with no word before it. */
  | 'ending'
  /** Any other word. */
  | 'word';

/** What a word means beside a figure. */
export interface WordEntry {
  kind: WordKind;
  /** The power of ten of a unit, such as 5 for "lakh". It is 0 for any other word. */
  power: number;
}

const KINDS_BY_MEANING: Partial<Record<Meaning['kind'], WordKind>> = {
  rupee: 'rupee',
  paisa: 'paisa',
  indian: 'indian',
  leadingRupee: 'leadingRupee',
  and: 'and',
  only: 'only',
  minus: 'negative',
  quarterMore: 'fraction',
  halfMore: 'fraction',
  quarterLess: 'fraction',
};

/** The entry for a word of a language pack, or `undefined` if the word means nothing beside a figure. */
export function entryOf(meaning: Meaning): WordEntry | undefined {
  if (meaning.kind === 'scale') return { kind: 'unit', power: meaning.power };
  const kind = KINDS_BY_MEANING[meaning.kind];
  return kind ? { kind, power: 0 } : undefined;
}
