import type { Decimal } from '../../decimal/decimal.js';
import type { ReadingWords } from '../../locales/language-pack.js';

export type PhraseName = keyof NonNullable<ReadingWords['phrases']>;
export type FractionName = keyof NonNullable<ReadingWords['fractions']>;

/**
 * Where a scale word may stand with no count before it: nowhere, at the start of a number, or anywhere. If this is
 * not set, "hundred" and "thousand" may start a number that has no smaller part, and larger scales need a count.
 */
export type BareUse = 'never' | 'opening' | 'anywhere';

/** What a word, or a piece of a joined word, stands for. */
export type Meaning =
  /** `tens` is a form of 20 … 90 that a number from 1 to 9 may follow. */
  | { kind: 'number' | 'tens'; value: number }
  | { kind: 'figure'; decimal: Decimal }
  /** A scale is a word for a power of ten, such as "hundred" or "lakh". */
  | { kind: 'scale'; power: number; bare?: BareUse }
  | { kind: PhraseName | FractionName | 'credit' | 'debit' };

/** A meaning with its place in the text. The pieces of a joined word share one `start`. */
export type Term = Meaning & { start: number; word: string };

/** A key for comparing readings. Meanings that say the same get the same key, whether 25 is one word or two. */
export function describeMeanings(meanings: readonly Meaning[]): string {
  const pieces: (string | number)[] = [];
  for (const [index, meaning] of meanings.entries()) {
    if ('value' in meaning) {
      const followsTens = meanings[index - 1]?.kind === 'tens';
      const tens = followsTens ? Number(pieces.pop()) : 0;
      pieces.push(tens + meaning.value);
    } else {
      pieces.push('power' in meaning ? `e${meaning.power}` : meaning.kind);
    }
  }
  return pieces.join();
}
