import type { RangeA1 } from '@borgar/fx/xlsx';
import { type Area, columnLetters, MAX_COLUMNS, MAX_ROWS } from '../../../sheets/read/cells/address.js';
import { findDoubt } from './doubts.js';
import { type FormulaHome, refuseFormula, type Site } from './home.js';
import { LineBefore } from './line-before.js';
import { type NamedCells, Reach } from './reach.js';
import { oneRow, type RowPlan, type Rows } from './row-plan.js';
import type { Treatment } from './treatments.js';
import type { ReferenceUse } from './usage.js';

/** Excel takes 255 arguments, and the function may have others. */
const MAX_LISTED = 250;
/** A dot beside the colon trims the blank cells at that end of a range. */
const COLONS = { none: ':', head: '.:', tail: ':.', both: '.:.' };
const PICK_AMONG_ROWS =
  "Let the range cover all of the block's rows, and pick among them with SUMIF or SUBTOTAL.";

/** A reference such as `$D6`, `B6:D9` or `5:7`, without the name of its sheet. */
export class Reference {
  readonly reach: Reach;
  readonly isOneCell: boolean;
  private readonly lineBefore: LineBefore | undefined;
  private readonly use: ReferenceUse;
  /** The column of each end as it is written, with its `$`. Whole rows have none. */
  private readonly letters: Record<keyof Rows, string>;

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
    const goesOn = askedUse === 'cell' && cells.left === home.column;
    this.lineBefore = formulaRow === undefined ? undefined : LineBefore.find(this.reach, formulaRow, goesOn);
    this.use = this.settleUse(askedUse);
  }

  reportDoubt(treatments: () => Treatment[]): void {
    const { reach, lineBefore, isOneCell, home } = this;
    const doubt = findDoubt({ use: this.askedUse, treatments, reach, lineBefore, isOneCell, home });
    if (doubt) home.book.report({ kind: 'formula', doubt, text: this.written, place: home.place });
  }

  /** The cells that it stands for in a document. It is several areas only as a list. */
  areasAt(site: Site): Area[] {
    const { left, right } = this.reach.cells;
    return this.rowsAt(site).map(({ top, bottom }) => ({ top, bottom, left, right }));
  }

  /** `prefix` names its sheet. With `fixesOuterRows`, a row that is the same for every line gets a `$`. */
  write(site: Site, prefix: string, fixesOuterRows: boolean): string {
    const { range, letters } = this;
    if (range.top === null) return prefix + this.written;
    const top = letters.top + (range.$top || (fixesOuterRows && !this.followsLine('top')) ? '$' : '');
    const bottom =
      letters.bottom + (range.$bottom || (fixesOuterRows && !this.followsLine('bottom')) ? '$' : '');
    const colon = COLONS[range.trim ?? 'none'];
    return this.rowsAt(site)
      .map((rows) =>
        this.isOneCell && rows.top === rows.bottom
          ? `${prefix}${top}${rows.top}`
          : `${prefix}${top}${rows.top}${colon}${bottom}${rows.bottom}`,
      )
      .join();
  }

  /** Whether this end is another row for each line of the formula's innermost loop. */
  private followsLine(end: keyof Rows): boolean {
    const { reach, lineBefore } = this;
    const loop = lineBefore?.ends[end] ? lineBefore.loop : reach.loopOf[end];
    return loop !== undefined && loop === reach.ownLoops[0];
  }

  private rowsAt({ document, pass }: Site): Rows[] {
    const { use, written, home } = this;
    const rows = document.rowsOf(this.sheet);
    if (this.range.top === null) return [this.reach.cells];
    if (use === 'list') {
      const runs = this.reach.runs(rows, pass);
      if (runs.length > MAX_LISTED)
        throw refuseFormula(home, `would need over ${MAX_LISTED} ranges for ${written}. ${PICK_AMONG_ROWS}`);
      if (runs.length > 0) return runs;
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

  /** A plain range is kept wherever it would take in nothing but what was named. */
  private settleUse(use: ReferenceUse): ReferenceUse {
    if (use !== 'list' && use !== 'range') return use;
    const between = this.reach.findRowBetween();
    if (between === undefined) return 'range';
    if (use === 'list' && !this.lineBefore?.ends.top) return use;
    throw refuseFormula(
      this.home,
      `has ${this.written}, which would take in the copies of row ${between} too. ${PICK_AMONG_ROWS}`,
    );
  }
}

function writeColumn(column: number | null | undefined, isFixed: boolean | null | undefined): string {
  return typeof column === 'number' ? (isFixed ? '$' : '') + columnLetters(column) : '';
}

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
