import type { Element } from '../../ooxml/xml.js';
import { matchBlocks } from '../tags/match-blocks.js';
import type { Tag } from '../tags/tag.js';
import type { Item } from './items.js';
import { Markup } from './markup.js';

const NOTE_NAMES = ['footnote', 'endnote'];
/** Matches `{{#each rows}}`. */
const OPENS_EACH = /^\{\{~?#each\b/;

/**
 * Finds the first tag in a footnote or endnote whose reference is inside an `{{#each}}` block. Notes are filled
 * separately from the body, so such a tag gets the document's value and not the row's. `others` are the items of all
 * parts but the body.
 */
export function findTagInRepeatedNote(body: readonly Item[], others: readonly Item[]): Tag | undefined {
  const tagsInNotes = others.filter((item) => item.tag && NOTE_NAMES.includes(noteOf(item)?.name ?? ''));
  if (tagsInNotes.length === 0) return undefined;

  // The element `footnoteReference` with the id 2 refers to "footnote 2".
  const repeatedNotes = new Set(
    itemsInLoops(body).map(({ path }) => nameWithId(path, path.at(-1)).replace('Reference', '')),
  );
  return tagsInNotes.find((item) => repeatedNotes.has(nameWithId(item.path, noteOf(item))))?.tag;
}

/** In a part of notes, each note is a child of the root. */
function noteOf({ path }: Item): Element | undefined {
  return path[1];
}

function itemsInLoops(items: readonly Item[]): Item[] {
  const tags = items.map(({ tag }) => tag);
  return matchBlocks(tags.filter((tag) => tag !== undefined))
    .filter(([opening]) => OPENS_EACH.test(opening.source))
    .flatMap((block) => items.slice(tags.indexOf(block[0]), tags.indexOf(block.at(-1))));
}

/** An element's name and id, such as "footnote 2". */
function nameWithId([root]: readonly Element[], node: Element | undefined): string {
  return `${node?.name ?? ''} ${new Markup(root as Element).get(node, 'id') ?? ''}`;
}
