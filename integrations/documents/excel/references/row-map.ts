import { fault } from '../../../../src/errors.js';
import { MAX_ROWS } from '../../../sheets/read/cells/address.js';
import { countBelow } from '../../../sheets/restate/cell-map.js';
import { type RowBlock, loopsAround, oneRow, type Rows, type RowPlan } from './row-plan.js';

/** One time through a loop. `top` and `bottom` are the first and the last new row that it gave. */
export interface Pass extends Rows {
  loop: RowBlock;
  /** The pass of the enclosing loop, if there is one. */
  outer: Pass | undefined;
}

export const WHOLE_SHEET: Rows = { top: 1, bottom: MAX_ROWS };
/** A row this far below all others is blank, and stays so when the user types a note under the document. */
const DISTANCE_OF_BLANK_ROW = 1000;

/**
 * Records where the rows of a template's sheet went in one document. A "new row" is a row of the filled sheet.
 *
 * Rows are added one by one, down to the template's last row with a tag. The rows below that are not recorded,
 * since they all move by `offset`.
 */
export class RowMap {
  /** For each row of the template, its new rows in order. */
  private readonly copies: number[][] = [];
  /** For each new row, from row 1, its row in the template and the innermost pass that gave it. */
  private readonly sources: number[] = [];
  private readonly passOfRow: (Pass | undefined)[] = [];
  private readonly passes = new Map<RowBlock, Pass[]>();
  private openPass: Pass | undefined;

  constructor(readonly plan: RowPlan) {}

  /** Adds a copy of the template's row `source`, and returns the number of the new row. */
  add(source: number): number {
    const row = this.sources.push(source);
    if (row + this.plan.lastRow - this.plan.lastTagged > MAX_ROWS)
      throw fault(
        'too-large',
        `The sheet "${this.plan.name}" would have over 1,048,576 rows. Split the data.`,
      );

    this.passOfRow.push(this.openPass);
    this.copies[source] ??= [];
    this.copies[source].push(row);
    return row;
  }

  startPass(loop: RowBlock): void {
    this.openPass = { loop, outer: this.openPass, top: this.sources.length + 1, bottom: 0 };
    const passes = this.passes.get(loop) ?? [];
    passes.push(this.openPass);
    this.passes.set(loop, passes);
  }

  endPass(): void {
    const pass = this.openPass as Pass;
    pass.bottom = this.sources.length;
    this.openPass = pass.outer;
  }

  /** How far the rows below the last tag have moved. */
  get offset(): number {
    return this.sources.length - this.plan.lastTagged;
  }

  /** A row that is sure to be blank. A reference to rows that were left out points here, and so gives no #REF!. */
  get blankRow(): number {
    return Math.min(this.plan.lastRow + this.offset + DISTANCE_OF_BLANK_ROW, MAX_ROWS);
  }

  /** The innermost pass that gave a new row. */
  passAt(row: number): Pass | undefined {
    return this.passOfRow[row - 1];
  }

  /**
   * The range from the first copy of any of these template rows to the last. Only the copies that lie `within`
   * some new rows count. It is `undefined` if there is no copy.
   */
  span({ top, bottom }: Rows, within = WHOLE_SHEET): Rows | undefined {
    const { lastTagged } = this.plan;
    let first = Infinity;
    let last = 0;
    for (let source = top; source <= Math.min(bottom, lastTagged); source++) {
      const copies = this.copies[source] ?? [];
      const start = countBelow(copies, within.top);
      const end = countBelow(copies, within.bottom + 1);
      if (start >= end) continue;
      first = Math.min(first, copies[start] as number);
      last = Math.max(last, copies[end - 1] as number);
    }

    if (bottom > lastTagged) {
      first = Math.min(first, Math.max(top, lastTagged + 1) + this.offset);
      // A range that ends at the sheet's last possible row still ends there, even if the rows moved up.
      last = bottom === MAX_ROWS ? MAX_ROWS : Math.min(bottom + this.offset, MAX_ROWS);
    }
    return first <= last ? { top: first, bottom: last } : undefined;
  }

  /** Like `span`, but split into several ranges so as to leave out the copies of other rows that lie between. */
  ranges(rows: Rows, within = WHOLE_SHEET): Rows[] {
    const span = this.span(rows, within);
    if (!span) return [];

    const ranges: Rows[] = [];
    const extend = (top: number, bottom: number): void => {
      const last = ranges.at(-1);
      if (last?.bottom === top - 1) last.bottom = bottom;
      else ranges.push({ top, bottom });
    };

    const recordedCount = this.sources.length;
    for (let row = span.top; row <= Math.min(span.bottom, recordedCount); row++) {
      const source = this.sources[row - 1] as number;
      if (source >= rows.top && source <= rows.bottom) extend(row, row);
    }
    if (span.bottom > recordedCount) extend(Math.max(span.top, recordedCount + 1), span.bottom);
    return ranges;
  }

  /**
   * The new places of something that covers these template rows, such as merged cells. Inside a loop it has one
   * place for each pass.
   */
  placesOf(rows: Rows): Rows[] {
    const [loop] = loopsAround(this.plan, rows);
    const passes = loop ? (this.passes.get(loop) ?? []) : [WHOLE_SHEET];
    return passes.flatMap((pass) => this.span(rows, pass) ?? []);
  }

  firstCopyOf(row: number): number | undefined {
    return this.span(oneRow(row))?.top;
  }

  /** How many new rows came from the template's rows 1 to `row`. */
  countDownTo(row: number): number {
    return this.span({ top: 1, bottom: row })?.bottom ?? 0;
  }

  /** The template's row that a new row is a copy of. */
  sourceOf(row: number): number {
    return this.sources[row - 1] ?? row - this.offset;
  }
}

/** Goes outwards from `pass` to find the pass of `loop`. Returns the whole sheet if there is none. */
export function passOf(loop: RowBlock | undefined, pass: Pass | undefined): Rows {
  let found = pass;
  while (found && found.loop !== loop) found = found.outer;
  return found ?? WHOLE_SHEET;
}
