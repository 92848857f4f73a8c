import type { Value } from '../../decimal/amount.js';
import type { Refusal } from '../refusal.js';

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
  /** What shows it to be money: a rupee sign, word or `/-`; a lakh, a crore or a bank's "Cr"; or nothing. */
  mark: 'rupee' | 'unit' | 'none';
  /** The power of ten of its last unit, and of all its units together. */
  unit: number;
  scale: number;
  /** What gives it another meaning, though it reads well: a range that it is part of, or brackets around it. */
  doubt?: Refusal;
}
