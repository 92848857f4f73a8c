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

export interface SheetRecord {
  /** The row's number in the sheet. */
  row: number;
  /** The sheet's name, where several are read. */
  sheet?: string;
  /** What its cells hold, by header: a number with all of its digits, and a date as `2026-04-05`. */
  fields: Record<string, string>;
  /** What its cells show by their number formats, by header, with lakh grouping. */
  shown: Record<string, string>;
  /** For each amount column, the exact plain decimal in rupees, or `null` where the cell has none. */
  amounts: Record<string, string | null>;
}

/** A data row of the main table. */
export interface Entry {
  reading: Reading;
  /** The name of its sheet, where several are read. */
  sheet: string | undefined;
  row: Row;
  amounts: RowAmounts;
  /** The name of each column's field. */
  names: ReadonlyMap<number, string>;
  show: (cell: Cell) => string;
}

/** In a wider sheet, an empty column gives no field. */
const MAX_DENSE_COLUMNS = 256;
const MAX_FIELDS = 20_000_000;

/** The entries of each sheet's main table. */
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
  return labelsIn(row).some(({ column }) => column >= strip.left && column <= strip.right);
}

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

/** The amount columns that give fields. A table beside the main one does only if it shares its header row. */
export const recordSlots = memoizeByObject(({ strips, slots }: Reading): AmountColumn[] => {
  const mains = strips.flatMap(({ tables: [main] }) => (main?.hasRecords ? main.amounts : []));
  return slots.filter((column) => mains.includes(column));
});

function fieldNames({ sheet, main, strips, extent, options }: Reading, report: Report): Map<number, string> {
  if (main.header.top === 0 && !main.isStated && options.header !== 0)
    throw sheetError('no-column', 'No header row was found.', {
      sheet: sheet.name,
      option: 'header',
    });
  const columns = [...extent.lastRows.keys()].filter(
    (column) => extent.lastRows.length <= MAX_DENSE_COLUMNS || column in extent.lastRows,
  );
  if (columns.length > MAX_DENSE_COLUMNS && columns.length * extent.rows > MAX_FIELDS)
    throw sheetError(
      'too-large',
      `The records would have over ${MAX_FIELDS} fields. Delete the columns that are not needed.`,
      { sheet: sheet.name },
    );
  const taken = new Set<string>();
  return new Map(
    columns.map((index) => {
      const [table] = strips.find(({ left, right }) => index >= left && index <= right)?.tables ?? [];
      const { name } = headingOf(table?.hasRecords ? table.header : NO_HEADER, index);
      const field = taken.has(name) ? `${name} ${columnLetters(index)}` : name;
      if (field !== name) report({ kind: 'renamed', column: { index, name }, field });
      taken.add(field);
      return [index, field];
    }),
  );
}
