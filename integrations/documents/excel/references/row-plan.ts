import type { Area } from '../../../sheets/read/cells/address.js';
import type { Tag } from '../../tags/tag.js';

/** Some rows, with both ends in them. */
export type Rows = Pick<Area, 'top' | 'bottom'>;

/** The rows between two tags of a block. With an `{{else}}`, a block has two of these. */
export interface RowBlock extends Rows {
  /** The tag before the rows. */
  tag: Tag;
  /** Whether the rows may be written more than once. Such a block is called a loop. */
  repeats: boolean;
}

/** What is known of a template's sheet before it is filled: which of its rows repeat or go. */
export interface RowPlan {
  name: string;
  /** A block comes after those within it. */
  blocks: readonly RowBlock[];
  /** The rows that hold only the tags of blocks, and are never written. */
  tagRows: ReadonlySet<number>;
  /** The last row that has a tag, or 0. All rows below it move as one. */
  lastTagged: number;
  lastRow: number;
  /** Whether a row has a value, a tag or a formula in any of these columns. */
  hasContent: (row: number, columns: Pick<Area, 'left' | 'right'>) => boolean;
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

export function numbersOf({ top, bottom }: Rows): number[] {
  return Array.from({ length: bottom - top + 1 }, (_, index) => top + index);
}

/** The loops that hold all of these rows, from the innermost outwards. */
export function loopsAround({ blocks }: RowPlan, rows: Rows): RowBlock[] {
  return blocks.filter((block) => block.repeats && contains(block, rows));
}
