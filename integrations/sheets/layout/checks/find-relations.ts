// Searches a sample of a table's entries for relations between its columns:
// 1. Propose relations from the first rows: a set of balances, and for each column a set of products and two
//    of sums.
// 2. From each set, keep the proposal that holds on the most of those rows.
// 3. Test it on the whole sample, and add terms that explain its breaks.
// 4. Drop the relations that break too often, or that only restate a better one.
import type { Row } from '../../read/cells/sheet.js';
import { BalanceTester, proposeBalances } from './balance.js';
import {
  addOutcome,
  columnsOf,
  holdsNearlyEverywhere,
  minus,
  plus,
  type Relation,
  startTally,
  type Tally,
  type Tester,
} from './check.js';
import { figureIn, isNear, quantityIn, significantDigits } from './figures.js';
import { proposeProducts, testProduct } from './product.js';
import { proposeSumsOfEarlier, proposeSumsOfLater, testSum, toSum } from './sum.js';

/** A table's entries, and the columns that may take part. */
export interface Search {
  entries: readonly Row[];
  /** The entries that follow a total or a heading, where another account may begin. */
  restarts: ReadonlySet<Row>;
  /** The columns of numbers, ordered from the least to the most likely to be money. */
  numbers: readonly number[];
  /** The columns of `numbers` that are neither codes nor percentages, from the left. */
  addable: readonly number[];
  /** The columns of `numbers` that may be percentages. */
  percentages: readonly number[];
  /** The columns of "Dr" and "Cr". */
  sideColumns: readonly number[];
}

/** Relations are proposed from this many entries, and then tried on the whole sample. */
const ROWS_TO_SEARCH = 60;
/**
 * Round figures may agree by chance, so the figures that a relation explains need this many significant
 * digits in all.
 */
const LEAST_DIGITS = { balance: 2, product: 3, sum: 4, total: 0 };
/** A sum needs one more digit for each term beyond two, up to this many. */
const MOST_EXTRA_DIGITS = 4;
/** A copy of a column may be rounded to the paisa. */
const COPY_ROUNDING = 0.01;

export function testerFor(relation: Relation): Tester {
  if (relation.kind === 'balance') return new BalanceTester(relation);
  const test: Tester['test'] = (row) =>
    relation.kind === 'product' ? testProduct(row, relation) : testSum(row, relation);
  return { test, fits: (row) => test(row) === 'holds', pause: () => undefined };
}

export function findRelations(search: Search): Relation[] {
  const { entries, numbers, addable, percentages, sideColumns } = search;
  const firstRows = entries.slice(0, ROWS_TO_SEARCH);
  const proposalSets = [
    proposeBalances(firstRows, addable, sideColumns),
    ...addable.map((column) => proposeProducts(column, numbers, percentages)),
    ...addable.map((column) => proposeSumsOfEarlier(firstRows, column, addable)),
    ...addable.map((column) => proposeSumsOfLater(firstRows, column, addable)),
  ];

  const tallies = proposalSets.flatMap((proposals) => {
    const best = bestOf(proposals, { ...search, entries: firstRows });
    return best ? addMissingTerms(best, search) : [];
  });

  const kept: Tally[] = [];
  for (const tally of tallies.filter(holdsNearlyEverywhere).sort(byMerit))
    if (!kept.some((known) => restates(tally, known))) kept.push(tally);
  // They are returned in the order in which they were proposed, and not by merit.
  return tallies.filter((tally) => kept.includes(tally)).map(({ relation }) => relation);
}

/** The fewest breaks come first, and then the most rows. */
function byMerit(a: Tally, b: Tally): number {
  return a.broken - b.broken || b.holds - a.holds;
}

/**
 * Whether a relation adds nothing to a known one, as "Net = Gross − Tax" adds nothing to "Gross = Net + Tax".
 * A relation with breaks is most likely a poor version of the known one if they share just two columns.
 */
function restates({ relation, broken }: Tally, { relation: known }: Tally): boolean {
  const columns = columnsOf(relation);
  const shared = columnsOf(known).filter((column) => columns.includes(column)).length;
  const enough = broken > 0 ? 2 : Math.min(columns.length, columnsOf(known).length);
  return relation.kind === known.kind && shared >= enough;
}

/**
 * Returns the plausible proposal that holds on the most rows. Of equals the first wins, since it is the
 * simplest.
 */
function bestOf(proposals: readonly Relation[], search: Search): Relation | undefined {
  let best: Tally | undefined;
  for (const proposal of proposals) {
    const { tally, digits } = tryOn(proposal, search);
    const isPlausible = tally.holds > tally.broken && digits >= leastDigits(proposal);
    if (isPlausible && tally.holds > (best?.holds ?? 0)) best = tally;
  }
  return best?.relation;
}

/** The more terms a sum has, the more easily some choice of signs fits by chance. */
function leastDigits({ kind, terms }: Relation): number {
  return LEAST_DIGITS[kind] + (kind === 'sum' ? Math.min(terms.length - 2, MOST_EXTRA_DIGITS) : 0);
}

/**
 * Tests a relation on the whole sample. While one more term reduces its breaks, that term is added. This
 * finds columns that are seldom filled, such as a cess.
 */
function addMissingTerms(relation: Relation, search: Search): Tally {
  const { tally } = tryOn(relation, search);
  const brokenRow = search.entries.find(({ number }) => number === tally.breaks[0]?.row);
  // On very few rows, a further column could explain any break.
  if (!brokenRow || relation.kind === 'product' || tally.holds <= 2) return tally;

  const unused = search.addable.filter(
    (column) => figureIn(brokenRow, column) && !columnsOf(relation).includes(column),
  );
  for (const term of unused.flatMap((column) => [plus(column), minus(column)])) {
    const terms = [...relation.terms, term];
    const longer =
      relation.kind === 'balance' ? { ...relation, terms } : toSum(relation.result.column, terms);
    if (tryOn(longer, search, tally.broken).tally.broken < tally.broken)
      return addMissingTerms(longer, search);
  }
  return tally;
}

/**
 * Tests a relation on the entries, and gives up after `mostBreaks`. `digits` counts the significant digits of
 * the different results that it explains.
 */
function tryOn(
  relation: Relation,
  { entries, restarts }: Search,
  mostBreaks = Math.ceil(entries.length / 2),
): { tally: Tally; digits: number } {
  const tally = startTally(relation);
  const tester = testerFor(relation);
  const explained = new Set<number>();
  for (const row of entries) {
    if (restarts.has(row)) tester.pause();
    const outcome = tester.test(row);
    addOutcome(tally, outcome);
    if (tally.broken >= mostBreaks) break;
    if (outcome === 'holds' && explained.size < ROWS_TO_SEARCH && isRealEvidence(relation, row))
      explained.add(figureIn(row, relation.result.column) ?? 0);
  }
  return { tally, digits: [...explained].reduce((sum, figure) => sum + significantDigits(figure), 0) };
}

/**
 * Whether a row on which the relation holds is real evidence for it. Adding nothing, adding terms that cancel
 * out, and multiplying by one would hold for any copy of a column.
 */
function isRealEvidence({ kind, result, terms }: Relation, row: Row): boolean {
  const figures = terms.map(({ column }) => quantityIn(row, column) ?? 0);
  if (kind === 'product') return figures.every((figure) => Math.abs(figure) !== 1);

  const isCopy = (figure: number): boolean =>
    isNear(Math.abs(figure), Math.abs(figureIn(row, result.column) ?? NaN), COPY_ROUNDING);
  if (kind === 'sum' && terms.length > 2 && figures.some(isCopy)) return false;
  // A figure of one or less may be lost in the rounding.
  return figures.filter((figure) => Math.abs(figure) > 1).length >= (kind === 'sum' ? 2 : 1);
}
