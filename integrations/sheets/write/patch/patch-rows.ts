import { cellAt, type Row } from '../../read/cells/sheet.js';
import type { StoredCell, WorksheetRow } from '../../read/xlsx/stored-row.js';
import type { CellChange } from '../changes.js';
import type { AddedCell, WrittenAmount } from '../conversion.js';
import { WRAPPED } from '../fit/alignments.js';
import type { WrittenValue } from '../xlsx/cell-writer.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { asStored, replaceCells, statedHeight, withFormula, withStyle } from './edit-row.js';

export interface PatchSetting {
  /** The height of a row that states none, where the sheet does not fit such rows to their text. */
  fixedHeight: number | undefined;
  /** The totals row of the table that the added columns join. */
  totalsRow: number | undefined;
}

/** Gives the rows of a worksheet their formats, their added cells and any changes. */
export class RowPatcher {
  /** Whether any text became a number, which changes what formulas give. */
  hasChangedValues = false;
  /** What each added column has in the totals row, which its table must declare. */
  readonly totals: (WrittenValue | undefined)[] = [];
  /** The new cells of the present row, by column. */
  private cells = new Map<number, string>();

  constructor(
    private readonly writer: SheetWriter,
    private readonly setting: PatchSetting,
  ) {}

  patch(given: Row): string {
    const row = asStored(given, this.writer.cells.prefix);
    const { conversion } = this.writer;
    const { amounts, added } = conversion.convert(row);
    const changes = conversion.changes?.get(row.number);
    const cells = (this.cells = new Map<number, string>());
    const oldHeight = statedHeight(row) ?? this.setting.fixedHeight;
    let height = 0;

    for (const amount of amounts)
      if (amount) this.patchAmount(row, amount, changes?.get(amount.column.index));
    for (const [column, change] of changes ?? [])
      if (!cells.has(column))
        height = Math.max(height, this.applyChange(row, column, change, oldHeight !== undefined));
    for (const cell of row.stored)
      if (!cells.has(cell.column) && !amounts.some((amount) => amount?.cell === cell))
        this.patchOther(row, cell);
    added.forEach((cell, place) => {
      if (!cell) return;
      const source = storedAt(row, cell.column.source.index);
      this.add(row, place, cell, source);
      // A spreadsheet fits a row to its wrapped text only where the row states no height.
      if (oldHeight !== undefined)
        height = Math.max(height, this.writer.heightOfAdded(place, cell, source?.style));
    });
    if (cells.size === 0) return row === given ? row.xml : '';
    return replaceCells(row, cells, height > (oldHeight ?? 0) ? height : undefined);
  }

  private patchAmount(row: WorksheetRow, amount: WrittenAmount, change: CellChange | undefined): void {
    const { writer } = this;
    const cell = amount.cell as StoredCell;
    let xml: string | undefined;
    if (amount.isRestated) xml = writer.toNumber(row.number, amount, cell.style, change?.formula);
    else if (cell.number) {
      const style = writer.styleOfAmount(row.number, amount, cell.style);
      xml = change
        ? withFormula(row, cell, style, change.formula, writer.cells)
        : withStyle(row, cell, style);
    } else if (!staysText(cell)) {
      xml = writer.toNumber(row.number, amount, cell.style);
      this.hasChangedValues ||= xml !== undefined;
    }
    if (xml !== undefined) this.cells.set(cell.column, xml);
  }

  /** Gives the height that the row must state for the cell's new text, or 0. */
  private applyChange(
    row: WorksheetRow,
    column: number,
    { text, formula }: CellChange,
    hasHeight: boolean,
  ): number {
    const { writer } = this;
    const cell = storedAt(row, column);
    if (cell) writer.pass(cell);
    if (text === undefined) {
      if (cell) this.cells.set(column, withFormula(row, cell, cell.style, formula, writer.cells));
      return 0;
    }
    // A title that is not merged runs over the cells beside it, and any other text wraps.
    const isMerged = writer.room.mergeAt(row.number, column) !== undefined;
    const wraps = isMerged || row.cells.length > 1 || writer.conversion.placeAt(row, column) === 'header';
    const style = wraps ? writer.styles.withAlignment(cell?.style, WRAPPED) : cell?.style;
    this.cells.set(column, writer.cells.text({ column, row: row.number, style }, text));
    if (!wraps || !(isMerged || hasHeight)) return 0;
    return writer.heightOfText(text, writer.room.widthAt(row.number, column), cell?.style);
  }

  /** A formula that has no result yet will give an amount, if it stands in a column of them. */
  private patchOther(row: WorksheetRow, cell: StoredCell): void {
    const { writer } = this;
    writer.pass(cell);
    if (cell.formula === undefined || cell.text !== '' || cell.type === 'str') return;
    const column = writer.conversion.reader.columnAt(row, cell.column);
    const shown = writer.styles.numberFormat(cell.style);
    if (!column || shown.kind !== 'plain' || shown.isScaled) {
      writer.formats.interrupt(cell.column);
      return;
    }
    const formatted = writer.formats.format(
      { column, decimal: '0', power: column.power, shown },
      row.number,
      cell.style,
    );
    this.cells.set(cell.column, withStyle(row, cell, formatted?.style));
  }

  private add(row: WorksheetRow, place: number, cell: AddedCell, source: StoredCell | undefined): void {
    const { writer } = this;
    const value = writer.valueOfAdded(row, cell, source !== undefined && staysText(source));
    if (row.number === this.setting.totalsRow) {
      // A totals row holds only labels and formulas.
      if (value.isNumber) value.formula ??= value.text;
      this.totals[place] = value;
    }
    const xml = writer.added(row.number, place, cell, value, source?.style);
    if (xml !== '') this.cells.set(writer.start + place, xml);
  }
}

export function storedAt({ number, stored }: WorksheetRow, column: number): StoredCell | undefined {
  return cellAt({ number, cells: stored }, column) as StoredCell | undefined;
}

/** A formula's text, or a cell of a table's header, cannot become a number. */
export function staysText({ number, formula, isFixed }: StoredCell): boolean {
  return !number && (formula !== undefined || isFixed);
}
