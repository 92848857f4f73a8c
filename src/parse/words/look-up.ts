import { lastOf } from '../../older-runtimes.js';
import { foldLightly, inherentVowel, openingCluster } from './fold.js';
import { describeMeanings, type Meaning } from './meaning.js';
import type { Vocabulary } from './vocabulary.js';

const MAX_JOINED_LENGTH = 300;
/** Two readings already make a word ambiguous; a few more leave room for those that the next piece rules out. */
const MAX_READINGS = 6;
const MAX_ABBREVIATION_LENGTH = 2;
const CURRENCY_KINDS = ['rupee', 'leadingRupee', 'paisa'];

/** Every different reading of a word: as it stands, or failing that as several words joined. */
export function lookUp(word: string, vocabulary: Vocabulary): Meaning[][] {
  if (vocabulary.refused.has(foldLightly(word))) return [];
  // Writers drop a virama inside a word, but do not add one at its start: स्तर is not सतर.
  if (!vocabulary.openings.has(vocabulary.fold(openingCluster(word)))) return [];
  const folded = vocabulary.fold(word);
  return (
    vocabulary.words.get(folded) ?? (folded.length > MAX_JOINED_LENGTH ? [] : splitJoined(folded, vocabulary))
  );
}

function splitJoined(word: string, vocabulary: Vocabulary): Meaning[][] {
  // The readings of the word up to each position, by their description.
  const readings = Array.from({ length: word.length + 1 }, () => new Map<string, Meaning[]>());
  readings[0]?.set('', []);
  for (const [start, heads] of readings.entries()) {
    if (heads.size === 0) continue;
    for (let end = start + 1; end <= Math.min(word.length, start + vocabulary.longestWord + 2); end++) {
      const found = readings[end] as Map<string, Meaning[]>;
      for (const piece of readPiece(word.slice(start, end), start > 0, end < word.length, vocabulary)) {
        for (const head of heads.values()) {
          if (found.size >= MAX_READINGS || !canJoin(lastOf(head), piece[0])) continue;
          const joined = [...head, ...piece];
          const description = describeMeanings(joined);
          // A reading that ends in open tens allows all that the closed one does, and more.
          if (!found.has(description) || lastOf(piece)?.kind === 'tens') found.set(description, joined);
        }
      }
    }
  }
  const whole = word === '' ? [] : [...(lastOf(readings)?.values() ?? [])];
  return whole.filter((meanings) => meanings[0]?.kind !== 'and' && lastOf(meanings)?.kind !== 'and');
}

/** Undoes what joining does to a word: a linking letter or a lost "a" in front, a lost vowel behind. */
function readPiece(piece: string, follows: boolean, leads: boolean, vocabulary: Vocabulary): Meaning[][] {
  const { words, linkingLetters, elidedVowels } = vocabulary;
  let stems = [piece];
  if (follows) {
    for (const letter of linkingLetters) if (piece.startsWith(letter)) stems.push(piece.slice(letter.length));
    stems = stems.flatMap((stem) => [stem, inherentVowel(stem) + stem]);
  }
  const endings = leads ? ['', ...elidedVowels] : [''];
  const found = stems.flatMap((stem) =>
    endings.flatMap((ending) => (stem && words.get(stem + ending)) || []),
  );
  // An abbreviation is never joined on: শত্রু is not শত and রু.
  return piece.length > MAX_ABBREVIATION_LENGTH
    ? found
    : found.filter(([first]) => !CURRENCY_KINDS.includes(first?.kind ?? ''));
}

function canJoin(before: Meaning | undefined, after: Meaning | undefined): boolean {
  if (!before || !after) return true;
  // एकमात्र is "sole".
  if (after.kind === 'only') return before.kind === 'scale' || CURRENCY_KINDS.includes(before.kind);
  if (after.kind === 'number' || after.kind === 'tens') {
    return before.kind === 'tens' ? after.value > 0 && after.value < 10 : before.kind !== 'number';
  }
  return before.kind !== after.kind || after.kind === 'scale';
}
