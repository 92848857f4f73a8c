// Relations of the kind `product`: a quantity times a rate is an amount, or an amount times a percentage is
// the tax on it.
import type { Row } from '../../read/cells/sheet.js';
import { breakAt, type Outcome, plus, type Relation } from './check.js';
import { figureIn, isNear, quantityIn } from './figures.js';

type Product = Extract<Relation, { kind: 'product' }>;

/** The factors of an amount are looked for in this many columns nearest to it. */
const NEAREST_COLUMNS = 8;
/** A product may be rounded to the rupee, but not by more than this share of itself. */
const MOST_ROUNDING = 0.01;
/** The error of a rate that is rounded to the paisa. */
const RATE_ROUNDING = 0.005;
/** The error of a percentage that is rounded to two decimals, as a fraction. */
const PERCENTAGE_ROUNDING = 0.0001;

export function testProduct(row: Row, { result, terms, isPercentage }: Product): Outcome {
  const [first, second] = terms.map(({ column }) => quantityIn(row, column));
  const found = figureIn(row, result.column);
  if (!found || !first || !second) return undefined;

  const expected = (first * second) / (isPercentage ? 100 : 1);
  const resultRounding = Math.min(1, Math.abs(found) * MOST_ROUNDING);
  const slack = resultRounding + Math.abs(first) * roundingOf(second, isPercentage);
  // A sale may be written as a negative quantity, or as a credit.
  return isNear(Math.abs(found), Math.abs(expected), slack) ? 'holds' : breakAt(row.number, expected, found);
}

/**
 * The error that rounding the second factor may cause, for each unit of the first. A whole percentage is
 * exact.
 */
function roundingOf(rate: number, isPercentage: boolean): number {
  if (!isPercentage) return RATE_ROUNDING;
  return Number.isInteger(rate) ? 0 : PERCENTAGE_ROUNDING;
}

/**
 * Proposes each pair of columns near `result` as its factors, the nearest pairs first. `columns` is ordered
 * from the least to the most likely to be money, so the earlier of a pair is taken as the quantity or the
 * percentage.
 */
export function proposeProducts(
  result: number,
  columns: readonly number[],
  percentages: readonly number[],
): Relation[] {
  const distance = (column: number): number => Math.abs(column - result);
  const others = columns.filter((column) => column !== result);
  const nearest = new Set([...others].sort((a, b) => distance(a) - distance(b)).slice(0, NEAREST_COLUMNS));
  const factors = others.filter((column) => nearest.has(column));

  const proposals: Relation[] = [];
  const product = { kind: 'product', result: plus(result) } as const;
  for (const [position, quantity] of factors.entries()) {
    for (const money of factors.slice(position + 1)) {
      proposals.push({ ...product, terms: [plus(quantity), plus(money)], isPercentage: false });
      if (percentages.includes(quantity))
        proposals.push({ ...product, terms: [plus(money), plus(quantity)], isPercentage: true });
    }
  }

  const farthestFactor = ({ terms }: Relation): number =>
    Math.max(...terms.map(({ column }) => distance(column)));
  return proposals.sort((a, b) => farthestFactor(a) - farthestFactor(b));
}
