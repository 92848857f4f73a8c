import { type Area, MAX_COLUMNS, MAX_ROWS } from '../../read/cells/address.js';

/**
 * Trims merged ranges so that none overlap. Other formats allow overlaps, but Excel reports them as damage. A range is
 * cut off at the first column that an earlier one covers, and is dropped if less than two cells remain.
 */
export function withoutOverlaps(merges: readonly Area[]): Area[] {
  // For each column, the last row that a kept range covers.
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
