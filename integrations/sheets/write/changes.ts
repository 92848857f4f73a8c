// Changes to a book's own cells, as data. Restating makes them, and every writer applies them.
import type { AmountColumn } from '../layout/table.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';

export interface CellChange {
  /** The cell's new text. Without it, the cell keeps its value. */
  text?: string;
  /** Present if the new text is an amount: the number to store, the power of ten that it counts, and its amount column. */
  figure?: { decimal: string; power: number; column: AmountColumn };
  /** The cell's formula after the change. Without it, the cell loses any formula that it has. */
  formula?: string | undefined;
}

/** The changes of a row, by the column's index. */
export type RowChanges = ReadonlyMap<number, CellChange>;
/** The changes of a sheet, by the row's number. */
export type SheetChanges = ReadonlyMap<number, RowChanges>;

export interface BookChanges {
  /** By the sheet's name. */
  sheets: ReadonlyMap<string | undefined, SheetChanges>;
  /** Rewrites a formula for the new column names of Excel's tables. `table` names the table that the formula is in. */
  renameColumns: (formula: string, table?: string) => string;
}

/** The row with its new texts. A change may also fill an empty cell. */
export function withNewTexts(row: Row, changes: RowChanges): Row {
  const cells = new Map<number, Cell>(row.cells.map((cell) => [cell.column, cell]));
  for (const [column, { text }] of changes) if (text !== undefined) cells.set(column, makeCell(column, text));
  return { ...row, cells: [...cells.values()].sort((a, b) => a.column - b.column) };
}
