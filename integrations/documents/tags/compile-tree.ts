import Handlebars from 'handlebars';
import { memoize } from '../../../src/memoize.js';
import { routeValues } from './route-values.js';
import type { Piece } from './tag.js';

type Compiled = Handlebars.TemplateDelegate<unknown>;

const MAX_KEPT = 20;
const MAX_KEPT_LENGTH = 2 ** 18;

/** An application's own helpers on the shared Handlebars must not reach a document. */
const handlebars = Handlebars.create();
/** A server fills the same few templates again and again. The compiled code holds no data and no helper. */
const slotFor = memoize((): { compiled?: Compiled } => ({}), MAX_KEPT);

/** `tree` is what `pieces` were parsed into. In XML, a block's tag must leave the line ends around it alone. */
export function compileTree(tree: hbs.AST.Program, pieces: readonly Piece[], isXml: boolean): Compiled {
  const key = JSON.stringify([
    isXml,
    ...pieces.map((piece) => (typeof piece === 'string' ? piece : [piece.source])),
  ]);
  const slot = key.length <= MAX_KEPT_LENGTH ? slotFor(key) : {};
  if (!slot.compiled) {
    routeValues(tree);
    slot.compiled = handlebars.compile(tree, { noEscape: true, ignoreStandalone: isXml });
  }
  return slot.compiled;
}
