// A ledger's balance holds all the rows above it, so a statement that added it up would ask for far too much. The layout
// proves a balance only over many rows, and a ledger that starts again with each party may have just two for each.
import { numberIn } from '../../../documents/data/figures.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import { squashHeading, STILL_OWED } from '../../ready/fields.js';
import type { LetterRows } from './letter-rows.js';

/** The size of each amount of a row in paise, by the name of its column. */
type Sizes = Partial<Record<string, number>>;
/** What a row adds to a balance: one of its amounts, or one less another. */
type Move = (row: Sizes) => number;

const ROWS_TO_SEARCH = 500;
/** A wider sheet is no ledger, and would have too many pairs of columns to try. */
const MOST_NUMBER_COLUMNS = 20;

/** The names of the columns that hold a running balance, of the whole sheet or of each party. */
export function findRunningBalances(data: LetterRows, party: string | undefined): string[] {
  const names = data.columns
    .filter(({ isAmount, example }) => isAmount || numberIn(example) !== undefined)
    .map(({ name }) => name);
  if (names.length > MOST_NUMBER_COLUMNS) return data.provenBalances;
  const parties = splitByParty(data.rows.slice(0, ROWS_TO_SEARCH), party ?? '');
  const oldestFirst = parties.map((rows) => rows.map((row) => sizesOf(row, names)));
  const newestFirst = oldestFirst.map((rows) => [...rows].reverse());
  const allRows = oldestFirst.flat();

  return names.filter((name) => {
    if (data.provenBalances.includes(name)) return true;
    // Over a few rows any column may seem to run on, so the heading must speak of a balance too.
    if (!STILL_OWED.test(squashHeading(name))) return false;
    const moves = listMoves(names.filter((other) => other !== name));
    const isOfEachRow = moves.some((move) => allRows.every((row) => row[name] === move(row)));
    if (isOfEachRow) return false;
    return moves.some((move) => runsOn(oldestFirst, name, move) || runsOn(newestFirst, name, move));
  });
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

/** Where the two columns are the same, the move is that one alone. */
function listMoves(names: readonly string[]): Move[] {
  return names.flatMap((added) =>
    names.map((taken): Move => {
      return (row) => (row[added] ?? 0) - (taken === added ? 0 : (row[taken] ?? 0));
    }),
  );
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
      const size = Math.abs(move(row));
      steps++;
      if (size > 0 && (row[name] === before + size || row[name] === Math.abs(before - size))) fitting++;
    }
  }
  return fitting > steps / 2;
}
