// A statement's profit is its income less its expenses, although the layout calls it an entry. To keep such a sum does
// no harm where it held only by chance, so one exact equality is enough here.
import { wordsOf } from '../layout/rows/line.js';
import { DIFFERENCE_WORDS, speaksOfTotal, SUM_WORDS } from '../layout/rows/row-words.js';
import type { AmountColumn } from '../layout/table.js';
import { type CellFigure, type FigureSum, heldExactly } from './figure.js';
import type { GatheredRow, GatheredTable } from './gather.js';
import type { CellMap } from './cell-map.js';
import type { TermSign } from './round-together.js';

/** A net amount is looked for among this many figures above it, and this many totals. */
const NEAR_FIGURES = 6;
const NEAR_TOTALS = 3;
/** A longer table is a register, and no statement of accounts. */
const MOST_ROWS = 1000;

/** `proved` are the figures that are known to be the result of a sum. */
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
      if (!figure?.size) continue;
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

/** A trial balance may have no row of totals. Its one column still comes to nothing, or its debits equal its credits. */
export function findBalancing({ rows, columns }: GatheredTable, figures: CellMap<CellFigure>): FigureSum[] {
  if (rows.some(({ role }) => role === 'total')) return [];
  const termsOf = ({ index }: AmountColumn, turn: TermSign): [CellFigure, TermSign][] =>
    rows
      .flatMap(({ row }) => figures.get(row.number, index) ?? [])
      .map((figure) => [figure, (figure.sign * turn) as TermSign]);
  const choices = columns.flatMap((column, place) => {
    const next = columns[place + 1];
    return [termsOf(column, 1), ...(next ? [[...termsOf(column, 1), ...termsOf(next, -1)]] : [])];
  });
  return choices.flatMap((terms) => {
    const [[first] = []] = terms;
    const sum = first && {
      result: { ...first, steps: 0n, remainder: 0, isUp: false, size: 0 },
      terms: new Map(terms),
    };
    return sum && heldExactly(sum) ? [sum] : [];
  });
}

function mayBeNet({ row, role }: GatheredRow): boolean {
  const isNetWord = (word: string): boolean =>
    speaksOfTotal(word) || DIFFERENCE_WORDS.test(word) || SUM_WORDS.test(word);
  return role === 'total' || wordsOf(row).some(isNetWord);
}

/** The fewest of these figures that give the result, each added or subtracted. */
function findSum(result: CellFigure, near: readonly CellFigure[]): FigureSum | undefined {
  const terms = new Map<CellFigure, TermSign>();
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
