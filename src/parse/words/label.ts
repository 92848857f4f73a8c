import { firstMeaningOf, type Vocabulary } from './vocabulary.js';

const WORD = /[\p{L}\p{M}\p{N}\u200c\u200d]+/gu;
/** Matches the " (Rs.):" after "Amount" and the ") :-" after "(in words", and not a dash against the sum's first word. */
const END_OF_LABEL = /^(?:\s*\((?:rs|inr|rupees|₹)\.?\))?(?:[\s).:=]|[-–](?=\s)|(?<=:)-)*/i;

/**
 * Puts spaces in place of a printed label at the start, such as "Amount (in words):", so that every index stays. A
 * rupee word or an "only" inside the label is kept.
 */
export function blankLabel(text: string, vocabulary: Vocabulary): string {
  const isLabel = (word: string): boolean => vocabulary.labels.has(vocabulary.fold(word));
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (isLabel(word)) end = index + word.length;
    else if (!opensSum(word, vocabulary)) break;
  }
  if (end === 0 || mayBePrefix(text, end, vocabulary)) return text;
  end += END_OF_LABEL.exec(text.slice(end))?.[0].length ?? 0;
  const blank = (piece: string): string => ' '.repeat(piece.length);
  const label = text
    .slice(0, end)
    .replace(WORD, (word) => (isLabel(word) ? blank(word) : word))
    .replace(/\(([^()]*)\)/g, ' $1 ')
    .replace(/[-–.=]/g, blank);
  return label + text.slice(end);
}

function opensSum(word: string, vocabulary: Vocabulary): boolean {
  const kind = firstMeaningOf(vocabulary, word)?.kind;
  return kind === 'rupee' || kind === 'only' || kind === 'indian';
}

/** The Marathi एकूण is "total", but एकूण पन्नास is also how 49 is misspelt. Such pairs are listed as refused. */
function mayBePrefix(text: string, end: number, { refused, fold }: Vocabulary): boolean {
  const last = text.slice(0, end).match(WORD)?.pop() ?? '';
  const next = text.slice(end).match(WORD)?.[0] ?? '';
  return [...refused].some((word) => word.startsWith(last) && fold(last + next).startsWith(fold(word)));
}
