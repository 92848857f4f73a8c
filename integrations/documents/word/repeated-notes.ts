import type { Element } from '../../ooxml/xml.js';
import { matchBlocks } from '../tags/match-blocks.js';
import type { Tag } from '../tags/tag.js';
import type { Item } from './items.js';
import { Markup } from './markup.js';

/**
 * Notes are filled apart from the body, so a tag in one does not see the row whose block refers to it. This gives the
 * first such tag, among the items of the body and of all other parts.
 */
export function findTagInRepeatedNote(body: readonly Item[], others: readonly Item[]): Tag | undefined {
  const tags = others.filter(({ tag, path }) => tag && /^(foot|end)note$/.test(path[1]?.name ?? ''));
  if (tags.length === 0) return undefined;
  const bodyTags = body.map(({ tag }) => tag);
  const repeated = matchBlocks(bodyTags.filter((tag) => tag !== undefined))
    .filter(([{ source }]) => /^\{\{~?#each\b/.test(source))
    .flatMap((block) => body.slice(bodyTags.indexOf(block[0]), bodyTags.indexOf(block.at(-1))));
  const references = new Set(
    repeated.map(({ path }) => nameWithId(path, path.at(-1)).replace('Reference', '')),
  );
  return tags.find(({ path }) => references.has(nameWithId(path, path[1])))?.tag;
}

/** Such as "footnote 2". */
function nameWithId([root]: readonly Element[], one: Element | undefined): string {
  return `${one?.name ?? ''} ${new Markup(root as Element).get(one, 'id') ?? ''}`;
}
