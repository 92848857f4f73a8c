import type { Area } from '../read/cells/address.js';

/** A sparse map from a sheet's cells to values, which can list the values within an area. */
export class CellMap<Value> {
  private readonly columns = new Map<number, Map<number, Value>>();
  /** The row numbers of each column in order. They are sorted when `within` first needs them. */
  private readonly sorted = new Map<number, number[]>();

  get(row: number, column: number): Value | undefined {
    return this.columns.get(column)?.get(row);
  }

  set(row: number, column: number, value: Value): void {
    const cells = this.columns.get(column) ?? new Map<number, Value>();
    if (!cells.has(row)) this.sorted.delete(column);
    this.columns.set(column, cells.set(row, value));
  }

  delete(row: number, column: number): void {
    if (this.columns.get(column)?.delete(row)) this.sorted.delete(column);
  }

  *entries(): Generator<[row: number, column: number, value: Value]> {
    for (const [column, cells] of this.columns) for (const [row, value] of cells) yield [row, column, value];
  }

  /** The values in an area, column by column, and from the top within each column. */
  *within({ top, bottom, left, right }: Area): Generator<Value> {
    for (const [column, cells] of this.columns) {
      if (column < left || column > right) continue;
      const rows = this.sorted.get(column) ?? [...cells.keys()].sort((a, b) => a - b);
      this.sorted.set(column, rows);
      for (let place = countBelow(rows, top); (rows[place] ?? Infinity) <= bottom; place++)
        yield cells.get(rows[place] as number) as Value;
    }
  }

  hasAnyWithin(area: Area): boolean {
    return this.within(area).next().done !== true;
  }
}

/** How many of the sorted numbers are less than `limit`, by binary search. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
