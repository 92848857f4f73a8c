// In many Indian languages a case ending is joined to the word before it: the Marathi लाखांचा is "of a lakh". This
// file recognises a unit or a currency word that has such endings, and endings that are joined to a figure.
import type { ReadLanguage } from '../../locales/language-pack.js';
import { foldLightly, scriptOf } from '../words/fold.js';
import { listPackWords, splitPhrase } from '../words/pack-words.js';
import { entryOf, type WordEntry, type WordKind } from './word-kinds.js';

/** A word in the form that it has before an ending. The stem with empty `text` is for endings joined to a figure. */
interface Stem extends WordEntry {
  text: string;
  /** Matches a run of the endings of the stem's language. */
  endings: RegExp;
}

/** A shorter word, such as an abbreviation, is given no endings: the result could as well be an unrelated word. */
const MIN_WORD_LENGTH = 3;
const MAX_ENDINGS = 4;
const MAX_WORD_LENGTH = 40;
const TAKES_ENDINGS: WordKind[] = ['unit', 'rupee', 'paisa'];

export type StemsByScript = Map<number, Stem[]>;

export function listStems(languages: readonly ReadLanguage[]): StemsByScript {
  const stems: StemsByScript = new Map();
  for (const language of languages) {
    const { endings } = language.reading;
    if (!endings) continue;
    const script = scriptOf(endings);
    stems.set(script, [...(stems.get(script) ?? []), ...stemsOf(language, endings)]);
  }
  return stems;
}

function stemsOf(language: ReadLanguage, listedEndings: string): Stem[] {
  const anyEnding = splitPhrase(foldLightly(listedEndings)).join('|');
  const endings = new RegExp(`^(?:${anyEnding}){1,${MAX_ENDINGS}}$`);
  // A word may lose its last letters before an ending, or may stay whole.
  const drops = ['', ...splitPhrase(foldLightly(language.reading.dropsBeforeEnding ?? ''))];

  const stems: Stem[] = [{ text: '', endings, kind: 'ending', power: 0 }];
  for (const [written, meaning] of listPackWords(language)) {
    const word = foldLightly(written);
    const entry = entryOf(meaning);
    if (!entry || !TAKES_ENDINGS.includes(entry.kind) || word.length < MIN_WORD_LENGTH) continue;
    for (const drop of drops.filter((letters) => word.endsWith(letters)))
      stems.push({ text: word.slice(0, word.length - drop.length), endings, ...entry });
  }
  return stems;
}

/** The meaning of a word that is a known stem followed by endings, if it is one. */
export function findInflected(word: string, stemsByScript: StemsByScript): WordEntry | undefined {
  const stems = stemsByScript.get(scriptOf(word));
  if (!stems || word.length > MAX_WORD_LENGTH) return undefined;
  const folded = foldLightly(word);
  return stems.find(
    ({ text, endings }) => folded.startsWith(text) && endings.test(folded.slice(text.length)),
  );
}
