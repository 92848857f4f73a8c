const MAX_LENGTH = 31;
/** Room for a space and a count. */
const COUNT_LENGTH = 6;
/** Excel keeps this name for its record of changes. */
const RESERVED = 'history';
/** With the signs that XML cannot hold. */
const FORBIDDEN = /[[\]:*?/\\\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Gives the sheets of one workbook names that Excel takes, as near to those wanted as can be. */
export class SheetNamer {
  private readonly taken = new Set([RESERVED]);
  /** For each name that was wanted again, the count that it last got. */
  private readonly counts = new Map<string, number>();

  take(wanted: string): string {
    let name = cut(wanted, MAX_LENGTH);
    while (this.taken.has(name.toLowerCase())) {
      const count = (this.counts.get(wanted) ?? 1) + 1;
      this.counts.set(wanted, count);
      name = `${cut(wanted, MAX_LENGTH - COUNT_LENGTH)} ${count}`;
    }
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** Other containers allow more names than Excel does. */
export function toSheetNames(given: readonly (string | undefined)[]): string[] {
  const namer = new SheetNamer();
  return given.map((wanted = '', index) => namer.take(wanted.trim() === '' ? `Sheet${index + 1}` : wanted));
}

/** The cut comes first, since it may leave an apostrophe at the end, or half of a character. */
function cut(name: string, length: number): string {
  return name.slice(0, length).replace(FORBIDDEN, '_').replace(/^'|'$/g, '_');
}
