// A running balance: each is the one before, plus credit, less debit.
import type { Row } from '../../read/cells/sheet.js';
import {
  addTerms,
  breakAt,
  minus,
  type Outcome,
  plus,
  type Relation,
  sideIn,
  type SignedColumn,
  type Tester,
  valueOfTerm,
} from './check.js';
import { figureIn, isNear } from './figures.js';

type Balance = Extract<Relation, { kind: 'balance' }>;

/** A balance and its movement are rounded apart, as in a loan's schedule. */
const ROUNDING = 0.0101;

export class BalanceTester implements Tester {
  private last: { row: number; balance: number } | undefined;
  /** What has moved since that balance. Some banks print only the last one of each day. */
  private moved = 0;
  /** By how much the last balance was off. If the next is off by as much the other way, that was one mistyped figure. */
  private error = 0;
  private isPaused = false;

  constructor(private readonly relation: Balance) {}

  fits(row: Row): boolean {
    const error = this.errorOf(row);
    return error !== undefined && isNear(error, 0, ROUNDING) && addTerms(row, this.relation.terms) !== 0;
  }

  test(row: Row): Outcome {
    const { result, terms, isNewestFirst } = this.relation;
    const balance = valueOfTerm(row, result);
    const move = addTerms(row, terms);
    if (balance === undefined) {
      this.moved += move;
      return undefined;
    }
    const outcome = this.judge(row, balance);
    this.last = { row: row.number, balance };
    this.moved = isNewestFirst ? move : 0;
    // The next loan may follow at once on one that is repaid.
    this.isPaused = balance === 0 && outcome === 'holds' && move !== 0;
    return outcome;
  }

  pause(): void {
    this.isPaused = true;
  }

  private judge(row: Row, balance: number): Outcome {
    const error = this.errorOf(row);
    const errorBefore = this.error;
    this.error = 0;
    if (error === undefined || !this.last) return undefined;
    // A loan's last instalment clears the odd paise.
    const isLastInstalment = balance === 0 && this.last.balance !== 0;
    if (isNear(error, 0, isLastInstalment ? 1 : ROUNDING)) return 'holds';
    if (this.isPaused || isNear(error, -errorBefore, ROUNDING)) return undefined;
    this.error = error;
    const newer = this.relation.isNewestFirst ? this.last : { row: row.number, balance };
    return breakAt(newer.row, newer.balance - error, newer.balance);
  }

  /** The newer of this balance and the last, less what it should be. */
  private errorOf(row: Row): number | undefined {
    const { result, terms, isNewestFirst } = this.relation;
    const balance = valueOfTerm(row, result);
    if (balance === undefined || !this.last) return undefined;
    return isNewestFirst
      ? this.last.balance - (balance + this.moved)
      : balance - (this.last.balance + this.moved + addTerms(row, terms));
  }
}

/** Proposes, for each column, the one or two others whose figures are its steps, with each way of signing them. */
export function proposeBalances(
  rows: readonly Row[],
  columns: readonly number[],
  sideColumns: readonly number[],
): Relation[] {
  const sidings = [undefined, ...sideColumns.map((column) => sidingOf(rows, column))];
  return columns.flatMap((column) =>
    [false, true].flatMap((isNewestFirst) => {
      const movers = findMovers(rows, column, columns, isNewestFirst);
      return sidings.flatMap((sides) =>
        proposeTerms(movers, sidings).map((terms): Relation => ({
          kind: 'balance',
          result: { ...plus(column), sides },
          terms,
          isNewestFirst,
        })),
      );
    }),
  );
}

/** A debit turns the sign, unless only credits are marked. */
function sidingOf(rows: readonly Row[], column: number): SignedColumn['sides'] {
  return { column, turns: rows.some((row) => sideIn(row, column) === 'debit') ? 'debit' : 'credit' };
}

/** The two columns that most often hold the size of the balance's step, alone or as one of its two parts. */
function findMovers(
  rows: readonly Row[],
  balance: number,
  columns: readonly number[],
  isNewestFirst: boolean,
): number[] {
  const others = columns.filter((column) => column !== balance);
  const counts = new Map<number, number>();
  rows.slice(1).forEach((row, index) => {
    const above = rows[index] as Row;
    const step = Math.abs((figureIn(row, balance) ?? NaN) - (figureIn(above, balance) ?? NaN));
    const newer = isNewestFirst ? above : row;
    for (const column of explainStep(step, newer, others)) counts.set(column, (counts.get(column) ?? 0) + 1);
  });
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, 2)
    .map(([column]) => column);
}

function explainStep(step: number, row: Row, columns: readonly number[]): number[] {
  if (!(step > 0)) return [];
  const sizes = columns.map((column) => Math.abs(figureIn(row, column) ?? 0));
  const alone = columns.filter((_, place) => isNear(sizes[place] ?? 0, step, ROUNDING));
  if (alone.length > 0) return alone;
  // A cash book may have a receipt and a payment on one row, in neighbouring columns.
  const first = sizes.findIndex((size, place) => isNear(Math.abs(size - (sizes[place + 1] ?? NaN)), step));
  return first < 0 ? [] : columns.slice(first, first + 2);
}

function proposeTerms(
  [first, second]: readonly number[],
  sidings: readonly SignedColumn['sides'][],
): SignedColumn[][] {
  if (first === undefined) return [];
  const signings = (column: number): SignedColumn[] => [plus(column), minus(column)];
  const alone = sidings.flatMap((sides) => signings(first).map((term) => [{ ...term, sides }]));
  if (second === undefined) return alone;
  return [...alone, ...signings(first).flatMap((one) => signings(second).map((other) => [one, other]))];
}
