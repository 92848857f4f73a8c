import type { Area } from '../../read/cells/address.js';
import type { Columns } from './columns.js';

/** Tells how wide each cell of a worksheet is, allowing for merged cells. It is fastest if rows are asked for in order. */
export class Room {
  private readonly merges: Area[];
  private row = 0;
  /** The merges that include the present row. */
  private mergesOfRow: Area[] = [];
  /** The index of the first merge that starts below the present row. */
  private nextMerge = 0;

  constructor(
    readonly columns: Columns,
    merges: readonly Area[],
  ) {
    this.merges = [...merges].sort((a, b) => a.top - b.top);
  }

  mergeAt(row: number, column: number): Area | undefined {
    if (this.merges.length === 0) return undefined;
    if (row !== this.row) this.moveTo(row);
    return this.mergesOfRow.find(({ left, right }) => column >= left && column <= right);
  }

  /** The width of a cell, with the columns that it is merged with. */
  widthAt(row: number, column: number): number {
    return this.columns.widthOf(column) + this.mergedWidthAt(row, column);
  }

  /** What a merge adds to the width of a cell's own column. */
  mergedWidthAt(row: number, column: number): number {
    const merge = this.mergeAt(row, column);
    return merge ? this.columns.shownWidth(column + 1, merge.right) : 0;
  }

  private moveTo(row: number): void {
    if (row < this.row) {
      this.mergesOfRow = [];
      this.nextMerge = 0;
    }
    this.row = row;
    while ((this.merges[this.nextMerge]?.top ?? Infinity) <= row) {
      this.mergesOfRow.push(this.merges[this.nextMerge] as Area);
      this.nextMerge++;
    }
    this.mergesOfRow = this.mergesOfRow.filter(({ bottom }) => bottom >= row);
  }
}
