// Reads a whole sheet into memory, and picks the amounts to restate. The sheet cannot be streamed, since a total far
// below may change how an entry at the top is rounded.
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
import { type CellFigure, type OriginalAmount, makeFigure } from './figure.js';
import { CellMap } from './cell-map.js';
import type { Target } from './target.js';

export interface GatheredRow {
  row: Row;
  role: RowRole | 'header';
  /** Whether the row has a unit of its own, and does not take that of its columns. */
  hasOwnUnit: boolean;
  /** Whether the row is left in rupees, as earnings per share are. */
  staysInRupees: boolean;
}

export interface GatheredTable {
  table: Table;
  /** The amount columns to restate. */
  columns: AmountColumn[];
  /** The rows from the header down to the next table, with only the cells of the table's strip. */
  rows: GatheredRow[];
  /** For the first table of a strip, the rows above it. */
  above: Row[];
}

export interface GatheredSheet {
  reading: Reading;
  tables: GatheredTable[];
  merges: readonly Area[];
  /**
   * The figures, by row and amount column. A merged cell's figure is under its amount column, and not the cell's own
   * column.
   */
  figures: CellMap<CellFigure>;
  /** The empty cells of the columns to restate, each with its column. A formula with no stored result is among them. */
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
  // Notes are dropped here, since the writer reads the sheet again and reports them then.
  const ignore = (): void => undefined;
  const reader = new AmountReader(reading, ignore);
  const strips = reader.cursors.map((cursor) => new StripGatherer(cursor));
  const figures = new CellMap<CellFigure>();
  const uncalculated = new CellMap<AmountColumn>();

  const mergesByTopRight = new CellMap<Area>();
  for (const merge of merges) mergesByTopRight.set(merge.top, merge.right, merge);

  for await (const rows of reading.rows(ignore)) {
    for (const row of rows) {
      const amounts = reader.read(row);
      const columns = strips.flatMap((strip) => strip.add(row));
      for (const amount of amounts) {
        if (!amount || !columns.includes(amount.column)) continue;
        figures.set(row.number, amount.column.index, makeFigure(toOriginalAmount(row, amount, name), target));
      }
      for (const column of columns) {
        const merged = readMerged(row, mergesByTopRight.get(row.number, column.index), column, reading);
        if (merged)
          figures.set(row.number, column.index, makeFigure(toOriginalAmount(row, merged, name), target));
        const cell = cellAt(row, column.index);
        if (cell?.text === '' && reader.columnAt(row, column.index))
          uncalculated.set(row.number, column.index, column);
      }
    }
  }
  return { reading, tables: strips.flatMap(({ tables }) => tables), merges, figures, uncalculated };
}

/**
 * Reads the amount of a merged area that ends in an amount column. Tally merges a total with the cells on its left, so
 * the total shows under its column but is stored in another.
 */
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
  return content.kind === 'amount'
    ? readCell(row, cell, content, { column, power: column.power }, reading)
    : undefined;
}

/** Collects the tables of one strip, row by row. */
class StripGatherer {
  readonly tables: GatheredTable[] = [];
  private readonly above: Row[] = [];
  /** Whether a per-share row has been seen. After one, a label such as "Basic" is per share too. */
  private isAfterEarnings = false;

  constructor(private readonly cursor: TableCursor) {}

  /** Adds the sheet's next row, and returns the columns to restate in it. */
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
    const staysInRupees = this.judgeLabels(row, gathered);
    const role = isHeaderAt(cursor, row) ? 'header' : roleAt(cursor, row);
    gathered.rows.push({ row, role, hasOwnUnit: range?.power !== undefined, staysInRupees });
    return role === 'header' ? [] : gathered.columns;
  }

  /** Returns whether the row's labels show that it should stay in rupees. It also updates `isAfterEarnings`. */
  private judgeLabels(row: Row, { table, columns }: GatheredTable): boolean {
    const { range } = this.cursor;
    const labels = row.cells.some(isDay) ? [] : labelsOfLine(row, table.amounts[0]?.index ?? 0).map(labelOf);
    const isPerShareRow = labels.some((label) => namesPerShare(label, this.isAfterEarnings));
    this.isAfterEarnings ||= isPerShareRow;
    // If the user's layout states that the row is an entry, it is restated whatever its label says.
    if (table.statedEntries.has(row.number)) return false;

    // In a table of lakhs, a row marked "(Rs.)" is in rupees on purpose, for example because it is a price.
    const isMarkedAsRupees =
      range?.power === 0 && range.role === 'entry' && labels.some((label) => unitInLabel(label)?.power === 0);
    const isInRupees = columns.every((column) => (range?.power ?? column.power) === 0);
    return isMarkedAsRupees || (isPerShareRow && isInRupees);
  }
}

/**
 * The amount columns, without those of prices and per-share figures, which would round to zero in lakhs. If the table
 * has no other amounts, those are restated too.
 */
function columnsToRestate({ amounts, header, relations }: Table): AmountColumn[] {
  const others = amounts.filter(({ index }) => {
    const { fullName, kind } = headingOf(header, index);
    const isPrice = kind === 'rate' || isRateOf(relations, index) || PRICE.test(fullName);
    return !isPrice && !isPerShare(fullName, amounts.length);
  });
  return others.length > 0 ? others : amounts;
}

function toOriginalAmount(
  row: Row,
  { cell, column, decimal, inCell, power }: CellAmount,
  sheet: string | undefined,
): OriginalAmount {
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
