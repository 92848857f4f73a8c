// Random choices. `random` gives a number from 0 up to 1, from a seed.

export function pick(random, list) {
  return list[Math.floor(random() * list.length)];
}

/** A whole number from `least` to `most`, both included. */
export function between(random, least, most) {
  return least + Math.floor(random() * (most - least + 1));
}

export function chance(random, probability) {
  return random() < probability;
}

/** Keeps each item with that probability. */
export function someOf(random, list, probability) {
  return list.filter(() => chance(random, probability));
}

export function shuffled(random, list) {
  return list
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** Two items of a list, the earlier one first. They may be the same. */
export function pickSpan(random, list) {
  const places = [random(), random()].sort((a, b) => a - b);
  return places.map((place) => list[Math.floor(place * list.length)]);
}

/** A list of `count` items, each made by `makeItem(index)`. */
export function listOf(count, makeItem) {
  return Array.from({ length: count }, (_, index) => makeItem(index));
}
