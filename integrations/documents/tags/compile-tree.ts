import Handlebars from 'handlebars';
import { memoize } from '../../../src/memoize.js';
import { routeValues } from './route-values.js';
import type { Piece } from './tag.js';

type Compiled = Handlebars.TemplateDelegate<unknown>;

/** How many compiled templates are cached, and the length above which a template is not cached. */
const MAX_CACHED = 20;
const MAX_CACHED_LENGTH = 2 ** 18;

/** A private instance, so that helpers which an application registers on the shared one do not reach a document. */
const handlebars = Handlebars.create();
/**
 * The cache, since a server fills the same few templates repeatedly. Compiled code holds no data and no helper, so it
 * is safe to share.
 */
const slotFor = memoize((): { compiled?: Compiled } => ({}), MAX_CACHED);

/**
 * Compiles `tree`, which was parsed from `pieces`, or takes it from the cache. With `isXml`, a block tag that is alone
 * on its line keeps the whitespace around it.
 */
export function compileTree(tree: hbs.AST.Program, pieces: readonly Piece[], isXml: boolean): Compiled {
  // A tag is put in a list, so that it differs from a text with the same characters.
  const key = JSON.stringify([
    isXml,
    ...pieces.map((piece) => (typeof piece === 'string' ? piece : [piece.source])),
  ]);
  const slot = key.length <= MAX_CACHED_LENGTH ? slotFor(key) : {};
  if (!slot.compiled) {
    routeValues(tree);
    slot.compiled = handlebars.compile(tree, { noEscape: true, ignoreStandalone: isXml });
  }
  return slot.compiled;
}
