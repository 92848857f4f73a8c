// Settles how each amount column is read: its unit, its sides and its currency. Each guess and doubt is reported.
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

export interface SheetSetting extends TableOptions {
  /** Whether anything in the sheet speaks of debits, which makes its "Cr" a credit. */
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
  const settled = amounts.map((column, place): AmountColumn => {
    const { index, name, slot } = column;
    const meaning = settleCr(column, setting, report);
    const sides = sideColumns.find(({ owner }) => owner === index);
    return {
      index,
      name,
      slot,
      power: units[place]?.power ?? 0,
      isUnitAssumed: units[place] === undefined,
      ledger: meaning === 'crore' ? undefined : meaning,
      isCrCrore: meaning === 'crore',
      sides: sides && positive && { ...sides, positive },
      currencies: findCurrencyColumn(byIndex, column),
    };
  });
  const ledgers = settled.filter(({ ledger }) => ledger === 'credit');
  if (!setting.ledger && ledgers.length > 0) report({ kind: 'ledger', columns: ledgers.map(toNamed) });
  if (amounts.some(({ cells }) => cells.hasQuestionMark)) report({ kind: 'question-mark' });
  return settled;
}

/** A column of sides is matched among all the money, so that it does not sign one that the user has chosen instead. */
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
  matched.forEach(({ owner, blank }, place) => {
    const signed = money.find(({ index }) => index === owner);
    if (signed && signed.role !== 'amount') return;
    const column = toNamed(sides[place] as ChosenColumn);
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

/** The positive side, or that "Cr" is crore. */
function settleCr(
  { index, name, fullName, cells }: ChosenColumn,
  { ledger, isLedgerSheet }: SheetSetting,
  report: Report,
): Side | 'crore' | undefined {
  const { debit, credit, unit, sideless } = cells;
  const column = { index, name };
  if (ledger === 'none') return 'crore';
  if ((debit ?? credit) === undefined) return undefined;
  if (!ledger && !debit && unit) {
    report({ kind: 'crore', column, source: unit });
    return 'crore';
  }
  if (!ledger && !isLedgerSheet) {
    const problem = `In ${quote(name)} (column ${columnLetters(index)}), ${quote(credit)} may be a credit or crores`;
    report({ kind: 'undecided', problem, option: 'ledger', columns: [column] });
    return undefined;
  }
  if (!sideless) return ledger ?? 'credit';
  // Under "Debit", Tally writes "Dr" beside some figures, and the others are debits too.
  const isDebitColumn = !credit && mentions(fullName, DEBIT_WORDS) && !mentions(fullName, CREDIT_WORDS);
  const positive = ledger ?? (isDebitColumn ? 'debit' : 'credit');
  const isOnlyOneMarked = positive === 'credit' ? !debit : !credit;
  const isSuspect =
    isOnlyOneMarked && !isDebitColumn && !mentions(fullName, `${CREDIT_WORDS} ${BALANCE_WORDS}`);
  report({ kind: isSuspect ? 'one-side-marked' : 'sideless', column, source: sideless, side: positive });
  return positive;
}
