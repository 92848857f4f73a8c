import type { Decimal } from '../../decimal/decimal.js';
import type { ReadingWords } from '../../locales/language-pack.js';

export type PhraseName = keyof NonNullable<ReadingWords['phrases']>;
export type FractionName = keyof NonNullable<ReadingWords['fractions']>;

/** Where a scale word may stand without a count. By default a hundred or a thousand may, with nothing after it. */
export type BareUse = 'never' | 'opening' | 'anywhere';

/** What a word, or a piece of a joined word, stands for. */
export type Meaning =
  /** `tens` is a form of 20 … 90 that a number from 1 to 9 may follow. */
  | { kind: 'number' | 'tens'; value: number }
  | { kind: 'figure'; decimal: Decimal }
  | { kind: 'scale'; power: number; bare?: BareUse }
  | { kind: PhraseName | FractionName | 'credit' | 'debit' };

/** A meaning with its place in the text. The pieces of a joined word share one `start`. */
export type Term = Meaning & { start: number; word: string };

/** Equal for meanings that say the same, whether 25 is one word or twenty and five. */
export function describeMeanings(meanings: readonly Meaning[]): string {
  const pieces: (string | number)[] = [];
  for (const [index, meaning] of meanings.entries()) {
    if (!('value' in meaning)) pieces.push('power' in meaning ? `e${meaning.power}` : meaning.kind);
    else pieces.push(meaning.value + (meanings[index - 1]?.kind === 'tens' ? Number(pieces.pop()) : 0));
  }
  return pieces.join();
}
