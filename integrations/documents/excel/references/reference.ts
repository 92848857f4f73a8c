import type { RangeA1 } from '@borgar/fx/xlsx';
import { type Area, columnLetters, MAX_COLUMNS, MAX_ROWS } from '../../../sheets/read/cells/address.js';
import { type FormulaHome, refuseFormula, type Site } from './home.js';
import { Reach, type NamedCells } from './reach.js';
import { contains, oneRow, type Rows, type RowPlan } from './row-plan.js';
import type { ReferenceUse, UsedReference } from './usage.js';

/** Excel takes 255 arguments, and the function may have others. */
const MAX_LISTED = 250;

/** A reference such as `$D6`, `B6:D9` or `5:7`, without the name of its sheet. */
export class Reference {
  private readonly reach: Reach;
  private readonly use: ReferenceUse;
  private readonly isOneCell: boolean;
  /** The columns as they are written, each with its `$`. Whole rows have none. */
  private readonly columns: [left: string, right: string];

  constructor(
    readonly sheet: RowPlan,
    private readonly written: string,
    private readonly range: RangeA1,
    { use, isFactor }: UsedReference,
    private readonly home: FormulaHome,
  ) {
    const letters = (column: number | null | undefined, isFixed: boolean | null | undefined): string =>
      typeof column === 'number' ? (isFixed ? '$' : '') + columnLetters(column) : '';
    this.columns = [letters(range.left, range.$left), letters(range.right, range.$right)];
    this.isOneCell = !written.includes(':');
    this.reach = new Reach(sheet, toTarget(range), sheet === home.sheet ? home.row : undefined);
    this.use = this.settleUse(use);

    const { place, book } = home;
    const [loop] = this.reach.openLoops;
    if (this.use === 'cell' && loop && !this.reach.topBefore) {
      const isInLine = sheet === home.sheet && home.row !== undefined && contains(loop, oneRow(home.row));
      book.report({ kind: 'first-row-only', text: written, place, isInLine });
    }
    if (isFactor && this.reach.topBefore) book.report({ kind: 'previous-line', text: written, place });
  }

  /** The cells that it stands for in a document. It is several areas only as a list. */
  areasAt(site: Site): Area[] {
    const { left, right } = this.reach.target;
    return this.rowsAt(site).map(({ top, bottom }) => ({ top, bottom, left, right }));
  }

  /** `prefix` names its sheet. With `holdsStill`, a row that is the same for every pass gets a `$`. */
  write(site: Site, prefix: string, holdsStill: boolean): string {
    const { range, reach, columns } = this;
    if (range.top === null) return prefix + this.written;
    const top = columns[0] + (range.$top || (holdsStill && !reach.travels('top')) ? '$' : '');
    const bottom = columns[1] + (range.$bottom || (holdsStill && !reach.travels('bottom')) ? '$' : '');
    const colon = COLONS[range.trim ?? 'none'];
    return this.rowsAt(site)
      .map((rows) =>
        this.isOneCell && rows.top === rows.bottom
          ? `${prefix}${top}${rows.top}`
          : `${prefix}${top}${rows.top}${colon}${bottom}${rows.bottom}`,
      )
      .join();
  }

  private rowsAt({ document, pass }: Site): Rows[] {
    const rows = document.rowsOf(this.sheet);
    if (this.range.top === null) return [this.reach.target];
    if (this.use === 'list') {
      const runs = this.reach.runs(rows, pass);
      if (runs.length > MAX_LISTED)
        throw this.refuse(`would need over ${MAX_LISTED} ranges for ${this.written}`);
      if (runs.length > 0) return runs;
    }
    const span = this.reach.span(rows, pass) ?? oneRow(rows.blankRow);
    if (this.use === 'cell' || this.use === 'start') return [oneRow(span.top)];
    return [this.use === 'end' ? oneRow(span.bottom) : span];
  }

  /** A plain range is kept wherever it would take in nothing but what was named. */
  private settleUse(use: ReferenceUse): ReferenceUse {
    if (use !== 'list' && use !== 'range') return use;
    const between = this.reach.findRowBetween();
    if (between === undefined) return 'range';
    if (use === 'list' && !this.reach.topBefore) return use;
    throw this.refuse(`has ${this.written}, which would take in the copies of row ${between} too`);
  }

  private refuse(problem: string): Error {
    return refuseFormula(
      this.home,
      `${problem}. Let the range cover all of the block's rows, and pick among them with SUMIF or SUBTOTAL.`,
    );
  }
}

/** A dot beside the colon trims the blank cells at that end of a range. */
const COLONS = { none: ':', head: '.:', tail: ':.', both: '.:.' };

function toTarget({ top, bottom, left, right, $top, $bottom }: RangeA1): NamedCells {
  return {
    top: (top ?? 0) + 1,
    bottom: (bottom ?? MAX_ROWS - 1) + 1,
    left: left ?? 0,
    right: right ?? MAX_COLUMNS - 1,
    isTopFixed: top === null || $top === true,
    isBottomFixed: top === null || $bottom === true,
  };
}
