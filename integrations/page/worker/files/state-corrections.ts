// Turns the user's corrections into a stated layout, by which the sheet is then read again. "Column C is in lakhs"
// and "the table ends at row 40", under a header in row 3, become:
//   { header: 3, columns: [{ letter: 'A' }, { letter: 'B' }, { letter: 'C', role: 'amount', unit: 'lakh' }],
//     rows: [{ from: 41, role: 'other' }] }
import type { ColumnLayout, RowLayout, StatedSheet, StatedTable } from '../../../sheets/layout/layout.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { type Column, STATED, type Strip, type Table } from '../../../sheets/layout/table.js';
import { unitOfPower } from '../../../sheets/layout/units/powers.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import { isSameTable, type SheetCorrections, type TablePlace } from '../../files/corrections.js';

interface StatingOptions {
  /** Whether the first reading had a saved layout, whose rows must then be stated again. */
  hasSavedLayout: boolean;
  /** Whether every amount column is to state the unit that it has in the first reading. */
  statesUnits: boolean;
}

export function placeOfTable(table: Table, { left }: Strip): TablePlace {
  return { left, header: table.header.bottom };
}

/** `reading` is the first reading of the sheet, without the corrections of its rows and columns. */
export function stateCorrections(
  reading: Reading,
  corrections: SheetCorrections,
  { hasSavedLayout, statesUnits }: StatingOptions,
): StatedSheet {
  // Amount columns that an option has chosen, as for pasted cells, are stated so that they are not guessed again.
  const statesAmountColumns = statesUnits || reading.options.columns !== undefined;

  /** The role and the unit to state for a column. Without them, the second reading guesses again. */
  function roleAndUnitOf(column: Column, table: Table, place: TablePlace): Partial<ColumnLayout> {
    const correction = corrections.columns.find(
      (one) => isSameTable(one.table, place) && one.index === column.index && one.name === column.name,
    );
    if (correction) return { role: correction.role, unit: correction.unit };
    const staysAsRead = column.isStated || (column.role === 'amount' && statesAmountColumns);
    return staysAsRead ? asRead(column, table, statesUnits) : {};
  }

  const tables: StatedTable[] = [];
  for (const strip of reading.strips) {
    const remaining = remainingTables(strip, corrections);
    for (const [order, table] of remaining.entries()) {
      const place = placeOfTable(table, strip);
      const columns = table.columns.map((column): Partial<ColumnLayout> => {
        const { role, unit } = roleAndUnitOf(column, table, place);
        // Every letter is given, since the letters show whether two tables stand side by side.
        return { letter: columnLetters(column.index), role, unit };
      });
      const rows = [
        ...(hasSavedLayout ? savedRows(table) : []),
        ...correctedRows(table, remaining[order + 1], place, corrections),
      ];

      const isMainTable = order === 0;
      const statesAnything = rows.length > 0 || columns.some(({ role }) => role);
      if (isMainTable || statesAnything) tables.push({ header: place.header, columns, rows });
    }
  }

  const { ledger, decimalSeparator } = reading.options;
  return { ledger, decimalSeparator, tables };
}

/**
 * The tables of a strip that are still tables after the corrections. A later table is dropped if the user has given
 * its header row another role, or has said that a table above it ends at or below that row.
 */
function remainingTables({ left, tables }: Strip, { rows, ends }: SheetCorrections): Table[] {
  function isOverruled({ header: { top, bottom } }: Table): boolean {
    const isHeaderCorrected = rows.some((one) => one.left === left && one.row >= top && one.row <= bottom);
    const isInTableAbove = ends.some(
      ({ table, row }) => table.left === left && table.header < top && row >= top,
    );
    return isHeaderCorrected || isInTableAbove;
  }
  return tables.filter((table, order) => order === 0 || !isOverruled(table));
}

/** The role that a column has in the first reading, and its unit if that is to be stated too. */
function asRead(
  { index, role, isStated }: Column,
  table: Table,
  statesUnits: boolean,
): Partial<ColumnLayout> {
  const amount = table.amounts.find((column) => column.index === index);
  if (!amount) return { role };
  const keepsUnit = statesUnits || (isStated && !amount.isUnitAssumed);
  return { role, unit: keepsUnit ? unitOfPower(amount.power) : undefined };
}

/** The rows that the saved layout states. The page saves no rows, but a layout from elsewhere may have some. */
function savedRows({ rows, statedEntries }: Table): RowLayout[] {
  const ranges = rows
    .filter(({ reason }) => reason === STATED)
    .map(({ from, to, role, power }) => ({
      from,
      to,
      role,
      unit: power === undefined ? undefined : unitOfPower(power),
    }));
  return [...ranges, ...Array.from(statedEntries, (row) => ({ from: row, to: row }))];
}

/** The ranges of rows that state the user's corrections to one table: where it ends, and the roles of single rows. */
function correctedRows(
  table: Table,
  nextTable: Table | undefined,
  place: TablePlace,
  { rows, ends }: SheetCorrections,
): RowLayout[] {
  const rowBeforeNext = nextTable ? nextTable.firstRow - 1 : undefined;
  const ranges: RowLayout[] = [];

  const end = ends.find((one) => isSameTable(one.table, place))?.row;
  if (end !== undefined) {
    if (end > table.lastRow) ranges.push({ from: table.lastRow + 1, to: end, role: 'entry' });
    if (end !== rowBeforeNext) ranges.push({ from: end + 1, to: rowBeforeNext, role: 'other' });
  }

  // Where two ranges overlap the later one wins, so the single rows come last.
  for (const { left, row, role, unit } of rows) {
    const isInTable = left === place.left && row > place.header && row <= (rowBeforeNext ?? Infinity);
    if (isInTable) ranges.push({ from: row, to: row, role, unit });
  }
  return ranges;
}
