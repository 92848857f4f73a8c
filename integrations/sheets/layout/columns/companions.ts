// Columns that say something about the amounts beside them: their side, their currency or their unit.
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
  balance: Relation | undefined;
}

/** The rest may be words such as "Reversal". */
const LEAST_SHARE_OF_SIDES = 0.8;
const SIDE_HEADING = /type|sign|ind|flag|\b[dc]r?\b|debit|credit/i;
/** Matches "Type" and "Txn Dr/Cr". */
const ENTRY_SIDE_HEADING = /type|t(ra)?n?s?(action|xn)/i;

const isBalance = ({ fullName }: Candidate): boolean => mentions(fullName, BALANCE_WORDS);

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

/** "C" and "D" alone may be grades or blocks, unless the header speaks of sides or of a type. */
export function holdsSides({ index, cells, fullName }: Candidate, entries: readonly Row[]): boolean {
  if (cells.sides <= cells.amounts || cells.sides < cells.words * LEAST_SHARE_OF_SIDES) return false;
  return SIDE_HEADING.test(fullName) || entries.some((row) => labelOf(cellAt(row, index)).length > 1);
}

/** Finds, for each column of sides, the one amount column that it signs. */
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

/** "Withdrawal Amt." has its side in its name, and "500 Cr" in its cells. */
function lacksOwnSide({ fullName, cells }: Candidate): boolean {
  const namesOneSide = mentions(fullName, DEBIT_WORDS) !== mentions(fullName, CREDIT_WORDS);
  return !namesOneSide && cells.debit === undefined && cells.credit === undefined;
}

function isProved({ sides, amount, balance }: Pair): boolean {
  const terms = balance ? [balance.result, ...balance.terms] : [];
  return terms.some((term) => term.column === amount.index && term.sides?.column === sides.index);
}

/** Where both sides are written, a balance that holds without them shows that they are not its own. */
function isDisproved(pair: Pair): boolean {
  const { sides, amount, balance } = pair;
  return balance?.result.column === amount.index && sides.cells.sidesWritten.size > 1 && !isProved(pair);
}

function isBalanceApart({ sides, amount }: Pair): boolean {
  return isBalance(amount) && (amount.index !== sides.index - 1 || ENTRY_SIDE_HEADING.test(sides.fullName));
}

/** Whether the side stays the same while the balance goes both up and down. */
function contradictsEntries({ sides, amount, entries }: Pair): boolean {
  const balances = entries.flatMap((row) => (sideIn(row, sides.index) && figureIn(row, amount.index)) ?? []);
  const steps = new Set(
    balances.slice(1).map((balance, place) => Math.sign(balance - (balances[place] ?? 0))),
  );
  return sides.cells.sidesWritten.size === 1 && steps.has(1) && steps.has(-1);
}

function sideOfBlanks(
  entries: readonly Row[],
  amounts: number,
  { index, cells }: Candidate,
): Side | undefined {
  const [written, other] = cells.sidesWritten;
  const hasBlankEntry = entries.some(
    (row) => row.cells.some(isDate) && (figureIn(row, amounts) ?? 0) > 0 && !sideIn(row, index),
  );
  if (other || !hasBlankEntry) return undefined;
  return written === 'credit' ? 'debit' : 'credit';
}

function isSignedAlready(entries: readonly Row[], amounts: number, sides: number): boolean {
  return (['credit', 'debit'] as const).some((side) => {
    const figures = entries
      .filter((row) => sideIn(row, sides) === side)
      .map((row) => figureIn(row, amounts) ?? 0);
    return figures.some((figure) => figure < 0) && !figures.some((figure) => figure > 0);
  });
}

/** The column of currency codes beside an amount column. One that is headed in rupees has none. */
export function findCurrencyColumn(
  columns: ReadonlyMap<number, Candidate>,
  { index, fullName }: Candidate,
): number | undefined {
  if (namesRupees(fullName)) return undefined;
  const isCodes = (column: Candidate | undefined): boolean =>
    column?.cells.amounts === 0 && mentions(column.name, CURRENCY_COLUMN_WORDS);
  if (isCodes(columns.get(index + 1))) return index + 1;
  // Between two amounts, it belongs to the first.
  const followsAmount = isMoneyKind(columns.get(index - 2)?.kind ?? 'unknown');
  return isCodes(columns.get(index - 1)) && !followsAmount ? index - 1 : undefined;
}

/** A column of "Rs crore" and "km", in a table of indicators. An invoice's column of "Nos" is none. */
export function findUnitColumn(columns: readonly Candidate[], rows: readonly Row[]): number | undefined {
  const isRupees = (text: string): boolean => isUnitNote(text) && namesRupees(text);
  return columns.find(
    ({ index, name }) => /^units?$/i.test(name) && rows.some((row) => isRupees(labelOf(cellAt(row, index)))),
  )?.index;
}
