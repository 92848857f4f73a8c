// Which rows of a template's sheet belong to blocks. In this folder a "loop" is a block whose rows repeat, a
// "pass" is one time through a loop, and a "line" is the rows that one pass gives, such as one item of an invoice.
import type { Area } from '../../../sheets/read/cells/address.js';
import type { DeclaredTable } from '../../../sheets/read/xlsx/read-worksheet.js';
import type { Tag } from '../../tags/tag.js';

/** A range of rows. Both ends are included, and rows count from 1. */
export type Rows = Pick<Area, 'top' | 'bottom'>;

/** The rows between two tags of a block. With an `{{else}}`, a block has two of these. */
export interface RowBlock extends Rows {
  /** The tag that opens these rows, such as `{{#each rows}}` or `{{else}}`. */
  tag: Tag;
  /** Whether the rows may be written more than once. Such a block is called a loop. */
  repeats: boolean;
}

/** What is known of a template's sheet before it is filled: which of its rows may be repeated or left out. */
export interface RowPlan {
  /** The sheet's name in the template. */
  name: string;
  /** An inner block is listed before the block around it. */
  blocks: readonly RowBlock[];
  /** The rows that hold only the tags of blocks, and are never written. */
  tagRows: ReadonlySet<number>;
  /** The last row that has a tag, or 0. All rows below it move by the same distance. */
  lastTagged: number;
  lastRow: number;
  /** Whether a row has a value, a tag or a formula in any of these columns. */
  hasContent: (row: number, columns: Pick<Area, 'left' | 'right'>) => boolean;
  /** Whether a row has a formula in any of these columns. */
  hasFormula: RowPlan['hasContent'];
}

export function contains(outer: Rows, inner: Rows): boolean {
  return outer.top <= inner.top && inner.bottom <= outer.bottom;
}

export function overlaps(a: Rows, b: Rows): boolean {
  return a.top <= b.bottom && b.top <= a.bottom;
}

export function oneRow(row: number): Rows {
  return { top: row, bottom: row };
}

/** Lists the rows of a range: 5, 6 and 7 for rows 5 to 7. */
export function rowNumbersOf({ top, bottom }: Rows): number[] {
  return Array.from({ length: bottom - top + 1 }, (_, index) => top + index);
}

/** The loops that hold all of these rows, from the innermost outwards. */
export function loopsAround({ blocks }: RowPlan, rows: Rows): RowBlock[] {
  return blocks.filter((block) => block.repeats && contains(block, rows));
}

/** The rows of an Excel table between its header and its totals. */
export function tableBodyOf({ area, hasHeader, totalsRows }: DeclaredTable): Rows {
  return { top: area.top + Number(hasHeader), bottom: area.bottom - totalsRows };
}
