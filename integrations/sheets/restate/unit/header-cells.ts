import type { Header } from '../../layout/headers/header.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';

export interface HeaderCell {
  row: number;
  cell: Cell;
}

/** The header cells above a column, from the top: the headings of the groups that it is in, and then its own. */
export function cellsOver(column: number, header: Header, rows: readonly Row[]): HeaderCell[] {
  const fullName = header.headings.get(column)?.fullName ?? '';
  const firstOwn = rows.findIndex((row) => cellAt(row, column) !== undefined);
  return rows.flatMap((row, level) => {
    // A group's heading is stored only over its first column, so it is looked for to the left.
    const group = level < firstOwn ? row.cells.findLast((cell) => cell.column < column) : undefined;
    const cell = group && fullName.includes(labelOf(group)) ? group : cellAt(row, column);
    return cell ? [{ row: row.number, cell }] : [];
  });
}
