// The terms of a table's own arithmetic. A relation is a rule that should hold between cells, such as "Total
// = Qty × Rate". Where one holds, it is strong evidence that its columns are money. A row on which it fails
// is a break, which is reported as a likely mistake in the sheet.
import { readSide, type Side } from '../../read/cells/marks.js';
import { cellAt, type Row } from '../../read/cells/sheet.js';
import { figureIn, writeFigure } from './figures.js';

/** A column as a term of a relation: added if `sign` is 1, and subtracted if it is -1. */
export interface SignedColumn {
  column: number;
  sign: 1 | -1;
  /** A column of "Dr" and "Cr" that goes with it, and the side in that column that reverses the sign. */
  sides?: { column: number; turns: Side } | undefined;
}

/** A rule that should hold between the cells of a table. */
export type Relation =
  /**
   * The result is the previous entry's result plus the terms. With `isNewestFirst`, the previous entry is the
   * one below.
   */
  | { kind: 'balance'; result: SignedColumn; terms: SignedColumn[]; isNewestFirst: boolean }
  /** The result is the sum of the terms on the same row. */
  | { kind: 'sum'; result: SignedColumn; terms: SignedColumn[] }
  /**
   * The result is a quantity times a rate, or with `isPercentage` an amount times a percentage, in that
   * order.
   */
  | { kind: 'product'; result: SignedColumn; terms: SignedColumn[]; isPercentage: boolean }
  /** On a total row, the result is the sum of the entries in its own column. */
  | { kind: 'total'; result: SignedColumn; terms: [] };

/** A row on which a check fails. */
export interface Break {
  /** The number of the row, counted from 1. */
  row: number;
  /** The figure that the check expects, as a plain decimal in the unit that the sheet writes it in. */
  expected: string;
  /** The figure that the sheet has, in the same form. */
  found: string;
}

/** A relation, with the number of rows so far on which it holds and on which it is broken. */
export interface Tally {
  relation: Relation;
  holds: number;
  broken: number;
  /** The breaks themselves, up to `MAX_LISTED_BREAKS`. */
  breaks: Break[];
}

/**
 * The result of testing a relation on a row. It is `undefined` if the row shows nothing, as when its cells
 * are empty.
 */
export type Outcome = 'holds' | Break | undefined;

/** Tests a relation on a table's entries, which it takes in order. */
export interface Tester {
  /** Tests the next entry, and moves on past it. */
  test(row: Row): Outcome;
  /** Whether the relation would hold if this row were the next entry. It changes no state. */
  fits(row: Row): boolean;
  /** Says that another account may begin here, so that a jump in a running balance is not a break. */
  pause(): void;
}

const MAX_LISTED_BREAKS = 1000;
/** A relation with a break is believed only if it holds on this many rows. */
const HOLDS_FOR_FIRST_BREAK = 3;
/** A sum or a product must hold on this many more rows for each further break. */
const HOLDS_FOR_FURTHER_BREAK = 9;
/** A balance must hold on this many rows for each break, and on this many even if it has none. */
const HOLDS_FOR_BALANCE = 2;

export function startTally(relation: Relation): Tally {
  return { relation, holds: 0, broken: 0, breaks: [] };
}

export function addOutcome(tally: Tally, outcome: Outcome): void {
  if (outcome === undefined) return;
  if (outcome === 'holds') {
    tally.holds++;
    return;
  }
  if (tally.broken < MAX_LISTED_BREAKS) tally.breaks.push(outcome);
  tally.broken++;
}

/**
 * Whether a relation holds often enough that its breaks are mistakes in the sheet, and not a sign that it is
 * the wrong rule.
 */
export function holdsNearlyEverywhere({ relation, holds, broken }: Tally): boolean {
  if (relation.kind === 'balance') {
    if (broken === 0) return holds >= HOLDS_FOR_BALANCE;
    return holds >= Math.max(HOLDS_FOR_FIRST_BREAK, broken * HOLDS_FOR_BALANCE);
  }
  if (broken === 0) return holds > 0;
  return holds >= HOLDS_FOR_FIRST_BREAK + (broken - 1) * HOLDS_FOR_FURTHER_BREAK;
}

export function breakAt(row: number, expected: number, found: number): Break {
  return { row, expected: writeFigure(expected), found: writeFigure(found) };
}

export function plus(column: number): SignedColumn {
  return { column, sign: 1 };
}

export function minus(column: number): SignedColumn {
  return { column, sign: -1 };
}

/** The row's figure in a term's column, with the term's sign applied. */
export function valueOfTerm(row: Row, { column, sign, sides }: SignedColumn): number | undefined {
  const figure = figureIn(row, column);
  if (figure === undefined) return undefined;
  const isReversed = sides !== undefined && sideIn(row, sides.column) === sides.turns;
  return isReversed ? -sign * figure : sign * figure;
}

export function addTerms(row: Row, terms: readonly SignedColumn[]): number {
  let sum = 0;
  for (const term of terms) sum += valueOfTerm(row, term) ?? 0;
  return sum;
}

export function sideIn(row: Row, column: number): Side | undefined {
  return readSide(cellAt(row, column)?.text ?? '');
}

/** The indexes of a relation's columns, with the result first. */
export function columnsOf({ result, terms }: Relation): number[] {
  return [result, ...terms].map(({ column }) => column);
}
