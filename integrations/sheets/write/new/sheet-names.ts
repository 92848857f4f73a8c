/** The longest name that Excel allows for a sheet. */
const MAX_LENGTH = 31;
/** Room for a space and a count. */
const COUNT_LENGTH = 6;
/** Excel keeps this name for its record of changes. */
const RESERVED = 'history';
/** Matches the characters that Excel forbids in a name, such as "/" and "[", and those that XML cannot hold. */
const FORBIDDEN = /[[\]:*?/\\\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Gives the sheets of one workbook unique names that Excel accepts. A repeated "Sales" becomes "Sales 2". */
export class SheetNamer {
  private readonly taken = new Set([RESERVED]);
  /** For each name that was wanted again, the count that it last got. */
  private readonly counts = new Map<string, number>();

  take(wanted: string): string {
    let name = toValidName(wanted, MAX_LENGTH);
    while (this.taken.has(name.toLowerCase())) {
      const count = (this.counts.get(wanted) ?? 1) + 1;
      this.counts.set(wanted, count);
      name = `${toValidName(wanted, MAX_LENGTH - COUNT_LENGTH)} ${count}`;
    }
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** Turns the sheet names of another format, which may allow more, into names that Excel accepts. */
export function toSheetNames(given: readonly (string | undefined)[]): string[] {
  const namer = new SheetNamer();
  return given.map((wanted = '', index) => namer.take(wanted.trim() === '' ? `Sheet${index + 1}` : wanted));
}

/**
 * Shortens a name, and replaces what Excel forbids, which includes an apostrophe at either end. Shortening comes first,
 * since it may leave an apostrophe or half of a surrogate pair at the end.
 */
function toValidName(name: string, length: number): string {
  return name.slice(0, length).replace(FORBIDDEN, '_').replace(/^'|'$/g, '_');
}
