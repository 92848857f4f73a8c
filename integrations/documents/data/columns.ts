import { fault, quote } from '../../../src/errors.js';
import { nearestName } from '../../../src/options/nearest-name.js';
import { listSome } from '../../sheets/phrases.js';
import { columnLetters } from '../../sheets/read/cells/address.js';

const MAX_LISTED = 20;

/** The column that the user means by `typed`, in any letter case. */
export function findColumn(typed: string, columns: readonly string[]): string {
  const bare = typed.trim().replace(/^\[(.*)\]$|^"(.*)"$|^'(.*)'$/, '$1$2$3');
  const column =
    columns.find((name) => name === typed || name === bare) ??
    columns.find((name) => name.toLowerCase() === bare.toLowerCase());
  if (column !== undefined) return column;
  throw fault('no-column', `No column is named ${quote(bare)}. ${suggestName(bare, columns)}`);
}

export function suggestName(typed: string, columns: readonly string[]): string {
  const nearest = nearestName(typed, columns);
  if (nearest !== undefined) return `Did you mean ${quote(nearest)}?`;
  return `There is ${listSome(columns.slice(0, MAX_LISTED).map(quote), columns.length)}.`;
}

/** A heading that comes again is named with its column's letters: the second "Basic" is "Basic L". */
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
