import { Cursor, type ReadOptions } from '../figures/cursor.js';
import { judgeSides } from './bank-text.js';
import type { Candidate } from './candidate.js';
import { composeAmounts } from './compose.js';
import { judgeInContext } from './cues.js';
import { linkRanges } from './ranges.js';
import { addSumsInWords, joinNumberWords } from './sums-in-words.js';

/** Every figure in the text, in order, and with `words` every sum in words. No stage looks further than a fixed distance. */
export function findCandidates(text: string, options: ReadOptions & { words?: boolean }): Candidate[] {
  const cursor = new Cursor(text, options, true);
  judgeSides(cursor);
  const candidates = composeAmounts(cursor);
  joinNumberWords(cursor, candidates);
  judgeInContext(cursor, candidates);
  linkRanges(cursor, candidates);
  return options.words ? addSumsInWords(cursor, candidates) : candidates;
}
