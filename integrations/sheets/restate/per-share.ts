import type { CellMap } from './cell-map.js';
import { type CellFigure, heldExactly } from './figure.js';
import type { GatheredSheet, GatheredTable } from './gather.js';
import { sumsOfTotals } from './table-sums.js';

/** Removes the figures of the rows that stay in rupees, such as earnings per share, so that they are not restated. */
export function dropPerShareFigures({ tables, figures }: GatheredSheet): void {
  for (const table of tables) {
    restateRowsInTotals(table, figures);
    for (const { row, staysInRupees } of table.rows) {
      if (staysInRupees) for (const { index } of table.columns) figures.delete(row.number, index);
    }
  }
}

/**
 * Clears `staysInRupees` on each row that a restated total includes. Such a row is an ordinary amount, whatever its
 * label says.
 */
function restateRowsInTotals(table: GatheredTable, figures: CellMap<CellFigure>): void {
  const staying = new Map(table.rows.filter((one) => one.staysInRupees).map((one) => [one.row.number, one]));
  if (staying.size === 0) return;
  for (const sum of sumsOfTotals(table, figures)) {
    if (staying.has(sum.result.place.row) || !heldExactly(sum)) continue;
    for (const { place } of sum.terms.keys()) {
      const line = staying.get(place.row);
      if (line) line.staysInRupees = false;
    }
  }
}
