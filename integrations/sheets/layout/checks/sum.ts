// Relations of the kind `sum`: a column that is the sum or the difference of others on the same row.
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

/**
 * Every way of signing the terms is tried for this many columns. Each further column would triple the search.
 */
const NEAREST_COLUMNS = 7;
/** Sums are proposed from this many rows, since any single row may have a mistake or a zero. */
const PROBES = 3;
/** The most sums that one row may propose. */
const MOST_PROPOSALS = 12;
/** Whole numbers below this may be counts, and must add up exactly. */
const SMALLEST_ROUNDED_WHOLE = 1000;
/** A sum may always be off by two paise, since its parts are rounded separately. */
const LEAST_ROUNDING = 0.021;
/** Lets a difference of exactly one in the last place pass, in spite of floating point. */
const MARGIN = 1.001;

export function testSum(row: Row, { result, terms }: Relation): Outcome {
  const found = valueOfTerm(row, result);
  if (found === undefined || terms.every(({ column }) => figureIn(row, column) === undefined))
    return undefined;

  const expected = addTerms(row, terms);
  // Tally gives a register's total the opposite side to its parts: "1180 Dr" is the sum of "1000 Cr" and "180
  // Cr".
  const isOppositeSide = found * expected < 0 && /[cd]r/i.test(cellAt(row, result.column)?.text ?? '');
  const holds = isNear(isOppositeSide ? -found : found, expected, roundingOf(found, expected));
  return holds ? 'holds' : breakAt(row.number, expected, found);
}

/** How far a sum may be off. A bill is often rounded to the rupee, and its parts to the paisa. */
function roundingOf(found: number, expected: number): number {
  const isSmallCount = Number.isInteger(expected) && Math.abs(found) < SMALLEST_ROUNDED_WHOLE;
  return isSmallCount ? 0 : Math.max(lastPlaceOf(found) * MARGIN, LEAST_ROUNDING);
}

/**
 * Proposes sums of the columns to the left of `result`. It tries each run of neighbouring columns, both added
 * up and subtracted from the leftmost, and every way of signing the nearest few.
 */
export function proposeSumsOfEarlier(
  rows: readonly Row[],
  result: number,
  columns: readonly number[],
): Relation[] {
  const before = columns.filter((column) => column < result).reverse();
  const sums = runsOf(before);
  // A net amount is the leftmost column of a run minus the rest. The runs go leftwards, so that column is the
  // last.
  const differences = sums.map((terms) =>
    terms.map(({ column }, position) => (position < terms.length - 1 ? minus(column) : plus(column))),
  );
  return keepThoseThatHold(rows, result, columns, (row) => {
    const nearest = before.filter((column) => figureIn(row, column)).slice(0, NEAREST_COLUMNS);
    return [...sums, ...differences, ...signedChoices(row, figureIn(row, result) ?? 0, nearest)];
  });
}

/**
 * Proposes sums of the columns to the right of `result`, since a register may have its total first and then
 * its parts.
 */
export function proposeSumsOfLater(
  rows: readonly Row[],
  result: number,
  columns: readonly number[],
): Relation[] {
  const runs = runsOf(columns.filter((column) => column > result));
  return keepThoseThatHold(rows, result, columns, () => runs);
}

/** Returns the proposals that hold on at least one of the fullest rows, the shortest first. */
function keepThoseThatHold(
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

/** Returns the first column, the first two, the first three and so on, as terms to be added. */
function runsOf(columns: readonly number[]): SignedColumn[][] {
  return columns.map((_, position) => columns.slice(0, position + 1).map(plus));
}

/**
 * Returns every way of adding, subtracting or leaving out each column by which the row's figures come to the
 * target. It is a depth-first search.
 */
function signedChoices(row: Row, target: number, columns: readonly number[]): SignedColumn[][] {
  const figures = columns.map((column) => figureIn(row, column) ?? 0);
  const slack = lastPlaceOf(target);
  const found: SignedColumn[][] = [];
  const chosen: SignedColumn[] = [];

  function choose(position: number, sum: number): void {
    const column = columns[position];
    if (column === undefined) {
      if (isNear(sum, target, slack)) found.push([...chosen]);
      return;
    }
    choose(position + 1, sum);
    for (const term of [plus(column), minus(column)]) {
      chosen.push(term);
      choose(position + 1, sum + term.sign * (figures[position] ?? 0));
      chosen.pop();
    }
  }

  choose(0, 0);
  return found;
}

function byLength(a: readonly SignedColumn[], b: readonly SignedColumn[]): number {
  return a.length - b.length;
}
