import { PACKS, readingOf } from '../../locales/packs.js';
import { fold, scriptOf } from '../words/fold.js';
import { listPackWords, splitPhrase } from '../words/pack-words.js';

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

let entries: Map<string, WordEntry> | undefined;

/** The words of every built-in language, so that whatever `INRFormat` writes can be read without a locale. */
function listEntries(): Map<string, WordEntry> {
  const list = new Map<string, WordEntry>();
  for (const [word, meaning] of PACKS.flatMap(listPackWords)) {
    const kind = meaning.kind === 'scale' ? 'unit' : KINDS[meaning.kind];
    if (kind) list.set(fold(word), { kind, power: meaning.kind === 'scale' ? meaning.power : 0 });
  }
  for (const word of PACKS.flatMap((pack) => splitPhrase(readingOf(pack).rangeJoiners ?? ''))) {
    if (!list.has(fold(word))) list.set(fold(word), { kind: 'joiner', power: 0 });
  }
  for (const [words, kind, power = 0] of ABBREVIATIONS) {
    for (const word of splitPhrase(words)) list.set(fold(word), { kind, power });
  }
  return list;
}

export function lookUpWord(word: string): WordEntry {
  entries ??= listEntries();
  return entries.get(word.toLowerCase()) ?? entries.get(fold(word)) ?? UNKNOWN;
}

const SHORTEST_STEM = 3;
const INFLECTED_POWERS = [3, 5, 7, 9];
let stems: string[] | undefined;

/** Whether an unknown word may be a unit: one with an ending that no pack lists, or a loose spelling. */
export function resemblesUnit(word: string): boolean {
  stems ??= [...(entries ??= listEntries())]
    .filter(
      ([unit, { power }]) =>
        INFLECTED_POWERS.includes(power) && scriptOf(unit) !== 0 && unit.length >= SHORTEST_STEM,
    )
    .map(([unit]) => unit.slice(0, Math.max(unit.length - 1, SHORTEST_STEM)));
  const folded = fold(word);
  return (
    /^(b|t|mil|lacks?|la[ck]h\w*|lkhs|cro?re?s?|cro[er]\w{1,2}|[mb]ill?i?o?n\w?|thous\w*)$/.test(folded) ||
    stems.some((stem) => folded.startsWith(stem))
  );
}
