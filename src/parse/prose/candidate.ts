import type { Value } from '../../decimal/amount.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';

/** A figure in prose that may be an amount, together with its sign, marks and units. */
export interface ProseCandidate {
  /** The amount, or the reason why it cannot be read with certainty. */
  value: Value | Refusal;
  /** Its range of characters in the text. */
  start: number;
  end: number;
  /** The index of its first token. */
  first: number;
  /** The index of the token after its last one. */
  next: number;
  /**
   * How strongly the text shows it to be money. `'rupee'` is for a rupee sign, a rupee word or `/-`. `'unit'` is
   * weaker: a lakh, a crore, or the "Cr" or "Bal" of a bank's message.
   */
  mark: 'rupee' | 'unit' | 'none';
  /** The power of ten of its last unit: 7 for "lakh crore". It is 0 if there is no unit. */
  unit: number;
  /** The power of ten of all its units together: 12 for "lakh crore". */
  scale: number;
  /**
   * Set where the value was read, but cannot be given as the one amount of the text: it is an end of a range, or is
   * in brackets. `findAmounts` still gives it, and `tolerant` throws this refusal.
   */
  doubt?: Refusal;
  /** Whether a dash or a word joins it to the next figure, and its value suits the low end of that range. */
  mayOpenRange?: boolean;
}

/** The reasons for refusing a candidate, each with the code and the text of its error. */
const OBJECTIONS = {
  notRupees: { code: 'unreadable', problem: 'is not rupees' },
  notAmount: { code: 'unreadable', problem: 'is part of something else' },
  partial: { code: 'ambiguous', problem: 'may be only a part of the amount' },
  sign: { code: 'ambiguous', problem: 'may or may not have a minus sign' },
} as const;

export type Objection = keyof typeof OBJECTIONS;

/** Replaces a candidate's value with a refusal. */
export function refuseCandidate(cursor: Cursor, candidate: ProseCandidate, objection: Objection): void {
  const { code, problem } = OBJECTIONS[objection];
  const { start, end } = candidate;
  candidate.value = new Refusal(code, { start, word: cursor.text.slice(start, end) }, problem);
  // The "lakh" of "4 lakh tonnes" is no sign of money, so that figure must not compete with a real amount.
  if (code === 'unreadable' && candidate.mark === 'unit') candidate.mark = 'none';
}
