import { describeFinding } from '../describe-note.js';
import type { SheetOption } from '../errors.js';
import type { Break } from '../layout/checks/check.js';
import type { Layout } from '../layout/layout.js';
import type { ReadBook } from '../layout/read-book.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { CheckKind, DoubtNote } from '../notes.js';
import { cellAddress } from '../read/cells/address.js';
import { AmountReader, type CellList, MAX_UNREADABLE_CELLS } from '../records/amount-reader.js';
import { toLayout } from './to-layout.js';

/** How a file is read, what proves it, and what is in doubt. */
export interface Inspection {
  layout: Layout;
  checks: SheetCheck[];
  doubts: SheetDoubt[];
  /** The cells of entries that should be amounts and are not: the first 1,000, and the number of all. */
  unreadable: { count: number; cells: { sheet?: string; cell: string; text: string }[] };
}

/** A piece of the sheet's own arithmetic. */
export interface SheetCheck {
  kind: CheckKind;
  sheet?: string;
  /** The names of the columns that take part. The balance, the sum or the product comes first. */
  columns: string[];
  /** On how many rows it holds. */
  holds: number;
  /** The rows on which it does not, up to 1,000. */
  breaks: Break[];
}

export interface SheetDoubt {
  kind: DoubtNote['kind'];
  sheet?: string;
  row?: number;
  /** The names of the columns that it is about. */
  columns?: string[];
  message: string;
  /** The option that would settle it. */
  option?: SheetOption;
}

/** A sheet that has been read to its end. */
export interface InspectedSheet {
  reading: Reading;
  unreadable: CellList;
}

/** Reads every row, so that the layout is whole and each cell that cannot be read is found. */
export async function inspectBook({ readings }: ReadBook): Promise<InspectedSheet[]> {
  const sheets: InspectedSheet[] = [];
  for (const { report, ...reading } of readings) {
    const options = { ...reading.options, skipUnreadable: true, strict: false };
    const reader = new AmountReader({ ...reading, options }, () => undefined);
    for await (const rows of reading.rows(report)) for (const row of rows) reader.read(row);
    sheets.push({ reading, unreadable: reader.unreadable });
  }
  return sheets;
}

export function toInspection(sheets: readonly InspectedSheet[]): Inspection {
  const readings = sheets.map(({ reading }) => reading);
  const cells = sheets.flatMap(({ reading, unreadable }) =>
    unreadable.first.map(({ place, source }) => ({
      ...nameOf(reading),
      cell: cellAddress(place),
      text: source,
    })),
  );
  return {
    layout: toLayout(readings),
    checks: readings.flatMap(toChecks),
    doubts: readings.flatMap((reading) => reading.doubts.map((doubt) => toDoubt(doubt, reading))),
    unreadable: {
      count: sheets.reduce((sum, { unreadable }) => sum + unreadable.count, 0),
      cells: cells.slice(0, MAX_UNREADABLE_CELLS),
    },
  };
}

function toChecks(reading: Reading): SheetCheck[] {
  const checks = reading.strips.flatMap(({ tables }) => tables.flatMap((table) => table.checks));
  return checks.map(({ kind, columns, holds, breaks }) => ({
    kind,
    ...nameOf(reading),
    columns: columns.map(({ name }) => name),
    holds,
    breaks,
  }));
}

function toDoubt(doubt: DoubtNote, reading: Reading): SheetDoubt {
  const [message, option] = describeFinding(doubt);
  return {
    kind: doubt.kind,
    ...nameOf(reading),
    ...('row' in doubt && { row: doubt.row }),
    ...('column' in doubt && { columns: [doubt.column.name] }),
    ...('columns' in doubt && { columns: doubt.columns?.map(({ name }) => name) }),
    message,
    ...(option && { option }),
  };
}

function nameOf({ sheet: { name } }: Reading): { sheet?: string } {
  return name === undefined ? {} : { sheet: name };
}
