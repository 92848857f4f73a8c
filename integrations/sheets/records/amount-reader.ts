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

/** The amounts of a row, indexed by their column's slot. Amounts of columns without a slot follow at the end. */
export type RowAmounts = readonly (CellAmount | undefined)[];

/** A count of cells, with the place and text of the first few. */
export interface CellList {
  count: number;
  first: { place: Place; source: string }[];
}

export const MAX_UNREADABLE_CELLS = 1000;
const MAX_CELLS_IN_A_NOTE = 10;
/**
 * In an amount column of an entry, these kinds of cell are faults. A quantity or a percentage is not, since Tally puts
 * those there.
 */
const MISPLACED: OtherKind[] = ['label', 'error', 'date'];

/** Reads the amounts of a sheet's rows by its layout, and makes no guesses. Give it the rows in order. */
export class AmountReader {
  /** One for each strip. */
  readonly cursors: TableCursor[];
  /** The cells of entries that should be amounts and are not. */
  readonly unreadable: CellList = { count: 0, first: [] };
  /** The cells of amount columns that are no amounts and were left as they are, by their kind. */
  private readonly passedThrough = new Map<OtherKind, CellList>();

  constructor(
    private readonly reading: Reading,
    private readonly report: Report,
  ) {
    this.cursors = reading.strips.map((strip) => new TableCursor(strip));
  }

  moveTo({ number }: Row): void {
    for (const cursor of this.cursors) cursor.moveTo(number);
  }

  /** Reads the amounts of an entry or a total. A strip for which `wants` gives false is skipped. */
  read(row: Row, wants?: (cursor: TableCursor) => boolean): RowAmounts {
    this.moveTo(row);
    const amounts = this.reading.slots.map((): CellAmount | undefined => undefined);
    for (const cursor of this.cursors) {
      const { table, range } = cursor;
      const role = roleAt(cursor, row);
      if (!table || role === 'other' || wants?.(cursor) === false) continue;
      for (const column of table.amounts) {
        if (column.index === range?.skippedColumn) continue;
        const cell = cellAt(row, column.index);
        if (!cell) continue;
        const amount = this.readOne(row, cell, { table, column, role, power: range?.power ?? column.power });
        if (amount) amounts[column.slot ?? amounts.length] = amount;
      }
    }
    return amounts;
  }

  /** The amount column at this index, in the row that was last read. A row that is no entry or total has none. */
  columnAt(row: Row, index: number): AmountColumn | undefined {
    const cursors = this.cursors.filter((cursor) => roleAt(cursor, row) !== 'other');
    return cursors.flatMap(({ table }) => table?.amounts ?? []).find((column) => column.index === index);
  }

  /** Gives the unreadable cells so far, and empties the list. Calling it after each row avoids the list's size limit. */
  takeUnreadable(): CellList['first'] {
    this.unreadable.count = 0;
    return this.unreadable.first.splice(0);
  }

  /** Reports the cells of amount columns that were left as they are. */
  finish(): void {
    for (const [cells, list] of this.passedThrough) this.report({ kind: 'passed-through', cells, ...list });
  }

  private readOne(row: Row, cell: Cell, cellRole: CellRole): CellAmount | undefined {
    const { table, column, role } = cellRole;
    const { sheet, decimalSeparator, options } = this.reading;
    const content = classify(cell);
    try {
      if (content.kind === 'amount') {
        if (sheet.delimiter === ',') refuseSplitFigure(row, cell, table);
        return readCell(row, cell, content, cellRole, this.reading);
      }
      if (content.kind === 'foreign' || content.kind === 'unreadable')
        refuseCell(cell, content.kind, decimalSeparator);
      this.noteOtherContent(row, cell, content.kind, role);
    } catch (error) {
      // A column without a slot gives no field and no added column, so only a strict run stops for it.
      const isSkipped = options.skipUnreadable === true || (column.slot === undefined && !options.strict);
      if (!isSkipped) throw this.refusal(row, cell, error);
      this.addToList(this.unreadable, row, cell, MAX_UNREADABLE_CELLS);
      this.report({ kind: 'skipped', place: this.placeOf(row, cell), source: cell.text });
    }
    return undefined;
  }

  /** Notes a cell of an amount column that holds something else, such as a word or a date. */
  private noteOtherContent(row: Row, cell: Cell, kind: OtherKind, role: RowRole): void {
    const isMisplaced = MISPLACED.includes(kind);
    if (role === 'entry' && isMisplaced) {
      if (this.reading.options.strict)
        throw fault('unreadable', `${quote(cell.text.trim())} is not an amount`);
      this.addToList(this.unreadable, row, cell, MAX_UNREADABLE_CELLS);
    }

    const isLabelOfTotal = role === 'total' && kind === 'label';
    if (kind === 'blank' || isLabelOfTotal) return;
    const cells = this.passedThrough.get(kind) ?? { count: 0, first: [] };
    this.addToList(cells, row, cell, isMisplaced ? MAX_CELLS_IN_A_NOTE : 1);
    this.passedThrough.set(kind, cells);
  }

  private addToList(cells: CellList, row: Row, cell: Cell, most: number): void {
    if (cells.count < most) cells.first.push({ place: this.placeOf(row, cell), source: cell.text.trim() });
    cells.count++;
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

/** The role of the row that the cursor is on. A header row, or a row above the first table, is `other`. */
export function roleAt({ table, range }: TableCursor, { number }: Row): RowRole {
  if (!table || number <= table.header.bottom) return 'other';
  return range?.role ?? 'entry';
}

/** Whether the row is the table's header, or repeats it. */
export function isHeaderAt({ table, range }: TableCursor, { number }: Row): boolean {
  return table !== undefined && (number <= table.header.bottom || range?.isHeader === true);
}
