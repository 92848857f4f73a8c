// A column that is the sum or difference of others.
import { cellAt, type Row } from '../../read/cells/sheet.js';
import {
  addTerms,
  breakAt,
  minus,
  type Outcome,
  plus,
  type Relation,
  type SignedColumn,
  valueOfTerm,
} from './check.js';
import { figureIn, isNear, lastPlaceOf } from './figures.js';

/** Each further column triples the search. */
const NEAREST_COLUMNS = 7;
/** A sum is looked for on this many rows, since any one of them may have a mistake or a zero. */
const PROBES = 3;
const MOST_PROPOSALS = 12;

export function testSum(row: Row, { result, terms }: Relation): Outcome {
  const found = valueOfTerm(row, result);
  if (found === undefined || terms.every(({ column }) => figureIn(row, column) === undefined))
    return undefined;
  const expected = addTerms(row, terms);
  // Tally signs a register's total against its parts: "1180 Dr" is "1000 Cr" and "180 Cr".
  const isTurned = found * expected < 0 && /[cd]r/i.test(cellAt(row, result.column)?.text ?? '');
  const holds = isNear(isTurned ? -found : found, expected, roundingOf(found, expected));
  return holds ? 'holds' : breakAt(row.number, expected, found);
}

/** A bill is often rounded to the rupee, and its parts to the paisa. Whole numbers may be rounded too, if they are large. */
function roundingOf(found: number, expected: number): number {
  const isSmallCount = Number.isInteger(expected) && Math.abs(found) < 1000;
  return isSmallCount ? 0 : Math.max(lastPlaceOf(found) * 1.001, 0.021);
}

/** Sums of the columns before this one: runs of its neighbours, and signed choices of the nearest. */
export function proposeSumsOfEarlier(
  rows: readonly Row[],
  result: number,
  columns: readonly number[],
): Relation[] {
  const before = columns.filter((column) => column < result).reverse();
  const sums = runsOf(before);
  // A net amount is what is left of the first column of a run.
  const differences = sums.map((terms) =>
    terms.map(({ column }, place) => (place < terms.length - 1 ? minus(column) : plus(column))),
  );
  return keepTrue(rows, result, columns, (row) => {
    const nearest = before.filter((column) => figureIn(row, column)).slice(0, NEAREST_COLUMNS);
    return [...sums, ...differences, ...signedChoices(row, figureIn(row, result) ?? 0, nearest)];
  });
}

/** A register may have its total first, and then its parts. */
export function proposeSumsOfLater(
  rows: readonly Row[],
  result: number,
  columns: readonly number[],
): Relation[] {
  const runs = runsOf(columns.filter((column) => column > result));
  return keepTrue(rows, result, columns, () => runs);
}

/** Those of the proposals that hold on one of the fullest rows, the shortest first. */
function keepTrue(
  rows: readonly Row[],
  result: number,
  columns: readonly number[],
  propose: (row: Row) => SignedColumn[][],
): Relation[] {
  const probes = rows
    .filter((row) => figureIn(row, result))
    .map((row) => ({ row, filled: columns.filter((column) => figureIn(row, column)).length }))
    .sort((a, b) => b.filled - a.filled)
    .slice(0, PROBES);
  const found = probes.flatMap(({ row }) =>
    propose(row)
      .filter((terms) => terms.length > 1 && testSum(row, toSum(result, terms)) === 'holds')
      .sort(byLength)
      .slice(0, MOST_PROPOSALS),
  );
  return found.sort(byLength).map((terms) => toSum(result, terms));
}

export function toSum(result: number, terms: readonly SignedColumn[]): Relation {
  return { kind: 'sum', result: plus(result), terms: [...terms].sort((a, b) => a.column - b.column) };
}

/** The first column, the first two, and so on. */
function runsOf(columns: readonly number[]): SignedColumn[][] {
  return columns.map((_, place) => columns.slice(0, place + 1).map(plus));
}

/** Every way to add, subtract or leave out each column that comes to the target. */
function signedChoices(row: Row, target: number, columns: readonly number[]): SignedColumn[][] {
  const figures = columns.map((column) => figureIn(row, column) ?? 0);
  const slack = lastPlaceOf(target);
  const found: SignedColumn[][] = [];
  const chosen: SignedColumn[] = [];
  function choose(place: number, sum: number): void {
    const column = columns[place];
    if (column === undefined) {
      if (isNear(sum, target, slack)) found.push([...chosen]);
      return;
    }
    choose(place + 1, sum);
    for (const term of [plus(column), minus(column)]) {
      chosen.push(term);
      choose(place + 1, sum + term.sign * (figures[place] ?? 0));
      chosen.pop();
    }
  }
  choose(0, 0);
  return found;
}

function byLength(a: readonly SignedColumn[], b: readonly SignedColumn[]): number {
  return a.length - b.length;
}
