import { memoizeByObject } from '../../../src/memoize.js';
import { columnLetters } from '../read/cells/address.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';
import type { Report } from '../notes.js';
import { sheetError } from '../errors.js';
import type { ReadBook } from '../layout/read-book.js';
import { headingOf, NO_HEADER } from '../layout/headers/header.js';
import { labelsIn } from '../layout/headers/row-shapes.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn } from '../layout/table.js';
import { AmountReader, roleAt, type RowAmounts } from './amount-reader.js';
import type { TableCursor } from './table-cursor.js';

/** One data row of a sheet, as `readSheet` gives it. */
export interface SheetRecord {
  /** The row's number in the sheet, counted from 1. */
  row: number;
  /** The sheet's name. It is present only when several sheets are read. */
  sheet?: string;
  /** The value of each cell, by its column's header. A number has all its digits, and a date is written as `2026-04-05`. */
  fields: Record<string, string>;
  /** The text that each cell displays under its number format, by its column's header. Digits are grouped in lakhs. */
  shown: Record<string, string>;
  /** For each amount column, the exact plain decimal in rupees, or `null` where the cell has none. */
  amounts: Record<string, string | null>;
}

/** A data row of the main table. */
export interface Entry {
  reading: Reading;
  /** The name of its sheet, if several sheets are read. */
  sheet: string | undefined;
  row: Row;
  amounts: RowAmounts;
  /** The name of each column's field, by the column's index. */
  names: ReadonlyMap<number, string>;
  show: (cell: Cell) => string;
}

/** In a sheet of up to this many columns, every column gives a field. In a wider one, empty columns are left out. */
const MAX_DENSE_COLUMNS = 256;
const MAX_FIELDS = 20_000_000;

/** Calls `convert` on each entry of each sheet's main table, and gives the results. */
export async function mapEntries<Result>(
  { readings, show = textIn }: ReadBook,
  convert: (entry: Entry) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const reading of readings) {
    const { report } = reading;
    const sheet = readings.length > 1 ? reading.sheet.name : undefined;
    const names = fieldNames(reading, report);
    const reader = new AmountReader(reading, report);
    for await (const rows of reading.rows(report)) {
      for (const row of rows) {
        const isRecord = (cursor: TableCursor): boolean => isRecordAt(cursor, row);
        const amounts = reader.read(row, isRecord);
        if (reader.cursors.some(isRecord))
          results.push(convert({ reading, sheet, row, amounts, names, show }));
      }
    }
    reader.finish();
    reportLeftOut(reading, report);
  }
  return results;
}

function textIn({ text }: Cell): string {
  return text.trim();
}

function isRecordAt(cursor: TableCursor, row: Row): boolean {
  const { table, strip } = cursor;
  if (!table?.hasRecords || roleAt(cursor, row) !== 'entry') return false;
  // A row that is empty within the strip gives no record.
  return labelsIn(row).some(({ column }) => column >= strip.left && column <= strip.right);
}

/** Reports the rows and tables of the first strip that give no records. */
function reportLeftOut({ strips: [first] }: Reading, report: Report): void {
  const tables = first?.tables ?? [];
  const ranges = tables.flatMap(({ rows, hasRecords }) => (hasRecords ? rows : []));
  for (const role of ['total', 'other'] as const) {
    const rows = ranges.filter((range) => range.role === role && !range.isHeader);
    if (rows.length > 0) report({ kind: 'rows-left-out', role, rows });
  }
  for (const { firstRow, hasRecords } of tables)
    if (!hasRecords) report({ kind: 'table-left-out', row: firstRow });
}

export function toRecord({ reading, row, amounts, names, show }: Entry): SheetRecord {
  const byName = (read: (cell: Cell) => string): Record<string, string> =>
    Object.fromEntries(
      Array.from(names, ([column, name]) => {
        const cell = cellAt(row, column);
        return [name, cell ? read(cell) : ''];
      }),
    );
  return {
    row: row.number,
    fields: byName(textIn),
    shown: byName(show),
    amounts: Object.fromEntries(
      recordSlots(reading).map(({ index, name, slot = 0 }) => [
        names.get(index) ?? name,
        amounts[slot]?.decimal ?? null,
      ]),
    ),
  };
}

/** The amount columns of a record. A table beside the main one is included only if it shares the main header row. */
export const recordSlots = memoizeByObject(({ strips, slots }: Reading): AmountColumn[] => {
  const mains = strips.flatMap(({ tables: [main] }) => (main?.hasRecords ? main.amounts : []));
  return slots.filter((column) => mains.includes(column));
});

/** Names each column's field after its header. A repeated header gets its column's letters too, as in "Amount D". */
function fieldNames({ sheet, main, strips, extent, options }: Reading, report: Report): Map<number, string> {
  const mayLackHeader = main.isStated || options.header === 0;
  if (main.header.top === 0 && !mayLackHeader)
    throw sheetError('no-column', 'No header row was found.', {
      sheet: sheet.name,
      option: 'header',
    });

  const { lastRows } = extent;
  const isDense = lastRows.length <= MAX_DENSE_COLUMNS;
  const columns = [...lastRows.keys()].filter((column) => isDense || column in lastRows);
  if (columns.length > MAX_DENSE_COLUMNS && columns.length * extent.rows > MAX_FIELDS)
    throw sheetError(
      'too-large',
      `The records would have over ${MAX_FIELDS} fields. Delete the columns that are not needed.`,
      { sheet: sheet.name },
    );

  const names = new Map<number, string>();
  const taken = new Set<string>();
  for (const index of columns) {
    const table = strips.find(({ left, right }) => index >= left && index <= right)?.tables[0];
    const { name } = headingOf(table?.hasRecords ? table.header : NO_HEADER, index);
    const field = taken.has(name) ? `${name} ${columnLetters(index)}` : name;
    if (field !== name) report({ kind: 'renamed', column: { index, name }, field });
    taken.add(field);
    names.set(index, field);
  }
  return names;
}
