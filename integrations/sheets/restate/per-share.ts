import { heldExactly } from './figure.js';
import type { GatheredSheet } from './gather.js';
import { sumsOfTotals } from './table-sums.js';

/** Drops the figures of the rows that stay in rupees. A row that a total takes in is money, whatever its label says. */
export function leavePerShare({ tables, figures }: GatheredSheet): void {
  for (const table of tables) {
    const staying = new Map(
      table.rows.filter((one) => one.staysInRupees).map((one) => [one.row.number, one]),
    );
    if (staying.size === 0) continue;
    for (const sum of sumsOfTotals(table, figures)) {
      if (staying.has(sum.result.place.row) || !heldExactly(sum)) continue;
      for (const { place } of sum.terms.keys()) {
        const line = staying.get(place.row);
        if (line) line.staysInRupees = false;
      }
    }
    for (const { row, staysInRupees } of staying.values())
      if (staysInRupees) for (const { index } of table.columns) figures.delete(row.number, index);
  }
}
