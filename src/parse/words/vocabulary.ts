import { spellingOf } from '../../format/words/spelling.js';
import type { LanguagePack, ReadingWords } from '../../locales/language-pack.js';
import { readingOf } from '../../locales/packs.js';
import { memoizeByObject } from '../../memoize.js';
import { spellWhole } from '../../rbnf/spell-whole.js';
import { fold, foldLightly, openingCluster } from './fold.js';
import { type BareUse, describeMeanings, type Meaning } from './meaning.js';
import { listPackWords, splitPhrase } from './pack-words.js';
import { CRORE_POWER, HUNDRED_POWER, LAKH_POWER, THOUSAND_POWER } from './scale-powers.js';

/** The words that are read in one language. */
export interface Vocabulary {
  /** Folds a word, and also merges the letters that writers of this language mix up. */
  fold: (word: string) => string;
  /** The readings of each folded word. A reading is a list of meanings. A word with two readings is ambiguous. */
  words: Map<string, Meaning[][]>;
  /** Words that are never read as a number, lightly folded. */
  refused: Set<string>;
  /** The folded words of a printed label. */
  labels: Set<string>;
  /** The consonant clusters with which the known words start, and `''` for no cluster. */
  openings: Set<string>;
  /** The length of the longest key of `words`. */
  longestWord: number;
  /** Final vowels that a word may lose when the next word is joined to it. */
  elidedVowels: string[];
  /** Letters that may stand between two joined words. */
  linkingLetters: string[];
}

/** The scales that a language may write as one word with their count, largest first. */
const FUSING_POWERS = [CRORE_POWER, LAKH_POWER, THOUSAND_POWER, HUNDRED_POWER];

/**
 * Builds the vocabulary of a language. It spells sample numbers with the pack's own rules and records the words,
 * so whatever the pack writes can be read back. Then it adds the other spellings that the pack lists.
 */
export const vocabularyOf = /* @__PURE__ */ memoizeByObject((pack: LanguagePack): Vocabulary => {
  const reading = readingOf(pack);
  const vocabulary = emptyVocabulary(reading);
  for (const [word, meaning] of listPackWords({ pack, reading })) addWord(vocabulary, word, [meaning]);
  learnSmallNumbers(vocabulary, pack);
  learnFusedScales(vocabulary, pack);
  addListedNumbers(vocabulary, reading);
  for (const word of splitPhrase(reading.mayOpen ?? '')) setBareUse(vocabulary, word, 'opening');
  for (const word of splitPhrase(reading.needCount ?? '')) setBareUse(vocabulary, word, 'never');
  return vocabulary;
});

/** A vocabulary that has a language's rules of spelling, and no `words` yet. */
function emptyVocabulary(reading: ReadingWords): Vocabulary {
  const { sameLetters = [], elidedVowels = '', linkingLetters = '' } = reading;
  const swaps = sameLetters.map(([from, to]) => [fold(from), fold(to)] as const);
  const foldWord = (word: string): string =>
    swaps.reduce((text, [from, to]) => text.replaceAll(from, to), fold(word));
  return {
    fold: foldWord,
    words: new Map(),
    refused: new Set(splitPhrase(`${reading.refused ?? ''} ${reading.ordinary ?? ''}`).map(foldLightly)),
    labels: new Set(splitPhrase(reading.labels ?? '').map(foldWord)),
    openings: new Set(['']),
    longestWord: 0,
    elidedVowels: splitPhrase(elidedVowels).map(foldWord),
    linkingLetters: splitPhrase(linkingLetters).map(foldWord),
  };
}

function addListedNumbers(vocabulary: Vocabulary, { numbers = {}, tens = {} }: ReadingWords): void {
  for (const [value, words] of Object.entries(numbers)) {
    for (const word of splitPhrase(words)) addWord(vocabulary, word, meaningsOf(Number(value)));
  }
  for (const [value, words] of Object.entries(tens)) {
    for (const word of splitPhrase(words))
      addWord(vocabulary, word, [{ kind: 'tens', value: Number(value) }]);
  }
}

/** The first meaning in the first reading of a word. Unlike `lookUp`, it does not split joined words. */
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

/** Lets every word for this scale stand without a count. It is for a language that writes 100 as just "hundred". */
function allowBare({ words }: Vocabulary, power: number): void {
  for (const [meaning] of [...words.values()].flat()) {
    if (meaning?.kind === 'scale' && meaning.power === power) meaning.bare = 'anywhere';
  }
}

function addWord(vocabulary: Vocabulary, word: string, meanings: Meaning[]): void {
  const key = vocabulary.fold(word);
  const known = vocabulary.words.get(key) ?? [];
  const same = known.findIndex((other) => describeMeanings(other) === describeMeanings(meanings));
  if (same < 0) {
    known.push(meanings);
  } else if (meanings[0]?.kind === 'tens') {
    // "Twenty" is both 20 and the start of 21. The `tens` reading covers both, so it replaces the other.
    known[same] = meanings;
  }
  vocabulary.words.set(key, known);
  vocabulary.openings.add(vocabulary.fold(openingCluster(word)));
  vocabulary.longestWord = Math.max(vocabulary.longestWord, key.length);
}

/**
 * The meanings of a word for this value: a number below 100, or a count and its scale, as 2 and "hundred" for 200.
 */
function meaningsOf(value: number): Meaning[] {
  const power = FUSING_POWERS.find((candidate) => value >= 10 ** candidate);
  return power ? [...meaningsOf(value / 10 ** power), { kind: 'scale', power }] : [{ kind: 'number', value }];
}

/** Learns the words for 0 to 99. Where a number is written as two words, they are its tens and its ones. */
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

/**
 * Learns the single words for a count and its scale, such as Tamil's word for 200. Such a word may have three forms:
 * at the end of a number, before a noun, and before a remainder. The last is found by spelling 201 and removing the
 * "one".
 */
function learnFusedScales(vocabulary: Vocabulary, pack: LanguagePack): void {
  const { cardinal, beforeNoun } = spellingOf(pack);
  const one = ` ${spellWhole(cardinal, 1)}`;
  for (const power of FUSING_POWERS) {
    const maxCount = power === HUNDRED_POWER ? 9 : 99;
    for (let count = 1; count <= maxCount; count++) {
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
