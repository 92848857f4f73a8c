// A block must repeat whole elements. Its tags move out to the paragraphs or rows that they stand around.
import type { Element } from '../../ooxml/xml.js';
import { matchBlocks } from '../tags/match-blocks.js';
import { slipIn, type Tag } from '../tags/tag.js';
import type { Item } from './items.js';

/** Where a tag goes instead. */
export interface Move {
  unit: Element;
  side: 'start' | 'end';
}

/** The index of each tag of a block: the opening one, any `else`, and the closing one. */
type Block = number[];

/** The tags to move, and the paragraphs and rows that have nothing else in them. */
export function placeBlocks(items: readonly Item[]): { moves: Map<Item, Move>; emptied: Set<Element> } {
  const moves = new Map<Item, Move>();
  const at = (index: number): Item => items[index] as Item;

  /** Whether nothing is left in `unit` on one side of an item. */
  function isAtEdge(index: number, unit: Element, step: 1 | -1): boolean {
    for (let next = index + step; items[next]?.path.includes(unit); next += step)
      if (!moves.has(at(next)) && at(next).text?.trim() !== '') return false;
    return true;
  }

  function findMoves(block: Block, depth: number): (Move | undefined)[] {
    const shared = at(block[0] as number).path[depth - 1] as Element;
    return block.map((index, position) => {
      const unit = shared.name === 'tr' ? shared : at(index).path[depth];
      if (!unit) return undefined;
      if (unit.name === 'tr' && position === 0) return { unit, side: 'start' };
      if (unit.name === 'tr' && position === block.length - 1) return { unit, side: 'end' };
      if (unit === shared) return undefined;
      return isAtEdge(index, unit, -1)
        ? { unit, side: 'start' }
        : isAtEdge(index, unit, 1)
          ? { unit, side: 'end' }
          : undefined;
    });
  }

  for (const block of listBlocks(items)) {
    if (new Set(block.map((index) => at(index).within)).size > 1)
      throw slipIn(
        at(block[0] as number).tag as Tag,
        "the block ends partway through one of Word's fields. Put its tags outside the field, which Alt+F9 shows.",
      );
    const paths = block.map((index) => at(index).path);
    const [first] = paths as [Element[]];
    const parting = first.findIndex((element, depth) => paths.some((path) => path[depth] !== element));
    if (parting < 0) continue;
    const shapes = paths.map((path) =>
      path
        .slice(parting)
        .map(({ name }) => name)
        .join(),
    );
    const canStay = shapes.every((shape) => shape === shapes[0] && !shape.includes('tc'));
    // Between runs of one paragraph, the text simply flows on.
    if (canStay && !first.slice(parting).some(({ name }) => name === 'p')) continue;
    const found = findMoves(block, parting);
    if (found.every((move) => move !== undefined))
      found.forEach((move, position) => moves.set(at(block[position] as number), move));
    else if (!canStay)
      throw slipIn(
        at(block[0] as number).tag as Tag,
        'the block ends partway through a table or a link. Put its tags in paragraphs of their own.',
      );
  }

  const emptied = items.flatMap((item, index) => {
    const unit = moves.get(item)?.unit;
    return unit && ['p', 'tr'].includes(unit.name) && isAtEdge(index, unit, -1) && isAtEdge(index, unit, 1)
      ? unit
      : [];
  });
  return { moves, emptied: new Set(emptied) };
}

/** Inner blocks come before those around them. */
function listBlocks(items: readonly Item[]): Block[] {
  const indexes = new Map(items.flatMap(({ tag }, index) => (tag ? [[tag, index] as const] : [])));
  return matchBlocks([...indexes.keys()]).map((tags) => tags.map((tag) => indexes.get(tag) as number));
}
