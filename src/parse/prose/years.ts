/** Matches "2013". A round 1900 or 2000 is more likely an amount. */
const YEAR = /^(?:19|20)(?!00)\d\d$/;

export function mayBeYear(figure: string): boolean {
  return YEAR.test(figure);
}
