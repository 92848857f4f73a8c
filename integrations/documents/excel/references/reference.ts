import type { RangeA1 } from '@borgar/fx/xlsx';
import { type Area, columnLetters, MAX_COLUMNS, MAX_ROWS } from '../../../sheets/read/cells/address.js';
import { findDoubt } from './doubts.js';
import { type FormulaHome, refuseFormula, type FormulaCopy } from './home.js';
import { LineBefore } from './line-before.js';
import { type NamedCells, Reach } from './reach.js';
import { oneRow, type RowPlan, type Rows } from './row-plan.js';
import type { Treatment } from './treatments.js';
import type { ReferenceUse } from './usage.js';

/** The most ranges that one reference may become. Excel allows 255 arguments, and the call may have others. */
const MAX_RANGES = 250;
/** Excel's range operators. A dot beside the colon, as in `A1:.A9`, trims the blank cells at that end. */
const COLONS = { none: ':', head: '.:', tail: ':.', both: '.:.' };
const SUMIF_ADVICE =
  "Let the range cover all of the block's rows, and pick among them with SUMIF or SUBTOTAL.";

/** A reference such as `$D6`, `B6:D9` or `5:7`, without the name of its sheet. */
export class Reference {
  readonly reach: Reach;
  readonly isOneCell: boolean;
  private readonly lineBefore: LineBefore | undefined;
  private readonly use: ReferenceUse;
  /** The column of each end as it is written, such as `$D`. It is empty in a reference to whole rows. */
  private readonly letters: Record<keyof Rows, string>;

  /** `askedUse` is how the formula uses the reference. The constructor throws if that use cannot be kept. */
  constructor(
    readonly sheet: RowPlan,
    private readonly written: string,
    private readonly range: RangeA1,
    private readonly askedUse: ReferenceUse,
    private readonly home: FormulaHome,
  ) {
    const cells = toNamedCells(range);
    const formulaRow = sheet === home.sheet ? home.row : undefined;
    this.letters = {
      top: writeColumn(range.left, range.$left),
      bottom: writeColumn(range.right, range.$right),
    };
    this.isOneCell = !written.includes(':');
    this.reach = new Reach(sheet, cells, formulaRow);

    const isCellOfOwnColumn = askedUse === 'cell' && cells.left === home.column;
    this.lineBefore =
      formulaRow === undefined ? undefined : LineBefore.find(this.reach, formulaRow, isCellOfOwnColumn);
    this.use = this.settleUse(askedUse);
  }

  /** Warns if it is unclear which of many lines the reference means. */
  reportDoubt(treatments: () => Treatment[]): void {
    const { reach, lineBefore, isOneCell, home } = this;
    const doubt = findDoubt({ use: this.askedUse, treatments, reach, lineBefore, isOneCell, home });
    if (doubt) home.book.report({ kind: 'formula', doubt, text: this.written, place: home.place });
  }

  /** The cells that the reference stands for in a document. Only the use `list` can give several areas. */
  areasAt(copy: FormulaCopy): Area[] {
    const { left, right } = this.reach.cells;
    return this.rowsAt(copy).map(({ top, bottom }) => ({ top, bottom, left, right }));
  }

  /**
   * The reference's text in one copy of the formula. `prefix` names its sheet, as `Bill!` does. With
   * `fixesOuterRows`, a row that is the same for every line gets a `$`.
   */
  write(copy: FormulaCopy, prefix: string, fixesOuterRows: boolean): string {
    const { range, letters } = this;
    const isWholeColumns = range.top === null;
    if (isWholeColumns) return prefix + this.written;

    const fixesTop = fixesOuterRows && !this.followsLine('top');
    const fixesBottom = fixesOuterRows && !this.followsLine('bottom');
    const beforeTop = letters.top + (range.$top || fixesTop ? '$' : '');
    const beforeBottom = letters.bottom + (range.$bottom || fixesBottom ? '$' : '');
    const colon = COLONS[range.trim ?? 'none'];
    return this.rowsAt(copy)
      .map(({ top, bottom }) =>
        this.isOneCell && top === bottom
          ? `${prefix}${beforeTop}${top}`
          : `${prefix}${beforeTop}${top}${colon}${beforeBottom}${bottom}`,
      )
      .join(',');
  }

  /** Whether this end names a different row in each pass of the formula's innermost loop. */
  private followsLine(end: keyof Rows): boolean {
    const { reach, lineBefore } = this;
    const loop = lineBefore?.ends[end] ? lineBefore.loop : reach.loopOf[end];
    return loop !== undefined && loop === reach.ownLoops[0];
  }

  private rowsAt({ document, pass }: FormulaCopy): Rows[] {
    const { use, written, home } = this;
    const rows = document.rowsOf(this.sheet);
    const isWholeColumns = this.range.top === null;
    if (isWholeColumns) return [this.reach.cells];

    if (use === 'list') {
      const ranges = this.reach.ranges(rows, pass);
      if (ranges.length > MAX_RANGES)
        throw refuseFormula(home, `would need over ${MAX_RANGES} ranges for ${written}. ${SUMIF_ADVICE}`);
      if (ranges.length > 0) return ranges;
    }

    const found = (this.lineBefore ?? this.reach).span(rows, pass);
    if (!found && (use === 'start' || use === 'end'))
      throw refuseFormula(
        home,
        `has a range that ends at ${written}, and that row is gone. Write a plain range, as in SUM(${written}).`,
      );

    const span = found ?? oneRow(rows.blankRow);
    if (use === 'cell' || use === 'start') return [oneRow(span.top)];
    return [use === 'end' ? oneRow(span.bottom) : span];
  }

  /**
   * Chooses between one range and a list of ranges. One range is used if it includes only copies of the named
   * rows. Otherwise a list is needed, and the formula is refused if it cannot have one.
   */
  private settleUse(use: ReferenceUse): ReferenceUse {
    if (use !== 'list' && use !== 'range') return use;
    const rowBetween = this.reach.findRowBetween();
    if (rowBetween === undefined) return 'range';
    if (use === 'list' && !this.lineBefore?.ends.top) return use;
    throw refuseFormula(
      this.home,
      `has ${this.written}, which would take in the copies of row ${rowBetween} too. ${SUMIF_ADVICE}`,
    );
  }
}

function writeColumn(column: number | null | undefined, isFixed: boolean | null | undefined): string {
  return typeof column === 'number' ? (isFixed ? '$' : '') + columnLetters(column) : '';
}

/** The parser counts rows from 0, and gives `null` for the rows of `A:C` and for the columns of `5:7`. */
function toNamedCells({ top, bottom, left, right, $top, $bottom }: RangeA1): NamedCells {
  return {
    top: (top ?? 0) + 1,
    bottom: (bottom ?? MAX_ROWS - 1) + 1,
    left: left ?? 0,
    right: right ?? MAX_COLUMNS - 1,
    isTopFixed: top === null || $top === true,
    isBottomFixed: top === null || $bottom === true,
  };
}
