// Finds the columns that describe the amounts beside them, by giving their side ("Dr" or "Cr"), their
// currency or their unit.
import type { Side } from '../../read/cells/marks.js';
import { cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { type Relation, sideIn } from '../checks/check.js';
import { figureIn } from '../checks/figures.js';
import { BALANCE_WORDS, CREDIT_WORDS, CURRENCY_COLUMN_WORDS, DEBIT_WORDS } from '../headers/header-words.js';
import { isMoneyKind } from '../headers/heading-kind.js';
import { mentions } from '../headers/mentions.js';
import { isDate } from '../headers/row-shapes.js';
import type { SideColumn } from '../table.js';
import { isUnitNote } from '../units/stated-units.js';
import { namesRupees } from '../units/unit-words.js';
import { type Clue, weigh } from '../weigh.js';
import type { Candidate } from './column-clues.js';

/** A column of sides, and an amount column that it might sign. */
interface Pair {
  sides: Candidate;
  amount: Candidate;
  entries: readonly Row[];
  /** The table's running balance, if it has one. */
  balance: Relation | undefined;
}

/** This share of a column's words must be sides. The rest may be words such as "Reversal". */
const LEAST_SHARE_OF_SIDES = 0.8;
/** Matches "Dr/Cr", "Type" and "Indicator". */
const SIDE_HEADING = /type|sign|ind|flag|\b[dc]r?\b|debit|credit/i;
/** Matches "Type" and "Txn Dr/Cr". */
const ENTRY_SIDE_HEADING = /type|t(ra)?n?s?(action|xn)/i;

const isBalance = ({ fullName }: Candidate): boolean => mentions(fullName, BALANCE_WORDS);

/**
 * The clues that an amount column is the owner of a column of sides, which means that those sides sign its
 * figures.
 */
const OWNER_CLUES: Clue<Pair>[] = [
  { weight: 20, reason: 'the running balance holds with these sides', holds: isProved },
  {
    weight: 6,
    reason: 'both headers name the balance',
    holds: (pair) => isBalance(pair.sides) && isBalance(pair.amount),
  },
  {
    weight: 6,
    reason: "the sides are not the entries' own",
    holds: (pair) => isBalance(pair.amount) && contradictsEntries(pair),
  },
  {
    weight: 4,
    reason: 'it stands just before the sides',
    holds: ({ sides, amount }) => amount.index === sides.index - 1,
  },
  {
    weight: 3,
    reason: 'it stands just after the sides',
    holds: ({ sides, amount }) => amount.index === sides.index + 1,
  },
  { weight: 1, reason: 'its header names money', holds: ({ amount }) => amount.kind === 'money' },
  { weight: 1, reason: 'it has figures', holds: ({ amount }) => amount.cells.largest > 0 },
  { weight: -5, reason: "a side is mostly an entry's", holds: isBalanceApart },
  { weight: -20, reason: 'the running balance holds without these sides', holds: isDisproved },
];

/**
 * Whether a column holds "Dr" and "Cr". The single letters "C" and "D" may be grades or blocks, so they count
 * only under a heading that suggests sides.
 */
export function holdsSides({ index, cells, fullName }: Candidate, entries: readonly Row[]): boolean {
  if (cells.sides <= cells.amounts || cells.sides < cells.words * LEAST_SHARE_OF_SIDES) return false;
  return SIDE_HEADING.test(fullName) || entries.some((row) => labelOf(cellAt(row, index)).length > 1);
}

/**
 * Finds, for each column of sides, the one amount column that it signs: the best by `OWNER_CLUES` among those
 * that are still free.
 */
export function matchSides(
  sideColumns: readonly Candidate[],
  amounts: readonly Candidate[],
  entries: readonly Row[],
  balance: Relation | undefined,
): SideColumn[] {
  const free = new Set(amounts.filter(lacksOwnSide));
  return sideColumns.map((sides) => {
    const [best] = [...free]
      .map((amount) => ({ amount, score: weigh(OWNER_CLUES, { sides, amount, entries, balance }).score }))
      .filter(({ score }) => score > 0 || amounts.length === 1)
      .sort((a, b) => b.score - a.score);
    if (!best) return { index: sides.index, owner: undefined, isSigned: false, blank: undefined };

    free.delete(best.amount);
    const owner = best.amount.index;
    return {
      index: sides.index,
      owner,
      isSigned: isSignedAlready(entries, owner, sides.index),
      blank: sideOfBlanks(entries, owner, sides),
    };
  });
}

/**
 * Whether a column could need separate sides. "Withdrawal Amt." has its side in its name, and "500 Cr" in the
 * cell.
 */
function lacksOwnSide({ fullName, cells }: Candidate): boolean {
  const namesOneSide = mentions(fullName, DEBIT_WORDS) !== mentions(fullName, CREDIT_WORDS);
  return !namesOneSide && cells.firstDebit === undefined && cells.firstCredit === undefined;
}

/** Whether the running balance was found to hold with these sides on this column. */
function isProved({ sides, amount, balance }: Pair): boolean {
  const terms = balance ? [balance.result, ...balance.terms] : [];
  return terms.some((term) => term.column === amount.index && term.sides?.column === sides.index);
}

/**
 * Whether this column is a running balance that holds without the sides, although both "Dr" and "Cr" occur
 * among them.
 */
function isDisproved(pair: Pair): boolean {
  const { sides, amount, balance } = pair;
  return balance?.result.column === amount.index && sides.cells.sidesWritten.size > 1 && !isProved(pair);
}

/**
 * Whether the column is a balance, while the position or the heading of the sides suggests that they belong
 * to the entry's amount.
 */
function isBalanceApart({ sides, amount }: Pair): boolean {
  return isBalance(amount) && (amount.index !== sides.index - 1 || ENTRY_SIDE_HEADING.test(sides.fullName));
}

/**
 * Whether the side stays the same while the balance goes both up and down. It cannot then be the side of each
 * entry.
 */
function contradictsEntries({ sides, amount, entries }: Pair): boolean {
  const balances = entries
    .filter((row) => sideIn(row, sides.index))
    .flatMap((row) => figureIn(row, amount.index) ?? []);
  const directions = new Set(
    balances.slice(1).map((balance, previous) => Math.sign(balance - (balances[previous] ?? 0))),
  );
  return sides.cells.sidesWritten.size === 1 && directions.has(1) && directions.has(-1);
}

/** If only one side is ever written, and some dated entry has none, an empty cell stands for the other side. */
function sideOfBlanks(
  entries: readonly Row[],
  amountColumn: number,
  { index, cells }: Candidate,
): Side | undefined {
  const [written, other] = cells.sidesWritten;
  const hasBlankEntry = entries.some(
    (row) => row.cells.some(isDate) && (figureIn(row, amountColumn) ?? 0) > 0 && !sideIn(row, index),
  );
  if (other || !hasBlankEntry) return undefined;
  return written === 'credit' ? 'debit' : 'credit';
}

/** Whether the figures of one side are negative already, so that the side must not negate them again. */
function isSignedAlready(entries: readonly Row[], amountColumn: number, sideColumn: number): boolean {
  return (['credit', 'debit'] as const).some((side) => {
    const figures = entries
      .filter((row) => sideIn(row, sideColumn) === side)
      .map((row) => figureIn(row, amountColumn) ?? 0);
    return figures.some((figure) => figure < 0) && !figures.some((figure) => figure > 0);
  });
}

/**
 * Returns the column of currency codes next to an amount column. A column whose heading names rupees has
 * none.
 */
export function findCurrencyColumn(
  columns: ReadonlyMap<number, Candidate>,
  { index, fullName }: Candidate,
): number | undefined {
  if (namesRupees(fullName)) return undefined;
  const isCodes = (column: Candidate | undefined): boolean =>
    column?.cells.amounts === 0 && mentions(column.name, CURRENCY_COLUMN_WORDS);
  if (isCodes(columns.get(index + 1))) return index + 1;
  // A column of codes between two amount columns belongs to the one on its left.
  const followsAmount = isMoneyKind(columns.get(index - 2)?.kind ?? 'unknown');
  return isCodes(columns.get(index - 1)) && !followsAmount ? index - 1 : undefined;
}

/**
 * Returns the column that gives each row's unit, such as "Rs crore" or "km" in a table of indicators. One of
 * its cells must name rupees, which rules out an invoice's column of "Nos".
 */
export function findUnitColumn(columns: readonly Candidate[], rows: readonly Row[]): number | undefined {
  const isRupees = (text: string): boolean => isUnitNote(text) && namesRupees(text);
  return columns.find(
    ({ index, name }) => /^units?$/i.test(name) && rows.some((row) => isRupees(labelOf(cellAt(row, index)))),
  )?.index;
}
