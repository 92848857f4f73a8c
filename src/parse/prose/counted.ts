// Tells from the words after a figure whether it counts something other than rupees: "4 lakh jobs", "2 crore dollars".
import { PACKS, readingOf } from '../../locales/packs.js';
import type { Cursor } from '../figures/cursor.js';
import { foldLightly } from '../words/fold.js';
import { splitPhrase } from '../words/pack-words.js';

/** The most words that may stand between a figure and the thing that it counts. */
const MAX_WORDS_BETWEEN = 3;
/** The most words that may stand between a figure and the name of a currency. */
const MAX_ADJECTIVES = 2;
/** About the number of characters in a clause. */
const CLAUSE_LENGTH = 60;

const LATIN_LETTERS = /^[a-z]+$/i;
/** Matches "jobs" and "tonnes", but not "across", "bonus" or "this". */
const PLURAL = /^[a-z]+[^sui]s$/i;
/**
 * In English any plural is taken for a thing that is counted, except these words. They are small words and verbs
 * that end the phrase, and nouns that are themselves money: "4 lakh for", "4 lakh seems", "4 lakh loans".
 */
const NOT_COUNTED = new RegExp(
  '^(?:a|an|the|and|or|but|as|at|by|for|from|in|into|of|on|over|per|to|towards|via|with|after|each|only|that|which|is|was|has|its|' +
    'seems|looks|goes|gets|makes|means|comes|remains|says|gives|buys|pays|sounds|includes|covers|onwards|' +
    'rupees|repees|bucks|loans?|funds?|dues|deposits?|assets?|bonds?|sales|profits?|loss(?:es)?|revenues?|earnings|savings|taxes|fees|costs|orders?|deals?|projects?|contracts?|investments?|bribes?|fines?|worth)$',
  'i',
);

/** Matches the words after "45L" that show it to be money, besides those of `NOT_COUNTED`. */
const MONEY_WORD =
  /^(?:budget|package|ctc|salary|income|cash|flat|house|home|plot|cover|insurance|prize|funding|fixed|variable|annual|pa|p|today|last|this|now)$/i;

/** Words from all the built-in languages, lightly folded. */
interface WordLists {
  /** The beginnings of nouns for things that are counted, including other currencies. */
  counted: string[];
  /** The beginnings of the names of other currencies. */
  currencies: string[];
  /** Words that may stand between a figure and what it counts. */
  between: Set<string>;
  /** Words for "respectively". */
  respectively: string[];
}

let lists: WordLists | undefined;

function wordLists(): WordLists {
  lists ??= {
    counted: [...listWords('counted'), ...listWords('currencies')],
    currencies: listWords('currencies'),
    between: new Set(listWords('beforeCounted')),
    respectively: listWords('respectively'),
  };
  return lists;
}

function listWords(field: 'counted' | 'currencies' | 'beforeCounted' | 'respectively'): string[] {
  return PACKS.flatMap((pack) => splitPhrase(foldLightly(readingOf(pack)[field] ?? '')));
}

/** Whether another currency is named at the cursor, after at most two words of any kind: "4 करोड़ अमरीकी डॉलर". */
export function namesOtherCurrency(cursor: Cursor): boolean {
  for (let offset = 0; offset <= MAX_ADJECTIVES; offset++) {
    const word = foldLightly(cursor.word(offset));
    // A currency mark belongs to the text after it if that is a figure, or if the mark is a sign that touches it.
    const belongsToNext =
      cursor.peek(offset + 1).kind === 'figure' || (word.length === 1 && cursor.touches(offset + 1));
    const isForeign = cursor.peek(offset).kind === 'foreign' && !belongsToNext;
    if (isForeign || wordLists().currencies.some((start) => word.startsWith(start))) return true;
    if (cursor.peek(offset).kind !== 'word' || NOT_COUNTED.test(word)) return false;
  }
  return false;
}

/** Whether a word for "respectively" stands near this part of the text, which shows that it lists several amounts. */
export function saysRespectively(text: string, { start, end }: { start: number; end: number }): boolean {
  const around = foldLightly(text.slice(Math.max(start - CLAUSE_LENGTH, 0), end + CLAUSE_LENGTH));
  return wordLists().respectively.some((word) => around.includes(word));
}

/**
 * Whether the "L" before the cursor may mean litres, as in "2L bottle". In "45L for" and "45L budget" it means
 * lakhs.
 */
export function mayBeLitres(cursor: Cursor): boolean {
  const word = cursor.word();
  const isEnglish = LATIN_LETTERS.test(word) && cursor.gapBefore() === ' ';
  return /^l$/i.test(cursor.word(-1)) && isEnglish && !NOT_COUNTED.test(word) && !MONEY_WORD.test(word);
}

/** Whether the words at the cursor name what the figure before them counts: "4 lakh new jobs". */
export function countsSomething(cursor: Cursor): boolean {
  const { counted, between } = wordLists();
  // Skip the sign in "4 lakh+ jobs".
  const first = cursor.touches() && /^[+-]$/.test(cursor.word()) ? 1 : 0;
  for (let offset = first; offset <= first + MAX_WORDS_BETWEEN; offset++) {
    const word = foldLightly(cursor.word(offset));
    const isEnglish = LATIN_LETTERS.test(word);
    const isInAnotherLineOrCell = /[\n\t]/.test(cursor.gapBefore(offset));
    if (isInAnotherLineOrCell || (isEnglish && NOT_COUNTED.test(word))) return false;
    if (counted.some((start) => word.startsWith(start)) || PLURAL.test(word)) return true;
    if (!isEnglish && !between.has(word)) return false;
  }
  return false;
}
