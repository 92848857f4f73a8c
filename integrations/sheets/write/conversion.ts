import { shiftDecimal } from '../../../src/decimal/plain-decimal.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { labelsIn } from '../layout/headers/row-shapes.js';
import type { RowRole } from '../layout/layout.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn, Table } from '../layout/table.js';
import type { Report } from '../notes.js';
import { cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import { AmountReader, isHeaderAt, roleAt, type RowAmounts } from '../records/amount-reader.js';
import type { CellAmount } from '../records/read-cell.js';
import type { TableCursor } from '../records/table-cursor.js';
import { type AddedColumn, addedColumnsOf, type AddedKind } from './added-columns.js';
import { MOST_BLANK_ROWS, withBlankRows } from './blank-rows.js';
import { type BookChanges, type RowChanges, type SheetChanges, withNewTexts } from './changes.js';

/** What the user wants written. */
export interface WriteRequest {
  kinds: readonly AddedKind[];
  format: AdapterOptions;
  isLive: boolean;
  changes?: BookChanges | undefined;
}

export interface AddedCell {
  column: AddedColumn;
  text: string;
  /** Absent in a heading, and in a cell that stays empty. */
  amount: CellAmount | undefined;
  /** Whether it is live, beside an empty cell in which an amount may yet be typed. */
  isWaiting: boolean;
}

/** A restated amount has its new figure in `inCell` and `power`, and its true amount still in `decimal`. */
export interface WrittenAmount extends CellAmount {
  isRestated?: boolean;
}

export interface ConvertedRow {
  /** With any new texts. */
  row: Row;
  /** By slot, and after those the amounts that have none. */
  amounts: readonly (WrittenAmount | undefined)[];
  /** One for each added column, or none outside the tables. */
  added: readonly (AddedCell | undefined)[];
}

export type CellPlace = RowRole | 'header';

export function amountAt({ amounts }: ConvertedRow, column: number): WrittenAmount | undefined {
  for (const amount of amounts) if (amount?.column.index === column) return amount;
  return undefined;
}

export function unconverted(row: Row): ConvertedRow {
  return { row, amounts: [], added: [] };
}

/** Works out, row by row, a sheet's amounts and the cells to add beside them. */
export class Conversion {
  /** The added columns of the main tables. */
  readonly added: readonly AddedColumn[];
  readonly reader: AmountReader;
  readonly changes: SheetChanges | undefined;
  /** The last row of a table that the file itself declares, which may end in blank rows. */
  declaredEnd = 0;
  /** The table that the last row is in, for each strip, and the added columns of those. */
  private tables: (Table | undefined)[] = [];
  private columns: (AddedColumn | undefined)[] = [];
  /** The blank rows that have got live cells. */
  private readonly blankRows = new Set<number>();

  constructor(
    readonly reading: Reading,
    readonly request: WriteRequest,
    readonly report: Report,
  ) {
    this.reader = new AmountReader(reading, report);
    this.changes = request.changes?.sheets.get(reading.sheet.name);
    this.added = this.addColumns(reading.strips.map(({ tables }) => tables[0])) as AddedColumn[];
  }

  /** The sheet's rows from the start, for `convert`. */
  rows(): AsyncGenerator<Row[]> {
    const rows = this.reading.rows(this.report);
    return this.request.isLive ? withBlankRows(rows, this.declaredEnd) : rows;
  }

  convert(row: Row): ConvertedRow {
    const { cursors } = this.reader;
    const amounts = this.reader.read(row);
    if (cursors.some(({ table }, place) => table !== this.tables[place])) {
      this.tables = cursors.map(({ table }) => table);
      this.columns = this.addColumns(this.tables);
    }
    const added = this.columns.map(
      (column) => column && this.addedCell(row, column, amounts[column.source.slot ?? 0]),
    );
    const changes = this.changes?.get(row.number);
    if (!changes) return { row, amounts, added };
    return { row: withNewTexts(row, changes), amounts: restate(row, amounts, changes), added };
  }

  /** What the layout makes of a cell in the row that was last converted. */
  placeAt(row: Row, column: number): CellPlace {
    const { cursors } = this.reader;
    const cursor = cursors.length === 1 ? cursors[0] : cursors.find(({ strip }) => column <= strip.right);
    if (!cursor) return 'other';
    return isHeaderAt(cursor, row) ? 'header' : roleAt(cursor, row);
  }

  private addedCell(row: Row, column: AddedColumn, amount: CellAmount | undefined): AddedCell {
    if (amount) return { column, text: column.write(amount.decimal), amount, isWaiting: false };
    const { source, heading } = column;
    const cursor = this.reader.cursors.find(({ table }) => table?.amounts.includes(source));
    const isHeading = cursor !== undefined && namesColumns(row, cursor);
    const isWaiting = this.request.isLive && cursor !== undefined && this.mayGetAmount(row, cursor, source);
    return { column, text: isHeading ? heading : '', amount, isWaiting };
  }

  /** An empty cell of an entry may, and so may one of a row inside the table that has at most its serial number. */
  private mayGetAmount(row: Row, cursor: TableCursor, { index }: AmountColumn): boolean {
    if (labelOf(cellAt(row, index)) !== '' || isHeaderAt(cursor, row)) return false;
    const labels = labelsIn(row);
    if (labels.some(({ text }) => /\p{L}/u.test(text))) return roleAt(cursor, row) === 'entry';
    if (row.number > Math.max(cursor.table?.lastRow ?? 0, this.declaredEnd)) return false;
    if (this.blankRows.size < MOST_BLANK_ROWS) this.blankRows.add(row.number);
    return this.blankRows.has(row.number);
  }

  private addColumns(tables: readonly (Table | undefined)[]): (AddedColumn | undefined)[] {
    const { kinds, format } = this.request;
    const present = tables.filter((table) => table !== undefined);
    return addedColumnsOf(present, this.reading.slots.length, kinds, format);
  }
}

/** The header's own row of names, or its repeat at the top of a page or a section. */
function namesColumns(row: Row, cursor: TableCursor): boolean {
  const { table } = cursor;
  if (!table || !isHeaderAt(cursor, row)) return false;
  if (row.number <= table.header.bottom) return row.number === table.header.namingRow;
  return table.amounts.some(({ index, name }) => labelOf(cellAt(row, index)) === name);
}

/** A restated cell may have been no amount of the layout's: a total without a stored result, or a merged one. */
function restate(row: Row, amounts: RowAmounts, changes: RowChanges): ConvertedRow['amounts'] {
  const written: (WrittenAmount | undefined)[] = [...amounts];
  for (const [index, { figure }] of changes) {
    const cell = cellAt(row, index);
    if (!figure || !cell) continue;
    const slot = amounts.findIndex((amount) => amount?.cell === cell);
    const decimal = amounts[slot]?.decimal ?? shiftDecimal(figure.decimal, figure.power);
    const amount = {
      cell,
      column: { ...figure.column, index },
      decimal,
      inCell: figure.decimal,
      power: figure.power,
    };
    written[slot < 0 ? written.length : slot] = { ...amount, isRestated: true };
  }
  return written;
}
