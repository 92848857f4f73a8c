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

/** What `inspectSheet` finds out about a file: how it is read, which arithmetic confirms that, and what is in doubt. */
export interface Inspection {
  /** Where the tables are, and what each column and row is. It can be corrected, and passed as the `layout` option. */
  layout: Layout;
  /** The arithmetic that was found in the sheets, such as totals and running balances. */
  checks: SheetCheck[];
  /** The guesses that may well be wrong. */
  doubts: SheetDoubt[];
  /**
   * The cells of entries that should be amounts and are not. `count` is the number of all, and `cells` has the first
   * 1,000.
   */
  unreadable: { count: number; cells: { sheet?: string; cell: string; text: string }[] };
}

/** A piece of arithmetic that a sheet's own figures follow, and how well it holds. */
export interface SheetCheck {
  /** A running `balance`, a `total` of rows, or a `sum` or a `product` of columns. */
  kind: CheckKind;
  /** The sheet's name. A text file or a web page has none. */
  sheet?: string;
  /** The names of the columns that take part. The balance, the sum or the product comes first. */
  columns: string[];
  /** The number of rows on which it holds. */
  holds: number;
  /** The rows on which it does not hold, up to 1,000. */
  breaks: Break[];
}

/** A guess about a sheet that may well be wrong. */
export interface SheetDoubt {
  /** What is in doubt, such as `'rupees-assumed'` or `'row-unsure'`. */
  kind: DoubtNote['kind'];
  /** The sheet's name. A text file or a web page has none. */
  sheet?: string;
  /** The number of the row that it is about. */
  row?: number;
  /** The names of the columns that it is about. */
  columns?: string[];
  /** The doubt, as a sentence for the user. */
  message: string;
  /** The option that would settle it. */
  option?: SheetOption;
}

/** A sheet that has been read to its end. */
export interface InspectedSheet {
  reading: Reading;
  unreadable: CellList;
}

/** Reads every row, which completes the layout and finds all the cells that cannot be read. */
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
