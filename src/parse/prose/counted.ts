// The words around a figure that tell what it counts.
import type { ReadingWords } from '../../locales/language-pack.js';
import { PACKS, readingOf } from '../../locales/packs.js';
import type { Cursor } from '../figures/cursor.js';
import { foldLightly } from '../words/fold.js';
import { splitPhrase } from '../words/pack-words.js';

const MAX_WORDS_BETWEEN = 3;
const MAX_ADJECTIVES = 2;
/** About the characters of a clause. */
const CLAUSE_LENGTH = 60;

// English marks what is counted by its plural, so the words listed here are the ones that end the search.
const PLURAL = /^[a-z]+[^sui]s$/i;
const NOT_COUNTED = new RegExp(
  '^(?:a|an|the|and|or|but|as|at|by|for|from|in|into|of|on|over|per|to|towards|via|with|after|each|only|that|which|is|was|has|its|' +
    'seems|looks|goes|gets|makes|means|comes|remains|says|gives|buys|pays|sounds|includes|covers|onwards|' +
    'rupees|repees|bucks|loans?|funds?|dues|deposits?|assets?|bonds?|sales|profits?|loss(?:es)?|revenues?|earnings|savings|taxes|fees|costs|orders?|deals?|projects?|contracts?|investments?|bribes?|fines?|worth)$',
  'i',
);

/** Matches the words after "45L" that show it to be money, besides those of `NOT_COUNTED`. */
const MONEY_WORD =
  /^(?:budget|package|ctc|salary|income|cash|flat|house|home|plot|cover|insurance|prize|funding|fixed|variable|annual|pa|p|today|last|this|now)$/i;

interface WordLists {
  counted: string[];
  currencies: string[];
  between: Set<string>;
  respectively: string[];
}

let lists: WordLists | undefined;

function wordLists(): WordLists {
  const listWords = (
    field: keyof Pick<ReadingWords, 'counted' | 'currencies' | 'beforeCounted' | 'respectively'>,
  ): string[] => PACKS.flatMap((pack) => splitPhrase(foldLightly(readingOf(pack)[field] ?? '')));
  return (lists ??= {
    counted: [...listWords('counted'), ...listWords('currencies')],
    currencies: listWords('currencies'),
    between: new Set(listWords('beforeCounted')),
    respectively: listWords('respectively'),
  });
}

/** Whether another currency is named at the cursor, after at most two words of any kind: "4 करोड़ अमरीकी डॉलर". */
export function namesOtherCurrency(cursor: Cursor): boolean {
  for (let offset = 0; offset <= MAX_ADJECTIVES; offset++) {
    const word = foldLightly(cursor.word(offset));
    // A sign that touches what follows belongs to that.
    const opensNext =
      cursor.peek(offset + 1).kind === 'figure' || (word.length === 1 && cursor.touches(offset + 1));
    const isForeign = cursor.peek(offset).kind === 'foreign' && !opensNext;
    if (isForeign || wordLists().currencies.some((start) => word.startsWith(start))) return true;
    if (cursor.peek(offset).kind !== 'word' || NOT_COUNTED.test(word)) return false;
  }
  return false;
}

/** Whether a word beside this part of the text says that several sums are listed. */
export function saysRespectively(text: string, { start, end }: { start: number; end: number }): boolean {
  const around = foldLightly(text.slice(Math.max(start - CLAUSE_LENGTH, 0), end + CLAUSE_LENGTH));
  return wordLists().respectively.some((word) => around.includes(word));
}

/** Before an English word, a lone "L" is lakhs only where that word names no thing: "45L for", and not "2L bottle". */
export function mayBeLitres(cursor: Cursor): boolean {
  const word = cursor.word();
  const isEnglish = /^[a-z]+$/i.test(word) && cursor.gapBefore() === ' ';
  return /^l$/i.test(cursor.word(-1)) && isEnglish && !NOT_COUNTED.test(word) && !MONEY_WORD.test(word);
}

/** Whether the words at the cursor name what the figure before them counts: "4 lakh new jobs". */
export function countsSomething(cursor: Cursor): boolean {
  const { counted, between } = wordLists();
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
