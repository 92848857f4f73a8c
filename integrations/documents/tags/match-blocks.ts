import { slipIn, type Tag, withoutBrackets } from './tag.js';

/** The tags of a block: the opening one, any `{{else}}`, and the closing one. */
export type TagBlock = [Tag, ...Tag[]];

/** These two capture a block's name: the "each" of `{{#each rows}}` and of `{{/each}}`. */
const OPENS = /^\{\{~?(?:#[>*]?|\^)\s*(\[[^\]]*\]|[^\s~}]+)/;
const CLOSES = /^\{\{~?\/\s*(\[[^\]]*\]|[^\s~}]*)/;
/** Matches `{{else}}`, `{{else if Paid}}` and `{{^}}`. */
const DIVIDES = /^\{\{~?(else(?![^\s~}])|\^~?\}\})/;

/** Gives the "each" of `{{#each rows}}` and of `{{else each rows}}`, and the "rows" of `{{#rows}}`. */
const REPEATING = /^\{\{~?(?:#|else\s)\s*([^\s~}]+)/;
/** The block helpers that never repeat their content. */
const AT_MOST_ONCE = ['if', 'unless', 'with'];

export function isBlockTag({ source }: Tag): boolean {
  return OPENS.test(source) || CLOSES.test(source) || DIVIDES.test(source);
}

/** Groups the tags by block, with inner blocks before those around them. It throws if the blocks do not nest. */
export function matchBlocks(tags: readonly Tag[]): TagBlock[] {
  const open: TagBlock[] = [];
  const closed: TagBlock[] = [];
  for (const tag of tags) {
    if (!isBlockTag(tag)) continue;
    if (OPENS.test(tag.source)) {
      open.push([tag]);
      continue;
    }

    const block = open.at(-1);
    const closedName = CLOSES.exec(tag.source)?.[1];
    if (!block)
      throw slipIn(tag, `it belongs to no block. Remove it, or put {{#${closedName ?? 'if'} …}} before it.`);
    block.push(tag);
    // An `{{else}}` leaves its block open.
    if (closedName === undefined) continue;

    if (withoutBrackets(closedName) !== withoutBrackets(nameOf(block)))
      throw slipIn(
        tag,
        `the block that is open here is ${block[0].written}. Write {{/${nameOf(block)}}} first.`,
      );
    closed.push(block);
    open.pop();
  }

  const unclosed = open.at(-1);
  if (unclosed)
    throw slipIn(unclosed[0], `the block is never closed. Write {{/${nameOf(unclosed)}}} where it ends.`);
  return closed;
}

/** Whether what follows an opening tag or an `{{else}}` may be written more than once, as after `{{#each rows}}`. */
export function opensLoop({ source }: Tag): boolean {
  const helper = REPEATING.exec(source)?.[1];
  return helper !== undefined && !AT_MOST_ONCE.includes(helper);
}

function nameOf([{ source }]: TagBlock): string {
  return OPENS.exec(source)?.[1] ?? '';
}
