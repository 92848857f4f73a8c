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
  /** The kinds of column to add. */
  kinds: readonly AddedKind[];
  format: AdapterOptions;
  /** Whether the added cells are formulas. */
  isLive: boolean;
  changes?: BookChanges | undefined;
}

export interface AddedCell {
  column: AddedColumn;
  text: string;
  /** Absent in a heading, and in a cell that stays empty. */
  amount: CellAmount | undefined;
  /** Whether it gets a live formula although its source cell is empty, so that it follows an amount typed there later. */
  isWaiting: boolean;
}

/** A restated amount has its new figure in `inCell` and `power`, and its true amount still in `decimal`. */
export interface WrittenAmount extends CellAmount {
  isRestated?: boolean;
}

export interface ConvertedRow {
  /** The row, with the new texts of any changes. */
  row: Row;
  /** Indexed by slot. Amounts of columns without a slot follow at the end. */
  amounts: readonly (WrittenAmount | undefined)[];
  /** One for each added column, or none outside the tables. */
  added: readonly (AddedCell | undefined)[];
}

/** The part of a table that a cell is in. */
export type CellPlace = RowRole | 'header';

export function amountAt({ amounts }: ConvertedRow, column: number): WrittenAmount | undefined {
  for (const amount of amounts) if (amount?.column.index === column) return amount;
  return undefined;
}

/** A row of a sheet that is only copied. */
export function unconverted(row: Row): ConvertedRow {
  return { row, amounts: [], added: [] };
}

/** Works out, row by row, a sheet's amounts and the cells to add beside them. */
export class Conversion {
  /** The added columns of the main tables. */
  readonly added: readonly AddedColumn[];
  readonly reader: AmountReader;
  readonly changes: SheetChanges | undefined;
  /** The last data row of the Excel table that the added columns join, or 0. Such a table may end in blank rows. */
  declaredEnd = 0;
  /** For each strip, the table that the last row was in. */
  private tables: (Table | undefined)[] = [];
  /** The added columns of those tables. */
  private columns: (AddedColumn | undefined)[] = [];
  /** The numbers of the blank rows that have been given live formulas. */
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
    return { row: withNewTexts(row, changes), amounts: withRestatedAmounts(row, amounts, changes), added };
  }

  /** The part of its table that a cell is in. The row must be the one that was last converted. */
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

  /**
   * Whether the user may later type an amount into this cell. It must be empty, and in an entry or in a blank row
   * inside the table. A row without letters counts as blank, since it may have only a serial number.
   */
  private mayGetAmount(row: Row, cursor: TableCursor, { index }: AmountColumn): boolean {
    if (labelOf(cellAt(row, index)) !== '' || isHeaderAt(cursor, row)) return false;
    const hasLetters = labelsIn(row).some(({ text }) => /\p{L}/u.test(text));
    if (hasLetters) return roleAt(cursor, row) === 'entry';

    const tableEnd = Math.max(cursor.table?.lastRow ?? 0, this.declaredEnd);
    if (row.number > tableEnd) return false;
    if (this.blankRows.size < MOST_BLANK_ROWS) this.blankRows.add(row.number);
    return this.blankRows.has(row.number);
  }

  private addColumns(tables: readonly (Table | undefined)[]): (AddedColumn | undefined)[] {
    const { kinds, format } = this.request;
    const present = tables.filter((table) => table !== undefined);
    return addedColumnsOf(present, this.reading.slots.length, kinds, format);
  }
}

/** Whether this is the header row that names the columns, or a repeat of it at the top of a page or a section. */
function namesColumns(row: Row, cursor: TableCursor): boolean {
  const { table } = cursor;
  if (!table || !isHeaderAt(cursor, row)) return false;
  if (row.number <= table.header.bottom) return row.number === table.header.namingRow;
  return table.amounts.some(({ index, name }) => labelOf(cellAt(row, index)) === name);
}

/**
 * The row's amounts with their restated figures. A restated cell that was not among them, such as a total without a
 * stored result or a merged cell, is added at the end.
 */
function withRestatedAmounts(row: Row, amounts: RowAmounts, changes: RowChanges): ConvertedRow['amounts'] {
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
      isRestated: true,
    };
    if (slot < 0) written.push(amount);
    else written[slot] = amount;
  }
  return written;
}
