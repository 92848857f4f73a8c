import { fault } from '../../../../src/errors.js';
import { MAX_ROWS } from '../../../sheets/read/cells/address.js';
import { countBelow } from '../../../sheets/restate/cell-map.js';
import { type RowBlock, loopsAround, oneRow, type Rows, type RowPlan } from './row-plan.js';

/** One time through a loop, with the new rows that it gave. */
export interface Pass extends Rows {
  loop: RowBlock;
  outer: Pass | undefined;
}

export const WHOLE_SHEET: Rows = { top: 1, bottom: MAX_ROWS };
/** A row this far below all others is blank, and stays so when the user types a note under the document. */
const DISTANCE_OF_BLANK_ROW = 1000;

/** Where the rows of a template's sheet went in one document. It is told each row down to the last that has a tag. */
export class RowMap {
  /** For each row of the template, its new rows in order. */
  private readonly copies: number[][] = [];
  /** For each new row, from row 1, its row in the template and the innermost pass that gave it. */
  private readonly sources: number[] = [];
  private readonly passOfRow: (Pass | undefined)[] = [];
  private readonly passes = new Map<RowBlock, Pass[]>();
  private openPass: Pass | undefined;

  constructor(readonly plan: RowPlan) {}

  /** Adds a copy of a template's row, and gives its number. */
  add(source: number): number {
    const row = this.sources.push(source);
    if (row + this.plan.lastRow - this.plan.lastTagged > MAX_ROWS)
      throw fault(
        'too-large',
        `The sheet "${this.plan.name}" would have over 1,048,576 rows. Split the data.`,
      );
    this.passOfRow.push(this.openPass);
    (this.copies[source] ??= []).push(row);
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

  /** What a formula refers to in place of rows that are gone, so that they count as blank and not as #REF!. */
  get blankRow(): number {
    return Math.min(this.plan.lastRow + this.offset + DISTANCE_OF_BLANK_ROW, MAX_ROWS);
  }

  passAt(row: number): Pass | undefined {
    return this.passOfRow[row - 1];
  }

  /** From the first copy of any of these rows to the last, among the new rows `within`. */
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
      last = bottom === MAX_ROWS ? MAX_ROWS : Math.min(bottom + this.offset, MAX_ROWS);
    }
    return first <= last ? { top: first, bottom: last } : undefined;
  }

  /** The same, without the copies of other rows that stand between them. */
  runs(rows: Rows, within = WHOLE_SHEET): Rows[] {
    const span = this.span(rows, within);
    if (!span) return [];
    const runs: Rows[] = [];
    const extend = (top: number, bottom: number): void => {
      const last = runs.at(-1);
      if (last?.bottom === top - 1) last.bottom = bottom;
      else runs.push({ top, bottom });
    };
    const count = this.sources.length;
    for (let row = span.top; row <= Math.min(span.bottom, count); row++) {
      const source = this.sources[row - 1] as number;
      if (source >= rows.top && source <= rows.bottom) extend(row, row);
    }
    if (span.bottom > count) extend(Math.max(span.top, count + 1), span.bottom);
    return runs;
  }

  /** The new places of something that lies over these rows, such as a merge. Within a loop it has one in each pass. */
  placesOf(rows: Rows): Rows[] {
    const [loop] = loopsAround(this.plan, rows);
    const passes = loop ? (this.passes.get(loop) ?? []) : [WHOLE_SHEET];
    return passes.flatMap((pass) => this.span(rows, pass) ?? []);
  }

  firstCopyOf(row: number): number | undefined {
    return this.span(oneRow(row))?.top;
  }

  /** How many new rows the template's rows down to this one gave. */
  countDownTo(row: number): number {
    return this.span({ top: 1, bottom: row })?.bottom ?? 0;
  }

  /** The template's row that a new row is a copy of. */
  sourceOf(row: number): number {
    return this.sources[row - 1] ?? row - this.offset;
  }
}

/** The pass of `loop` that `pass` is or lies within. Without a loop, it is the whole sheet. */
export function passOf(loop: RowBlock | undefined, pass: Pass | undefined): Rows {
  let found = pass;
  while (found && found.loop !== loop) found = found.outer;
  return found ?? WHOLE_SHEET;
}
