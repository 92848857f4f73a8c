import type {
  ColumnLayout,
  Layout,
  PartialLayout,
  RowLayout,
  SheetLayout,
  StatedSheet,
} from '../layout/layout.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { Column, RowRange, Table } from '../layout/table.js';
import { unitOfPower } from '../layout/units/powers.js';
import type { DoubtNote, NamedColumn } from '../notes.js';
import { columnLetters } from '../read/cells/address.js';

/** The layout as users get it. Passed back as the `layout` option, it reads the same file in the same way. */
export function toLayout(readings: readonly Reading[]): Layout {
  const toSheet = (reading: Reading): SheetLayout => ({
    ...describeSheet(reading),
    tables: reading.strips
      .flatMap(({ tables }) => tables)
      .map((table) => ({
        header: table.header.bottom,
        columns: toColumns(table, reading),
        rows: toRows(table.rows),
      })),
  });
  return { version: 1, sheets: readings.map(toSheet) };
}

/**
 * A layout to reuse for other files of the same form, such as next month's. It has no row numbers, and no letters for
 * columns that have a name.
 */
export function toSavedLayout(readings: readonly Reading[]): PartialLayout {
  const toSheet = (reading: Reading): StatedSheet => ({
    ...describeSheet(reading),
    tables: tablesToSave(reading).map((table) => {
      const columns = toSavedColumns(table, reading);
      return table.header.top === 0 ? { header: 0, columns } : { columns };
    }),
  });
  return { version: 1, sheets: readings.map(toSheet) };
}

/**
 * The main table, and the tables with amounts that stand beside it or that the user stated. Other tables are left out,
 * since a file that lacks a table of its layout is refused.
 */
function tablesToSave({ strips }: Reading): Table[] {
  return strips.flatMap(({ tables }, stripIndex) =>
    tables.filter(({ isStated, amounts }, index) => {
      const isFirstOfStrip = index === 0;
      if (isFirstOfStrip && stripIndex === 0) return true;
      return (isFirstOfStrip || isStated) && amounts.length > 0;
    }),
  );
}

function toSavedColumns(table: Table, reading: Reading): Partial<ColumnLayout>[] {
  const { header } = table;
  return toColumns(table, reading).flatMap(({ name, letter, ...rest }, place): Partial<ColumnLayout>[] => {
    const { index, isUnknown } = table.columns[place] as Column;
    // A column that is empty in this file is saved without a role, since it may be filled in the next.
    if (header.headings.has(index)) return [isUnknown ? { name } : { name, ...rest }];
    const hasHeader = header.top > 0;
    return hasHeader && rest.role === 'other' ? [] : [{ letter, ...rest }];
  });
}

function describeSheet(reading: Reading): Omit<SheetLayout, 'tables'> {
  const { sheet, decimalSeparator } = reading;
  const ledger = ledgerToState(reading);
  return {
    ...(sheet.name !== undefined && { name: sheet.name }),
    ...(ledger && { ledger }),
    ...(decimalSeparator && { decimalSeparator }),
  };
}

/**
 * The positive side to put in the layout. A guessed one is left out if stating it would change the reading: a stated
 * `ledger` also applies any column of Dr and Cr, and makes every "Cr" a credit.
 */
function ledgerToState({ strips, options, ledger }: Reading): SheetLayout['ledger'] {
  if (options.ledger) return options.ledger;
  const tables = strips.flatMap((strip) => strip.tables);
  const hasSideColumn = tables.some(({ columns }) => columns.some(({ role }) => role === 'side'));
  const hasSides = tables.some(({ amounts }) => amounts.some((column) => column.ledger));
  const hasCrores = tables.some(({ amounts }) => amounts.some(({ isCrCrore }) => isCrCrore));
  return hasSides && !hasSideColumn && !hasCrores ? ledger : undefined;
}

/** A unit that is in doubt is left out, so that reading by this layout raises the doubt again. */
function toColumns({ columns, amounts }: Table, { doubts }: Reading): ColumnLayout[] {
  const doubted = doubts.flatMap(columnsOfDoubtfulUnit);
  return columns.map(({ index, name, role }) => {
    const power = amounts.find((column) => column.index === index)?.power;
    const isKnown =
      power !== undefined && !doubted.some((column) => column.index === index && column.name === name);
    return { name, letter: columnLetters(index), role, ...(isKnown && { unit: unitOfPower(power) }) };
  });
}

function columnsOfDoubtfulUnit(doubt: DoubtNote): NamedColumn[] {
  if (doubt.kind === 'rupees-assumed' || doubt.kind === 'unknown-unit') return doubt.columns;
  if (doubt.kind === 'undecided' && doubt.option === 'unit') return doubt.columns ?? [];
  return [];
}

/** Lists the rows that are not plain entries. Neighbouring ranges with the same role and unit are joined. */
function toRows(ranges: readonly RowRange[]): RowLayout[] {
  const rows: RowLayout[] = [];
  for (const { from, to, role, power } of ranges) {
    const unit = power === undefined ? undefined : unitOfPower(power);
    const last = rows.at(-1);
    if (role === 'entry' && !unit) continue;
    const continuesLast = last?.to === from - 1 && last.role === role && last.unit === unit;
    if (continuesLast) last.to = to;
    else rows.push({ from, to, role, ...(unit && { unit }) });
  }
  return rows;
}
