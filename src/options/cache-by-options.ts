const MAX_KEY_LENGTH = 200;
/** Stands at both ends of a list's items. */
const LIST = {};

/** One step along the names and values of an options object. */
interface Node<Result> {
  next: Map<unknown, Node<Result>>;
  result?: Result;
}

/**
 * Remembers what `build` made for equal options. It walks a tree of names and values, which is several times
 * as fast as building a string key. An object that may yet change, such as a plain currency, is never a key.
 */
export function cacheByOptions<Options extends object, Result>(
  build: (options?: Options) => Result,
  maxNodes = 1000,
): (options?: Options) => Result {
  const root: Node<Result> = { next: new Map() };
  let nodes = 0;

  function descend(node: Node<Result>, key: unknown): Node<Result> {
    let child = node.next.get(key);
    if (child === undefined) {
      if (++nodes > maxNodes) {
        root.next.clear();
        nodes = 0;
      }
      node.next.set(key, (child = { next: new Map() }));
    }
    return child;
  }

  return (options) => {
    if (options === undefined) return (root.result ??= build());
    if (typeof options !== 'object' || (options as unknown) === null || Array.isArray(options)) {
      return build(options);
    }
    let node = root;
    for (const name in options) {
      const value = options[name];
      if (!isKey(name)) return build(options);
      node = descend(node, name);
      if (isKey(value)) node = descend(node, value);
      else if (Array.isArray(value) && value.every(isKey))
        node = descend((value as unknown[]).reduce(descend, descend(node, LIST)), LIST);
      else return build(options);
    }
    return (node.result ??= build(options));
  };
}

function isKey(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_KEY_LENGTH;
  // A language pack is compiled at its first use, so it cannot change after that.
  return typeof value !== 'object' || Object.isFrozen(value) || 'rules' in (value as object);
}
