const MAX_KEY_LENGTH = 200;
/** The key that is put before and after the items of a list, so that they cannot be taken for other options. */
const LIST_BOUNDARY = {};

/** A node of the cache's tree. It holds the result for the options that are spelt out by the path to it. */
interface Node<Result> {
  children: Map<unknown, Node<Result>>;
  result?: Result;
}

/**
 * Caches what `build` makes, so that equal options give the same result.
 *
 * The cache is a tree, in which `{ locale: 'hi', words: true }` is the path `locale`, `'hi'`, `words`, `true`.
 * Walking it is several times as fast as building a string key. Options that hold an object which could still
 * change, such as a currency that is not frozen, are not cached. The tree is emptied when it outgrows `maxNodes`.
 */
export function cacheByOptions<Options extends object, Result>(
  build: (options?: Options) => Result,
  maxNodes = 1000,
): (options?: Options) => Result {
  const root: Node<Result> = { children: new Map() };
  let nodeCount = 0;

  /** Gives the child of a node for this key, and adds the child if it is missing. */
  function descend(node: Node<Result>, key: unknown): Node<Result> {
    let child = node.children.get(key);
    if (child === undefined) {
      nodeCount++;
      if (nodeCount > maxNodes) {
        root.children.clear();
        nodeCount = 0;
      }
      child = { children: new Map() };
      node.children.set(key, child);
    }
    return child;
  }

  return (options) => {
    if (options === undefined) {
      root.result ??= build();
      return root.result;
    }
    if (typeof options !== 'object' || (options as unknown) === null || Array.isArray(options)) {
      return build(options);
    }

    let node = root;
    for (const name in options) {
      const value = options[name];
      if (!canBeKey(name)) return build(options);
      node = descend(node, name);
      if (canBeKey(value)) {
        node = descend(node, value);
      } else if (Array.isArray(value) && value.every(canBeKey)) {
        node = descend(node, LIST_BOUNDARY);
        node = (value as unknown[]).reduce(descend, node);
        node = descend(node, LIST_BOUNDARY);
      } else {
        return build(options);
      }
    }
    node.result ??= build(options);
    return node.result;
  };
}

/** Whether a value can be a key in the tree: it cannot change later, and it is not a very long string. */
function canBeKey(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_KEY_LENGTH;
  // An object with `rules` is a language pack. A pack is compiled at its first use, so later changes have no effect.
  return typeof value !== 'object' || Object.isFrozen(value) || 'rules' in (value as object);
}
