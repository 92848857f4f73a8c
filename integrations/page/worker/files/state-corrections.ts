// Turns the user's clicks into a layout, which the sheet is then read by. "Column C is in lakhs" and "the table ends at
// row 40", under a header in row 3, become:
//   { header: 3, columns: [{ letter: 'A' }, { letter: 'B' }, { letter: 'C', role: 'amount', unit: 'lakh' }],
//     rows: [{ from: 41, role: 'other' }] }
import type {
  ColumnLayout,
  PartialLayout,
  RowLayout,
  StatedSheet,
  StatedTable,
} from '../../../sheets/layout/layout.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { type Column, STATED, type Strip, type Table } from '../../../sheets/layout/table.js';
import { unitOfPower } from '../../../sheets/layout/units/powers.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import { isSameTable, type SheetCorrections, type TablePlace } from '../../files/corrections.js';

export function placeOfTable(table: Table, { left }: Strip): TablePlace {
  return { left, header: table.header.bottom };
}

/** `reading` is the sheet without the clicks. With `statesUnits`, each amount column keeps the unit that it has there. */
export function stateCorrections(
  reading: Reading,
  corrections: SheetCorrections,
  saved: PartialLayout | undefined,
  statesUnits: boolean,
): StatedSheet {
  const keepsColumn = ({ role, isStated }: Column): boolean =>
    isStated || (role === 'amount' && (statesUnits || reading.options.columns !== undefined));

  const tables = reading.strips.flatMap((strip) =>
    standingTables(strip, corrections).flatMap((table, order, all): StatedTable[] => {
      const place = placeOfTable(table, strip);
      const columns = table.columns.map((column): Partial<ColumnLayout> => {
        const clicked = corrections.columns.find(
          (one) => isSameTable(one.table, place) && one.index === column.index && one.name === column.name,
        );
        const { role, unit } = clicked ?? (keepsColumn(column) ? asRead(column, table, statesUnits) : {});
        // Every letter is given, since the letters tell tables that stand side by side from those that do not.
        return { letter: columnLetters(column.index), role, unit };
      });
      const rows = [
        ...(saved ? savedRows(table) : []),
        ...clickedRows(table, all[order + 1], place, corrections),
      ];
      const isNeeded = order === 0 || rows.length > 0 || columns.some(({ role }) => role);
      return isNeeded ? [{ header: place.header, columns, rows }] : [];
    }),
  );
  const { ledger, decimalSeparator } = reading.options;
  return { ledger, decimalSeparator, tables };
}

/** A later table is none where the user has given its header another role, or ended the table above beyond it. */
function standingTables({ left, tables }: Strip, { rows, ends }: SheetCorrections): Table[] {
  const isOverruled = ({ header: { top, bottom } }: Table): boolean =>
    rows.some((one) => one.left === left && one.row >= top && one.row <= bottom) ||
    ends.some(({ table, row }) => table.left === left && table.header < top && row >= top);
  return tables.filter((table, order) => order === 0 || !isOverruled(table));
}

function asRead(
  { index, role, isStated }: Column,
  table: Table,
  statesUnits: boolean,
): Partial<ColumnLayout> {
  const amount = table.amounts.find((column) => column.index === index);
  const hasUnit = amount !== undefined && (statesUnits || (isStated && !amount.isUnitAssumed));
  return { role, unit: hasUnit ? unitOfPower(amount.power) : undefined };
}

/** A layout that was written by a person or a program may have rows, although one that the page saves has none. */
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

/** Of two ranges that overlap the later wins, so single rows come after the end. */
function clickedRows(
  table: Table,
  next: Table | undefined,
  place: TablePlace,
  { rows, ends }: SheetCorrections,
): RowLayout[] {
  const last = next ? next.firstRow - 1 : undefined;
  const end = ends.find((one) => isSameTable(one.table, place))?.row;
  const ranges: RowLayout[] = [];
  if (end !== undefined && end > table.lastRow)
    ranges.push({ from: table.lastRow + 1, to: end, role: 'entry' });
  if (end !== undefined && end !== last) ranges.push({ from: end + 1, to: last, role: 'other' });
  const own = rows.filter(
    ({ left, row }) => left === place.left && row > place.header && row <= (last ?? row),
  );
  return [...ranges, ...own.map(({ row, role, unit }) => ({ from: row, to: row, role, unit }))];
}
