import { type Limits, MEBIBYTE, overLimit, type FileSize } from '../read/limits.js';
import type { Entry } from './records.js';

/** Two results of this size fit in a heap of 512 MB at the same time. */
const USUAL_LIMITS: FileSize = { rows: 400_000, cells: 3_000_000, bytes: 48 * MEBIBYTE };

/**
 * Limits the records that `readSheet` holds in memory, since it gives them all at once. The caller's `limits` can raise
 * these limits, but not lower them.
 */
export class HeldRecords {
  private readonly held: FileSize = { rows: 0, cells: 0, bytes: 0 };

  constructor(private readonly limits: Limits | undefined) {}

  /** Every field counts as a cell, even an empty one. An amount counts again, since `amounts` holds it too. */
  add({ row, names, reading }: Entry): void {
    this.count('rows', 1);
    this.count('cells', names.size + reading.slots.length);
    for (const { text } of row.cells) this.count('bytes', text.length);
  }

  private count(measure: keyof Limits, more: number): void {
    this.held[measure] += more;
    const limit = Math.max(this.limits?.[measure] ?? 0, USUAL_LIMITS[measure]);
    if (this.held[measure] > limit) throw overLimit('The records would hold', limit, measure);
  }
}
