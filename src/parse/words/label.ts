import { firstMeaningOf, type Vocabulary } from './vocabulary.js';

/** Matches a run of letters and digits in any script. */
const WORD = /[\p{L}\p{M}\p{N}\u200c\u200d]+/gu;
/** Matches the " (Rs.):" after "Amount" and the ") :-" after "(in words", but not a dash that touches the amount. */
const END_OF_LABEL = /^(?:\s*\((?:rs|inr|rupees|₹)\.?\))?(?:[\s).:=]|[-–](?=\s)|(?<=:)-)*/i;

/** Matches "(Rs.)", and captures what is inside. */
const BRACKETED = /\(([^()]*)\)/g;

/**
 * Replaces a printed label at the start of the text, such as "Amount (in words):", with spaces. The text keeps its
 * length, so indexes in errors stay right. A rupee word or an "only" inside the label is kept.
 */
export function blankLabel(text: string, vocabulary: Vocabulary): string {
  const isLabel = (word: string): boolean => vocabulary.labels.has(vocabulary.fold(word));
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (isLabel(word)) end = index + word.length;
    else if (!mayPrecedeNumber(word, vocabulary)) break;
  }
  if (end === 0 || mayBePrefix(text, end, vocabulary)) return text;
  end += END_OF_LABEL.exec(text.slice(end))?.[0].length ?? 0;

  const label = text
    .slice(0, end)
    .replace(WORD, (word) => (isLabel(word) ? blank(word) : word))
    .replace(BRACKETED, ' $1 ')
    .replace(/[-–.=]/g, blank);
  return label + text.slice(end);
}

function blank(piece: string): string {
  return ' '.repeat(piece.length);
}

/** Whether a word may stand before the number in an amount, and so also among the words of a label. */
function mayPrecedeNumber(word: string, vocabulary: Vocabulary): boolean {
  const kind = firstMeaningOf(vocabulary, word)?.kind;
  return kind === 'rupee' || kind === 'only' || kind === 'indian';
}

/**
 * Whether the last word of the label may be the start of a number word. The Marathi एकूण is "total", but एकूण पन्नास
 * is also a misspelling of 49. A pack lists such pairs among its refused words.
 */
function mayBePrefix(text: string, end: number, { refused, fold }: Vocabulary): boolean {
  const last = text.slice(0, end).match(WORD)?.pop() ?? '';
  const next = text.slice(end).match(WORD)?.[0] ?? '';
  return [...refused].some((word) => word.startsWith(last) && fold(last + next).startsWith(fold(word)));
}
