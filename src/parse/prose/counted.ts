import type { ReadingWords } from '../../locales/language-pack.js';
import { PACKS, readingOf } from '../../locales/packs.js';
import type { Cursor } from '../figures/cursor.js';
import { foldLightly } from '../words/fold.js';
import { splitPhrase } from '../words/pack-words.js';

const MAX_WORDS_BETWEEN = 3;

// English marks what is counted by its plural, so the words listed here are the ones that end the search.
const PLURAL = /^[a-z]+[^sui]s$/i;
const NOT_COUNTED = new RegExp(
  '^(?:a|an|the|and|or|but|as|at|by|for|from|in|into|of|on|over|per|to|towards|via|with|after|each|only|that|which|is|was|has|its|' +
    'seems|looks|goes|gets|makes|means|comes|remains|says|gives|buys|pays|sounds|includes|covers|onwards|' +
    'rupees|repees|bucks|loans?|funds?|dues|deposits?|assets?|bonds?|sales|profits?|loss(?:es)?|revenues?|earnings|savings|taxes|fees|costs|orders?|deals?|projects?|contracts?|investments?|bribes?|fines?|worth)$',
  'i',
);

let words: { counted: string[]; between: Set<string> } | undefined;

function listWords(field: keyof Pick<ReadingWords, 'counted' | 'beforeCounted'>): string[] {
  return PACKS.flatMap((pack) => splitPhrase(foldLightly(readingOf(pack)[field] ?? '')));
}

/** Whether the words at the cursor name what the figure before them counts: "4 lakh new jobs". */
export function countsSomething(cursor: Cursor): boolean {
  const { counted, between } = (words ??= {
    counted: listWords('counted'),
    between: new Set(listWords('beforeCounted')),
  });
  const first = cursor.touches() && /^[+-]$/.test(cursor.word()) ? 1 : 0;
  for (let offset = first; offset <= first + MAX_WORDS_BETWEEN; offset++) {
    const word = foldLightly(cursor.word(offset));
    const isEnglish = /^[a-z]+$/.test(word);
    if (/[\n\t]/.test(cursor.gapBefore(offset)) || (isEnglish && NOT_COUNTED.test(word))) return false;
    if (counted.some((start) => word.startsWith(start)) || PLURAL.test(word)) return true;
    if (!isEnglish && !between.has(word)) return false;
  }
  return false;
}
