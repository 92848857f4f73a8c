import { columnsOf, type Relation } from '../checks/check.js';
import { findRelations, type Search } from '../checks/find-relations.js';
import { weigh, type Weighing } from '../weigh.js';
import {
  type Candidate,
  COLUMN_CLUES,
  DOUBTFUL_SCORES,
  isAddable,
  MONEY_SCORE,
  SMALL,
  type ArithmeticPart,
} from './column-clues.js';
import { holdsSides } from './companions.js';

export interface JudgedColumn extends Candidate {
  isMoney: boolean;
  /** Whether its score is near the line, and whether nothing at all speaks against it. */
  isDoubtful: boolean;
  isUndecided: boolean;
  reason: string;
}

/** The search for arithmetic takes no more columns than this, the likeliest to be money first. */
const MAX_SEARCHED_COLUMNS = 40;
const MAX_SIDE_COLUMNS = 2;
/** Above the weight of a header that says only "Total", which may add up anything. */
const SURE_SCORE = 4;
const LARGE = 1000;

/** Judges each column by its header, its cells and its neighbours. */
export function judgeColumns(candidates: readonly Candidate[]): JudgedColumn[] {
  const isSure = candidates.map((column) => weighColumn(column).score >= SURE_SCORE);
  return candidates.map((candidate, place) => {
    const moneyNeighbours = [isSure[place - 1], isSure[place + 1]].filter(Boolean).length;
    const column = { ...candidate, moneyNeighbours };
    const { score, reasonFor = '', reasonAgainst } = weighColumn(column);
    const isMoney = score >= MONEY_SCORE;
    return {
      ...column,
      isMoney,
      isDoubtful: score >= DOUBTFUL_SCORES.from && score < DOUBTFUL_SCORES.below && column.cells.largest > 0,
      isUndecided: reasonAgainst === undefined,
      reason: isMoney ? reasonFor : (reasonAgainst ?? 'nothing shows that it is money'),
    };
  });
}

/** Finds the arithmetic between the columns, and gives each column the part that it plays there. */
export function proveColumns(
  candidates: readonly Candidate[],
  rows: Pick<Search, 'entries' | 'restarts'>,
): Relation[] {
  const numbers = candidates
    .filter((column) => isAddable(column) || column.cells.measures > 0 || column.kind === 'percentage')
    .filter(({ isAdded, isInMargin }) => !isAdded && !isInMargin)
    .map((column) => ({ column, score: weighColumn(column).score }))
    .sort((a, b) => a.score - b.score || a.column.cells.median - b.column.cells.median)
    .slice(-MAX_SEARCHED_COLUMNS)
    .map(({ column }) => column);
  const relations = findRelations({
    ...rows,
    numbers: numbers.map(({ index }) => index),
    addable: numbers
      .filter((column) => isAddable(column) && !isCodeAtEdge(column, numbers))
      .map(({ index }) => index)
      .sort((a, b) => a - b),
    percentages: numbers.filter(mayHoldPercentages).map(({ index }) => index),
    sideColumns: candidates
      .filter((column) => holdsSides(column, rows.entries))
      .slice(0, MAX_SIDE_COLUMNS)
      .map(({ index }) => index),
  });
  const byIndex = new Map(candidates.map((column) => [column.index, column]));
  const membersOf = (relation: Relation): Candidate[] =>
    columnsOf(relation).flatMap((index) => byIndex.get(index) ?? []);
  // One relation may show a column to be money, which then shows the same of the others in its second relation.
  for (const relation of [...relations, ...relations]) giveParts(relation, membersOf(relation));
  return relations;
}

/** "ID" may be a fee between other fees. Before or after them, it is what its header says. */
function isCodeAtEdge({ kind, index }: Candidate, numbers: readonly Candidate[]): boolean {
  const others = numbers.filter((column) => column.kind !== 'identifier').map((column) => column.index);
  return kind === 'identifier' && !(others.includes(index - 1) && others.includes(index + 1));
}

/** Every salary is 30% of another where a month has 30 days, and 200% where the tax is 200. */
function mayHoldPercentages({ kind, cells }: Candidate): boolean {
  return kind === 'percentage' || (kind !== 'count' && cells.largest <= SMALL);
}

function weighColumn(column: Candidate): Weighing {
  return weigh(COLUMN_CLUES, column);
}

function giveParts(relation: Relation, members: Candidate[]): void {
  if (relation.kind === 'product') giveFactorParts(members, relation.isPercentage);
  else {
    const part = partOfSum(relation, members);
    if (part) for (const { parts } of members) parts.add(part);
  }
}

/** Columns that add up are of one kind, so what is known of one holds for all. */
function partOfSum({ kind }: Relation, members: Candidate[]): ArithmeticPart | undefined {
  const money = members.filter((column) => weighColumn(column).score >= SURE_SCORE).length;
  const counts = members.filter(countsThings).length;
  if (counts > 0 && counts >= money) return 'sum-of-counts';
  if (kind === 'balance') return mayCountStock(members) ? 'balance-of-small' : 'balance';
  if (money > 0) return 'sum-of-money';
  const [result, ...terms] = members;
  if (terms.every(({ cells, hasUnit }) => cells.largest <= SMALL && !hasUnit)) return 'sum-of-small';
  return result && result.cells.median >= LARGE ? 'sum-of-large' : undefined;
}

/** "In, Out, Balance" in small whole numbers may be bolts. */
function mayCountStock([balance, ...movers]: Candidate[]): boolean {
  const isPlain = ({ cells, kind }: Candidate): boolean => cells.moneyLike === 0 && kind === 'unknown';
  return movers.every(isPlain) && (balance?.cells.median ?? 0) < LARGE;
}

function countsThings({ kind, parts, isStockMovement }: Candidate): boolean {
  const isTotalOfCounts = kind === 'sum' && parts.has('sum-of-counts');
  return kind === 'count' || parts.has('quantity') || isTotalOfCounts || isStockMovement;
}

/** Length times breadth is a product too, so one of the three must speak of money or of a rate. */
function giveFactorParts([result, first, second]: Candidate[], isPercentage: boolean): void {
  const [price, quantity] = isPercentage ? [first, second] : [second, first];
  if (!result || !price || !quantity || countsThings(result)) return;
  const isMoney = (column: Candidate): boolean => weighColumn(column).score >= MONEY_SCORE;
  if (!isMoney(result) && !isMoney(price) && price.kind !== 'rate') return;
  for (const { parts } of [result, price]) parts.add(isPercentage ? 'share' : 'price');
  quantity.parts.add('quantity');
}
