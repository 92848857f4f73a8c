// Decides which columns of a table are money.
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

/** A candidate with the verdict on it. */
export interface JudgedColumn extends Candidate {
  isMoney: boolean;
  /** Whether its score is near the threshold for money. */
  isDoubtful: boolean;
  /** Whether no clue speaks against its being money. */
  hasNoClueAgainst: boolean;
  /** The strongest reason for the verdict. */
  reason: string;
}

/** The search for arithmetic uses at most this many columns: those that are likeliest to be money. */
const MAX_SEARCHED_COLUMNS = 40;
const MAX_SIDE_COLUMNS = 2;
/**
 * A column with this score is surely money. It is more than a heading such as "Total" gives, which may add up
 * anything.
 */
const SURE_SCORE = 4;
/** Figures whose median reaches this are more likely to be money than counts. */
const LARGE = 1000;

/**
 * Weighs each column twice: first on its own evidence, and then knowing whether its neighbours are surely
 * money.
 */
export function judgeColumns(candidates: readonly Candidate[]): JudgedColumn[] {
  const isSure = candidates.map((column) => weighColumn(column).score >= SURE_SCORE);
  return candidates.map((candidate, position) => {
    const moneyNeighbours = [isSure[position - 1], isSure[position + 1]].filter(Boolean).length;
    const column = { ...candidate, moneyNeighbours };
    const { score, reasonFor = '', reasonAgainst } = weighColumn(column);
    const isMoney = score >= MONEY_SCORE;
    return {
      ...column,
      isMoney,
      isDoubtful: score >= DOUBTFUL_SCORES.from && score < DOUBTFUL_SCORES.below && column.cells.largest > 0,
      hasNoClueAgainst: reasonAgainst === undefined,
      reason: isMoney ? reasonFor : (reasonAgainst ?? 'nothing shows that it is money'),
    };
  });
}

/**
 * Finds the relations between the columns, and records in each candidate's `parts` what part it plays in
 * them.
 */
export function findColumnRelations(
  candidates: readonly Candidate[],
  rows: Pick<Search, 'entries' | 'restarts'>,
): Relation[] {
  const numbers = chooseSearchedColumns(candidates);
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
  // Two passes are made, since what a later relation shows about a column may decide an earlier relation that
  // has it too.
  for (const relation of [...relations, ...relations]) giveParts(relation, membersOf(relation));
  return relations;
}

/**
 * The columns of numbers that are searched for arithmetic, ordered from the least to the most likely to be
 * money.
 */
function chooseSearchedColumns(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .filter((column) => isAddable(column) || column.cells.measures > 0 || column.kind === 'percentage')
    .filter(({ isFromEarlierRun, isInMargin }) => !isFromEarlierRun && !isInMargin)
    .map((column) => ({ column, score: weighColumn(column).score }))
    .sort((a, b) => a.score - b.score || a.column.cells.median - b.column.cells.median)
    .slice(-MAX_SEARCHED_COLUMNS)
    .map(({ column }) => column);
}

/**
 * Whether a column with an identifier's heading is to be taken as one. Between two other columns of numbers
 * it is not, since "ID" may then be the name of one fee among others.
 */
function isCodeAtEdge({ kind, index }: Candidate, numbers: readonly Candidate[]): boolean {
  const others = numbers.filter((column) => column.kind !== 'identifier').map((column) => column.index);
  return kind === 'identifier' && !(others.includes(index - 1) && others.includes(index + 1));
}

/**
 * Whether a column may be the percentage in a product. Counts and large figures may not, since 30 days or a
 * tax of 200 could fit as 30% or 200% by chance.
 */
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

/**
 * The part that all the columns of a sum or a balance play. Columns that add up hold the same kind of thing,
 * so what is known about some of them holds for all.
 */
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

/**
 * Whether a balance may count goods: "In, Out, Balance" in small plain numbers may as well be bolts as
 * rupees.
 */
function mayCountStock([balance, ...movers]: Candidate[]): boolean {
  const isPlain = ({ cells, kind }: Candidate): boolean => cells.moneyLike === 0 && kind === 'unknown';
  return movers.every(isPlain) && (balance?.cells.median ?? 0) < LARGE;
}

function countsThings({ kind, parts, isStockMovement }: Candidate): boolean {
  const isTotalOfCounts = kind === 'sum' && parts.has('sum-of-counts');
  return kind === 'count' || parts.has('quantity') || isTotalOfCounts || isStockMovement;
}

/**
 * Gives the columns of a product their parts. Length times breadth is a product too, so the result or the
 * price must suggest money already.
 */
function giveFactorParts([result, first, second]: Candidate[], isPercentage: boolean): void {
  // The factors are a quantity and a price, or else an amount and a percentage.
  const price = isPercentage ? first : second;
  const quantity = isPercentage ? second : first;
  if (!result || !price || !quantity || countsThings(result)) return;

  const isMoney = (column: Candidate): boolean => weighColumn(column).score >= MONEY_SCORE;
  if (!isMoney(result) && !isMoney(price) && price.kind !== 'rate') return;
  for (const { parts } of [result, price]) parts.add(isPercentage ? 'share' : 'price');
  quantity.parts.add('quantity');
}
