// One page of a sheet's rows, as the download will show them, with the role of each row and column.
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import type { Table } from '../../../sheets/layout/table.js';
import { unitOfPower } from '../../../sheets/layout/units/powers.js';
import type { Book } from '../../../sheets/read/book.js';
import { isFigure } from '../../../sheets/layout/headers/row-shapes.js';
import { cellAt, type Row } from '../../../sheets/read/cells/sheet.js';
import { isHeaderAt, roleAt } from '../../../sheets/records/amount-reader.js';
import type { TableCursor } from '../../../sheets/records/table-cursor.js';
import { isInWords } from '../../../sheets/write/added-columns.js';
import {
  type AddedCell,
  amountAt,
  Conversion,
  unconverted,
  type WriteRequest,
} from '../../../sheets/write/conversion.js';
import { rowShower } from '../../../sheets/write/shown-cells.js';
import type { ColumnHead, GridCell, GridPage, GridRow, GridSection, RowPart } from '../../jobs/sheet-jobs.js';
import { placeOfTable } from '../files/state-corrections.js';

export const EMPTY_PAGE: GridPage = {
  columns: [],
  addedCount: 0,
  sections: [],
  earlier: undefined,
  later: undefined,
  lastRow: 0,
};

const MOST_ROWS = 50;
const LEAST_ROWS = 5;
/** A browser draws this many cells without a pause that anyone would feel. */
const CELLS_PER_PAGE = 1500;
/** The first page starts this many rows above the main table. */
const ROWS_ABOVE_HEADER = 10;
/** After this many columns, only the columns of amounts are shown. */
const MAX_COLUMNS_SHOWN = 200;
const MAX_CELL_LENGTH = 300;
/** Matches the last space of a text and what follows it: " 1,25" in "Paid 1,25". */
const LAST_WORD = /\s\S*$/;

/** Makes the page that starts at `fromRow`. A sheet that is not ticked has no `request`, and is shown unconverted. */
export async function makeGridPage(
  book: Book,
  reading: Reading,
  request: WriteRequest | undefined,
  fromRow: number | undefined,
): Promise<GridPage> {
  const builder = new SectionBuilder(book, reading, request);
  const { columns, addedCount, sections } = builder;
  const pageSize = countRowsPerPage(columns.length + addedCount);
  const lastRow = reading.extent.lastRows.reduce((last, row) => Math.max(last, row), 0);
  const start = Math.min(fromRow ?? reading.main.firstRow - ROWS_ABOVE_HEADER, lastRow);

  // The numbers of the rows just before `start`. They make up the previous page.
  const previousPage: number[] = [];
  let rowCount = 0;
  const finish = (later?: number): GridPage => {
    return { columns, addedCount, sections, earlier: previousPage[0], later, lastRow };
  };

  for await (const rows of reading.rows(() => undefined)) {
    for (const row of rows.filter(({ cells }) => cells.length > 0)) {
      if (row.number < start) {
        previousPage.push(row.number);
        if (previousPage.length > pageSize) previousPage.shift();
      } else if (rowCount < pageSize) {
        builder.add(row);
        rowCount++;
      } else {
        return finish(row.number);
      }
    }
  }
  return finish();
}

function countRowsPerPage(columnCount: number): number {
  const fitting = Math.floor(CELLS_PER_PAGE / columnCount);
  return Math.min(Math.max(fitting, LEAST_ROWS), MOST_ROWS);
}

/** Converts rows one by one, and gathers them in `sections`. A new section starts wherever a new table does. */
class SectionBuilder {
  readonly columns: number[];
  readonly addedCount: number;
  readonly sections: GridSection[] = [];
  private readonly conversion: Conversion;
  private readonly show: ReturnType<typeof rowShower>;
  /** The tables whose columns head the last section. */
  private tables: Table[] = [];

  constructor(
    book: Book,
    reading: Reading,
    private readonly request: WriteRequest | undefined,
  ) {
    const effectiveRequest = request ?? { kinds: [], format: {}, isLive: false };
    this.conversion = new Conversion(reading, effectiveRequest, () => undefined);
    this.show = rowShower(book, effectiveRequest);
    this.columns = columnsToShow(reading);
    this.addedCount = this.conversion.added.length;
  }

  add(row: Row): void {
    const cells = this.makeCells(row);
    const { cursors } = this.conversion.reader;
    const tables = cursors.map(tableAt);
    const startsNewTable = tables.some((table, strip) => table !== this.tables[strip]);
    if (startsNewTable) {
      this.tables = tables;
      this.sections.push({ heads: this.columns.map((index) => headAt(index, cursors)), rows: [] });
    }

    const parts = cursors.map((cursor) => partAt(row, cursor));
    const gridRow: GridRow = { number: row.number, isHidden: row.isHidden === true, parts, cells };
    this.sections.at(-1)?.rows.push(gridRow);
  }

  private makeCells(row: Row): GridCell[] {
    const { conversion, request } = this;
    const read = conversion.convert(row);
    const unreadable = conversion.reader.takeUnreadable();
    const converted = request ? read : unconverted(row);
    const shown = this.show(converted);

    const kindAt = (index: number): GridCell['kind'] => {
      if (amountAt(converted, index)) return 'amount';
      if (request && unreadable.some(({ place }) => place.column === index)) return 'unreadable';
      const cell = cellAt(converted.row, index);
      return cell && isFigure(cell) ? 'number' : 'text';
    };

    const own = this.columns.map((index) => ({
      text: shorten(cellAt(shown, index)?.text ?? ''),
      kind: kindAt(index),
    }));
    const added = Array.from({ length: this.addedCount }, (_, place) => toAddedCell(converted.added[place]));
    return [...own, ...added];
  }
}

function columnsToShow({ extent, slots }: Reading): number[] {
  const isAmount = (index: number): boolean => slots.some((column) => column.index === index);
  // `lastRows` is a sparse array, with a hole for each column that has no cell.
  const used = [...extent.lastRows.keys()].filter((index) => index in extent.lastRows);
  return used.filter((index, place) => place < MAX_COLUMNS_SHOWN || isAmount(index));
}

/** Shortens a long text. It is cut at a space, so that no figure is left with only some of its digits. */
function shorten(text: string): string {
  if (text.length <= MAX_CELL_LENGTH) return text;
  return `${text.slice(0, MAX_CELL_LENGTH).replace(LAST_WORD, '')} …`;
}

function toAddedCell(cell: AddedCell | undefined): GridCell {
  const isFigures = cell?.amount !== undefined && !isInWords(cell.column);
  return { text: cell?.text ?? '', kind: isFigures ? 'added-figure' : 'added-words' };
}

/** The table that a cursor is in. Rows above the main table are shown under that table's columns. */
function tableAt({ table, strip }: TableCursor): Table {
  return table ?? (strip.tables[0] as Table);
}

function headAt(index: number, cursors: readonly TableCursor[]): ColumnHead | undefined {
  const cursor = cursors.find(({ strip }) => index >= strip.left && index <= strip.right);
  if (!cursor) return undefined;
  const table = tableAt(cursor);
  const column = table.columns.find((one) => one.index === index);
  if (!column) return undefined;

  const power = table.amounts.find((one) => one.index === index)?.power;
  const { name, role, reason } = column;
  const unit = power === undefined ? undefined : unitOfPower(power);
  return { table: placeOfTable(table, cursor.strip), index, name, role, unit, reason };
}

function partAt(row: Row, cursor: TableCursor): RowPart {
  const { range, strip } = cursor;
  return {
    table: placeOfTable(tableAt(cursor), strip),
    role: roleOfPart(row, cursor),
    unit: range?.power === undefined ? undefined : unitOfPower(range.power),
    reason: range?.reason ?? '',
  };
}

function roleOfPart(row: Row, cursor: TableCursor): RowPart['role'] {
  const { table, strip } = cursor;
  if (!table) return 'above';
  if (!isHeaderAt(cursor, row)) return roleAt(cursor, row);
  const isMainHeader = table === strip.tables[0] && row.number <= table.header.bottom;
  return isMainHeader ? 'header' : 'later-header';
}
