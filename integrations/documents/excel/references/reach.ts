// Which new rows a reference stands for. It moves as when rows are inserted, and within a loop as when it is filled down.
import type { Area } from '../../../sheets/read/cells/address.js';
import { type Pass, passOf, type RowMap } from './row-map.js';
import {
  contains,
  loopsAround,
  numbersOf,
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
 * Each end of a reference is looked for within one pass of a loop, or else in the whole sheet. Where row 6 repeats:
 *
 * - `SUM(D6)` below the loop looks in the whole sheet, and finds all copies.
 * - `B6*C6` in row 6 looks in its own pass, and finds its own row.
 * - `SUM(D$6:D6)` in row 6 looks for its top in the whole sheet, and for its bottom in its own pass.
 */
export class Reach {
  /** The loops around the formula, from the innermost outwards. */
  readonly ownLoops: RowBlock[];
  /** For each end, the loop in whose pass it is looked for. */
  readonly loopOf: Record<keyof Rows, RowBlock | undefined>;

  /** `formulaRow` is the formula's own row, where it stands on the same sheet. */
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

  /** The loops of which it takes in several passes. */
  get coveredLoops(): RowBlock[] {
    const ends = [this.loopOf.top, this.loopOf.bottom];
    const staysInOnePass = (loop: RowBlock): boolean =>
      this.ownLoops.includes(loop) &&
      ends.every((end) => end && this.ownLoops.indexOf(end) <= this.ownLoops.indexOf(loop));
    return this.sheet.blocks.filter(
      (loop) => loop.repeats && overlaps(loop, this.cells) && !staysInOnePass(loop),
    );
  }

  /** A row with something in these columns that is not named, but whose copies stand between those of the named rows. */
  findRowBetween(): number | undefined {
    const { sheet, cells } = this;
    return this.coveredLoops
      .flatMap(numbersOf)
      .find((row) => !contains(cells, oneRow(row)) && sheet.hasContent(row, cells));
  }

  /** From the first new row to the last, for the formula's copy in `pass`. There is none where the rows are gone. */
  span(rows: RowMap, pass: Pass | undefined): Rows | undefined {
    return rows.span(this.cells, this.scope(pass));
  }

  /** The same rows, without those that `findRowBetween` finds. */
  runs(rows: RowMap, pass: Pass | undefined): Rows[] {
    return rows.runs(this.cells, this.scope(pass));
  }

  /** The new rows among which it looks. */
  scope(pass: Pass | undefined): Rows {
    return { top: passOf(this.loopOf.top, pass).top, bottom: passOf(this.loopOf.bottom, pass).bottom };
  }

  private findLoop(row: number, isFixed: boolean): RowBlock | undefined {
    const [shared, aroundShared] = this.ownLoops.filter((loop) => contains(loop, oneRow(row)));
    const isOfOwnLine = shared === this.ownLoops[0] && shared === loopsAround(this.sheet, oneRow(row))[0];
    // A `$` keeps a row of the formula's own line from being filled down. A group's heading is still its own group's.
    return isFixed && isOfOwnLine ? aroundShared : shared;
  }
}
