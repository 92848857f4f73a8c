// A reference without `$` to the row just above a loop. Where row 6 repeats, the E5 of the running balance `E5+D6` is
// the opening balance for the first line, and the line before for each other.
import type { Reach } from './reach.js';
import { type Pass, passOf, type RowMap, WHOLE_SHEET } from './row-map.js';
import { contains, loopsAround, numbersOf, oneRow, type RowBlock, type Rows } from './row-plan.js';

export class LineBefore {
  private constructor(
    private readonly reach: Reach,
    readonly loop: RowBlock,
    /** The rows of a line that it may stand for. The last of them that an earlier line has is taken. */
    readonly candidates: readonly number[],
    /** Which of its ends name the row above. */
    readonly ends: Record<keyof Rows, boolean>,
  ) {}

  /** `goesOn` says that a formula is one cell of its own column, which may go on from the last line of another loop. */
  static find(reach: Reach, formulaRow: number, goesOn: boolean): LineBefore | undefined {
    const { sheet, cells, ownLoops } = reach;
    const isJustAbove = (row: number, { top }: RowBlock): boolean =>
      row < top &&
      numbersOf({ top: row + 1, bottom: top - 1 }).every((between) => sheet.tagRows.has(between));
    // `H2:I5` is a list above the lines, and `A$2:A5` is all that came before the line.
    const isListAbove = !cells.isTopFixed && cells.top < cells.bottom;

    for (const loop of ownLoops) {
      const ends = {
        top: !cells.isTopFixed && isJustAbove(cells.top, loop),
        bottom: !cells.isBottomFixed && !isListAbove && isJustAbove(cells.bottom, loop),
      };
      if (!ends.top && !ends.bottom) continue;
      if (isInOtherLoop(reach, ends.top ? cells.top : cells.bottom) && ends.top && !goesOn) return undefined;
      const rows = numbersOf(loop).filter(
        (row) => row === formulaRow || loopsAround(sheet, oneRow(row))[0] === loop,
      );
      const filled = rows.filter((row) => sheet.hasContent(row, cells));
      const calculated = filled.filter((row) => sheet.hasFormula(row, cells));
      return filled.length > 0
        ? new LineBefore(reach, loop, calculated.length > 0 ? calculated : filled, ends)
        : undefined;
    }
    return undefined;
  }

  span(rows: RowMap, pass: Pass | undefined): Rows | undefined {
    const own = passOf(this.loop, pass) as Pass;
    const around = own.outer ?? WHOLE_SHEET;
    const plain = this.reach.span(rows, pass);
    const before =
      this.findInEarlierLines(rows, { top: around.top, bottom: own.top - 1 }) ?? this.findAbove(rows, own);
    const bottom = this.ends.bottom ? (before ?? plain?.bottom) : plain?.bottom;
    if (bottom === undefined) return undefined;
    const top = this.ends.top ? (before ?? plain?.top) : plain?.top;
    // A range from the row of the block's own tag starts with the first line.
    return { top: top ?? (rows.span(this.loop, around) as Rows).top, bottom };
  }

  private findInEarlierLines(rows: RowMap, earlier: Rows): number | undefined {
    const copies = this.candidates.flatMap((row) => rows.span(oneRow(row), earlier)?.bottom ?? []);
    return copies.length > 0 ? Math.max(...copies) : undefined;
  }

  /** Where the row above is of a loop that had no lines, a balance goes on from what stands above that loop. */
  private findAbove(rows: RowMap, first: Pass): number | undefined {
    const { reach } = this;
    const row = this.ends.top ? reach.cells.top : reach.cells.bottom;
    const copy = rows.span(oneRow(row), reach.scope(first))?.bottom;
    return copy ?? (isInOtherLoop(reach, row) && first.top > 1 ? first.top - 1 : undefined);
  }
}

function isInOtherLoop({ sheet, ownLoops }: Reach, row: number): boolean {
  return sheet.blocks.some(
    (block) => block.repeats && contains(block, oneRow(row)) && !ownLoops.includes(block),
  );
}
