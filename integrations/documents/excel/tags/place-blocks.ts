// A block either works within its cells, or on whole rows. The tags of the second kind move out to the edges of rows.
import { groupBy } from '../../../../src/options/records.js';
import { cellAddress } from '../../../sheets/read/cells/address.js';
import { isBlockTag, matchBlocks, opensLoop } from '../../tags/match-blocks.js';
import { slipIn, type Tag } from '../../tags/tag.js';
import type { RowBlock, Rows } from '../references/row-plan.js';
import { type CellItem, showsSomething } from './cell-items.js';

export type RowEdge = 'before' | 'after';

export interface PlacedBlocks {
  /** The edge of its row to which each tag of a block of rows moves. */
  edges: Map<Tag, RowEdge>;
  blocks: RowBlock[];
  /** For each of those blocks, the tag that ends it. */
  ends: Map<RowBlock, Tag>;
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
  private readonly rows: Map<number, CellItem[]>;
  private readonly edges = new Map<Tag, RowEdge>();

  /** The rows that show nothing, and are still a part of their block's lines. */
  private readonly mergedRows = new Set<number>();

  constructor(
    private readonly items: readonly CellItem[],
    private readonly merges: readonly Rows[],
  ) {
    this.rows = new Map(groupBy(items, ({ cell }) => cell.row).map((row) => [row[0].cell.row, row]));
  }

  place(): PlacedBlocks {
    const itemOf = new Map(
      this.items.flatMap((item) => (item.tag ? [[item.tag, item as TagItem] as const] : [])),
    );
    const all = matchBlocks([...itemOf.keys()]).map((tags) => tags.map((tag) => itemOf.get(tag) as TagItem));
    const ofRows = all.filter((block) => this.worksOnRows(block));
    for (const block of ofRows) this.chooseEdges(block);
    for (const block of all) if (!ofRows.includes(block)) this.checkHoldsNoRows(block);

    const tagRows = new Set<number>();
    for (const [number, row] of this.rows) {
      if (row.some(showsSomething) || this.mergedRows.has(number)) this.checkOrder(row);
      else if (row.some(({ tag }) => tag && this.edges.has(tag))) tagRows.add(number);
    }
    const ends = new Map(ofRows.flatMap((block) => this.branchesOf(block, tagRows)));
    return { edges: this.edges, blocks: [...ends.keys()], ends, tagRows };
  }

  private worksOnRows(block: readonly TagItem[]): boolean {
    const [first, last] = endsOf(block);
    if (first.cell.row !== last.cell.row) return true;
    if (first.cell === last.cell) return opensLoop(first.tag) && this.wouldRunTogether(block);
    if (block.some(({ tag }) => opensLoop(tag))) return true;
    // A condition over some cells of a line must not take the line's amount with it.
    return block.length === 2 && !this.shownBefore(first) && !this.shownAfter(last);
  }

  /** A loop that is all of its cell, and has nothing to part its items by, is meant for a column. */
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
      // A tag that starts or ends its row needs only that edge. Any other takes its whole row into the block.
      const ownEdge = isOneRow || (item === last && endsMerge) ? undefined : this.edgeAt(item);
      if (ownEdge) this.edges.set(item.tag, ownEdge);
      else if (item !== first && item !== last)
        throw slipIn(
          item.tag,
          "it stands in the middle of a row. Give it and the block's other tags rows of their own.",
        );
      else {
        if (!isOneRow && CONDITION.test(first.tag.source)) this.checkNoNeighbour(item, first);
        this.edges.set(item.tag, item === first ? 'before' : 'after');
      }
    }
  }

  private edgeAt(item: CellItem): RowEdge | undefined {
    if (!this.shownBefore(item)) return 'before';
    return this.shownAfter(item) ? undefined : 'after';
  }

  private checkNoNeighbour(item: TagItem, first: TagItem): void {
    const outside = item === first ? this.shownBefore(item) : this.shownAfter(item);
    if (outside)
      throw slipIn(
        item.tag,
        `the block's rows go whole, and would take ${cellAddress(outside.cell)} with them. Give each row a block of its own.`,
      );
  }

  private checkHoldsNoRows(block: readonly TagItem[]): void {
    const [first, last] = endsOf(block);
    const inner = this.between(first, last).find(({ tag }) => tag && this.edges.has(tag));
    if (inner?.tag)
      throw slipIn(
        first.tag,
        `the block has only a part of the row that ${inner.tag.written} repeats. Give its tags rows of their own.`,
      );
  }

  /** No block can start before a row that another has ended after. */
  private checkOrder(row: readonly CellItem[]): void {
    const tags = row.flatMap(({ tag }) => (tag && this.edges.has(tag) ? tag : []));
    const firstAfter = tags.findIndex((tag) => this.edges.get(tag) === 'after');
    const late = tags.slice(firstAfter + 1).find((tag) => this.edges.get(tag) === 'before');
    if (firstAfter >= 0 && late)
      throw slipIn(
        late,
        'two blocks stand side by side, and a row can repeat for only one. Put one below the other.',
      );
  }

  /** The rows between each tag of a block and the next. */
  private branchesOf(block: readonly TagItem[], tagRows: ReadonlySet<number>): [RowBlock, Tag][] {
    const keepsRowOut = ({ cell, tag }: TagItem, edge: RowEdge): boolean =>
      tagRows.has(cell.row) || this.edges.get(tag) === edge;
    return block.slice(1).map((end, index) => {
      const start = block[index] as TagItem;
      const top = keepsRowOut(start, 'after') ? start.cell.row + 1 : start.cell.row;
      const bottom = keepsRowOut(end, 'before') ? end.cell.row - 1 : end.cell.row;
      return [{ top, bottom, tag: start.tag, repeats: opensLoop(start.tag) }, end.tag];
    });
  }

  private rowOf({ cell }: CellItem): CellItem[] {
    return this.rows.get(cell.row) as CellItem[];
  }

  /** The items between two of one row. */
  private between(first: CellItem, last: CellItem): CellItem[] {
    const row = this.rowOf(first);
    return row.slice(row.indexOf(first) + 1, row.indexOf(last));
  }

  /** The nearest item in the same row that shows something. */
  private shownBefore(item: CellItem): CellItem | undefined {
    const row = this.rowOf(item);
    return row.slice(0, row.indexOf(item)).findLast(showsSomething);
  }

  private shownAfter(item: CellItem): CellItem | undefined {
    const row = this.rowOf(item);
    return row.slice(row.indexOf(item) + 1).find(showsSomething);
  }
}

function endsOf(block: readonly TagItem[]): [TagItem, TagItem] {
  return [block[0] as TagItem, block.at(-1) as TagItem];
}
