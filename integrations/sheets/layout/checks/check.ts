import { readSide, type Side } from '../../read/cells/marks.js';
import { cellAt, type Row } from '../../read/cells/sheet.js';
import { figureIn, writeFigure } from './figures.js';

/** A column as it counts in a sum. */
export interface SignedColumn {
  column: number;
  sign: 1 | -1;
  /** A column of Dr and Cr, and the side in it that turns the sign. */
  sides?: { column: number; turns: Side } | undefined;
}

/** What should hold between the cells of a table. */
export type Relation =
  | { kind: 'balance'; result: SignedColumn; terms: SignedColumn[]; isNewestFirst: boolean }
  | { kind: 'sum'; result: SignedColumn; terms: SignedColumn[] }
  /** The first term is the quantity and the second the rate, or they are an amount and its percentage. */
  | { kind: 'product'; result: SignedColumn; terms: SignedColumn[]; isPercentage: boolean }
  | { kind: 'total'; result: SignedColumn; terms: [] };

/** A row on which a check fails. The figures are plain decimals, in the unit that the sheet writes them in. */
export interface Break {
  row: number;
  expected: string;
  found: string;
}

/** A relation, and how it has fared on the rows so far. */
export interface Tally {
  relation: Relation;
  holds: number;
  broken: number;
  /** The first of the rows that are `broken`. */
  breaks: Break[];
}

/** What a row says about a relation. `undefined` is nothing. */
export type Outcome = 'holds' | Break | undefined;

/** Tests a relation on a table's entries, which it takes in order. */
export interface Tester {
  test(row: Row): Outcome;
  /** Whether the row would hold as the next entry. */
  fits(row: Row): boolean;
  /** Says that another account may begin here. */
  pause(): void;
}

const MAX_LISTED_BREAKS = 1000;

export function startTally(relation: Relation): Tally {
  return { relation, holds: 0, broken: 0, breaks: [] };
}

export function addOutcome(tally: Tally, outcome: Outcome): void {
  if (outcome === 'holds') tally.holds++;
  else if (outcome && tally.broken++ < MAX_LISTED_BREAKS) tally.breaks.push(outcome);
}

/** A sum or a product must hold on three rows for its first break, and on nine for each other. A balance needs three, and two. */
export function holdsNearlyEverywhere({ relation, holds, broken }: Tally): boolean {
  if (relation.kind === 'balance') return holds >= (broken === 0 ? 2 : Math.max(3, broken * 2));
  return broken === 0 ? holds > 0 : holds >= 3 + (broken - 1) * 9;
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

export function valueOfTerm(row: Row, { column, sign, sides }: SignedColumn): number | undefined {
  const figure = figureIn(row, column);
  if (figure === undefined) return undefined;
  const isTurned = sides !== undefined && sideIn(row, sides.column) === sides.turns;
  return isTurned ? -sign * figure : sign * figure;
}

export function addTerms(row: Row, terms: readonly SignedColumn[]): number {
  let sum = 0;
  for (const term of terms) sum += valueOfTerm(row, term) ?? 0;
  return sum;
}

export function sideIn(row: Row, column: number): Side | undefined {
  return readSide(cellAt(row, column)?.text ?? '');
}

export function columnsOf({ result, terms }: Relation): number[] {
  return [result, ...terms].map(({ column }) => column);
}
