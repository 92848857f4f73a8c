// Relations of the kind `balance`: a running balance, in which each figure is the previous one plus the
// credit and minus the debit. The columns that change the balance are its movements.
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

/**
 * A balance may be off by a paisa, since it and its movement are rounded separately, as in a loan's schedule.
 */
const ROUNDING = 0.0101;
/** A loan's last instalment also clears the odd paise, up to a rupee. */
const LAST_INSTALMENT_ROUNDING = 1;

export class BalanceTester implements Tester {
  /** The last row that had a balance. */
  private last: { row: number; balance: number } | undefined;
  /**
   * The movements that lie between that balance and the next. There may be several, since some banks print
   * only the last balance of each day.
   */
  private moved = 0;
  /**
   * By how much the last balance was off. If the next is off by as much the other way, one figure was
   * mistyped, and that counts as one break.
   */
  private error = 0;
  /** Whether another account may begin at the next balance. */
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
    // When a loan has been repaid, the next loan may follow at once.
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

    const isLastInstalment = balance === 0 && this.last.balance !== 0;
    if (isNear(error, 0, isLastInstalment ? LAST_INSTALMENT_ROUNDING : ROUNDING)) return 'holds';
    if (this.isPaused || isNear(error, -errorBefore, ROUNDING)) return undefined;

    this.error = error;
    const newer = this.relation.isNewestFirst ? this.last : { row: row.number, balance };
    return breakAt(newer.row, newer.balance - error, newer.balance);
  }

  /**
   * Compares the row's balance with the last one. Returns by how much the newer of the two exceeds what it
   * should be.
   */
  private errorOf(row: Row): number | undefined {
    const { result, terms, isNewestFirst } = this.relation;
    const balance = valueOfTerm(row, result);
    if (balance === undefined || !this.last) return undefined;
    return isNewestFirst
      ? this.last.balance - (balance + this.moved)
      : balance - (this.last.balance + this.moved + addTerms(row, terms));
  }
}

/**
 * Proposes each column as a running balance, in both orders of time. Its terms are the one or two columns
 * that best explain its changes, in every way of signing them.
 */
export function proposeBalances(
  rows: readonly Row[],
  columns: readonly number[],
  sideColumns: readonly number[],
): Relation[] {
  // A term has no column of sides, or any one of them.
  const sideChoices = [undefined, ...sideColumns.map((column) => toSides(rows, column))];
  const proposals: Relation[] = [];
  for (const column of columns) {
    for (const isNewestFirst of [false, true]) {
      const movements = findMovements(rows, column, columns, isNewestFirst);
      for (const sides of sideChoices)
        for (const terms of proposeTerms(movements, sideChoices))
          proposals.push({ kind: 'balance', result: { ...plus(column), sides }, terms, isNewestFirst });
    }
  }
  return proposals;
}

/** In a column of sides, a debit reverses the sign. If only credits are marked, a credit does. */
function toSides(rows: readonly Row[], column: number): SignedColumn['sides'] {
  return { column, turns: rows.some((row) => sideIn(row, column) === 'debit') ? 'debit' : 'credit' };
}

/** Returns the two columns that most often explain the change in the balance from one row to the next. */
function findMovements(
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

/** Returns the columns whose figure is as large as the step, or else two neighbours that differ by as much. */
function explainStep(step: number, row: Row, columns: readonly number[]): number[] {
  // The step is NaN if either row has no balance.
  if (Number.isNaN(step) || step === 0) return [];
  const sizes = columns.map((column) => Math.abs(figureIn(row, column) ?? 0));
  const alone = columns.filter((_, position) => isNear(sizes[position] ?? 0, step, ROUNDING));
  if (alone.length > 0) return alone;
  // A cash book may have a receipt and a payment on one row, in neighbouring columns.
  const first = sizes.findIndex((size, position) =>
    isNear(Math.abs(size - (sizes[position + 1] ?? NaN)), step),
  );
  return first < 0 ? [] : columns.slice(first, first + 2);
}

/** Returns the ways to sign the movements: the first alone, with or without sides, and both together. */
function proposeTerms(
  [first, second]: readonly number[],
  sideChoices: readonly SignedColumn['sides'][],
): SignedColumn[][] {
  if (first === undefined) return [];
  const signings = (column: number): SignedColumn[] => [plus(column), minus(column)];
  const alone = sideChoices.flatMap((sides) => signings(first).map((term) => [{ ...term, sides }]));
  if (second === undefined) return alone;
  return [...alone, ...signings(first).flatMap((one) => signings(second).map((other) => [one, other]))];
}
