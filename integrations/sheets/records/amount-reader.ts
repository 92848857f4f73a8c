import { fault, type INRError, quote } from '../../../src/errors.js';
import { problemOf } from '../../adapter/errors.js';
import { optionOf, sheetError } from '../errors.js';
import type { RowRole } from '../layout/layout.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn, Table } from '../layout/table.js';
import type { Report } from '../notes.js';
import { cellAddress, describePlace, type Place } from '../read/cells/address.js';
import { classify } from '../read/cells/classify.js';
import type { OtherKind } from '../read/cells/content.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';
import { type CellAmount, readCell, refuseCell } from './read-cell.js';
import { refuseSplitFigure } from './split-figures.js';
import { TableCursor } from './table-cursor.js';

/** By slot, and after those the amounts that have none. */
export type RowAmounts = readonly (CellAmount | undefined)[];

/** The first few of some cells, and the number of all. */
export interface CellList {
  count: number;
  first: { place: Place; source: string }[];
}

export const MAX_UNREADABLE_CELLS = 1000;
const MAX_CELLS_IN_A_NOTE = 10;
/** In an entry, these stand where an amount should. A quantity or a percentage may belong there, as in Tally. */
const MISPLACED: OtherKind[] = ['label', 'error', 'date'];

/** Applies a layout to a sheet's rows, in order. It makes no guess. */
export class AmountReader {
  /** One for each strip. */
  readonly cursors: TableCursor[];
  /** The cells of entries that should be amounts and are not. */
  readonly unreadable: CellList = { count: 0, first: [] };
  private readonly passed = new Map<OtherKind, CellList>();

  constructor(
    private readonly reading: Reading,
    private readonly report: Report,
  ) {
    this.cursors = reading.strips.map((strip) => new TableCursor(strip));
  }

  moveTo({ number }: Row): void {
    for (const cursor of this.cursors) cursor.moveTo(number);
  }

  /** The amounts of an entry or a total. `wants` may pass over a strip. */
  read(row: Row, wants?: (cursor: TableCursor) => boolean): RowAmounts {
    this.moveTo(row);
    const amounts = this.reading.slots.map((): CellAmount | undefined => undefined);
    for (const cursor of this.cursors) {
      const { table, range } = cursor;
      const role = roleAt(cursor, row);
      if (!table || role === 'other' || wants?.(cursor) === false) continue;
      for (const column of table.amounts) {
        const cell = column.index === range?.skippedColumn ? undefined : cellAt(row, column.index);
        const amount =
          cell && this.readOne(row, cell, { table, column, role, power: range?.power ?? column.power });
        if (amount) amounts[column.slot ?? amounts.length] = amount;
      }
    }
    return amounts;
  }

  /** The amount column that a cell of the last row stands in, unless that row is left alone. */
  columnAt(row: Row, index: number): AmountColumn | undefined {
    const cursors = this.cursors.filter((cursor) => roleAt(cursor, row) !== 'other');
    return cursors.flatMap(({ table }) => table?.amounts ?? []).find((column) => column.index === index);
  }

  /** Empties the list of unreadable cells. A caller that does so at each row gets them all, however many there are. */
  takeUnreadable(): CellList['first'] {
    this.unreadable.count = 0;
    return this.unreadable.first.splice(0);
  }

  /** Reports the cells that were passed through. */
  finish(): void {
    for (const [cells, list] of this.passed) this.report({ kind: 'passed-through', cells, ...list });
  }

  private readOne(row: Row, cell: Cell, { table, column, role, power }: CellRole): CellAmount | undefined {
    const { sheet, decimalSeparator, options } = this.reading;
    const content = classify(cell);
    try {
      if (content.kind === 'amount') {
        if (sheet.delimiter === ',') refuseSplitFigure(row, cell, table);
        return readCell(row, cell, content, column, power, this.reading);
      }
      if (content.kind === 'foreign' || content.kind === 'unreadable')
        refuseCell(cell, content.kind === 'foreign', decimalSeparator);
      if (role === 'entry' && MISPLACED.includes(content.kind)) {
        if (options.strict) throw fault('unreadable', `${quote(cell.text.trim())} is not an amount`);
        this.list(this.unreadable, row, cell, MAX_UNREADABLE_CELLS);
      }
      const isLabelOfTotal = role === 'total' && content.kind === 'label';
      if (content.kind !== 'blank' && !isLabelOfTotal) this.pass(content.kind, row, cell);
    } catch (error) {
      // A later table's column that the main table lacks gives no field and no added column, so it stops nothing.
      const isSkipped = options.skipUnreadable === true || (column.slot === undefined && !options.strict);
      if (!isSkipped) throw this.refusal(row, cell, error);
      this.list(this.unreadable, row, cell, MAX_UNREADABLE_CELLS);
      this.report({ kind: 'skipped', place: this.placeOf(row, cell), source: cell.text });
    }
    return undefined;
  }

  private pass(kind: OtherKind, row: Row, cell: Cell): void {
    const cells = this.passed.get(kind) ?? { count: 0, first: [] };
    this.list(cells, row, cell, MISPLACED.includes(kind) ? MAX_CELLS_IN_A_NOTE : 1);
    this.passed.set(kind, cells);
  }

  private list(cells: CellList, row: Row, cell: Cell, most: number): void {
    if (cells.count++ < most) cells.first.push({ place: this.placeOf(row, cell), source: cell.text.trim() });
  }

  private refusal(row: Row, cell: Cell, error: unknown): Error {
    const place = this.placeOf(row, cell);
    const refusal = sheetError(
      (error as INRError).code,
      `${describePlace(place)}: ${problemOf(error)}.`,
      { sheet: place.sheet, cell: cellAddress(place), option: optionOf(error) ?? 'skipUnreadable' },
      SyntaxError,
    );
    // Programs written for 0.2.0 may find the cell by `place`.
    return Object.assign(refusal, { place });
  }

  private placeOf({ number }: Row, { column }: Cell): Place {
    return { sheet: this.reading.sheet.name, row: number, column };
  }
}

/** Where a cell stands in the layout. */
interface CellRole {
  table: Table;
  column: AmountColumn;
  role: RowRole;
  power: number;
}

export function roleAt({ table, range }: TableCursor, { number }: Row): RowRole {
  return table && number > table.header.bottom ? (range?.role ?? 'entry') : 'other';
}

/** Whether the row is the table's header, or repeats it. */
export function isHeaderAt({ table, range }: TableCursor, { number }: Row): boolean {
  return table !== undefined && (number <= table.header.bottom || range?.isHeader === true);
}
