// Gives each column of a table its role: the user's choice if there is one, and otherwise the guess.
import type { Draft } from '../draft-table.js';
import { headingOf } from '../headers/header.js';
import type { ColumnRole } from '../layout.js';
import { type AmountColumn, STATED, type Table } from '../table.js';
import { holdsSides } from './companions.js';
import type { JudgedColumn } from './judge-columns.js';

/** A judged column with its final role. */
export interface ChosenColumn extends JudgedColumn {
  role: ColumnRole;
  /** Whether the user decided the role, by the `columns` option or in a layout. */
  isChosen: boolean;
  /** Whether a layout states the role of this very column. */
  isStated: boolean;
  /** See `AmountColumn.slot`. */
  slot: number | undefined;
}

/** What the `columns` option says about a column. It is `no-option` if the option is not used. */
type Naming = 'named' | 'left-out' | 'no-option';

/**
 * Gives the main table's columns their roles. `named` are the columns of the `columns` option. The amount
 * columns take the slots from `firstSlot` on, in the order of that option or else from the left.
 */
export function chooseMainColumns(draft: Draft, named: readonly number[], firstSlot: number): ChosenColumn[] {
  const hasOption = named.length > 0;
  const columns = draft.columns.map((column) => {
    const naming = named.includes(column.index) ? 'named' : 'left-out';
    return choose(draft, column, hasOption ? naming : 'no-option');
  });

  const amounts = columns.filter(({ role }) => role === 'amount');
  const order = hasOption ? named : amounts.map(({ index }) => index);
  for (const column of amounts) column.slot = firstSlot + order.indexOf(column.index);
  return columns;
}

/**
 * Gives the columns of a table below the main one their roles. `hasOption` says that the `columns` option is
 * used. Only the columns that continue the named ones are amounts then.
 */
export function chooseLaterColumns(draft: Draft, main: Table, hasOption: boolean): ChosenColumn[] {
  const slots = matchSlots(draft, main, hasOption);
  return draft.columns.map((column) => {
    const slot = slots.get(column.index);
    const naming = slot === undefined ? 'left-out' : 'named';
    const chosen = choose(draft, column, hasOption ? naming : 'no-option');
    if (!chosen.isChosen && slot !== undefined && chosen.role === 'other')
      return { ...chosen, slot, role: 'amount', reason: 'it goes on from the main table' };

    // What the layout states about a column of the main table also holds for a later column of the same name.
    const sameName = main.columns.find(({ name }) => column.hasHeading && name === column.name);
    if (!chosen.isChosen && slot === undefined && sameName?.isStated) {
      const role = sameName.role === 'amount' ? 'other' : sameName.role;
      return { ...chosen, role, reason: STATED, isChosen: true };
    }
    return { ...chosen, slot: chosen.role === 'amount' ? slot : undefined };
  });
}

/** The `columns` option decides first, then the layout, and then the evidence. */
function choose({ stated, entries }: Draft, column: JudgedColumn, naming: Naming): ChosenColumn {
  const guessed = { ...column, isChosen: false, isStated: false, slot: undefined };
  const chosen = { ...guessed, isChosen: true };
  if (naming === 'named') return { ...chosen, role: 'amount', reason: 'it is named as one' };

  const { role, unit } = stated?.columns.get(column.index) ?? {};
  // A column that is given a unit is an amount column.
  const statedRole = role ?? (unit ? 'amount' : undefined);
  const isOverruled = statedRole === 'amount' && naming === 'left-out';
  if (statedRole && !isOverruled) return { ...chosen, role: statedRole, reason: STATED, isStated: true };

  if (holdsSides(column, entries)) return { ...guessed, role: 'side', reason: 'it holds Dr and Cr' };
  if (naming === 'left-out')
    return { ...chosen, role: 'other', reason: 'other columns are named as the amounts' };
  return { ...guessed, role: column.isMoney ? 'amount' : 'other' };
}

/**
 * Matches each amount column of the main table to one column of a later table, and returns the slots by the
 * later table's column index. A match by name wins over one by position.
 */
function matchSlots({ block, columns, stated }: Draft, main: Table, hasOption: boolean): Map<number, number> {
  const slots = new Map<number, number>();
  const unmatched: AmountColumn[] = [];
  for (const amount of main.amounts) {
    const free = columns.filter((column) => !slots.has(column.index));
    const match = findByName(free, amount, main);
    if (!match) unmatched.push(amount);
    else if (!match.isOtherMeasure) slots.set(match.index, amount.slot ?? 0);
  }

  for (const { index, slot = 0 } of unmatched) {
    const below = columns.find((column) => column.index === index);
    const isStated = stated?.columns.get(index)?.role === 'amount';
    const mayBeMoney = below && (below.isMoney || isStated || (hasOption && below.hasNoClueAgainst));
    if (mayBeMoney && !slots.has(index) && block.header.top > 0) slots.set(index, slot);
  }
  return slots;
}

/**
 * Finds the column of a later table that has the name of one of the main table's, preferably in the same
 * position.
 */
function findByName(
  columns: readonly JudgedColumn[],
  { index, name }: AmountColumn,
  main: Table,
): JudgedColumn | undefined {
  const sameName = columns.filter((column) => column.name === name);
  // A heading without a keyword, such as a date, may mean a year in one table and a quarter in the next. It
  // matches only in the same position.
  const mayMove = headingOf(main.header, index).kind !== 'unknown';
  return sameName.find((column) => column.index === index) ?? (mayMove ? sameName[0] : undefined);
}
