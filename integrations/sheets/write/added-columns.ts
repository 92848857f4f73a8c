import { INRFormat } from 'inr-format';
import { inNotation, layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, engineOptions } from '../../adapter/options.js';
import { cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import type { Report } from '../notes.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn, Table } from '../layout/table.js';
import { AmountReader, isHeaderAt, type RowAmounts } from '../records/amount-reader.js';
import type { CellAmount } from '../records/read-cell.js';
import type { TableCursor } from '../records/table-cursor.js';

/** Accounts in lakhs or crores are rounded, where the compact form of a headline is cut. */
const inUnit =
  (compactUnit: 'lakh' | 'crore') =>
  (options: AdapterOptions): AdapterOptions => ({
    ...(options.round === undefined && { roundingMode: 'halfExpand' }),
    ...inNotation('compact', options),
    compactUnit,
  });

/** The options of each kind of added column. `number` is the exact plain decimal. */
const KINDS = {
  number: undefined,
  figures: (options) => options,
  compact: (options) => inNotation('compact', options),
  lakh: inUnit('lakh'),
  crore: inUnit('crore'),
  words: (options) => inNotation('words', options),
  cheque: (options) => layerOptions(options, { words: 'cheque' }),
} satisfies Record<string, ((options: AdapterOptions) => AdapterOptions) | undefined>;

export type AddedKind = keyof typeof KINDS;

export const ADDED_KINDS = Object.keys(KINDS) as AddedKind[];

/** What the user wants written. */
export interface WriteRequest {
  kinds: readonly AddedKind[];
  format: AdapterOptions;
  isLive: boolean;
}

/** An added column, within one table. */
export interface AddedColumn {
  kind: AddedKind;
  source: AmountColumn;
  heading: string;
  options: AdapterOptions | undefined;
  write(decimal: string): string;
}

export interface AddedCell {
  column: AddedColumn;
  text: string;
  /** Absent in a heading, and in a cell that stays empty. */
  amount: CellAmount | undefined;
}

export interface ConvertedRow {
  amounts: RowAmounts;
  /** One for each added column, or none outside the tables. */
  added: readonly (AddedCell | undefined)[];
}

const MAX_HEADING_LENGTH = 230;

/** Works out, row by row, a sheet's amounts and the cells to add beside them. */
export class Conversion {
  /** The added columns of the main tables. */
  readonly added: readonly AddedColumn[];
  readonly reader: AmountReader;
  /** The table that the last row is in, for each strip, and the added columns of those. */
  private tables: (Table | undefined)[] = [];
  private columns: (AddedColumn | undefined)[] = [];

  constructor(
    readonly reading: Reading,
    readonly request: WriteRequest,
    readonly report: Report,
  ) {
    this.reader = new AmountReader(reading, report);
    this.added = this.addColumns(reading.strips.map(({ tables }) => tables[0])) as AddedColumn[];
  }

  /** The sheet's rows from the start, for `convert`. */
  rows(): AsyncGenerator<Row[]> {
    return this.reading.rows(this.report);
  }

  convert(row: Row): ConvertedRow {
    const { cursors } = this.reader;
    const amounts = this.reader.read(row);
    if (cursors.some(({ table }, place) => table !== this.tables[place])) {
      this.tables = cursors.map(({ table }) => table);
      this.columns = this.addColumns(this.tables);
    }
    const added = this.columns.map((column): AddedCell | undefined => {
      if (!column) return undefined;
      const amount = amounts[column.source.slot ?? 0];
      if (amount) return { column, text: column.write(amount.decimal), amount };
      const isHeading = cursors.some((cursor) => namesColumn(row, cursor, column.source));
      return { column, text: isHeading ? column.heading : '', amount };
    });
    return { amounts, added };
  }

  /** For each slot, one column of each kind, or gaps where none of these tables fills the slot. */
  private addColumns(given: readonly (Table | undefined)[]): (AddedColumn | undefined)[] {
    const tables = given.filter((table) => table !== undefined);
    const { kinds, format } = this.request;
    const sources = new Map(tables.flatMap(({ amounts }) => amounts.map((column) => [column.slot, column])));
    // A spreadsheet's table needs names that differ, in any letter case.
    const taken = new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase())));
    return this.reading.slots.flatMap((_, slot) => {
      const source = sources.get(slot);
      return kinds.map(
        (kind) => source && makeColumn(source, kind, takeHeading(source, kind, taken), format),
      );
    });
  }
}

/** The header's own row of names, or its repeat at the top of a page or a section. */
function namesColumn(row: Row, cursor: TableCursor, column: AmountColumn): boolean {
  const { table } = cursor;
  if (!table || !isHeaderAt(cursor, row) || !table.amounts.includes(column)) return false;
  if (row.number <= table.header.bottom) return row.number === table.header.namingRow;
  return table.amounts.some(({ index, name }) => labelOf(cellAt(row, index)) === name);
}

function takeHeading(source: AmountColumn, kind: AddedKind, taken: Set<string>): string {
  const name = `${source.name.slice(0, MAX_HEADING_LENGTH)} (${kind})`;
  let heading = name;
  for (let count = 2; taken.has(heading.toLowerCase()); count++) heading = `${name} ${count}`;
  taken.add(heading.toLowerCase());
  return heading;
}

function makeColumn(
  source: AmountColumn,
  kind: AddedKind,
  heading: string,
  format: AdapterOptions,
): AddedColumn {
  const options = KINDS[kind]?.({ ...format, ledger: source.ledger ?? source.sides?.positive });
  const formatter = options && new INRFormat(engineOptions(options));
  return { kind, source, heading, options, write: formatter ? (amount) => formatter.format(amount) : String };
}
