import { type Area, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';

/** Excel calls overlapping merges damage, and other containers allow them. A merge ends where an earlier one stands. */
export function withoutOverlaps(merges: readonly Area[]): Area[] {
  const takenUntil = new Uint32Array(MAX_COLUMNS);
  const kept: Area[] = [];
  for (const merge of [...merges].sort((a, b) => a.top - b.top || a.left - b.left)) {
    const { top, left } = merge;
    const bottom = Math.min(merge.bottom, MAX_ROWS);
    let right = left - 1;
    while (right < merge.right && (takenUntil[right + 1] ?? Infinity) < top) right++;
    const cellCount = (right - left + 1) * (bottom - top + 1);
    if (bottom < top || cellCount < 2) continue;
    takenUntil.fill(bottom, left, right + 1);
    kept.push({ top, bottom, left, right });
  }
  return kept;
}
