/** A name that differs from the typed one by fewer letters than this is taken for a simple typing mistake. */
const TYPO_DISTANCE = 3;
const MIN_ABBREVIATION_LENGTH = 3;

/**
 * The known name that `typed` was most likely meant to be, if any is near. It prefers a name with a small typing
 * mistake, then a name that `typed` abbreviates or contains, and then a name that is only roughly alike.
 */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const given = typed.toLowerCase();
  const ranked = known
    .map((name) => ({ name, distance: countDifferentLetters(given, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  const near =
    ranked.find(({ name, distance }) => distance < Math.min(name.length / 2, TYPO_DISTANCE)) ??
    ranked.find(({ name }) => abbreviates(given, name.toLowerCase()) || given.includes(name.toLowerCase())) ??
    ranked.find(({ name, distance }) => distance < name.length / 2);
  return near?.name;
}

/**
 * Counts the letters that are in only one of the two words. Order is ignored, so swapped letters, the commonest
 * typing mistake, count as no difference.
 */
export function countDifferentLetters(typed: string, name: string): number {
  let onlyInName = name;
  for (const letter of typed) onlyInName = onlyInName.replace(letter, '');
  const sharedCount = name.length - onlyInName.length;
  return typed.length - sharedCount + onlyInName.length;
}

/**
 * Whether `typed` has the first letter of `name` and some of its other letters in order, as "qty" has of
 * "quantity".
 */
function abbreviates(typed: string, name: string): boolean {
  if (typed.length < MIN_ABBREVIATION_LENGTH || typed[0] !== name[0]) return false;
  let position = -1;
  for (const letter of typed) {
    position = name.indexOf(letter, position + 1);
    if (position < 0) return false;
  }
  return true;
}
