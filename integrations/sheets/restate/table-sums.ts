// Turns the totals and relations that the layout has found in a table into sums among its figures. Each is checked
// again in every column or row, since it may not hold in all of them.
import { type Relation, type SignedColumn, valueOfTerm } from '../layout/checks/check.js';
import { driftOf } from '../layout/checks/figures.js';
import type { ProvedTotal } from '../layout/table.js';
import type { Row } from '../read/cells/sheet.js';
import { type CellFigure, type FigureSum, heldExactly, mismatchOf, type SignedFigure } from './figure.js';
import type { GatheredRow, GatheredTable } from './gather.js';
import type { CellMap } from './cell-map.js';
import type { TermSign } from './round-together.js';

/** A total's cell in one column, and the figures of the rows that it adds up. */
interface ColumnTotal {
  result: CellFigure | undefined;
  terms: SignedFigure[];
}

/** The sums down the columns: each total row and the rows that it adds up. */
export function sumsOfTotals(gathered: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  const places = new Map(gathered.rows.map(({ row }, place) => [row.number, place]));
  return gathered.table.totals.flatMap((total) => {
    const members = membersOf(total, gathered.rows, places.get(total.row) ?? 0);
    const columns = gathered.columns.map(({ index }): ColumnTotal => ({
      result: figures.get(total.row, index),
      terms: members
        .flatMap((row) => figures.get(row, index) ?? [])
        .map((figure): SignedFigure => [figure, figure.sign]),
    }));
    const sums = columns.flatMap(({ result, terms }) => (result ? (sumIfHeld(result, terms) ?? []) : []));
    return sums.length > 0 ? sums : (netOfTwoColumns(columns) ?? []);
  });
}

/** In a table of debits and credits, a total may show only the difference of the two, in the column of the larger. */
function netOfTwoColumns(columns: readonly ColumnTotal[]): FigureSum | undefined {
  const [debit, credit] = columns;
  if (!debit || !credit || columns.length > 2) return undefined;
  const result = debit.result?.size ? debit.result : credit.result;
  return result && sumIfHeld(result, [...debit.terms, ...credit.terms.map(negated)]);
}

/**
 * The numbers of the rows that a total adds up: those that it lists, and the entries between the row `after` and
 * itself. `place` is the total's index in `rows`.
 */
function membersOf(
  { after = Infinity, rows: listed }: ProvedTotal,
  rows: readonly GatheredRow[],
  place: number,
): number[] {
  const members = new Set(listed);
  for (let above = place - 1; (rows[above]?.row.number ?? -1) > after; above--) {
    const { row, role, hasOwnUnit } = rows[above] as GatheredRow;
    if (role === 'entry' && !hasOwnUnit) members.add(row.number);
  }
  return [...members].sort((a, b) => a - b);
}

/** The sums along the rows: a column that is the sum of other columns, and a running balance. */
export function sumsOfRelations({ table, rows }: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  const termIn = (row: Row, column: SignedColumn): SignedFigure[] => {
    const figure = figures.get(row.number, column.column);
    if (!figure) return [];
    const isNegative = (valueOfTerm(row, column) ?? 0) < 0;
    return [[figure, isNegative ? -1 : 1]];
  };

  function sumsOf(relation: Relation): FigureSum[] {
    if (relation.kind !== 'sum' && relation.kind !== 'balance') return [];
    const isBalance = relation.kind === 'balance';
    const lines = rows.filter(({ role }) => role === 'entry' || (role === 'total' && !isBalance));
    if (isBalance && relation.isNewestFirst) lines.reverse();

    const sums: FigureSum[] = [];
    let terms: SignedFigure[] = [];
    for (const { row } of lines) {
      terms.push(...relation.terms.flatMap((column) => termIn(row, column)));
      const [result] = termIn(row, relation.result);
      const sum = result && sumIfHeld(result[0], terms);
      if (sum) sums.push(sum);
      // A balance is the first term of the next one. If it is shown only after a day's last entry, the terms build up
      // until then.
      if (!isBalance) terms = [];
      else if (result) terms = [result];
    }
    return sums;
  }

  return table.relations.flatMap(sumsOf);
}

/**
 * The sum, if the terms add up to the result, ignoring its sign. A sum of figures that were already rounded may be
 * slightly out.
 */
function sumIfHeld(result: CellFigure, signed: readonly SignedFigure[]): FigureSum | undefined {
  const terms = signed.filter(([{ size }]) => size > 0);
  const total = terms.reduce((sum, [{ size }, sign]) => sum + sign * size, 0);
  // The result has no sign, so the terms of a negative total are all negated.
  const sum = { result, terms: new Map(total < 0 ? terms.map(negated) : terms) };

  const unit = 10 ** result.power;
  // A total of nil may hide some paise, but not a part of a lakh.
  const mayDrift = result.size > 0 || result.power === 0;
  const isNear = mayDrift && mismatchOf(sum) <= driftOf(result.size / unit, terms.length) * unit;
  return terms.length > 0 && (heldExactly(sum) || isNear) ? sum : undefined;
}

function negated([figure, sign]: SignedFigure): SignedFigure {
  return [figure, -sign as TermSign];
}
