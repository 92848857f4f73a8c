// Finds the columns that hold a running balance. Such a balance includes all the earlier rows, so a statement that
// added it up would ask for far too much.
//
// The layout proves a balance only over many rows, and a ledger that starts again with each party may have just two
// rows for each. So this file tries every simple formula over the other columns, such as "Debit less Credit", and
// takes a column for a running balance if one formula gives its change from row to row on most rows.
import { numberIn } from '../../../documents/data/figures.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import type { RunningBalance } from '../../jobs/letter-jobs.js';
import { squashHeading, STILL_OWED } from '../../ready/fields.js';
import type { LetterRows } from './letter-rows.js';

/** The amounts of a row in paise and without their signs, by the names of their columns. */
type Sizes = Partial<Record<string, number>>;
/** What a row adds to a balance: one or two columns, such as a bill and its tax, perhaps less a payment. */
interface ChangeFormula {
  added: string[];
  subtracted: string[];
}

const ROWS_TO_SEARCH = 500;
/** A sheet with more columns of numbers is unlikely to be a ledger, and would have too many formulas to try. */
const MOST_NUMBER_COLUMNS = 16;

/** The columns that hold a running balance, of the whole sheet or of each party. */
export function findRunningBalances(data: LetterRows, party: string | undefined): RunningBalance[] {
  const names = data.columns.filter(({ hasNumbers }) => hasNumbers).map(({ name }) => name);
  const parties = splitByParty(data.rows.slice(0, ROWS_TO_SEARCH), party ?? '');
  const sizes = parties.map((rows) => rows.map((row) => sizesOf(row, names)));
  return names.flatMap((name) => {
    const isProven = data.provenBalances.includes(name);
    // Over a few rows any column may fit by chance, so its heading must suggest a balance too.
    if (!isProven && !STILL_OWED.test(squashHeading(name))) return [];
    const others = names.length > MOST_NUMBER_COLUMNS ? [] : names.filter((other) => other !== name);
    const latest = findLatestEnd(sizes, name, listFormulas(others));
    if (latest) return { name, latest };
    return isProven ? { name, latest: 'last' } : [];
  });
}

/** Whether a party's latest balance is in its first or last row. It is undefined for any other kind of column. */
function findLatestEnd(
  parties: readonly Sizes[][],
  name: string,
  formulas: readonly ChangeFormula[],
): RunningBalance['latest'] | undefined {
  const rows = parties.flat();
  // If every row has a bill, and a formula gives that row's balance by itself, this is a list of separate bills. A
  // ledger also has rows with a payment alone.
  const givesEachRow = (formula: ChangeFormula): boolean =>
    rows.every((row) => {
      const hasBill = formula.added.every((added) => row[added]);
      return hasBill && row[name] === sizeOfChange(row, formula);
    });
  if (formulas.some(givesEachRow)) return undefined;

  if (formulas.some((formula) => fitsMostRows(parties, name, formula))) return 'last';
  const reversed = parties.map((rowsOfParty) => [...rowsOfParty].reverse());
  return formulas.some((formula) => fitsMostRows(reversed, name, formula)) ? 'first' : undefined;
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

/** Every column and every pair of columns, each on its own and less each of the other columns. */
function listFormulas(names: readonly string[]): ChangeFormula[] {
  const singles = names.map((name) => [name]);
  const pairs = names.flatMap((name, place) => names.slice(place + 1).map((other) => [name, other]));
  return [...singles, ...pairs].flatMap((added) => {
    const payments = singles.filter(([name = '']) => !added.includes(name));
    return [[], ...payments].map((subtracted) => ({ added, subtracted }));
  });
}

function sumOf(row: Sizes, names: readonly string[]): number {
  return names.reduce((sum, name) => sum + (row[name] ?? 0), 0);
}

function sizeOfChange(row: Sizes, { added, subtracted }: ChangeFormula): number {
  return Math.abs(sumOf(row, added) - sumOf(row, subtracted));
}

/** Whether, on most rows, the column rises or falls from the row before by what the formula gives. */
function fitsMostRows(parties: readonly Sizes[][], name: string, formula: ChangeFormula): boolean {
  let steps = 0;
  let fitting = 0;
  for (const rows of parties) {
    for (const [index, row] of rows.entries()) {
      const before = rows[index - 1]?.[name] ?? 0;
      // After a balance of zero, a running balance looks like any other amount, so the step proves nothing.
      if (before === 0) continue;
      const size = sizeOfChange(row, formula);
      const hasRisen = row[name] === before + size;
      const hasFallen = row[name] === Math.abs(before - size);
      steps++;
      if (size > 0 && (hasRisen || hasFallen)) fitting++;
    }
  }
  return fitting > steps / 2;
}
