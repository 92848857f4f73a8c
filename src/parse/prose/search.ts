// Finds the amounts in a text. Each figure becomes a candidate, and a series of stages then joins candidates or refuses
// them. A refused candidate stays in the list, so that `tolerant` can say why it found no amount.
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

const MARKS_STRONGEST_FIRST = ['rupee', 'unit', 'none'] as const;

/**
 * Gives a candidate for every figure in the text, in order, and with `words` for every amount in words. No stage
 * looks further than a fixed distance, so the time is linear in the length of the text.
 */
export function findCandidates(text: string, options: CursorOptions & { words?: boolean }): ProseCandidate[] {
  const folded = foldText(text, options.lexicon);
  const cursor = new Cursor(folded.text, options, 'prose');

  // Settle what the tokens are.
  tagOpenStems(cursor);
  judgeSides(cursor);

  // Build amounts from them.
  const candidates = joinSplitSums(cursor, composeAmounts(cursor), options);
  markBalances(cursor, candidates);

  // Judge each amount by what stands around it.
  judgeInContext(cursor, candidates);
  refuseSplitFigures(cursor, candidates);
  linkRanges(cursor, candidates);
  refuseSplitAtDash(cursor, candidates);

  const all = options.words ? addSumsInWords(cursor, candidates) : candidates;
  const kept = options.otherCurrency ? keepMarkedInCurrency(cursor, all) : all;
  return folded.text === text ? kept : kept.map((candidate) => unfold(candidate, folded, text));
}

/** The one amount of a text. Only the candidates with the strongest mark count, and there must be exactly one. */
export function findOnlyAmount(text: string, options: CursorOptions): Value | Refusal {
  const candidates = findCandidates(text, options);
  const strongest = MARKS_STRONGEST_FIRST.find((mark) =>
    candidates.some((candidate) => candidate.mark === mark),
  );
  const [only, other] = candidates.filter(({ mark }) => mark === strongest);
  if (!only) return new Refusal('unreadable', WHOLE_TEXT, 'has no figure');
  if (only.value instanceof Refusal || !other) return only.doubt ?? only.value;
  const place = { start: other.start, word: text.slice(other.start, other.end) };
  return new Refusal('ambiguous', place, 'is a second amount', { text: 'findAmounts() gives them all' });
}

/** Moves the positions in a candidate, and in its refusals, from the folded text back to the original text. */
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
    doubt: doubt ? relocate(doubt) : undefined,
  };
}

/**
 * For a currency other than the rupee, keeps only the candidates that have its mark, since a lakh or a "/-" alone
 * suggests rupees. One end of a range may rely on the mark at the other end.
 */
function keepMarkedInCurrency({ tokens }: Cursor, candidates: ProseCandidate[]): ProseCandidate[] {
  function hasMark({ first, next }: ProseCandidate): boolean {
    return tokens.slice(first, next).some(({ kind }) => kind === 'rupee' || kind === 'paisa');
  }

  return candidates.filter((candidate, index) => {
    if (hasMark(candidate)) return true;
    if (!candidate.doubt) return false;
    // The two ends of a range have one token between them.
    const before = candidates[index - 1];
    const after = candidates[index + 1];
    const followsMarkedEnd = before?.next === candidate.first - 1 && hasMark(before);
    const precedesMarkedEnd = after?.first === candidate.next + 1 && hasMark(after);
    return followsMarkedEnd || precedesMarkedEnd;
  });
}
