import type { ReadLanguage } from '../../locales/language-pack.js';
import { foldLightly, scriptOf } from '../words/fold.js';
import { listPackWords, splitPhrase } from '../words/pack-words.js';
import type { WordEntry } from './word-kinds.js';

/** A word as it stands before an ending. The empty stem is that of an ending on a figure. */
interface Stem extends WordEntry {
  text: string;
  endings: RegExp;
}

/** With an ending, a shorter word, such as an abbreviation, is as likely another word altogether. */
const SHORTEST_WORD = 3;
const MAX_ENDINGS = 4;
const MAX_WORD_LENGTH = 40;

export type StemsByScript = Map<number, Stem[]>;

export function listStems(languages: readonly ReadLanguage[]): StemsByScript {
  const stems = new Map<number, Stem[]>();
  for (const language of languages) {
    const { reading } = language;
    if (!reading.endings) continue;
    const endings = new RegExp(
      `^(?:${splitPhrase(foldLightly(reading.endings)).join('|')}){1,${MAX_ENDINGS}}$`,
    );
    const drops = ['', ...splitPhrase(foldLightly(reading.dropsBeforeEnding ?? ''))];
    const found: Stem[] = [{ text: '', endings, kind: 'ending', power: 0 }];
    for (const [written, meaning] of listPackWords(language)) {
      const word = foldLightly(written);
      const entry: WordEntry | undefined =
        meaning.kind === 'scale'
          ? { kind: 'unit', power: meaning.power }
          : meaning.kind === 'rupee' || meaning.kind === 'paisa'
            ? { kind: meaning.kind, power: 0 }
            : undefined;
      if (!entry || word.length < SHORTEST_WORD) continue;
      for (const drop of drops.filter((letters) => word.endsWith(letters)))
        found.push({ text: word.slice(0, word.length - drop.length), endings, ...entry });
    }
    const script = scriptOf(reading.endings);
    stems.set(script, [...(stems.get(script) ?? []), ...found]);
  }
  return stems;
}

export function findInflected(word: string, stemsByScript: StemsByScript): WordEntry | undefined {
  const stems = stemsByScript.get(scriptOf(word));
  if (!stems || word.length > MAX_WORD_LENGTH) return undefined;
  const folded = foldLightly(word);
  return stems.find(
    ({ text, endings }) => folded.startsWith(text) && endings.test(folded.slice(text.length)),
  );
}
