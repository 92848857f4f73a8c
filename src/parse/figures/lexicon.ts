import type { ReadLanguage } from '../../locales/language-pack.js';
import { fold } from '../words/fold.js';
import { listPackWords, splitPhrase } from '../words/pack-words.js';
import { findInflected, listStems, type StemsByScript } from './endings.js';
import { entryOf, type WordEntry, type WordKind } from './word-kinds.js';

const UNKNOWN: WordEntry = { kind: 'word', power: 0 };

/** Words in Latin letters that are read in every language. They override a word of a pack that is spelt the same. */
const COMMON_WORDS: [words: string, kind: WordKind, power?: number][] = [
  ['k', 'unit', 3],
  ['l lk lks lkh lak laks lpa', 'unit', 5],
  ['m mn mln', 'unit', 6],
  ['crs cror crors', 'unit', 7],
  ['bn bln', 'unit', 9],
  ['tn trn', 'unit', 12],
  ['cr', 'cr', 7],
  ['dr', 'dr'],
  ['usd eur gbp aed sgd aud cad jpy sar kwd chf cny npr pkr lkr bdt', 'foreign'],
  [
    'dollar dollars euro euros pound pounds dirham dirhams riyal riyals dinar dinars yen cents percent',
    'foreign',
  ],
];

/** The words that may stand beside a figure, in the given languages. Its tables are built on first use. */
export class Lexicon {
  private entries?: Map<string, WordEntry>;
  private stems?: StemsByScript;

  constructor(readonly languages: readonly ReadLanguage[]) {}

  /** The meaning of each word, by its folded form. */
  get words(): ReadonlyMap<string, WordEntry> {
    this.entries ??= listEntries(this.languages);
    return this.entries;
  }

  lookUp(word: string): WordEntry {
    return this.words.get(word.toLowerCase()) ?? this.words.get(fold(word)) ?? UNKNOWN;
  }

  /** Looks up a unit or a currency word with case endings, such as लाखांचा, or case endings alone. */
  lookUpInflected(word: string): WordEntry | undefined {
    this.stems ??= listStems(this.languages);
    return findInflected(word, this.stems);
  }

  /** Whether a word is nothing but case endings. */
  isEnding(word: string): boolean {
    return this.lookUpInflected(word)?.kind === 'ending';
  }
}

function listEntries(languages: readonly ReadLanguage[]): Map<string, WordEntry> {
  const entries = new Map<string, WordEntry>();
  for (const [word, meaning] of languages.flatMap(listPackWords)) {
    const entry = entryOf(meaning);
    if (entry) entries.set(fold(word), entry);
  }
  for (const word of languages.flatMap(({ reading }) => splitPhrase(reading.rangeJoiners ?? ''))) {
    if (!entries.has(fold(word))) entries.set(fold(word), { kind: 'joiner', power: 0 });
  }
  for (const [words, kind, power = 0] of COMMON_WORDS) {
    for (const word of splitPhrase(words)) entries.set(fold(word), { kind, power });
  }
  return entries;
}
