// The rules by which a reference moves. It follows its cells as when rows are inserted in Excel, and inside a loop
// it changes as when the formula is filled down.
import type { Area } from '../../../sheets/read/cells/address.js';
import { type Pass, passOf, type RowMap } from './row-map.js';
import {
  contains,
  loopsAround,
  rowNumbersOf,
  oneRow,
  overlaps,
  type RowBlock,
  type RowPlan,
  type Rows,
} from './row-plan.js';

/** The cells that a reference names in the template, and whether each of its rows has a `$`. */
export interface NamedCells extends Area {
  isTopFixed: boolean;
  isBottomFixed: boolean;
}

/**
 * Finds the new rows that a reference stands for. Each end of the reference is looked for within one pass of a
 * loop, or else in the whole sheet. If row 6 repeats:
 *
 * - `SUM(D6)` below the loop looks in the whole sheet, and finds all copies.
 * - `B6*C6` in row 6 looks in its own pass, and finds its own row.
 * - `SUM(D$6:D6)` in row 6 looks for its top in the whole sheet, and for its bottom in its own pass.
 */
export class Reach {
  /** The loops around the formula, from the innermost outwards. */
  readonly ownLoops: RowBlock[];
  /** For each end, the loop in whose current pass it is looked for. `undefined` means the whole sheet. */
  readonly loopOf: Record<keyof Rows, RowBlock | undefined>;

  /** `formulaRow` is the formula's own row, or `undefined` if the formula is not on `sheet`. */
  constructor(
    readonly sheet: RowPlan,
    readonly cells: NamedCells,
    formulaRow: number | undefined,
  ) {
    this.ownLoops = formulaRow === undefined ? [] : loopsAround(sheet, oneRow(formulaRow));
    this.loopOf = {
      top: this.findLoop(cells.top, cells.isTopFixed),
      bottom: this.findLoop(cells.bottom, cells.isBottomFixed),
    };
  }

  /** The loops of which the reference covers more than one pass. */
  get coveredLoops(): RowBlock[] {
    const ends = [this.loopOf.top, this.loopOf.bottom];
    const staysInOnePass = (loop: RowBlock): boolean =>
      this.ownLoops.includes(loop) &&
      ends.every((end) => end && this.ownLoops.indexOf(end) <= this.ownLoops.indexOf(loop));
    return this.sheet.blocks.filter(
      (loop) => loop.repeats && overlaps(loop, this.cells) && !staysInOnePass(loop),
    );
  }

  /**
   * Finds a row that a plain range would include by mistake. The reference does not name it, but it has content
   * in the same columns and repeats with the named rows. If rows 6 and 7 repeat together, it is row 7 for
   * `SUM(D6)`.
   */
  findRowBetween(): number | undefined {
    const { sheet, cells } = this;
    return this.coveredLoops
      .flatMap(rowNumbersOf)
      .find((row) => !contains(cells, oneRow(row)) && sheet.hasContent(row, cells));
  }

  /** The range of new rows for the formula's copy in `pass`, or `undefined` if the named rows were left out. */
  span(rows: RowMap, pass: Pass | undefined): Rows | undefined {
    return rows.span(this.cells, this.scope(pass));
  }

  /** Like `span`, but split into several ranges that hold only copies of the named rows. */
  ranges(rows: RowMap, pass: Pass | undefined): Rows[] {
    return rows.ranges(this.cells, this.scope(pass));
  }

  /** The new rows in which the copies of the named rows are looked for. */
  scope(pass: Pass | undefined): Rows {
    return { top: passOf(this.loopOf.top, pass).top, bottom: passOf(this.loopOf.bottom, pass).bottom };
  }

  /** The innermost loop that holds both the formula and `row`, unless a `$` moves the search one loop outwards. */
  private findLoop(row: number, isFixed: boolean): RowBlock | undefined {
    const [sharedLoop, nextOuterLoop] = this.ownLoops.filter((loop) => contains(loop, oneRow(row)));
    const [loopOfRow] = loopsAround(this.sheet, oneRow(row));
    const isInOwnLine = sharedLoop === this.ownLoops[0] && sharedLoop === loopOfRow;
    // A `$` keeps a row of the formula's own line from being filled down. It has no effect on a row of an outer
    // loop: `$B$5` for a group's heading still means the heading of the formula's own group.
    return isFixed && isInOwnLine ? nextOuterLoop : sharedLoop;
  }
}
