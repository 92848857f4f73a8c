// Quantity times rate is the amount, or an amount times a percentage is the tax on it.
import type { Row } from '../../read/cells/sheet.js';
import { breakAt, type Outcome, plus, type Relation } from './check.js';
import { figureIn, isNear, quantityIn } from './figures.js';

type Product = Extract<Relation, { kind: 'product' }>;

/** The factors of an amount stand near it. */
const NEAREST_COLUMNS = 8;
/** A product may be rounded to the rupee, but not by more than this share of itself. */
const MOST_ROUNDING = 0.01;

export function testProduct(row: Row, { result, terms, isPercentage }: Product): Outcome {
  const [first, second] = terms.map(({ column }) => quantityIn(row, column));
  const found = figureIn(row, result.column);
  if (!found || !first || !second) return undefined;
  const expected = (first * second) / (isPercentage ? 100 : 1);
  const slack =
    Math.min(1, Math.abs(found) * MOST_ROUNDING) + Math.abs(first) * roundingOf(second, isPercentage);
  // A sale may be written as a negative quantity, or as a credit.
  return isNear(Math.abs(found), Math.abs(expected), slack) ? 'holds' : breakAt(row.number, expected, found);
}

/** A rate or a percentage may have been rounded to two decimals, and the product is then off by this much for each piece. */
function roundingOf(rate: number, isPercentage: boolean): number {
  if (!isPercentage) return 0.005;
  return Number.isInteger(rate) ? 0 : 0.0001;
}

/** Each pair of columns near this one, the nearest first. `columns` has the likeliest quantities first, so that they are taken for such. */
export function proposeProducts(
  result: number,
  columns: readonly number[],
  percentages: readonly number[],
): Relation[] {
  const distance = (column: number): number => Math.abs(column - result);
  const others = columns.filter((column) => column !== result);
  const nearest = new Set([...others].sort((a, b) => distance(a) - distance(b)).slice(0, NEAREST_COLUMNS));
  const factors = others.filter((column) => nearest.has(column));
  const proposals = factors.flatMap((lesser, place) =>
    factors
      .slice(place + 1)
      .flatMap((likelier): Relation[] => [
        toProduct(result, [lesser, likelier], false),
        ...(percentages.includes(lesser) ? [toProduct(result, [likelier, lesser], true)] : []),
      ]),
  );
  const reach = ({ terms }: Relation): number => Math.max(...terms.map(({ column }) => distance(column)));
  return proposals.sort((a, b) => reach(a) - reach(b));
}

function toProduct(result: number, factors: readonly number[], isPercentage: boolean): Relation {
  return { kind: 'product', result: plus(result), terms: factors.map(plus), isPercentage };
}
