// Decides what each block applies to. Some blocks work on the text within cells, such as
// `{{#if Paid}}Paid{{/if}}`. Others repeat or leave out whole rows, and are called row blocks. Each tag of a row
// block is treated as standing just before or just after its row, whichever cell it was typed in.
import { groupBy } from '../../../../src/options/records.js';
import { cellAddress } from '../../../sheets/read/cells/address.js';
import { isBlockTag, matchBlocks, opensLoop } from '../../tags/match-blocks.js';
import { slipIn, type Tag } from '../../tags/tag.js';
import type { RowBlock, Rows } from '../references/row-plan.js';
import { type CellItem, showsSomething } from './cell-items.js';

export type RowEdge = 'before' | 'after';

export interface PlacedBlocks {
  /** For each tag of a row block, whether it counts as standing before or after its row. */
  edges: Map<Tag, RowEdge>;
  blocks: RowBlock[];
  /** For each of those blocks, the tag that ends it. */
  ends: Map<RowBlock, Tag>;
  /** The rows that hold only the tags of row blocks, and are never written. */
  tagRows: Set<number>;
}

type TagItem = CellItem & { tag: Tag };

/** Matches the ", " of `{{#each rows}}{{Item}}, {{/each}}`, at either end of what is repeated. */
const SEPARATOR = /^[\s,;/|+]|[\s,;/|+]$/;

/** Matches `{{#if Discount}}`. */
const CONDITION = /^\{\{~?#(if|unless)\b/;

export function placeRowBlocks(items: readonly CellItem[], merges: readonly Rows[]): PlacedBlocks {
  return new BlockPlacer(items, merges).place();
}

class BlockPlacer {
  /** The items of each row that has tags. */
  private readonly rows: Map<number, CellItem[]>;
  private readonly edges = new Map<Tag, RowEdge>();
  /** The rows with a closing tag that are the last row of merged cells in the block. They are written even if blank. */
  private readonly mergedRows = new Set<number>();

  constructor(
    private readonly items: readonly CellItem[],
    private readonly merges: readonly Rows[],
  ) {
    this.rows = new Map(groupBy(items, ({ cell }) => cell.row).map((row) => [row[0].cell.row, row]));
  }

  place(): PlacedBlocks {
    const itemOfTag = new Map<Tag, TagItem>();
    for (const item of this.items) if (item.tag) itemOfTag.set(item.tag, item as TagItem);
    // Here a block is the list of its tags: the opening one, any `{{else}}`, and the closing one.
    const blocks = matchBlocks([...itemOfTag.keys()]).map((tags) =>
      tags.map((tag) => itemOfTag.get(tag) as TagItem),
    );

    const rowBlocks = blocks.filter((block) => this.worksOnRows(block));
    for (const block of rowBlocks) this.chooseEdges(block);
    for (const block of blocks) if (!rowBlocks.includes(block)) this.checkHoldsNoRowBlock(block);

    const tagRows = new Set<number>();
    for (const [number, row] of this.rows) {
      if (row.some(showsSomething) || this.mergedRows.has(number)) this.checkOrder(row);
      else if (row.some(({ tag }) => tag && this.edges.has(tag))) tagRows.add(number);
    }
    const ends = new Map(rowBlocks.flatMap((block) => this.branchesOf(block, tagRows)));
    return { edges: this.edges, blocks: [...ends.keys()], ends, tagRows };
  }

  private worksOnRows(block: readonly TagItem[]): boolean {
    const [first, last] = endsOf(block);
    if (first.cell.row !== last.cell.row) return true;
    if (first.cell === last.cell) return opensLoop(first.tag) && this.wouldRunTogether(block);
    if (block.some(({ tag }) => opensLoop(tag))) return true;
    // A condition applies to its row only if it encloses all that the row shows, and has no `{{else}}`. One around
    // a few cells must not remove the line's amount with them.
    return block.length === 2 && !this.shownBefore(first) && !this.shownAfter(last);
  }

  /**
   * Whether a loop fills its whole cell and has no separator, as `{{#each rows}}{{Item}}{{/each}}` does. Its
   * items would run together in one cell, so it is taken to repeat the row.
   */
  private wouldRunTogether(block: readonly TagItem[]): boolean {
    const [first, last] = endsOf(block);
    const inner = this.between(first, last);
    const isWholeCell = [this.shownBefore(first), this.shownAfter(last)].every(
      (item) => item?.cell !== first.cell,
    );
    const text = inner.map((item) => item.text ?? 'tag').join('');
    return isWholeCell && !inner.some(({ tag }) => tag && isBlockTag(tag)) && !SEPARATOR.test(text);
  }

  private chooseEdges(block: readonly TagItem[]): void {
    const [first, last] = endsOf(block);
    const isOneRow = first.cell.row === last.cell.row;
    const endsMerge = this.merges.some(
      ({ top, bottom }) => bottom === last.cell.row && top >= first.cell.row && top < bottom,
    );
    if (endsMerge) this.mergedRows.add(last.cell.row);

    for (const item of block) {
      // A tag at the start or the end of its row goes to that edge. Any other takes its whole row into the block.
      const includesOwnRow = isOneRow || (item === last && endsMerge);
      const ownEdge = includesOwnRow ? undefined : this.edgeAt(item);
      if (ownEdge) {
        this.edges.set(item.tag, ownEdge);
        continue;
      }

      if (item !== first && item !== last)
        throw slipIn(
          item.tag,
          "it stands in the middle of a row. Give it and the block's other tags rows of their own.",
        );
      if (!isOneRow && CONDITION.test(first.tag.source)) this.checkNoNeighbour(item, first);
      this.edges.set(item.tag, item === first ? 'before' : 'after');
    }
  }

  /** The edge of its row that an item stands at, or `undefined` if something shows on both sides of it. */
  private edgeAt(item: CellItem): RowEdge | undefined {
    if (!this.shownBefore(item)) return 'before';
    return this.shownAfter(item) ? undefined : 'after';
  }

  /** Refuses a condition over several rows that would also remove a cell outside its tags. */
  private checkNoNeighbour(item: TagItem, first: TagItem): void {
    const outside = item === first ? this.shownBefore(item) : this.shownAfter(item);
    if (outside)
      throw slipIn(
        item.tag,
        `the block's rows go whole, and would take ${cellAddress(outside.cell)} with them. Give each row a block of its own.`,
      );
  }

  /** Refuses a block within cells that has a row block inside it. */
  private checkHoldsNoRowBlock(block: readonly TagItem[]): void {
    const [first, last] = endsOf(block);
    const inner = this.between(first, last).find(({ tag }) => tag && this.edges.has(tag));
    if (inner?.tag)
      throw slipIn(
        first.tag,
        `the block has only a part of the row that ${inner.tag.written} repeats. Give its tags rows of their own.`,
      );
  }

  /** Refuses a row in which a tag that goes after the row is followed by one that goes before it. */
  private checkOrder(row: readonly CellItem[]): void {
    const tags = row.flatMap(({ tag }) => (tag && this.edges.has(tag) ? tag : []));
    const firstAfter = tags.findIndex((tag) => this.edges.get(tag) === 'after');
    const misplaced = tags.slice(firstAfter + 1).find((tag) => this.edges.get(tag) === 'before');
    if (firstAfter >= 0 && misplaced)
      throw slipIn(
        misplaced,
        'two blocks stand side by side, and a row can repeat for only one. Put one below the other.',
      );
  }

  /** The rows between each tag of a block and the next, each paired with the tag that ends them. */
  private branchesOf(
    block: readonly TagItem[],
    tagRows: ReadonlySet<number>,
  ): [branch: RowBlock, endTag: Tag][] {
    const excludesOwnRow = ({ cell, tag }: TagItem, edge: RowEdge): boolean =>
      tagRows.has(cell.row) || this.edges.get(tag) === edge;
    return block.slice(1).map((end, index) => {
      const start = block[index] as TagItem;
      const top = excludesOwnRow(start, 'after') ? start.cell.row + 1 : start.cell.row;
      const bottom = excludesOwnRow(end, 'before') ? end.cell.row - 1 : end.cell.row;
      return [{ top, bottom, tag: start.tag, repeats: opensLoop(start.tag) }, end.tag];
    });
  }

  private rowOf({ cell }: CellItem): CellItem[] {
    return this.rows.get(cell.row) as CellItem[];
  }

  /** The items between two items of the same row. */
  private between(first: CellItem, last: CellItem): CellItem[] {
    const row = this.rowOf(first);
    return row.slice(row.indexOf(first) + 1, row.indexOf(last));
  }

  /** The nearest earlier item in the same row that shows something. */
  private shownBefore(item: CellItem): CellItem | undefined {
    const row = this.rowOf(item);
    return row.slice(0, row.indexOf(item)).findLast(showsSomething);
  }

  private shownAfter(item: CellItem): CellItem | undefined {
    const row = this.rowOf(item);
    return row.slice(row.indexOf(item) + 1).find(showsSomething);
  }
}

function endsOf(block: readonly TagItem[]): [first: TagItem, last: TagItem] {
  return [block[0] as TagItem, block.at(-1) as TagItem];
}
