import type { Value } from '../../decimal/amount.js';
import { Cursor, type CursorOptions } from '../figures/cursor.js';
import { Refusal, WHOLE_TEXT } from '../refusal.js';
import { judgeSides } from './bank-text.js';
import type { ProseCandidate } from './candidate.js';
import { composeAmounts } from './compose.js';
import { judgeInContext } from './cues.js';
import { linkRanges } from './ranges.js';
import { addSumsInWords, joinNumberWords } from './sums-in-words.js';

/** Every figure in the text, in order, and with `words` every sum in words. No stage looks further than a fixed distance. */
export function findCandidates(text: string, options: CursorOptions & { words?: boolean }): ProseCandidate[] {
  const cursor = new Cursor(text, options, true);
  judgeSides(cursor);
  const candidates = composeAmounts(cursor);
  joinNumberWords(cursor, candidates);
  judgeInContext(cursor, candidates);
  linkRanges(cursor, candidates);
  const all = options.words ? addSumsInWords(cursor, candidates) : candidates;
  return options.otherCurrency ? withOwnMark(cursor, all) : all;
}

/** The one amount of a text, among those that have the best mark. */
export function findOnlyAmount(text: string, options: CursorOptions): Value | Refusal {
  const candidates = findCandidates(text, options);
  const best = (['rupee', 'unit', 'none'] as const).find((mark) =>
    candidates.some((candidate) => candidate.mark === mark),
  );
  const [only, other] = candidates.filter(({ mark }) => mark === best);
  if (!only) return new Refusal('unreadable', WHOLE_TEXT, 'has no figure');
  if (only.value instanceof Refusal || !other) return only.doubt ?? only.value;
  const place = { start: other.start, word: text.slice(other.start, other.end) };
  return new Refusal('ambiguous', place, 'is a second amount', { text: 'findAmounts() gives them all' });
}

/** A lakh or a "/-" speaks for rupees, so another currency must be named, at one end of a range at least. */
function withOwnMark({ tokens }: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  const isNamed = (one: ProseCandidate | undefined): boolean =>
    one !== undefined &&
    tokens.slice(one.first, one.next).some(({ kind }) => kind === 'rupee' || kind === 'paisa');
  return candidates.filter((candidate, index) => {
    const [before, after] = [candidates[index - 1], candidates[index + 1]];
    const isBeside =
      (before?.next === candidate.first - 1 && isNamed(before)) ||
      (after?.first === candidate.next + 1 && isNamed(after));
    return isNamed(candidate) || (candidate.doubt && isBeside);
  });
}
