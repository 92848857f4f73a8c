import type { RowRange, Strip, Table } from '../layout/table.js';

/** Follows a strip's layout down the sheet. It takes the rows in order. */
export class TableCursor {
  /** The table that the row is in. There is none above the main one. */
  table: Table | undefined;
  /** What the layout says of the row, unless it is a plain entry or in the table's header. */
  range: RowRange | undefined;
  private nextTable = 0;
  private nextRange = 0;

  constructor(readonly strip: Strip) {}

  moveTo(row: number): void {
    const { tables } = this.strip;
    while (row >= (tables[this.nextTable]?.firstRow ?? Infinity)) {
      this.table = tables[this.nextTable++];
      this.nextRange = 0;
    }
    const ranges = this.table?.rows ?? [];
    // The last range of a long sheet may yet grow, so the cursor stays on it.
    while (this.nextRange < ranges.length - 1 && row > (ranges[this.nextRange] as RowRange).to)
      this.nextRange++;
    const range = ranges[this.nextRange];
    this.range = range && row >= range.from && row <= range.to ? range : undefined;
  }
}
