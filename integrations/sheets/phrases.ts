// The pieces that the sentences about a sheet are made of.
import { toINR } from 'inr-format';
import { quote } from '../../src/errors.js';
import type { SheetOption } from './errors.js';
import type { NamedColumn, Note } from './notes.js';
import { cellAddress, columnLetters, type Place } from './read/cells/address.js';

/** What was found or done, and the option that would change it. */
export type Description = [fact: string, option?: SheetOption];

/** For each kind of note, the function that describes it. */
export type Sentences = { [Kind in Note['kind']]: (note: Extract<Note, { kind: Kind }>) => Description };

const MAX_LISTED = 20;

/** "row 7", or "rows 7, 9 to 12". */
export function describeRows(ranges: readonly { from: number; to: number }[]): string {
  const texts = ranges
    .slice(0, MAX_LISTED)
    .map(({ from, to }) => (from === to ? String(from) : `${from} to ${to}`));
  const isOne = ranges.length === 1 && ranges[0]?.from === ranges[0]?.to;
  return `${isOne ? 'row' : 'rows'} ${listSome(texts, ranges.length)}`;
}

/** Such as `"Debit" (C), "Credit" (D)`. */
export function listColumns(columns: readonly NamedColumn[]): string {
  const names = columns
    .slice(0, MAX_LISTED)
    .map(({ index, name }) => `${quote(name)} (${columnLetters(index)})`);
  return listSome(names, columns.length);
}

/** Such as "B3, Sales!C7". */
export function listCells(places: readonly Place[]): string {
  const cells = places
    .slice(0, MAX_LISTED)
    .map((place) => `${place.sheet ? `${place.sheet}!` : ''}${cellAddress(place)}`);
  return listSome(cells, places.length);
}

/** Lists the first items of `count` in all, as in "B3, B4 and 5 more". */
export function listSome(first: readonly string[], count: number): string {
  return first.join(', ') + (count > first.length ? ` and ${count - first.length} more` : '');
}

/** Such as "1 row" or "1,250 rows". */
export function counted(count: number, [one, many]: [string, string]): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** A number in lakh grouping, without a rupee sign: "1,25,000" or "1,250.50". */
export function grouped(figure: number | string): string {
  return toINR(figure, { style: 'decimal', minimumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' });
}
