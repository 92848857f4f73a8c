// Stand-ins for `Object.hasOwn`, `Array.prototype.at` and `findLastIndex`, which older React Native and Safari lack.

export function hasOwn(object: object, name: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, name);
}

/** The last item, or with `back` the one that many places before it. */
export function lastOf<Item>(items: readonly Item[], back = 0): Item | undefined {
  return items[items.length - 1 - back];
}

export function lastIndexWhere<Item>(items: readonly Item[], matches: (item: Item) => boolean): number {
  let index = items.length - 1;
  while (index >= 0 && !matches(items[index] as Item)) index--;
  return index;
}
