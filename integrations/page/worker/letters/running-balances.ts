// A ledger's balance holds all the rows above it, so a statement that added it up would ask for far too much. The layout
// proves a balance only over many rows, and a ledger that starts again with each party may have just two for each.
import { numberIn } from '../../../documents/data/figures.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import type { RunningBalance } from '../../jobs/letter-jobs.js';
import { squashHeading, STILL_OWED } from '../../ready/fields.js';
import type { LetterRows } from './letter-rows.js';

/** The size of each amount of a row in paise, by the name of its column. */
type Sizes = Partial<Record<string, number>>;
/** What a row adds to a balance: one or two of its amounts, such as a bill and its tax, perhaps less a payment. */
interface Move {
  added: string[];
  taken: string[];
}

const ROWS_TO_SEARCH = 500;
/** A wider sheet is no ledger, and would have too many moves to try. */
const MOST_NUMBER_COLUMNS = 16;

/** The columns that hold a running balance, of the whole sheet or of each party. */
export function findRunningBalances(data: LetterRows, party: string | undefined): RunningBalance[] {
  const names = data.columns.filter(({ hasNumbers }) => hasNumbers).map(({ name }) => name);
  const parties = splitByParty(data.rows.slice(0, ROWS_TO_SEARCH), party ?? '');
  const sizes = parties.map((rows) => rows.map((row) => sizesOf(row, names)));
  return names.flatMap((name) => {
    const isProven = data.provenBalances.includes(name);
    // Over a few rows any column may seem to run on, so the heading must speak of a balance too.
    if (!isProven && !STILL_OWED.test(squashHeading(name))) return [];
    const others = names.length > MOST_NUMBER_COLUMNS ? [] : names.filter((other) => other !== name);
    const latest = findLatestEnd(sizes, name, listMoves(others));
    return latest || isProven ? { name, latest: latest ?? 'last' } : [];
  });
}

/** It gives nothing where the column does not run on. */
function findLatestEnd(
  parties: readonly Sizes[][],
  name: string,
  moves: readonly Move[],
): RunningBalance['latest'] | undefined {
  const rows = parties.flat();
  // In a list of bills each row has its own bill, whereas a ledger has rows with a payment alone.
  const givesEachRow = (move: Move): boolean =>
    rows.every((row) => move.added.every((added) => row[added]) && row[name] === sizeOfMove(row, move));
  if (moves.some(givesEachRow)) return undefined;
  if (moves.some((move) => runsOn(parties, name, move))) return 'last';
  const reversed = parties.map((own) => [...own].reverse());
  return moves.some((move) => runsOn(reversed, name, move)) ? 'first' : undefined;
}

/** A row without a name belongs to the party above it. */
function splitByParty(rows: readonly SheetRow[], party: string): SheetRow[][] {
  const parties = new Map<string, SheetRow[]>();
  let name = '';
  for (const row of rows) {
    if (!isBlank(row.values[party])) name = String(row.values[party]);
    parties.set(name, [...(parties.get(name) ?? []), row]);
  }
  return [...parties.values()];
}

function sizesOf({ values }: SheetRow, names: readonly string[]): Sizes {
  const paiseIn = (name: string): number => Math.round(Number(numberIn(values[name]) ?? 0) * 100);
  return Object.fromEntries(names.map((name) => [name, Math.abs(paiseIn(name))]));
}

function listMoves(names: readonly string[]): Move[] {
  const singles = names.map((name) => [name]);
  const pairs = names.flatMap((name, place) => names.slice(place + 1).map((other) => [name, other]));
  return [...singles, ...pairs].flatMap((added) => {
    const payments = singles.filter(([name = '']) => !added.includes(name));
    return [[], ...payments].map((taken) => ({ added, taken }));
  });
}

function sumOf(row: Sizes, names: readonly string[]): number {
  return names.reduce((sum, name) => sum + (row[name] ?? 0), 0);
}

function sizeOfMove(row: Sizes, { added, taken }: Move): number {
  return Math.abs(sumOf(row, added) - sumOf(row, taken));
}

/** Whether the move takes the column from one row to the next, on most rows. */
function runsOn(parties: readonly Sizes[][], name: string, move: Move): boolean {
  let steps = 0;
  let fitting = 0;
  for (const rows of parties) {
    for (const [index, row] of rows.entries()) {
      const before = rows[index - 1]?.[name] ?? 0;
      // After a balance of zero, a running balance looks like any other.
      if (before === 0) continue;
      const size = sizeOfMove(row, move);
      const hasRisen = row[name] === before + size;
      const hasFallen = row[name] === Math.abs(before - size);
      steps++;
      if (size > 0 && (hasRisen || hasFallen)) fitting++;
    }
  }
  return fitting > steps / 2;
}
