export type WordKind =
  | 'rupee'
  | 'paisa'
  | 'unit'
  | 'cr'
  | 'dr'
  | 'and'
  | 'only'
  | 'negative'
  | 'joiner'
  | 'fraction'
  | 'foreign'
  | 'indian'
  | 'leadingRupee'
  | 'ending'
  | 'word';

/** What a word means beside a figure. `power` is that of a unit, and otherwise 0. */
export interface WordEntry {
  kind: WordKind;
  power: number;
}
