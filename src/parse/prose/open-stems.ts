// No list of case endings is complete. In prose, any ending may follow a stem with which no other word begins.
import { memoizeByObject } from '../../memoize.js';
import type { Cursor } from '../figures/cursor.js';
import type { Lexicon } from '../figures/lexicon.js';
import type { WordEntry, WordKind } from '../figures/word-kinds.js';
import { foldLightly } from '../words/fold.js';
import { splitPhrase } from '../words/pack-words.js';

const openStemsOf = /* @__PURE__ */ memoizeByObject((lexicon: Lexicon) =>
  lexicon.languages.flatMap(({ reading }) =>
    Object.entries(reading.openStems ?? {}).flatMap(([meaning, stems]) => {
      const entry: WordEntry =
        meaning === 'rupee' ? { kind: 'rupee', power: 0 } : { kind: 'unit', power: Number(meaning) };
      return splitPhrase(foldLightly(stems)).map((stem) => ({ stem, entry }));
    }),
  ),
);

function findOpenStem(word: string, lexicon: Lexicon): WordEntry | undefined {
  const folded = foldLightly(word);
  return openStemsOf(lexicon).find(({ stem }) => folded.startsWith(stem))?.entry;
}

/** What a word is, if it is a rupee word or a unit with any ending. */
export function inflectedKindOf(word: string, lexicon: Lexicon): WordKind | undefined {
  return (lexicon.lookUpInflected(word) ?? findOpenStem(word, lexicon))?.kind;
}

/** Gives each such word after a figure or a unit its meaning. */
export function tagOpenStems({ text, tokens, options }: Cursor): void {
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1]?.kind;
    if (token.kind !== 'word' || (before !== 'figure' && before !== 'unit' && before !== 'closer')) continue;
    const entry = findOpenStem(text.slice(token.start, token.end), options.lexicon);
    if (entry?.kind === 'rupee' && options.otherCurrency) token.kind = 'foreign';
    else if (entry) Object.assign(token, entry, { isInflected: true });
  }
}
