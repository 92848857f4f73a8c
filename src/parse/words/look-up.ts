// Finds the meanings of one word. Many Indian languages write several number words as one: दोनशे is "two hundred".
import { lastOf } from '../../older-runtimes.js';
import { foldLightly, inherentVowel, openingCluster } from './fold.js';
import { describeMeanings, type Meaning } from './meaning.js';
import type { Vocabulary } from './vocabulary.js';

const MAX_JOINED_LENGTH = 300;
/** Two readings already make a word ambiguous. A few more are kept, because a later piece may rule some out. */
const MAX_READINGS = 6;
/** A piece of a joined word may be this much longer than the word that it stands for, because of linking letters. */
const MAX_LINK_LENGTH = 2;
const MAX_ABBREVIATION_LENGTH = 2;
const CURRENCY_KINDS = ['rupee', 'leadingRupee', 'paisa'];

/** The readings of some letters, each under its text from `describeMeanings`, so that equal readings count once. */
type Readings = Map<string, Meaning[]>;

/** Every different reading of a word. A word that is not listed whole is tried as several words joined together. */
export function lookUp(word: string, vocabulary: Vocabulary): Meaning[][] {
  if (vocabulary.refused.has(foldLightly(word))) return [];
  // Folding drops every virama, since writers often do. But nobody adds one at the start: स्तर is not सतर.
  if (!vocabulary.openings.has(vocabulary.fold(openingCluster(word)))) return [];

  const folded = vocabulary.fold(word);
  const listed = vocabulary.words.get(folded);
  if (listed) return listed;
  return folded === '' || folded.length > MAX_JOINED_LENGTH ? [] : splitJoined(folded, vocabulary);
}

/**
 * Finds the ways to cut a word into known words. It works from left to right: `readingsUpTo[n]` holds the readings
 * of the first n letters, and each of them is extended by every known piece that starts at n.
 */
function splitJoined(word: string, vocabulary: Vocabulary): Meaning[][] {
  const readingsUpTo = Array.from({ length: word.length + 1 }, (): Readings => new Map());
  readingsUpTo[0]?.set('', []);
  for (const [start, heads] of readingsUpTo.entries()) {
    if (heads.size === 0) continue;
    const lastEnd = Math.min(word.length, start + vocabulary.longestWord + MAX_LINK_LENGTH);
    for (let end = start + 1; end <= lastEnd; end++) {
      for (const piece of readPiece(word, start, end, vocabulary))
        addJoined(readingsUpTo[end] as Readings, heads, piece);
    }
  }

  const whole = [...(readingsUpTo[word.length] as Readings).values()];
  return whole.filter((meanings) => meanings[0]?.kind !== 'and' && lastOf(meanings)?.kind !== 'and');
}

/** Adds to `found` each of the `heads` that `piece` can follow, with the piece appended. */
function addJoined(found: Readings, heads: Readings, piece: Meaning[]): void {
  for (const head of heads.values()) {
    if (found.size >= MAX_READINGS || !canJoin(lastOf(head), piece[0])) continue;
    const joined = [...head, ...piece];
    const description = describeMeanings(joined);
    // Of two equal readings, keep the one that ends in `tens`, since a number from 1 to 9 may still follow it.
    if (!found.has(description) || lastOf(piece)?.kind === 'tens') found.set(description, joined);
  }
}

/**
 * The readings of the letters from `start` to `end` of a joined word. Joining changes a word: at its start it may
 * gain a linking letter or lose a short "a", and at its end it may lose a vowel. Each change is undone in turn.
 */
function readPiece(word: string, start: number, end: number, vocabulary: Vocabulary): Meaning[][] {
  const { words, linkingLetters, elidedVowels } = vocabulary;
  const piece = word.slice(start, end);
  let stems = [piece];
  if (start > 0) {
    for (const letter of linkingLetters) if (piece.startsWith(letter)) stems.push(piece.slice(letter.length));
    stems = stems.flatMap((stem) => [stem, inherentVowel(stem) + stem]);
  }
  const endings = end < word.length ? ['', ...elidedVowels] : [''];
  const found = stems.flatMap((stem) =>
    stem === '' ? [] : endings.flatMap((ending) => words.get(stem + ending) ?? []),
  );

  if (piece.length > MAX_ABBREVIATION_LENGTH) return found;
  // An abbreviation of a currency word is never joined on: শত্রু ("enemy") is not শত ("hundred") and রু ("Rs").
  return found.filter(([first]) => !CURRENCY_KINDS.includes(first?.kind ?? ''));
}

/** Whether two meanings can follow each other inside one word. */
function canJoin(before: Meaning | undefined, after: Meaning | undefined): boolean {
  if (!before || !after) return true;
  // "Only" is not joined to a small number: एकमात्र means "sole", and not "one only".
  if (after.kind === 'only') return before.kind === 'scale' || CURRENCY_KINDS.includes(before.kind);
  if (after.kind === 'number' || after.kind === 'tens') {
    return before.kind === 'tens' ? after.value > 0 && after.value < 10 : before.kind !== 'number';
  }
  return before.kind !== after.kind || after.kind === 'scale';
}
