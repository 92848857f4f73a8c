// Reads a sheet whole, and picks the amounts to restate. A total far below may move an entry at the top.
import { abs, fromText, negate } from '../../../src/decimal/decimal.js';
import { figureIn } from '../layout/checks/figures.js';
import { isWrittenAsCode } from '../layout/columns/profile.js';
import { headingOf } from '../layout/headers/header.js';
import { isDay, isYear } from '../layout/headers/row-shapes.js';
import type { RowRole } from '../layout/layout.js';
import { labelsOfLine, namesPerShare, unitInLabel } from '../layout/rows/row-labels.js';
import { isRateOf } from '../layout/rows/row-setting.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { AmountColumn, Table } from '../layout/table.js';
import { isPerShare } from '../layout/units/settle-units.js';
import type { Area } from '../read/cells/address.js';
import { classify } from '../read/cells/classify.js';
import { cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import { AmountReader, isHeaderAt, roleAt } from '../records/amount-reader.js';
import { type CellAmount, readCell } from '../records/read-cell.js';
import type { TableCursor } from '../records/table-cursor.js';
import { type CellFigure, type Held, makeFigure } from './figure.js';
import { CellMap } from './cell-map.js';
import type { Target } from './target.js';

export interface GatheredRow {
  row: Row;
  role: RowRole | 'header';
  /** Whether it counts in another unit than its columns. */
  hasOwnUnit: boolean;
  /** Whether it stays in rupees, as a figure per share does. */
  staysInRupees: boolean;
}

export interface GatheredTable {
  table: Table;
  /** Its columns to restate. */
  columns: AmountColumn[];
  /** From its header down to the next table, with only the cells of its strip. */
  rows: GatheredRow[];
  /** For the first table of a strip, the rows above it. */
  above: Row[];
}

export interface GatheredSheet {
  reading: Reading;
  tables: GatheredTable[];
  merges: readonly Area[];
  /** By the column of amounts that each belongs to. */
  figures: CellMap<CellFigure>;
  /** The formulas among the figures that have no stored result, each with its column. */
  uncalculated: CellMap<AmountColumn>;
}

/** Matches "MRP" and "Unit price (Rs.)", but not "Total price". */
const PRICE = /^(?!.*\b(total|amount|value)\b).*\b(price|mrp|nav|ltp)\b/i;

export async function gather(
  reading: Reading,
  merges: readonly Area[],
  target: Target,
): Promise<GatheredSheet> {
  const { name } = reading.sheet;
  // The writing reads the sheet again, and makes the notes.
  const ignore = (): void => undefined;
  const reader = new AmountReader(reading, ignore);
  const strips = reader.cursors.map((cursor) => new StripGatherer(cursor));
  const figures = new CellMap<CellFigure>();
  const uncalculated = new CellMap<AmountColumn>();
  const mergeEnds = new CellMap<Area>();
  for (const merge of merges) mergeEnds.set(merge.top, merge.right, merge);
  for await (const rows of reading.rows(ignore)) {
    for (const row of rows) {
      const amounts = reader.read(row);
      const columns = strips.flatMap((strip) => strip.add(row));
      for (const amount of amounts) {
        if (!amount || !columns.includes(amount.column)) continue;
        figures.set(row.number, amount.column.index, makeFigure(toHeld(row, amount, name), target));
      }
      for (const column of columns) {
        const merged = readMerged(row, mergeEnds.get(row.number, column.index), column, reading);
        if (merged) figures.set(row.number, column.index, makeFigure(toHeld(row, merged, name), target));
        const cell = cellAt(row, column.index);
        if (cell?.text === '' && reader.columnAt(row, column.index))
          uncalculated.set(row.number, column.index, column);
      }
    }
  }
  return { reading, tables: strips.flatMap(({ tables }) => tables), merges, figures, uncalculated };
}

/** Tally merges a total with the cells on its left, so that it shows under its column and is stored in another. */
function readMerged(
  row: Row,
  merge: Area | undefined,
  column: AmountColumn,
  reading: Reading,
): CellAmount | undefined {
  const cell = merge && cellAt(row, merge.left);
  const isInOwnColumn = reading.strips.some(({ tables }) =>
    tables.some(({ amounts }) => amounts.some(({ index }) => index === merge?.left)),
  );
  if (!cell?.number || isInOwnColumn || isYear(cell.text) || isWrittenAsCode(cell)) return undefined;
  const content = classify(cell);
  return content.kind === 'amount' ? readCell(row, cell, content, column, column.power, reading) : undefined;
}

class StripGatherer {
  readonly tables: GatheredTable[] = [];
  private readonly above: Row[] = [];
  private isAfterEarnings = false;

  constructor(private readonly cursor: TableCursor) {}

  /** Gives the columns to restate in this row. */
  add(whole: Row): AmountColumn[] {
    const { cursor } = this;
    const { table, strip, range } = cursor;
    const row = {
      ...whole,
      cells: whole.cells.filter(({ column }) => column >= strip.left && column <= strip.right),
    };
    if (!table) {
      this.above.push(row);
      return [];
    }
    let gathered = this.tables.at(-1);
    if (gathered?.table !== table) {
      gathered = { table, columns: columnsToRestate(table), rows: [], above: gathered ? [] : this.above };
      this.tables.push(gathered);
    }
    const labels = row.cells.some(isDay) ? [] : labelsOfLine(row, table.amounts[0]?.index ?? 0).map(labelOf);
    const isPerShareRow = labels.some((label) => namesPerShare(label, this.isAfterEarnings));
    this.isAfterEarnings ||= isPerShareRow;
    // Among lakhs, a row that says "(Rs.)" is in rupees for a reason, such as that it is a price.
    const isSetInRupees =
      range?.power === 0 && range.role === 'entry' && labels.some((label) => unitInLabel(label)?.power === 0);
    const isInRupees = gathered.columns.every((column) => (range?.power ?? column.power) === 0);
    const role = isHeaderAt(cursor, row) ? 'header' : roleAt(cursor, row);
    // Where a layout calls the row an entry, its label has no say.
    const isGuessed = !table.statedEntries.has(row.number);
    gathered.rows.push({
      row,
      role,
      hasOwnUnit: range?.power !== undefined,
      staysInRupees: isGuessed && (isSetInRupees || (isPerShareRow && isInRupees)),
    });
    return role === 'header' ? [] : gathered.columns;
  }
}

/** A price or a figure per share would come to nothing in lakhs, and stays as it is beside other amounts. */
function columnsToRestate({ amounts, header, relations }: Table): AmountColumn[] {
  const sums = amounts.filter(({ index }) => {
    const { fullName, kind } = headingOf(header, index);
    const isPrice = kind === 'rate' || isRateOf(relations, index) || PRICE.test(fullName);
    return !isPrice && !isPerShare(fullName, amounts.length);
  });
  return sums.length > 0 ? sums : amounts;
}

function toHeld(
  row: Row,
  { cell, column, decimal, inCell, power }: CellAmount,
  sheet: string | undefined,
): Held {
  const size = abs(fromText(decimal));
  const content = classify(cell);
  return {
    place: { sheet, row: row.number, column: cell.column },
    column,
    rupees: (cell.number?.stored ?? inCell).startsWith('-') ? negate(size) : size,
    power,
    side: content.kind === 'amount' && !column.isCrCrore ? content.side : undefined,
    sign: (figureIn(row, cell.column) ?? 0) < 0 ? -1 : 1,
  };
}
