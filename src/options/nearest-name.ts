/** The known name that `typed` was most likely meant to be, if any is near. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const given = typed.toLowerCase();
  const ranked = known
    .map((name) => ({ name, distance: countDifferentLetters(given, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  const near =
    ranked.find(({ name, distance }) => distance < Math.min(name.length / 2, 3)) ??
    ranked.find(({ name }) => abbreviates(given, name.toLowerCase()) || given.includes(name.toLowerCase())) ??
    ranked.find(({ name, distance }) => distance < name.length / 2);
  return near?.name;
}

/** How many letters are in only one of the two. Swapped letters, the commonest slip, count for nothing. */
export function countDifferentLetters(typed: string, name: string): number {
  const unmatched = Array.from(typed).reduce((rest, letter) => rest.replace(letter, ''), name).length;
  return typed.length - name.length + 2 * unmatched;
}

/** As "qty" does "quantity": it starts alike, and has its letters in order. */
function abbreviates(typed: string, name: string): boolean {
  let next = 0;
  return (
    typed.length > 2 &&
    typed[0] === name[0] &&
    Array.from(typed).every((letter) => (next = name.indexOf(letter, next) + 1) > 0)
  );
}
