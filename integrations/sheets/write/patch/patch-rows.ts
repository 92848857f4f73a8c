import { cellAt, type Row } from '../../read/cells/sheet.js';
import type { StoredCell, WorksheetRow } from '../../read/xlsx/stored-row.js';
import type { CellChange } from '../changes.js';
import type { AddedCell, WrittenAmount } from '../conversion.js';
import { WRAPPED } from '../fit/alignments.js';
import type { WrittenValue } from '../xlsx/cell-writer.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';
import { asStored, replaceCells, statedHeight, withFormula, withStyle } from './edit-row.js';

export interface PatchContext {
  /** The sheet's default row height, if it is fixed. It is `undefined` if rows grow to fit their text. */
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
    private readonly context: PatchContext,
  ) {}

  patch(given: Row): string {
    const row = asStored(given, this.writer.cells.prefix);
    const { conversion } = this.writer;
    const { amounts, added } = conversion.convert(row);
    const changes = conversion.changes?.get(row.number);
    const cells = new Map<number, string>();
    this.cells = cells;
    // A spreadsheet fits a row to its wrapped text only if the row has no fixed height.
    const oldHeight = statedHeight(row) ?? this.context.fixedHeight;
    const hasFixedHeight = oldHeight !== undefined;
    let neededHeight = 0;

    for (const amount of amounts)
      if (amount) this.patchAmount(row, amount, changes?.get(amount.column.index));

    for (const [column, change] of changes ?? []) {
      if (cells.has(column)) continue;
      neededHeight = Math.max(neededHeight, this.applyChange(row, column, change, hasFixedHeight));
    }

    for (const cell of row.stored) {
      const isDone = cells.has(cell.column) || amounts.some((amount) => amount?.cell === cell);
      if (!isDone) this.patchOther(row, cell);
    }

    added.forEach((cell, place) => {
      if (!cell) return;
      const source = storedAt(row, cell.column.source.index);
      this.add(row, place, cell, source);
      if (hasFixedHeight)
        neededHeight = Math.max(neededHeight, this.writer.heightOfAdded(place, cell, source?.style));
    });

    // A blank row that the file leaves out stays out, unless it has got a cell.
    if (cells.size === 0) return row === given ? row.xml : '';
    return replaceCells(row, cells, neededHeight > (oldHeight ?? 0) ? neededHeight : undefined);
  }

  private patchAmount(row: WorksheetRow, amount: WrittenAmount, change: CellChange | undefined): void {
    const { writer } = this;
    const cell = amount.cell as StoredCell;
    let xml: string | undefined;
    if (amount.isRestated) xml = writer.writeAsNumber(row.number, amount, cell.style, change?.formula);
    else if (cell.number) {
      const style = writer.styleOfAmount(row.number, amount, cell.style);
      xml = change
        ? withFormula(row, cell, style, change.formula, writer.cells)
        : withStyle(row, cell, style);
    } else if (!staysText(cell)) {
      xml = writer.writeAsNumber(row.number, amount, cell.style);
      this.hasChangedValues ||= xml !== undefined;
    }
    if (xml !== undefined) this.cells.set(cell.column, xml);
  }

  /** Applies a change to a cell that is no amount. Gives the height that the row must state for the new text, or 0. */
  private applyChange(
    row: WorksheetRow,
    column: number,
    { text, formula }: CellChange,
    hasFixedHeight: boolean,
  ): number {
    const { writer } = this;
    const cell = storedAt(row, column);
    if (cell) writer.keepOwnFormat(cell);
    if (text === undefined) {
      if (cell) this.cells.set(column, withFormula(row, cell, cell.style, formula, writer.cells));
      return 0;
    }

    // A title that is not merged runs over the cells beside it, and any other text wraps.
    const isMerged = writer.room.mergeAt(row.number, column) !== undefined;
    const wraps = isMerged || row.cells.length > 1 || writer.conversion.placeAt(row, column) === 'header';
    const style = wraps ? writer.styles.withAlignment(cell?.style, WRAPPED) : cell?.style;
    this.cells.set(column, writer.cells.text({ column, row: row.number, style }, text));

    if (!wraps || !(isMerged || hasFixedHeight)) return 0;
    return writer.heightOfText(text, writer.room.widthAt(row.number, column), cell?.style);
  }

  /**
   * Handles a cell that is no amount. A formula without a stored result is still formatted if it is in an amount
   * column, since it will give an amount once it is calculated.
   */
  private patchOther(row: WorksheetRow, cell: StoredCell): void {
    const { writer } = this;
    writer.keepOwnFormat(cell);
    const lacksResult = cell.formula !== undefined && cell.text === '' && cell.type !== 'str';
    if (!lacksResult) return;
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
    const isSourceText = source !== undefined && staysText(source);
    const value = writer.valueOfAdded(row, cell, isSourceText);
    if (row.number === this.context.totalsRow) {
      // A totals row holds only labels and formulas.
      if (value.isNumber) value.formula ??= value.text;
      this.totals[place] = value;
    }
    const xml = writer.writeAdded(row.number, place, cell, value, source?.style);
    if (xml !== '') this.cells.set(writer.start + place, xml);
  }
}

export function storedAt({ number, stored }: WorksheetRow, column: number): StoredCell | undefined {
  return cellAt({ number, cells: stored }, column) as StoredCell | undefined;
}

/**
 * Whether a cell holds text that must not become a number: a formula's result, or a fixed cell such as a table's
 * header.
 */
export function staysText({ number, formula, isFixed }: StoredCell): boolean {
  return !number && (formula !== undefined || isFixed);
}
