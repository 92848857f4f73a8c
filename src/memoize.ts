/**
 * Caches the results of `compute` by key. A full cache is emptied, so it never holds more than `capacity` results.
 */
export function memoize<Result, Key = string>(
  compute: (key: Key) => Result,
  capacity = 200,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size >= capacity) results.clear();
      results.set(key, result);
    }
    return result;
  };
}

/** Remembers a result for as long as its key object lives. */
export function memoizeByObject<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
