// Which new rows a reference stands for. It moves as when rows are inserted, and within a loop as when it is filled down.
import type { Area } from '../../../sheets/read/cells/address.js';
import { type Pass, type RowMap, WHOLE_SHEET } from './row-map.js';
import {
  type RowBlock,
  contains,
  loopsAround,
  numbersOf,
  oneRow,
  overlaps,
  type Rows,
  type RowPlan,
} from './row-plan.js';

/** The cells that a reference names in the template, and whether each of its rows has a `$`. */
export interface NamedCells extends Area {
  isTopFixed: boolean;
  isBottomFixed: boolean;
}

/** An end of a reference that names the row just above a loop, as in the running balance `=E5+D6`. */
interface LineBefore {
  loop: RowBlock;
  /** The rows of the loop that have something in the reference's columns. */
  carriers: number[];
}

export class Reach {
  /** The loop in whose own pass each end is looked for. Without one, that is the whole sheet. */
  readonly topLoop: RowBlock | undefined;
  readonly bottomLoop: RowBlock | undefined;
  readonly topBefore: LineBefore | undefined;
  readonly bottomBefore: LineBefore | undefined;
  /** The loops around the formula, from the innermost outwards. */
  private readonly ownLoops: RowBlock[];

  /** `home` is the formula's own row, where it stands on the same sheet. */
  constructor(
    readonly sheet: RowPlan,
    readonly target: NamedCells,
    private readonly home: number | undefined,
  ) {
    const { top, bottom, isTopFixed, isBottomFixed } = target;
    this.ownLoops = home === undefined ? [] : loopsAround(sheet, oneRow(home));
    this.topLoop = this.findLoop(top, isTopFixed);
    this.bottomLoop = this.findLoop(bottom, isBottomFixed);
    // `H2:I5` is a list above the lines, and `A$2:A5` is all that came before the line.
    const isListAbove = !isTopFixed && top < bottom;
    this.topBefore = isTopFixed ? undefined : this.findLineBefore(top);
    this.bottomBefore = isBottomFixed || isListAbove ? undefined : this.findLineBefore(bottom);
  }

  /** The loops of which it takes in more than the formula's own pass. */
  get openLoops(): RowBlock[] {
    const isOwn = (loop: RowBlock, end: RowBlock | undefined): boolean =>
      end !== undefined &&
      this.ownLoops.includes(loop) &&
      this.ownLoops.indexOf(end) <= this.ownLoops.indexOf(loop);
    return this.sheet.blocks.filter(
      (loop) =>
        loop.repeats &&
        overlaps(loop, this.target) &&
        !(isOwn(loop, this.topLoop) && isOwn(loop, this.bottomLoop)),
    );
  }

  /** A row with something in these columns that is not named, but whose copies stand between those of the named rows. */
  findRowBetween(): number | undefined {
    const { sheet, target } = this;
    return this.openLoops
      .flatMap(numbersOf)
      .find((row) => !contains(target, oneRow(row)) && sheet.hasContent(row, target));
  }

  /** Whether this end is another row in each pass of the formula's innermost loop. */
  travels(end: 'top' | 'bottom'): boolean {
    const [innermost] = this.ownLoops;
    const loop =
      end === 'top' ? (this.topBefore?.loop ?? this.topLoop) : (this.bottomBefore?.loop ?? this.bottomLoop);
    return innermost !== undefined && loop === innermost;
  }

  /** From the first new row to the last, for the formula's copy in `pass`. There is none where the rows are gone. */
  span(rows: RowMap, pass: Pass | undefined): Rows | undefined {
    const scope = this.scope(pass);
    const span = rows.span(this.target, scope);
    if (!this.topBefore && !this.bottomBefore) return span;
    const above = this.topBefore && rows.span(oneRow(this.target.top), scope)?.bottom;
    const top = this.lineBefore(this.topBefore, rows, pass) ?? above ?? span?.top;
    const bottom = this.lineBefore(this.bottomBefore, rows, pass) ?? span?.bottom;
    if (bottom === undefined) return undefined;
    // The row above may be one that is never written. A range from it starts with the loop's first pass.
    return { top: top ?? this.startOfLoop(rows, pass), bottom };
  }

  /** The same rows, without those that `findRowBetween` finds. */
  runs(rows: RowMap, pass: Pass | undefined): Rows[] {
    return rows.runs(this.target, this.scope(pass));
  }

  private scope(pass: Pass | undefined): Rows {
    return { top: passOf(this.topLoop, pass).top, bottom: passOf(this.bottomLoop, pass).bottom };
  }

  private findLoop(row: number, isFixed: boolean): RowBlock | undefined {
    const shared = this.ownLoops.filter((loop) => contains(loop, oneRow(row)));
    const [innermost] = loopsAround(this.sheet, oneRow(row));
    // A `$` holds a row of the formula's own line still, as in the running total `SUM(D$6:D6)`.
    const isHeld = isFixed && innermost !== undefined && innermost === this.ownLoops[0];
    return shared[isHeld ? 1 : 0];
  }

  private findLineBefore(row: number): LineBefore | undefined {
    const { sheet, target, home } = this;
    const loop = this.ownLoops.find(
      ({ top }) =>
        row < top && numbersOf({ top: row + 1, bottom: top - 1 }).every((one) => sheet.tagRows.has(one)),
    );
    if (!loop) return undefined;
    const isOfLoop = (one: number): boolean => one === home || loopsAround(sheet, oneRow(one))[0] === loop;
    const carriers = numbersOf(loop).filter((one) => isOfLoop(one) && sheet.hasContent(one, target));
    return carriers.length > 0 ? { loop, carriers } : undefined;
  }

  /** The last carrier in the earlier passes. The first pass has none. */
  private lineBefore(
    before: LineBefore | undefined,
    rows: RowMap,
    pass: Pass | undefined,
  ): number | undefined {
    if (!before) return undefined;
    const { top, outer = WHOLE_SHEET } = passOf(before.loop, pass) as Pass;
    const earlier = { top: outer.top, bottom: top - 1 };
    const copies = before.carriers.flatMap((row) => rows.span(oneRow(row), earlier)?.bottom ?? []);
    return copies.length > 0 ? Math.max(...copies) : undefined;
  }

  private startOfLoop(rows: RowMap, pass: Pass | undefined): number {
    const { loop } = this.bottomBefore as LineBefore;
    const { outer = WHOLE_SHEET } = passOf(loop, pass) as Pass;
    return (rows.span(loop, outer) as Rows).top;
  }
}

/** The pass of `loop` that `pass` is or lies within. */
function passOf(loop: RowBlock | undefined, pass: Pass | undefined): Rows {
  let found = pass;
  while (found && found.loop !== loop) found = found.outer;
  return found ?? WHOLE_SHEET;
}
