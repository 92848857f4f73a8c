// What the digits of a figure suggest about it.

/** Matches "2013". A round 1900 or 2000 is more likely an amount. */
const YEAR = /^(?:19|20)(?!00)\d\d$/;
/** Matches "820.00". */
const TWO_DECIMALS = /\.\d\d$/;

export function mayBeYear(figure: string): boolean {
  return YEAR.test(figure);
}

export function hasPaise(figure: string): boolean {
  return TWO_DECIMALS.test(figure);
}
