import { type Advice, quote, syntaxError } from '../errors.js';
import type { Settings } from '../format/settings/settings.js';

/** The piece of the text that a refusal is about. */
export interface Excerpt {
  start: number;
  word: string;
}

/**
 * Why a reading failed. The readers try several readings and drop most failures, so this is not an `Error`,
 * whose stack trace would cost more than the reading. It never leaves the library: `explain` converts it.
 */
export class Refusal {
  constructor(
    readonly code: 'unreadable' | 'ambiguous',
    readonly place: Excerpt,
    readonly problem: string,
    readonly advice?: Advice,
  ) {}

  /** Makes the error that the user sees. `text` is the whole text that was being read. */
  explain(text: string): SyntaxError {
    const { start, word } = this.place;
    const subject = word === '' ? 'it' : `${quote(word)} at index ${start}`;
    return syntaxError(
      this.code,
      `Cannot read ${quote(text)}: ${subject} ${this.problem}`,
      start,
      this.advice,
    );
  }
}

/** The place of a refusal that is about the text as a whole. */
export const WHOLE_TEXT: Excerpt = { start: 0, word: '' };

export const USE_PARSE_DECIMAL: Advice = { text: 'parseDecimal() gives them all' };

/** The refusal for a text that a world language's reader cannot read. */
export function refuseInLocale(settings: Settings | undefined): Refusal {
  return new Refusal(
    'unreadable',
    WHOLE_TEXT,
    `is not one amount of ${settings?.currency.code ?? ''} as ${quote(settings?.locale)} writes it`,
  );
}

/** Runs `read`, and gives its result or the `Refusal` that it throws. Any other error is thrown on. */
export function attempt<Result>(read: () => Result): Result | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Whether an amount on this side is negative. It throws a `Refusal` if no `ledger` says which side is positive. */
export function isNegativeSide(
  side: 'credit' | 'debit',
  ledger: 'credit' | 'debit' | undefined,
  place: Excerpt,
): boolean {
  if (ledger) return side !== ledger;
  throw new Refusal('ambiguous', place, 'is a ledger side', {
    option: 'ledger',
    text: 'the ledger option, "credit" or "debit", says which is positive',
  });
}
