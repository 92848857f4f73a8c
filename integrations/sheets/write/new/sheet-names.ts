const MAX_LENGTH = 31;
/** Room for a space and a count. */
const COUNT_LENGTH = 6;
/** Excel keeps this name for its record of changes. */
const RESERVED = 'history';
/** With the signs that XML cannot hold. */
const FORBIDDEN = /[[\]:*?/\\\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Names that Excel takes, as near to these as can be. Other containers allow more. */
export function toSheetNames(given: readonly (string | undefined)[]): string[] {
  const taken = new Set([RESERVED]);
  return given.map((wanted = '', index) => {
    const start = wanted.trim() === '' ? `Sheet${index + 1}` : wanted;
    let name = cut(start, MAX_LENGTH);
    for (let count = 2; taken.has(name.toLowerCase()); count++)
      name = `${cut(start, MAX_LENGTH - COUNT_LENGTH)} ${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** The cut comes first, since it may leave an apostrophe at the end, or half of a character. */
function cut(name: string, length: number): string {
  return name.slice(0, length).replace(FORBIDDEN, '_').replace(/^'|'$/g, '_');
}
