import type { RowRange, Strip, Table } from '../layout/table.js';

/** Tracks which table and which range of rows of a strip the present row is in. It can only move down the sheet. */
export class TableCursor {
  /** The table that the row is in, or `undefined` above the first table. */
  table: Table | undefined;
  /** What the layout says of the row, unless it is a plain entry or in the table's header. */
  range: RowRange | undefined;
  private nextTable = 0;
  private rangeIndex = 0;

  constructor(readonly strip: Strip) {}

  moveTo(row: number): void {
    const { tables } = this.strip;
    while (row >= (tables[this.nextTable]?.firstRow ?? Infinity)) {
      this.table = tables[this.nextTable];
      this.nextTable++;
      this.rangeIndex = 0;
    }

    const ranges = this.table?.rows ?? [];
    // A long sheet is laid out while it is read, and its last range may still grow. So the cursor never moves past
    // that.
    while (this.rangeIndex < ranges.length - 1 && row > (ranges[this.rangeIndex] as RowRange).to)
      this.rangeIndex++;
    const range = ranges[this.rangeIndex];
    this.range = range && row >= range.from && row <= range.to ? range : undefined;
  }
}
