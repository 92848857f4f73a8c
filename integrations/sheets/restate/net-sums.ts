// Finds sums that the layout does not know of. For example, a statement's profit is its income less its expenses,
// although the layout calls it an entry. One exact equality is enough evidence here, since keeping a sum that held
// only by chance does no harm.
import { wordsOf } from '../layout/rows/line.js';
import { DIFFERENCE_WORDS, speaksOfTotal, SUM_WORDS } from '../layout/rows/row-words.js';
import type { AmountColumn } from '../layout/table.js';
import { type CellFigure, type FigureSum, heldExactly, type SignedFigure } from './figure.js';
import type { GatheredRow, GatheredTable } from './gather.js';
import type { CellMap } from './cell-map.js';
import type { TermSign } from './round-together.js';

/** The terms of a net amount are looked for among this many figures above it, and this many totals above it. */
const NEAR_FIGURES = 6;
const NEAR_TOTALS = 3;
/** A longer table is a register and not a statement of accounts, so it is not searched. */
const MOST_ROWS = 1000;

/**
 * Finds the sum behind each row whose label suggests a total or a difference. `proved` are the figures whose sums are
 * known.
 */
export function findNetSums(
  { rows, columns }: GatheredTable,
  figures: CellMap<CellFigure>,
  proved: ReadonlySet<CellFigure>,
): FigureSum[] {
  if (rows.length > MOST_ROWS) return [];
  const sums: FigureSum[] = [];
  for (const { index } of columns) {
    const above: CellFigure[] = [];
    const totals: CellFigure[] = [];
    for (const line of rows) {
      const figure = figures.get(line.row.number, index);
      if (!figure || figure.size === 0) continue;

      const isNet = mayBeNet(line);
      const near = new Set([...totals.slice(-NEAR_TOTALS), ...above.slice(-NEAR_FIGURES)]);
      const sum = isNet && !proved.has(figure) ? findSum(figure, [...near]) : undefined;
      if (sum) sums.push(sum);
      if (isNet || proved.has(figure)) totals.push(figure);
      above.push(figure);
    }
  }
  return sums;
}

/**
 * Finds the sums of a trial balance that has no row of totals: a column that adds up to zero, or two neighbouring
 * columns, the debits and the credits, that have the same total.
 */
export function findBalancing({ rows, columns }: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  if (rows.some(({ role }) => role === 'total')) return [];
  const termsOf = ({ index }: AmountColumn, columnSign: TermSign): SignedFigure[] =>
    rows
      .flatMap(({ row }) => figures.get(row.number, index) ?? [])
      .map((figure) => [figure, (figure.sign * columnSign) as TermSign]);

  const candidates: SignedFigure[][] = [];
  for (const [place, column] of columns.entries()) {
    const terms = termsOf(column, 1);
    candidates.push(terms);
    const next = columns[place + 1];
    if (next) candidates.push([...terms, ...termsOf(next, -1)]);
  }
  return candidates.flatMap((terms) => sumIfZero(terms) ?? []);
}

/**
 * The sum of these terms, if they add up to zero. No cell has that result, so it is a made-up figure that cannot move.
 */
function sumIfZero(terms: readonly SignedFigure[]): FigureSum | undefined {
  const firstFigure = terms[0]?.[0];
  if (!firstFigure) return undefined;
  const zero = { ...firstFigure, steps: 0n, remainder: 0, isUp: false, size: 0 };
  const sum = { result: zero, terms: new Map(terms) };
  return heldExactly(sum) ? sum : undefined;
}

function mayBeNet({ row, role }: GatheredRow): boolean {
  const isNetWord = (word: string): boolean =>
    speaksOfTotal(word) || DIFFERENCE_WORDS.test(word) || SUM_WORDS.test(word);
  return role === 'total' || wordsOf(row).some(isNetWord);
}

/** Finds the fewest of the `near` figures that give the result, each added or subtracted. It tries every choice. */
function findSum(result: CellFigure, near: readonly CellFigure[]): FigureSum | undefined {
  const terms = new Map<CellFigure, TermSign>();

  /** Tries to add `count` more terms, from the index `from` on, that come to `rest` rupees. */
  function search(from: number, count: number, rest: number): boolean {
    if (count === 0) return Math.abs(rest) < 1 && heldExactly({ result, terms });
    for (let place = from; place < near.length; place++) {
      const figure = near[place] as CellFigure;
      for (const sign of [1, -1] as const) {
        terms.set(figure, sign);
        if (search(place + 1, count - 1, rest - sign * figure.size)) return true;
      }
      terms.delete(figure);
    }
    return false;
  }

  for (let count = 1; count <= near.length; count++)
    if (search(0, count, result.size)) return { result, terms };
  return undefined;
}
