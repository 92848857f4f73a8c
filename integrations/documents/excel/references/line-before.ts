import type { Reach } from './reach.js';
import { type Pass, passOf, type RowMap, WHOLE_SHEET } from './row-map.js';
import { contains, loopsAround, rowNumbersOf, oneRow, type RowBlock, type Rows } from './row-plan.js';

/**
 * A reference without `$` to the row just above a loop, which is taken to mean the previous line. If row 6
 * repeats, the E5 of the running balance `E5+D6` is the opening balance for the first line, and the line before
 * for every other.
 */
export class LineBefore {
  private constructor(
    private readonly reach: Reach,
    readonly loop: RowBlock,
    /** The loop's rows that the reference may stand for. The latest copy of any of them in an earlier line is used. */
    readonly candidates: readonly number[],
    /** Which ends of the reference name the row just above the loop. */
    readonly ends: Record<keyof Rows, boolean>,
  ) {}

  /**
   * Returns `undefined` if the reference does not mean the line before.
   *
   * `isCellOfOwnColumn` says that the reference is one cell in the formula's own column, as a running balance is.
   * Only such a reference may continue from the last line of another loop.
   */
  static find(reach: Reach, formulaRow: number, isCellOfOwnColumn: boolean): LineBefore | undefined {
    const { sheet, cells, ownLoops } = reach;
    const isJustAbove = (row: number, { top }: RowBlock): boolean =>
      row < top &&
      rowNumbersOf({ top: row + 1, bottom: top - 1 }).every((between) => sheet.tagRows.has(between));
    // `H2:I5` is a list above the lines, and stays as it is. `A$2:A5` is everything before the line, and grows.
    const isListAbove = !cells.isTopFixed && cells.top < cells.bottom;

    for (const loop of ownLoops) {
      const ends = {
        top: !cells.isTopFixed && isJustAbove(cells.top, loop),
        bottom: !cells.isBottomFixed && !isListAbove && isJustAbove(cells.bottom, loop),
      };
      if (!ends.top && !ends.bottom) continue;
      if (ends.top && isInOtherLoop(reach, cells.top) && !isCellOfOwnColumn) return undefined;

      const candidates = findCandidates(reach, loop, formulaRow);
      return candidates.length > 0 ? new LineBefore(reach, loop, candidates, ends) : undefined;
    }
    return undefined;
  }

  /** The range of new rows for the formula's copy in `pass`. It takes the place of `Reach.span`. */
  span(rows: RowMap, pass: Pass | undefined): Rows | undefined {
    const ownPass = passOf(this.loop, pass) as Pass;
    const outerPass = ownPass.outer ?? WHOLE_SHEET;
    const earlierLines = { top: outerPass.top, bottom: ownPass.top - 1 };
    const plainSpan = this.reach.span(rows, pass);
    const rowBefore = this.findInEarlierLines(rows, earlierLines) ?? this.findAboveLoop(rows, ownPass);

    const bottom = this.ends.bottom ? (rowBefore ?? plainSpan?.bottom) : plainSpan?.bottom;
    if (bottom === undefined) return undefined;
    const top = this.ends.top ? (rowBefore ?? plainSpan?.top) : plainSpan?.top;
    // The row of the block's opening tag is never written, so a range that starts there starts at the first line.
    return { top: top ?? (rows.span(this.loop, outerPass) as Rows).top, bottom };
  }

  private findInEarlierLines(rows: RowMap, earlierLines: Rows): number | undefined {
    const copies = this.candidates.flatMap((row) => rows.span(oneRow(row), earlierLines)?.bottom ?? []);
    return copies.length > 0 ? Math.max(...copies) : undefined;
  }

  /** Finds the row that the first line refers to: the last copy of the row above the loop. */
  private findAboveLoop(rows: RowMap, firstPass: Pass): number | undefined {
    const { reach } = this;
    const row = this.ends.top ? reach.cells.top : reach.cells.bottom;
    const copy = rows.span(oneRow(row), reach.scope(firstPass))?.bottom;
    if (copy !== undefined) return copy;

    // If that row belongs to another loop, which had no lines, the balance continues from the row above that loop.
    return isInOtherLoop(reach, row) && firstPass.top > 1 ? firstPass.top - 1 : undefined;
  }
}

/** The loop's rows that have a formula in the reference's columns, or else those that have any content there. */
function findCandidates({ sheet, cells }: Reach, loop: RowBlock, formulaRow: number): number[] {
  // The rows of inner loops are left out, except for the formula's own.
  const rows = rowNumbersOf(loop).filter(
    (row) => row === formulaRow || loopsAround(sheet, oneRow(row))[0] === loop,
  );
  const withContent = rows.filter((row) => sheet.hasContent(row, cells));
  const withFormula = withContent.filter((row) => sheet.hasFormula(row, cells));
  return withFormula.length > 0 ? withFormula : withContent;
}

/** Whether a row belongs to a loop that the formula is not in. */
function isInOtherLoop({ sheet, ownLoops }: Reach, row: number): boolean {
  return sheet.blocks.some(
    (block) => block.repeats && contains(block, oneRow(row)) && !ownLoops.includes(block),
  );
}
