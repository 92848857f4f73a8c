import type { Value } from '../../decimal/amount.js';
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';

/** A figure in prose, with what belongs to it. */
export interface ProseCandidate {
  /** The amount, or why it is not certain. */
  value: Value | Refusal;
  /** Its place in the text. */
  start: number;
  end: number;
  /** The index of its first token, and of the token after it. */
  first: number;
  next: number;
  /** What shows it to be money: a rupee sign, word or `/-`; a lakh, a crore, or a bank's "Cr" or "Bal"; or nothing. */
  mark: 'rupee' | 'unit' | 'none';
  /** The power of ten of its last unit, and of all its units together. */
  unit: number;
  scale: number;
  /** What gives it another meaning, though it reads well: a range that it is part of, or brackets around it. */
  doubt?: Refusal;
  /** It is joined to the next figure, and is near enough to it to be the low end of a range. */
  mayOpenRange?: boolean;
}

const OBJECTIONS = {
  notRupees: ['unreadable', 'is not rupees'],
  notAmount: ['unreadable', 'is part of something else'],
  partial: ['ambiguous', 'may be only a part of the amount'],
  sign: ['ambiguous', 'may or may not have a minus sign'],
} as const;

export type Objection = keyof typeof OBJECTIONS;

export function refuseCandidate(cursor: Cursor, candidate: ProseCandidate, objection: Objection): void {
  const [code, problem] = OBJECTIONS[objection];
  const { start, end } = candidate;
  candidate.value = new Refusal(code, { start, word: cursor.text.slice(start, end) }, problem);
  if (code === 'unreadable' && candidate.mark === 'unit') candidate.mark = 'none';
}
