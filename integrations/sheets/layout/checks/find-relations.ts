// Searches a bounded sample of a table for its own arithmetic.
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
  /** Columns of numbers, the least likely to be money first. */
  numbers: readonly number[];
  /** Those of `numbers` that are no codes or percentages, from the left. */
  addable: readonly number[];
  /** Those of `numbers` that may be percentages. */
  percentages: readonly number[];
  sideColumns: readonly number[];
}

/** Relations are proposed from this many entries, and then tried on the whole sample. */
const ROWS_TO_SEARCH = 60;
/** Round figures agree by chance. The figures that a relation explains must have this many digits that are not zeros. */
const LEAST_DIGITS = { balance: 2, product: 3, sum: 4, total: 0 };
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
  const first = { ...search, entries: entries.slice(0, ROWS_TO_SEARCH) };
  const rivals = [
    proposeBalances(first.entries, addable, sideColumns),
    ...addable.map((column) => proposeProducts(column, numbers, percentages)),
    ...addable.map((column) => proposeSumsOfEarlier(first.entries, column, addable)),
    ...addable.map((column) => proposeSumsOfLater(first.entries, column, addable)),
  ];
  const tallies = rivals.flatMap((proposals) => {
    const best = bestOf(proposals, first);
    return best ? complete(best, search) : [];
  });
  const kept: Tally[] = [];
  for (const tally of tallies.filter(holdsNearlyEverywhere).sort(byMerit))
    if (!kept.some((known) => restates(tally, known))) kept.push(tally);
  return tallies.filter((tally) => kept.includes(tally)).map(({ relation }) => relation);
}

/** The fewest breaks come first, and then the most rows. */
function byMerit(a: Tally, b: Tally): number {
  return a.broken - b.broken || b.holds - a.holds;
}

/** "Net = Gross − Tax" says no more than "Gross = Net + Tax". One that breaks is most likely a poor copy of a better one. */
function restates({ relation, broken }: Tally, { relation: known }: Tally): boolean {
  const columns = columnsOf(relation);
  const shared = columnsOf(known).filter((column) => columns.includes(column)).length;
  const enough = broken > 0 ? 2 : Math.min(columns.length, columnsOf(known).length);
  return relation.kind === known.kind && shared >= enough;
}

/** The proposal that holds on the most rows. Of equals, the first is the simplest. */
function bestOf(proposals: readonly Relation[], search: Search): Relation | undefined {
  let best: Tally | undefined;
  for (const proposal of proposals) {
    const { tally, digits } = tryOn(proposal, search);
    const isPlausible = tally.holds > tally.broken && digits >= leastDigits(proposal);
    if (isPlausible && tally.holds > (best?.holds ?? 0)) best = tally;
  }
  return best?.relation;
}

/** The more columns a sum may choose and sign, the easier it is to hit. */
function leastDigits({ kind, terms }: Relation): number {
  return LEAST_DIGITS[kind] + (kind === 'sum' ? Math.min(terms.length - 2, MOST_EXTRA_DIGITS) : 0);
}

/** Adds the columns that are seldom filled, such as a cess. */
function complete(relation: Relation, search: Search): Tally {
  const { tally } = tryOn(relation, search);
  const broken = search.entries.find(({ number }) => number === tally.breaks[0]?.row);
  // On a few rows, a further column could explain any break.
  if (broken && relation.kind !== 'product' && tally.holds > 2) {
    const unused = search.addable.filter(
      (column) => figureIn(broken, column) && !columnsOf(relation).includes(column),
    );
    for (const term of unused.flatMap((column) => [plus(column), minus(column)])) {
      const terms = [...relation.terms, term];
      const longer =
        relation.kind === 'balance' ? { ...relation, terms } : toSum(relation.result.column, terms);
      if (tryOn(longer, search, tally.broken).tally.broken < tally.broken) return complete(longer, search);
    }
  }
  return tally;
}

/** It gives up after `mostBreaks`. `digits` are those of the different figures that the relation really explains. */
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
    if (outcome === 'holds' && explained.size < ROWS_TO_SEARCH && isTelling(relation, row))
      explained.add(figureIn(row, relation.result.column) ?? 0);
  }
  return { tally, digits: [...explained].reduce((sum, figure) => sum + significantDigits(figure), 0) };
}

/** Adding nothing, adding what cancels, and multiplying by one hold for any copy of a column. */
function isTelling({ kind, result, terms }: Relation, row: Row): boolean {
  const figures = terms.map(({ column }) => quantityIn(row, column) ?? 0);
  if (kind === 'product') return figures.every((figure) => Math.abs(figure) !== 1);
  const isCopy = (figure: number): boolean =>
    isNear(Math.abs(figure), Math.abs(figureIn(row, result.column) ?? NaN), COPY_ROUNDING);
  if (kind === 'sum' && terms.length > 2 && figures.some(isCopy)) return false;
  // A figure of one or less may be lost in the rounding.
  return figures.filter((figure) => Math.abs(figure) > 1).length >= (kind === 'sum' ? 2 : 1);
}
