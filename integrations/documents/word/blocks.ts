// Decides where the tags of each block go in a Word part. A block must repeat or drop whole XML elements, or the part
// would not be well-formed. So a tag that is typed within a paragraph or a table row may have to move out, to just
// before or after that element.
import type { Element } from '../../ooxml/xml.js';
import { matchBlocks } from '../tags/match-blocks.js';
import { slipIn, type Tag } from '../tags/tag.js';
import type { Item } from './items.js';

/** The new place of a tag: just before the start of `unit`, or just after its end. */
export interface Move {
  unit: Element;
  side: 'start' | 'end';
}

export interface BlockPlacement {
  moves: Map<Item, Move>;
  /** The paragraphs and rows that hold nothing but moved tags, and so are to be removed. */
  emptied: Set<Element>;
}

/** The indexes among the items of a block's tags: the opening one, any `else`, and the closing one. */
type Block = number[];

export function placeBlocks(items: readonly Item[]): BlockPlacement {
  const placer = new BlockPlacer(items);
  for (const block of listBlocks(items)) placer.place(block);
  return { moves: placer.moves, emptied: placer.findEmptied() };
}

class BlockPlacer {
  readonly moves = new Map<Item, Move>();

  constructor(private readonly items: readonly Item[]) {}

  /** Records the moves that one block needs. Inner blocks must be placed first. */
  place(block: Block): void {
    const tagItems = block.map((index) => this.itemAt(index));
    const opening = tagItems[0] as Item;
    if (tagItems.some(({ within }) => within !== opening.within))
      throw slipIn(
        opening.tag as Tag,
        "the block ends partway through one of Word's fields. Put its tags outside the field, which Alt+F9 shows.",
      );

    // The first depth at which the tags are in different elements. There is none if they share one text element.
    const depth = opening.path.findIndex((element, at) => tagItems.some(({ path }) => path[at] !== element));
    if (depth < 0) return;

    // If each tag is nested alike, as in "p,r,t", the XML between two tags closes as many elements as it opens. The
    // tags can then stay, unless they are in different table cells.
    const nestings = tagItems.map(({ path }) => namesFrom(path, depth).join());
    const canStay = nestings.every((nesting) => nesting === nestings[0] && !nesting.includes('tc'));
    const isInOneParagraph = !namesFrom(opening.path, depth).includes('p');
    if (canStay && isInOneParagraph) return;

    const moves = block.map((_, position) => this.findMove(block, position, depth));
    if (moves.every((move) => move !== undefined)) {
      for (const [position, move] of moves.entries()) this.moves.set(tagItems[position] as Item, move);
    } else if (!canStay)
      throw slipIn(
        opening.tag as Tag,
        'the block ends partway through a table or a link. Put its tags in paragraphs of their own.',
      );
  }

  findEmptied(): Set<Element> {
    const emptied = new Set<Element>();
    for (const [index, item] of this.items.entries()) {
      const unit = this.moves.get(item)?.unit;
      if (unit?.name !== 'p' && unit?.name !== 'tr') continue;
      if (this.isAtEdge(index, unit, 'start') && this.isAtEdge(index, unit, 'end')) emptied.add(unit);
    }
    return emptied;
  }

  /** Where the block's tag at `position` can move, if anywhere. `depth` is where the paths of its tags part. */
  private findMove(block: Block, position: number, depth: number): Move | undefined {
    const index = block[position] as number;
    const { path } = this.itemAt(index);
    const commonParent = path[depth - 1] as Element;
    // A block that spans several cells of a row takes the whole row.
    const unit = commonParent.name === 'tr' ? commonParent : path[depth];
    if (!unit) return undefined;

    if (unit.name === 'tr' && position === 0) return { unit, side: 'start' };
    if (unit.name === 'tr' && position === block.length - 1) return { unit, side: 'end' };
    if (unit === commonParent) return undefined;
    if (this.isAtEdge(index, unit, 'start')) return { unit, side: 'start' };
    if (this.isAtEdge(index, unit, 'end')) return { unit, side: 'end' };
    return undefined;
  }

  /** Whether only blank text and moved tags lie between an item and one side of `unit`. */
  private isAtEdge(index: number, unit: Element, side: Move['side']): boolean {
    const step = side === 'start' ? -1 : 1;
    for (let next = index + step; this.items[next]?.path.includes(unit); next += step) {
      const item = this.itemAt(next);
      if (!this.moves.has(item) && item.text?.trim() !== '') return false;
    }
    return true;
  }

  private itemAt(index: number): Item {
    return this.items[index] as Item;
  }
}

function namesFrom(path: readonly Element[], depth: number): string[] {
  return path.slice(depth).map(({ name }) => name);
}

/** Lists the blocks, with inner blocks before those around them. */
function listBlocks(items: readonly Item[]): Block[] {
  const indexes = new Map<Tag, number>();
  for (const [index, { tag }] of items.entries()) if (tag) indexes.set(tag, index);
  return matchBlocks([...indexes.keys()]).map((tags) => tags.map((tag) => indexes.get(tag) as number));
}
