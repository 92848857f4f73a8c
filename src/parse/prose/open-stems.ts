// No list of case endings is complete, so a pack also lists "open stems": beginnings of its rupee words and units
// that no other word has. In prose, any word that starts with an open stem has the meaning of that stem.
import { memoizeByObject } from '../../memoize.js';
import type { Cursor } from '../figures/cursor.js';
import type { Lexicon } from '../figures/lexicon.js';
import { MAY_PRECEDE_INFLECTED } from '../figures/tokens.js';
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

/** The kind of a word that has a listed case ending or starts with an open stem. */
export function inflectedKindOf(word: string, lexicon: Lexicon): WordKind | undefined {
  return (lexicon.lookUpInflected(word) ?? findOpenStem(word, lexicon))?.kind;
}

/** Changes the kind of each unknown word that starts with an open stem, where it follows a figure, a unit or "/-". */
export function tagOpenStems({ text, tokens, options }: Cursor): void {
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    if (token.kind !== 'word' || !before || !MAY_PRECEDE_INFLECTED.includes(before.kind)) continue;
    const entry = findOpenStem(text.slice(token.start, token.end), options.lexicon);
    if (entry?.kind === 'rupee' && options.otherCurrency) token.kind = 'foreign';
    else if (entry) Object.assign(token, entry, { isInflected: true });
  }
}
