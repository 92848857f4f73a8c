// Changes to a book's own cells, as data. Restating makes them, and every writer applies them.
import type { AmountColumn } from '../layout/table.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';

export interface CellChange {
  /** What the cell shows from now on. Without it, the cell keeps its value. */
  text?: string;
  /** Where that is an amount: the number that the cell holds, the power of ten that it counts, and what it is one of. */
  figure?: { decimal: string; power: number; column: AmountColumn };
  /** The formula that the cell has from now on. Without it, the cell has none. */
  formula?: string | undefined;
}

/** By column. */
export type RowChanges = ReadonlyMap<number, CellChange>;
/** By row. */
export type SheetChanges = ReadonlyMap<number, RowChanges>;

export interface BookChanges {
  /** By the sheet's name. */
  sheets: ReadonlyMap<string | undefined, SheetChanges>;
  /** Gives a formula the new names of the columns of Excel's own tables. `table` is the one that it stands in. */
  renameColumns: (formula: string, table?: string) => string;
}

/** The row with its new texts. A change may also fill an empty cell. */
export function withNewTexts(row: Row, changes: RowChanges): Row {
  const cells = new Map<number, Cell>(row.cells.map((cell) => [cell.column, cell]));
  for (const [column, { text }] of changes) if (text !== undefined) cells.set(column, makeCell(column, text));
  return { ...row, cells: [...cells.values()].sort((a, b) => a.column - b.column) };
}
