import type { ReadLanguage } from '../../locales/language-pack.js';
import { fold } from '../words/fold.js';
import { listPackWords, splitPhrase } from '../words/pack-words.js';
import { findInflected, listStems, type StemsByScript } from './endings.js';
import type { WordEntry, WordKind } from './word-kinds.js';

const UNKNOWN: WordEntry = { kind: 'word', power: 0 };

const ABBREVIATIONS: [words: string, kind: WordKind, power?: number][] = [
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

const KINDS: Partial<Record<string, WordKind>> = {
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

/** The words that may stand beside a figure, in some languages. Its tables are built on first use. */
export class Lexicon {
  private entries?: Map<string, WordEntry>;
  private stems?: StemsByScript;

  constructor(readonly languages: readonly ReadLanguage[]) {}

  /** The meaning of each word, by its folded form. */
  get words(): ReadonlyMap<string, WordEntry> {
    return (this.entries ??= listEntries(this.languages));
  }

  lookUp(word: string): WordEntry {
    return this.words.get(word.toLowerCase()) ?? this.words.get(fold(word)) ?? UNKNOWN;
  }

  /** A unit or a rupee word with its case endings, as in लाखांचा, or endings alone. */
  lookUpInflected(word: string): WordEntry | undefined {
    return findInflected(word, (this.stems ??= listStems(this.languages)));
  }
}

function listEntries(languages: readonly ReadLanguage[]): Map<string, WordEntry> {
  const list = new Map<string, WordEntry>();
  for (const [word, meaning] of languages.flatMap(listPackWords)) {
    const kind = meaning.kind === 'scale' ? 'unit' : KINDS[meaning.kind];
    if (kind) list.set(fold(word), { kind, power: meaning.kind === 'scale' ? meaning.power : 0 });
  }
  for (const word of languages.flatMap(({ reading }) => splitPhrase(reading.rangeJoiners ?? ''))) {
    if (!list.has(fold(word))) list.set(fold(word), { kind: 'joiner', power: 0 });
  }
  for (const [words, kind, power = 0] of ABBREVIATIONS) {
    for (const word of splitPhrase(words)) list.set(fold(word), { kind, power });
  }
  return list;
}
