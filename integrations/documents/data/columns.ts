import { fault, quote } from '../../../src/errors.js';
import { nearestName } from '../../../src/options/nearest-name.js';
import { listSome } from '../../sheets/phrases.js';
import { columnLetters } from '../../sheets/read/cells/address.js';

const MAX_COLUMNS_LISTED = 20;
/** Matches `[Due Date]`, `"Due Date"` and `'Due Date'`. */
const WRAPPED_NAME = /^\[(.*)\]$|^"(.*)"$|^'(.*)'$/;

/**
 * Finds the column that the user typed, in any letter case, with or without brackets or quotes. It throws if there is
 * none.
 */
export function findColumn(typed: string, columns: readonly string[]): string {
  const bare = typed.trim().replace(WRAPPED_NAME, '$1$2$3');
  const column =
    columns.find((name) => name === typed || name === bare) ??
    columns.find((name) => name.toLowerCase() === bare.toLowerCase());
  if (column !== undefined) return column;
  throw fault('no-column', `No column is named ${quote(bare)}. ${suggestName(bare, columns)}`);
}

/** A sentence that suggests the nearest name, or else lists the names. */
export function suggestName(typed: string, columns: readonly string[]): string {
  const nearest = nearestName(typed, columns);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return `There is ${listSome(columns.slice(0, MAX_COLUMNS_LISTED).map(quote), columns.length)}.`;
}

/**
 * Maps each heading that several columns have to the names of the later columns. Those names end in the column's
 * letters: a second "Basic", in column L, is named "Basic L".
 */
export function findNamesakes(columns: ReadonlyMap<number, string>): Map<string, string[]> {
  const namesakes = new Map<string, string[]>();
  for (const [index, name] of columns) {
    const ending = ` ${columnLetters(index)}`;
    const heading = name.slice(0, -ending.length);
    if (name.endsWith(ending) && [...columns.values()].includes(heading))
      namesakes.set(heading, [...(namesakes.get(heading) ?? []), name]);
  }
  return namesakes;
}
