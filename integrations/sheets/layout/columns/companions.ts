import { classify } from '../../read/cells/classify.js';
import { hasRupeeMark, readSide, type Side } from '../../read/cells/marks.js';
import { cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { BALANCE_WORDS, CREDIT_WORDS, CURRENCY_COLUMN_WORDS, DEBIT_WORDS } from '../headers/header-words.js';
import { headingOf } from '../headers/header.js';
import { mentions } from '../headers/heading-kind.js';
import { isDate } from '../headers/row-shapes.js';
import { isUnitNote } from '../headers/units.js';
import type { Table } from '../survey.js';

/** A column of Dr and Cr. */
export interface SideColumn {
  index: number;
  /** The amount column that it belongs to. */
  owner: number | undefined;
  /** Whether that column's figures have the sign of their side already. */
  isSigned: boolean;
  /** What a blank means, where only one side is ever written, as on a card's statement. */
  blank: Side | undefined;
}

/** Finds the columns of sides, and for each the one amount column that it signs. */
export function findSideColumns(table: Table, amounts: readonly number[]): SideColumn[] {
  const nameOf = (index: number): string => headingOf(table.header, index).fullName;
  const indexes = [...table.evidence]
    .filter(
      ([index, { sides, words, amounts: figures }]) =>
        sides > figures && sides >= words * 0.8 && !isGrades(table, index),
    )
    .map(([index]) => index)
    .sort((a, b) => a - b);
  // "Withdrawal Amt." has its side in its name, and "500 Cr" in its cells.
  const free = new Set(
    amounts.filter((index) => {
      const { debit, credit } = table.evidence.get(index) ?? {};
      return (
        mentions(nameOf(index), DEBIT_WORDS) === mentions(nameOf(index), CREDIT_WORDS) && !(debit ?? credit)
      );
    }),
  );
  const step =
    indexes.length > 1 && indexes.every((index) => free.has(index + 1)) && !free.has((indexes[0] ?? 0) - 1)
      ? 1
      : -1;
  return indexes.map((index) => {
    const owner =
      indexes.length > 1 && free.has(index + step)
        ? index + step
        : findOwner(table, index, [...free], amounts);
    free.delete(owner ?? -1);
    if (owner === undefined) return { index, owner, isSigned: false, blank: undefined };
    return {
      index,
      owner,
      isSigned: isSignedAlready(table.sample, owner, index),
      blank: sideOfBlanks(table, owner, index),
    };
  });
}

/** "C" and "D" alone may be grades or blocks, unless the header speaks of sides or of a type. */
function isGrades({ header, sample }: Table, index: number): boolean {
  const isSpelt = sample.some((row) => (cellAt(row, index)?.text.trim().length ?? 0) > 1);
  return !isSpelt && !/type|sign|ind|flag|\b[dc]r?\b|debit|credit/i.test(headingOf(header, index).fullName);
}

function findOwner(
  table: Table,
  index: number,
  free: number[],
  amounts: readonly number[],
): number | undefined {
  const isBalance = (column: number): boolean =>
    mentions(headingOf(table.header, column).fullName, BALANCE_WORDS);
  const distance = (column: number): number => Math.abs(column - index + 0.25);
  const [balance] = free.filter(isBalance).sort((a, b) => distance(a) - distance(b));
  if (isBalance(index) || amounts.length === 1) return balance ?? free[0];
  const isEntrySide = /type|t(ra)?n?s?(action|xn)/i.test(headingOf(table.header, index).fullName);
  if (balance === index - 1 && !isEntrySide && !movesBalance(table.sample, index, balance)) return balance;
  if (balance !== undefined && free.length === 1 && contradictsColumns(table, index, amounts)) return balance;
  const rank = (column: number): number =>
    (headingOf(table.header, column).kind === 'money' ? 0 : 100) +
    distance(column) -
    (distance(column) < 2 ? 100 : 0);
  const inUse = (column: number): boolean => (table.evidence.get(column)?.judged ?? 0) > 0;
  return free.filter((column) => !isBalance(column) && inUse(column)).sort((a, b) => rank(a) - rank(b))[0];
}

/** Whether a row has "Cr" beside a withdrawal, or "Dr" beside a deposit. The side is then not the entry's. */
function contradictsColumns({ header, sample }: Table, sides: number, amounts: readonly number[]): boolean {
  return sample.some((row) => {
    const side = sideIn(row, sides);
    const opposite = side === 'credit' ? DEBIT_WORDS : CREDIT_WORDS;
    return (
      side &&
      amounts.some(
        (column) => valueIn(row, column) > 0 && mentions(headingOf(header, column).fullName, opposite),
      )
    );
  });
}

function sideOfBlanks({ evidence, sample }: Table, amounts: number, sides: number): Side | undefined {
  const [written, other] = evidence.get(sides)?.sidesWritten ?? [];
  // A total has no side either, but it has no date.
  const hasBlankEntry = sample.some(
    (row) => row.cells.some(isDate) && valueIn(row, amounts) > 0 && !sideIn(row, sides),
  );
  if (other || !hasBlankEntry) return undefined;
  return written === 'credit' ? 'debit' : 'credit';
}

/** Whether the side tells which way a running balance moves. It is then the entry's side, and not the balance's. */
function movesBalance(sample: readonly Row[], sides: number, balance: number): boolean {
  const entries = sample.filter((row) => row.cells.some(isDate) && sideIn(row, sides));
  const moves = entries
    .slice(1)
    .map((row, index) => Math.sign(valueIn(row, balance) - valueIn(entries[index] as Row, balance)));
  // The newest entry may come first or last, and either side may raise the balance.
  const agreement = [1, 0].map((offset) =>
    moves.reduce(
      (sum, move, index) => sum + (sideIn(entries[index + offset] as Row, sides) === 'credit' ? move : -move),
      0,
    ),
  );
  return entries.length > 0 && agreement.some((sum) => Math.abs(sum) >= moves.length * 0.8);
}

function isSignedAlready(sample: readonly Row[], amounts: number, sides: number): boolean {
  return (['credit', 'debit'] as const).some((side) => {
    const values = sample.filter((row) => sideIn(row, sides) === side).map((row) => valueIn(row, amounts));
    return values.some((value) => value < 0) && !values.some((value) => value > 0);
  });
}

export function sideIn(row: Row, column: number): Side | undefined {
  return readSide(cellAt(row, column)?.text ?? '');
}

function valueIn(row: Row, column: number): number {
  const cell = cellAt(row, column);
  const content = cell && classify(cell);
  return content?.kind === 'amount' ? Number(content.decimal ?? 0) : 0;
}

/** The column of currency codes beside an amount column. One that is headed in rupees has none. */
export function findCurrencyColumn({ header, evidence }: Table, index: number): number | undefined {
  if (hasRupeeMark(headingOf(header, index).fullName)) return undefined;
  const isCodes = (column: number): boolean =>
    mentions(header.headings.get(column)?.name ?? '', CURRENCY_COLUMN_WORDS) &&
    evidence.get(column)?.amounts === 0;
  const holdsFigures = (column: number): boolean => headingOf(header, column).kind.endsWith('money');
  if (isCodes(index + 1)) return index + 1;
  // Between two amounts, it belongs to the first.
  return isCodes(index - 1) && !holdsFigures(index - 2) ? index - 1 : undefined;
}

/** A column of "Rs crore" and "km", in a table of indicators. An invoice's column of "Nos" is none. */
export function findUnitColumn({ header, sample }: Table): number | undefined {
  const isRupees = (text: string): boolean => hasRupeeMark(text) && isUnitNote(text);
  return [...header.headings].find(
    ([index, { name }]) =>
      /^units?$/i.test(name) && sample.some((row) => isRupees(labelOf(cellAt(row, index)))),
  )?.[0];
}
