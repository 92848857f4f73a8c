// Settles how each amount column is read: its unit, its sides and its currency. Each guess and doubt is
// reported.
import { quote } from '../../../../src/errors.js';
import { type Report, toNamed } from '../../notes.js';
import { columnLetters } from '../../read/cells/address.js';
import type { Side } from '../../read/cells/marks.js';
import type { Draft } from '../draft-table.js';
import { BALANCE_WORDS, CREDIT_WORDS, DEBIT_WORDS } from '../headers/header-words.js';
import { mentions } from '../headers/mentions.js';
import type { TableOptions } from '../options.js';
import type { AmountColumn, SideColumn } from '../table.js';
import { settleUnits } from '../units/settle-units.js';
import type { ChosenColumn } from './choose-columns.js';
import { findCurrencyColumn, matchSides } from './companions.js';

/** The user's options, and what is known about the sheet as a whole. */
export interface SheetSetting extends TableOptions {
  /** Whether anything in the sheet mentions debits, so that its "Cr" means credit. */
  isLedgerSheet: boolean;
}

export function settleAmounts(
  draft: Draft,
  columns: readonly ChosenColumn[],
  setting: SheetSetting,
  report: Report,
): AmountColumn[] {
  const amounts = columns.filter(({ role }) => role === 'amount');
  const positive = setting.ledger === 'none' ? undefined : setting.ledger;
  const sideColumns = settleSides(draft, columns, positive, report);
  const units = settleUnits(draft, amounts, setting, report);

  const byIndex = new Map(columns.map((column) => [column.index, column]));
  const settled = amounts.map((column, position): AmountColumn => {
    const { index, name, slot } = column;
    const meaning = settleCr(column, setting, report);
    const sides = sideColumns.find(({ owner }) => owner === index);
    return {
      index,
      name,
      slot,
      power: units[position]?.power ?? 0,
      isUnitAssumed: units[position] === undefined,
      ledger: meaning === 'crore' ? undefined : meaning,
      isCrCrore: meaning === 'crore',
      sides: sides && positive ? { ...sides, positive } : undefined,
      currencies: findCurrencyColumn(byIndex, column),
    };
  });

  const ledgers = settled.filter(({ ledger }) => ledger === 'credit');
  if (!setting.ledger && ledgers.length > 0) report({ kind: 'ledger', columns: ledgers.map(toNamed) });
  if (amounts.some(({ cells }) => cells.hasQuestionMark)) report({ kind: 'question-mark' });
  return settled;
}

/**
 * Matches each column of "Dr" and "Cr" to the amounts that it signs. All money columns take part, even those
 * that the user left out, so that the sides of such a column are not applied to a chosen one.
 */
function settleSides(
  { entries, relations }: Draft,
  columns: readonly ChosenColumn[],
  positive: Side | undefined,
  report: Report,
): SideColumn[] {
  const money = columns.filter(({ role, isMoney }) => role === 'amount' || isMoney);
  const sides = columns.filter(({ role }) => role === 'side');
  const balance = relations.find(({ kind }) => kind === 'balance');
  const matched = matchSides(sides, money, entries, balance);

  matched.forEach(({ owner, blank }, position) => {
    const signed = money.find(({ index }) => index === owner);
    if (signed && signed.role !== 'amount') return;
    const column = toNamed(sides[position] as ChosenColumn);
    report({
      kind: 'side-column',
      column,
      signs: signed && toNamed(signed),
      isApplied: positive !== undefined,
    });
    if (signed && blank && positive)
      report({ kind: 'sideless', column: toNamed(signed), source: '', side: blank });
  });
  return matched;
}

/**
 * Decides what "Dr" and "Cr" mean in a column's own cells. It returns the positive side, or `'crore'`, or
 * `undefined` if the cells have neither or the meaning cannot be decided.
 */
function settleCr(
  chosen: ChosenColumn,
  { ledger, isLedgerSheet }: SheetSetting,
  report: Report,
): Side | 'crore' | undefined {
  const { index, name, cells } = chosen;
  const { firstDebit, firstCredit, firstWithUnit } = cells;
  const column = { index, name };
  if (ledger === 'none') return 'crore';
  if (firstDebit === undefined && firstCredit === undefined) return undefined;

  // Beside "2.5 lakh", and with no "Dr" in the column, "3 Cr" is crores.
  if (!ledger && !firstDebit && firstWithUnit) {
    report({ kind: 'crore', column, source: firstWithUnit });
    return 'crore';
  }
  if (!ledger && !isLedgerSheet) {
    const problem = `In ${quote(name)} (column ${columnLetters(index)}), ${quote(firstCredit)} may be a credit or crores`;
    report({ kind: 'undecided', problem, option: 'ledger', columns: [column] });
    return undefined;
  }
  return settlePositiveSide(chosen, ledger, report);
}

/**
 * Returns the positive side of a column that has sides, and reports how its figures without a side are read.
 */
function settlePositiveSide(column: ChosenColumn, ledger: Side | undefined, report: Report): Side {
  const { fullName } = column;
  const { firstDebit, firstCredit, firstSideless } = column.cells;
  if (!firstSideless) return ledger ?? 'credit';

  // Under "Debit", Tally writes "Dr" beside some figures, and the others are debits too.
  const isDebitColumn = !firstCredit && mentions(fullName, DEBIT_WORDS) && !mentions(fullName, CREDIT_WORDS);
  const positive = ledger ?? (isDebitColumn ? 'debit' : 'credit');
  // If only the positive side is ever marked, the unmarked figures may well be the other side.
  const isOnlyPositiveMarked = positive === 'credit' ? !firstDebit : !firstCredit;
  const isDoubtful =
    isOnlyPositiveMarked && !isDebitColumn && !mentions(fullName, `${CREDIT_WORDS} ${BALANCE_WORDS}`);
  report({
    kind: isDoubtful ? 'one-side-marked' : 'sideless',
    column: toNamed(column),
    source: firstSideless,
    side: positive,
  });
  return positive;
}
