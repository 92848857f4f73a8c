import { spellingOf } from '../../format/words/spelling.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import { readingOf } from '../../locales/packs.js';
import { memoizeByObject } from '../../memoize.js';
import { spellWhole } from '../../rbnf/spell-whole.js';
import { fold, foldLightly, openingCluster } from './fold.js';
import { type BareUse, describeMeanings, type Meaning } from './meaning.js';
import { listPackWords, splitPhrase } from './pack-words.js';

/** The words that are read in one language. */
export interface Vocabulary {
  fold: (word: string) => string;
  /** Every different thing that a folded word can mean. More than one makes it ambiguous. */
  words: Map<string, Meaning[][]>;
  refused: Set<string>;
  /** The folded words of a printed label. */
  labels: Set<string>;
  /** The consonant clusters that its words open with. */
  openings: Set<string>;
  longestWord: number;
  elidedVowels: string[];
  linkingLetters: string[];
}

/** The scales that a language may fuse with their count, largest first. */
const FUSING_POWERS = [7, 5, 3, 2];

/** Learns a language from what its rules write, and adds the variants that it lists. */
export const vocabularyOf = /* @__PURE__ */ memoizeByObject((pack: LanguagePack): Vocabulary => {
  const reading = readingOf(pack);
  const { numbers = {}, tens = {}, sameLetters = [], elidedVowels = '', linkingLetters = '' } = reading;
  const swaps = sameLetters.map(([from, to]) => [fold(from), fold(to)] as const);
  const foldWord = (word: string): string =>
    swaps.reduce((text, [from, to]) => text.replaceAll(from, to), fold(word));
  const vocabulary: Vocabulary = {
    fold: foldWord,
    words: new Map(),
    refused: new Set(splitPhrase(`${reading.refused ?? ''} ${reading.ordinary ?? ''}`).map(foldLightly)),
    labels: new Set(splitPhrase(reading.labels ?? '').map(foldWord)),
    openings: new Set(['']),
    longestWord: 0,
    elidedVowels: splitPhrase(elidedVowels).map(foldWord),
    linkingLetters: splitPhrase(linkingLetters).map(foldWord),
  };
  for (const [word, meaning] of listPackWords({ pack, reading })) addWord(vocabulary, word, [meaning]);
  learnSmallNumbers(vocabulary, pack);
  learnFusedScales(vocabulary, pack);
  for (const [value, words] of Object.entries(numbers)) {
    for (const word of splitPhrase(words)) addWord(vocabulary, word, meaningsOf(Number(value)));
  }
  for (const [value, words] of Object.entries(tens)) {
    for (const word of splitPhrase(words))
      addWord(vocabulary, word, [{ kind: 'tens', value: Number(value) }]);
  }
  for (const word of splitPhrase(reading.mayOpen ?? '')) setBareUse(vocabulary, word, 'opening');
  for (const word of splitPhrase(reading.needCount ?? '')) setBareUse(vocabulary, word, 'never');
  return vocabulary;
});

/** The first piece of the first reading of a word that is listed whole. */
export function firstMeaningOf(vocabulary: Vocabulary, word: string): Meaning | undefined {
  const [reading] = vocabulary.words.get(vocabulary.fold(word)) ?? [];
  return reading?.[0];
}

function scaleOf(vocabulary: Vocabulary, word: string): Extract<Meaning, { kind: 'scale' }> | undefined {
  const meaning = firstMeaningOf(vocabulary, word);
  return meaning?.kind === 'scale' ? meaning : undefined;
}

function setBareUse(vocabulary: Vocabulary, word: string, bare: BareUse): void {
  const scale = scaleOf(vocabulary, word);
  if (scale) vocabulary.words.set(vocabulary.fold(word), [[{ ...scale, bare }]]);
}

/** Where a language writes "hundred" for "one hundred", every form of that scale may stand so. */
function allowBare({ words }: Vocabulary, power: number): void {
  for (const [meaning] of [...words.values()].flat()) {
    if (meaning?.kind === 'scale' && meaning.power === power) meaning.bare = 'anywhere';
  }
}

function addWord(vocabulary: Vocabulary, word: string, meanings: Meaning[]): void {
  const key = vocabulary.fold(word);
  const known = vocabulary.words.get(key) ?? [];
  const same = known.findIndex((other) => describeMeanings(other) === describeMeanings(meanings));
  if (same < 0) known.push(meanings);
  // "Twenty" is both 20 and the start of 21, and `tens` covers both.
  else if (meanings[0]?.kind === 'tens') known[same] = meanings;
  vocabulary.words.set(key, known);
  vocabulary.openings.add(vocabulary.fold(openingCluster(word)));
  vocabulary.longestWord = Math.max(vocabulary.longestWord, key.length);
}

/** A number below 100, or a count and its scale. */
function meaningsOf(value: number): Meaning[] {
  const power = FUSING_POWERS.find((candidate) => value >= 10 ** candidate);
  return power ? [...meaningsOf(value / 10 ** power), { kind: 'scale', power }] : [{ kind: 'number', value }];
}

function learnSmallNumbers(vocabulary: Vocabulary, pack: LanguagePack): void {
  const { cardinal, beforeNoun } = spellingOf(pack);
  for (let value = 0; value < 100; value++) {
    for (const set of [cardinal, beforeNoun]) {
      const [first = '', second] = splitPhrase(spellWhole(set, value));
      if (second === undefined) addWord(vocabulary, first, meaningsOf(value));
      else {
        addWord(vocabulary, first, [{ kind: 'tens', value: value - (value % 10) }]);
        addWord(vocabulary, second, meaningsOf(value % 10));
      }
    }
  }
}

/** Learns single words such as Tamil's 200, as they stand last, before a noun and before a remainder. */
function learnFusedScales(vocabulary: Vocabulary, pack: LanguagePack): void {
  const { cardinal, beforeNoun } = spellingOf(pack);
  const one = ` ${spellWhole(cardinal, 1)}`;
  for (const power of FUSING_POWERS) {
    for (let count = 1; count < (power === 2 ? 10 : 100); count++) {
      const value = count * 10 ** power;
      const forms = [spellWhole(cardinal, value), spellWhole(beforeNoun, value)];
      const withOne = spellWhole(cardinal, value + 1);
      if (withOne.endsWith(one)) forms.push(withOne.slice(0, -one.length));
      for (const word of forms.filter((form) => splitPhrase(form).length === 1)) {
        if (count === 1 && scaleOf(vocabulary, word)) allowBare(vocabulary, power);
        else addWord(vocabulary, word, meaningsOf(value));
      }
    }
  }
}
