import type { Value } from '../../decimal/amount.js';
import { Cursor, type CursorOptions } from '../figures/cursor.js';
import { Refusal, WHOLE_TEXT } from '../refusal.js';
import { judgeSides, markBalances } from './bank-text.js';
import type { ProseCandidate } from './candidate.js';
import { composeAmounts } from './compose.js';
import { judgeInContext } from './cues.js';
import { foldText, type FoldedText } from './fold-text.js';
import { tagOpenStems } from './open-stems.js';
import { linkRanges } from './ranges.js';
import { refuseSplitAtDash, refuseSplitFigures } from './split-figures.js';
import { joinSplitSums } from './split-sums.js';
import { addSumsInWords } from './sums-in-words.js';

/** Every figure in the text, in order, and with `words` every sum in words. No stage looks further than a fixed distance. */
export function findCandidates(text: string, options: CursorOptions & { words?: boolean }): ProseCandidate[] {
  const folded = foldText(text, options.lexicon);
  const cursor = new Cursor(folded.text, options, true);
  tagOpenStems(cursor);
  judgeSides(cursor);
  const candidates = joinSplitSums(cursor, composeAmounts(cursor), options.words);
  markBalances(cursor, candidates);
  judgeInContext(cursor, candidates);
  refuseSplitFigures(cursor, candidates);
  linkRanges(cursor, candidates);
  refuseSplitAtDash(cursor, candidates);
  const all = options.words ? addSumsInWords(cursor, candidates) : candidates;
  const kept = options.otherCurrency ? withOwnMark(cursor, all) : all;
  return folded.text === text ? kept : kept.map((candidate) => unfold(candidate, folded, text));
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

/** Gives a candidate, and what is said about it, its place in the original text. */
function unfold(candidate: ProseCandidate, folded: FoldedText, original: string): ProseCandidate {
  function relocate({ code, place, problem, advice }: Refusal): Refusal {
    const { start, end } = folded.locate(place.start, place.start + place.word.length);
    return new Refusal(code, { start, word: original.slice(start, end) }, problem, advice);
  }
  const { value, doubt, start, end } = candidate;
  return {
    ...candidate,
    ...folded.locate(start, end),
    value: value instanceof Refusal ? relocate(value) : value,
    doubt: doubt && relocate(doubt),
  };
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
