import type { Heading } from '../layout/headers/header.js';
import type { Reading } from '../layout/sheet-reader.js';
import { type AmountColumn, STATED, type Table } from '../layout/table.js';
import { MAX_ROWS } from '../read/cells/address.js';
import type { Row } from '../read/cells/sheet.js';
import { ROWS_TO_MEASURE } from '../write/fit/measure.js';
import type { ObjectSource } from './object-source.js';
import type { ObjectTable } from './object-table.js';

const ROWS_A_BATCH = 300;

/**
 * Presents a program's rows as a sheet with a layout, which is what the writers take. The first rows are kept in
 * memory, since a writer reads them twice to measure the columns. The others are streamed.
 */
export async function toReading(source: ObjectSource, objects: ObjectTable): Promise<Reading> {
  const kept = await source.take(ROWS_TO_MEASURE + 1, objects.copy);
  objects.checkKeys();
  const table = layOut(objects);

  async function* entries(): AsyncGenerator<Row[]> {
    for (let start = 0; start < kept.length; start += ROWS_A_BATCH)
      yield kept.slice(start, start + ROWS_A_BATCH).map(objects.toEntry);
    while (!source.isDone) yield await source.take(ROWS_A_BATCH, objects.toEntry);
  }

  async function* rows(): AsyncGenerator<Row[]> {
    yield objects.start();
    yield* entries();
    table.lastEntry = objects.lastEntry;
    if (!objects.options.total) return;
    const total = objects.totalRow();
    table.rows = [{ from: total.number, to: total.number, role: 'total', reason: STATED }];
    yield [total];
  }

  // The extent covers only the rows read so far. That is enough, since a writer needs only its width.
  const lastRow = objects.headerRow + kept.length;
  const lastRows = new Array<number>(Math.max(table.columns.length, 1)).fill(lastRow);
  return {
    sheet: { name: objects.options.sheet ?? 'Sheet1', rows },
    extent: { rows: lastRow, cells: lastRow * lastRows.length, lastRows, foot: [] },
    strips: [{ left: 0, right: Infinity, tables: [table] }],
    main: table,
    slots: table.amounts,
    decimalSeparator: '.',
    ledger: undefined,
    options: {},
    doubts: [],
    rows,
  };
}

function layOut({ columns, headerRow }: ObjectTable): Table {
  const named = columns.map(({ header, isAmount }, index) => ({ index, name: header, isAmount }));
  const headings = named.map(({ index, name }): [number, Heading] => [
    index,
    { name, fullName: name, kind: 'unknown' },
  ]);
  const amounts = named
    .filter(({ isAmount }) => isAmount)
    .map(({ index, name }, slot) => inRupees(index, name, slot));
  return {
    firstRow: headerRow,
    lastRow: MAX_ROWS,
    lastEntry: headerRow,
    header: {
      top: headerRow,
      bottom: headerRow,
      namingRow: headerRow,
      headings: new Map(headings),
      fields: 0,
    },
    columns: named.map(({ index, name, isAmount }) => ({
      index,
      name,
      role: isAmount ? 'amount' : 'other',
      reason: STATED,
      isStated: true,
      isUnknown: false,
    })),
    amounts,
    rows: [],
    entries: 0,
    statedEntries: new Set(),
    checks: [],
    relations: [],
    totals: [],
    unitSource: undefined,
    hasRecords: true,
    isStated: true,
    fields: 0,
  };
}

function inRupees(index: number, name: string, slot: number): AmountColumn {
  return {
    index,
    name,
    slot,
    power: 0,
    isUnitAssumed: false,
    ledger: undefined,
    isCrCrore: false,
    sides: undefined,
    currencies: undefined,
  };
}
