// Gives each column of a table its role: the user's choice where there is one, and otherwise the verdict.
import type { Draft } from '../draft-table.js';
import { headingOf } from '../headers/header.js';
import type { ColumnRole } from '../layout.js';
import { STATED, type Table } from '../table.js';
import { holdsSides } from './companions.js';
import type { JudgedColumn } from './judge-columns.js';

export interface ChosenColumn extends JudgedColumn {
  role: ColumnRole;
  /** Whether the role is the user's. */
  isChosen: boolean;
  isStated: boolean;
  slot: number | undefined;
}

/** `named` are the columns of the `columns` option. The amounts take the slots from `firstSlot` on. */
export function chooseMainColumns(draft: Draft, named: readonly number[], firstSlot: number): ChosenColumn[] {
  const columns = draft.columns.map((column) =>
    choose(draft, column, named.length > 0 ? named.includes(column.index) : undefined),
  );
  const amounts =
    named.length > 0 ? named : columns.filter(({ role }) => role === 'amount').map(({ index }) => index);
  for (const column of columns)
    if (column.role === 'amount') column.slot = firstSlot + amounts.indexOf(column.index);
  return columns;
}

/** `isNamed` says that the user named the main table's amounts. Only the columns that go on from those are read then. */
export function chooseLaterColumns(draft: Draft, main: Table, isNamed: boolean): ChosenColumn[] {
  const slots = matchSlots(draft, main, isNamed);
  return draft.columns.map((column) => {
    const slot = slots.get(column.index);
    const chosen = choose(draft, column, isNamed ? slot !== undefined : undefined);
    const namesake = main.columns.find(({ name }) => column.hasHeading && name === column.name);
    const goesOn = slot !== undefined && chosen.role === 'other';
    if (!chosen.isChosen && goesOn)
      return { ...chosen, slot, role: 'amount', reason: 'it goes on from the main table' };
    if (!chosen.isChosen && namesake?.isStated && slot === undefined)
      return {
        ...chosen,
        role: namesake.role === 'amount' ? 'other' : namesake.role,
        reason: STATED,
        isChosen: true,
      };
    return { ...chosen, slot: chosen.role === 'amount' ? slot : undefined };
  });
}

function choose(
  { stated, entries }: Draft,
  column: JudgedColumn,
  isNamed: boolean | undefined,
): ChosenColumn {
  const as = (role: ColumnRole, reason: string, isChosen: boolean): ChosenColumn => ({
    ...column,
    role,
    reason,
    isChosen,
    isStated: false,
    slot: undefined,
  });
  const { role: statedRole, unit } = stated?.columns.get(column.index) ?? {};
  const role = statedRole ?? (unit && 'amount');
  if (isNamed) return as('amount', 'it is named as one', true);
  if (role && (role !== 'amount' || isNamed === undefined))
    return { ...as(role, STATED, true), isStated: true };
  if (holdsSides(column, entries)) return as('side', 'it holds Dr and Cr', false);
  if (isNamed === false) return as('other', 'other columns are named as the amounts', true);
  return as(column.isMoney ? 'amount' : 'other', column.reason, false);
}

/** Matches each amount column of the main table to one of a later table. A match by name wins over one by position. */
function matchSlots({ block, columns, stated }: Draft, main: Table, isNamed: boolean): Map<number, number> {
  const slots = new Map<number, number>();
  const unmatched = main.amounts.filter(({ index, name, slot = 0 }) => {
    // A date may head a year in one table and a quarter in the next, so it is a name only in its own place.
    const isTelling = headingOf(main.header, index).kind !== 'unknown';
    const namesakes = columns.filter((column) => column.name === name && !slots.has(column.index));
    const namesake =
      namesakes.find((column) => column.index === index) ?? (isTelling ? namesakes[0] : undefined);
    if (namesake && !namesake.isOtherMeasure) slots.set(namesake.index, slot);
    return !namesake;
  });
  for (const { index, slot = 0 } of unmatched) {
    const below = columns.find((column) => column.index === index);
    const isStated = stated?.columns.get(index)?.role === 'amount';
    const mayBeMoney = below && (below.isMoney || isStated || (isNamed && below.isUndecided));
    if (mayBeMoney && !slots.has(index) && block.header.top > 0) slots.set(index, slot);
  }
  return slots;
}
