import type { Area } from '../../read/cells/address.js';
import type { Columns } from './columns.js';

/** The room that a worksheet gives each cell. It is quickest where the rows are asked for in order. */
export class Room {
  private readonly merges: Area[];
  private row = 0;
  /** The merges that reach the row, and the place of the first that lies below it. */
  private reaching: Area[] = [];
  private next = 0;

  constructor(
    readonly columns: Columns,
    merges: readonly Area[],
  ) {
    this.merges = [...merges].sort((a, b) => a.top - b.top);
  }

  mergeAt(row: number, column: number): Area | undefined {
    if (this.merges.length === 0) return undefined;
    if (row !== this.row) this.moveTo(row);
    return this.reaching.find(({ left, right }) => column >= left && column <= right);
  }

  /** The width of a cell, with the columns that it is merged with. */
  widthAt(row: number, column: number): number {
    return this.columns.widthOf(column) + this.gainAt(row, column);
  }

  /** What a merge adds to the width of a cell's own column. */
  gainAt(row: number, column: number): number {
    const merge = this.mergeAt(row, column);
    return merge ? this.columns.shownWidth(column + 1, merge.right) : 0;
  }

  private moveTo(row: number): void {
    if (row < this.row) {
      this.reaching = [];
      this.next = 0;
    }
    this.row = row;
    while ((this.merges[this.next]?.top ?? Infinity) <= row)
      this.reaching.push(this.merges[this.next++] as Area);
    this.reaching = this.reaching.filter(({ bottom }) => bottom >= row);
  }
}
