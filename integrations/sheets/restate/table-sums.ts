// The sums that the layout has proved, among the figures of one table. Each is tried afresh in each column and row.
import { type Relation, type SignedColumn, valueOfTerm } from '../layout/checks/check.js';
import { driftOf } from '../layout/checks/figures.js';
import type { ProvedTotal } from '../layout/table.js';
import type { Row } from '../read/cells/sheet.js';
import { type CellFigure, type FigureSum, heldExactly, missOf } from './figure.js';
import type { GatheredRow, GatheredTable } from './gather.js';
import type { CellMap } from './cell-map.js';
import type { TermSign } from './round-together.js';

type Term = [CellFigure, TermSign];

export function sumsOfTotals(gathered: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  const places = new Map(gathered.rows.map(({ row }, place) => [row.number, place]));
  return gathered.table.totals.flatMap((total) => {
    const members = membersOf(total, gathered.rows, places.get(total.row) ?? 0);
    const columns = gathered.columns.map(({ index }) => ({
      result: figures.get(total.row, index),
      terms: members
        .flatMap((row) => figures.get(row, index) ?? [])
        .map((figure): Term => [figure, figure.sign]),
    }));
    const sums = columns.flatMap(({ result, terms }) => (result && sumIfHeld(result, terms)) ?? []);
    const [debit, credit, third] = columns;
    if (sums.length > 0 || !debit || !credit || third) return sums;
    // In a table of debits and credits, a group may show only what one side exceeds the other by.
    const result = debit.result?.size ? debit.result : credit.result;
    return (result && sumIfHeld(result, [...debit.terms, ...credit.terms.map(negated)])) ?? [];
  });
}

/** `place` is the total's own among the rows. */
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

/** A column that is the sum of others, and a running balance. */
export function sumsOfRelations({ table, rows }: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  const termIn = (row: Row, column: SignedColumn): Term[] => {
    const figure = figures.get(row.number, column.column);
    return figure ? [[figure, (valueOfTerm(row, column) ?? 0) < 0 ? -1 : 1]] : [];
  };
  function sumsOf(relation: Relation): FigureSum[] {
    if (relation.kind !== 'sum' && relation.kind !== 'balance') return [];
    const isBalance = relation.kind === 'balance';
    const lines = rows.filter(({ role }) => role === 'entry' || (role === 'total' && !isBalance));
    if (isBalance && relation.isNewestFirst) lines.reverse();
    const sums: FigureSum[] = [];
    let terms: Term[] = [];
    for (const { row } of lines) {
      terms.push(...relation.terms.flatMap((column) => termIn(row, column)));
      const [result] = termIn(row, relation.result);
      const sum = result && sumIfHeld(result[0], terms);
      if (sum) sums.push(sum);
      // A balance is carried on, and may be shown only after the day's last entry.
      if (!isBalance) terms = [];
      else if (result) terms = [result];
    }
    return sums;
  }
  return table.relations.flatMap(sumsOf);
}

/** The sum, if the terms come to the result's size. One of rounded figures may have been out by a little. */
function sumIfHeld(result: CellFigure, signed: readonly Term[]): FigureSum | undefined {
  const terms = signed.filter(([{ size }]) => size > 0);
  const total = terms.reduce((sum, [{ size }, sign]) => sum + sign * size, 0);
  const sum = { result, terms: new Map(total < 0 ? terms.map(negated) : terms) };
  const unit = 10 ** result.power;
  const isNear = result.size > 0 && missOf(sum) <= driftOf(result.size / unit, terms.length) * unit;
  return terms.length > 0 && (heldExactly(sum) || isNear) ? sum : undefined;
}

function negated([figure, sign]: Term): Term {
  return [figure, -sign as TermSign];
}
