// Makes a sheet's titles, headers and labels say what its restated figures count, so that it reads back.
import { quote } from '../../../src/errors.js';
import { sheetError } from '../errors.js';
import { headingOf } from '../layout/headers/header.js';
import { hasFigures, isDay } from '../layout/headers/row-shapes.js';
import { unitInLabel } from '../layout/rows/row-labels.js';
import type { AmountColumn } from '../layout/table.js';
import { hasBareCr } from '../layout/units/column-unit.js';
import { UNITS } from '../layout/units/powers.js';
import { isPerShare } from '../layout/units/settle-units.js';
import { isUnitNote, unitsOfTitle } from '../layout/units/stated-units.js';
import { findPowers, namesRupees } from '../layout/units/unit-words.js';
import { type Area, cellAddress, describePlace, holds } from '../read/cells/address.js';
import { type Cell, cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import type { GatheredSheet, GatheredTable } from './gather.js';
import { Grid } from './grid.js';
import { withUnitAdded, withUnitReplaced } from './unit-text.js';

/** Matches a date as a cell gives it: "2026-03-31". */
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;

/** The new texts. A title that states a unit is rewritten, and a column that no such title covers gets it in its header. */
export function stateUnit(sheet: GatheredSheet, power: number, merges: readonly Area[]): Grid<string> {
  const labeller = new Labeller(sheet.reading.sheet.name, power, merges);
  // A title speaks of every column, so it stays as it is where some of them do.
  const isWhole = !sheet.reading.options.columns?.length && !sheet.tables.some(keepsPrices);
  if (isWhole) for (const table of sheet.tables) labeller.rewriteTitles(table);
  for (const table of sheet.tables) {
    for (const column of table.columns) labeller.rewriteHeader(table, column);
    labeller.repeatHeader(table);
    labeller.rewriteLabels(table);
  }
  return labeller.texts;
}

class Labeller {
  readonly texts = new Grid<string>();
  /** The titles that are rewritten, as they were. */
  private readonly titles = new Set<string>();

  constructor(
    private readonly sheet: string | undefined,
    private readonly power: number,
    private readonly merges: readonly Area[],
  ) {}

  /** A title above figures that are left as they are, such as a summary, speaks of those too, and stays. */
  rewriteTitles({ table, rows, above }: GatheredTable): void {
    const titles = above.slice(above.findLastIndex((row) => hasFiguresUnder(row, table.amounts)) + 1);
    const remarks = rows
      .filter(({ row, role }) => role === 'other' && !hasFigures(row))
      .map(({ row }) => row);
    for (const row of [...titles, ...remarks])
      for (const cell of row.cells) if (statesUnit(labelOf(cell))) this.rewriteTitle(row, cell);
    for (const { row, role } of rows) {
      const isOverLabels = (cell: Cell): boolean =>
        labelOf(cell) === table.unitSource && !table.amounts.some(({ index }) => index === cell.column);
      if (role === 'header') for (const cell of row.cells.filter(isOverLabels)) this.rewriteTitle(row, cell);
    }
  }

  rewriteHeader({ table, rows, columns }: GatheredTable, column: AmountColumn): void {
    const { header, unitSource = '' } = table;
    const headerRows = rows.filter(({ row }) => row.number <= header.bottom).map(({ row }) => row);
    let name = header.headings.get(column.index)?.fullName ?? '';
    for (const row of headerRows) {
      // A group's heading stands over its first column, and serves the others too.
      for (const cell of row.cells.filter((one) => columns.some(({ index }) => index === one.column))) {
        const label = labelOf(cell);
        const isAbove = cell.column === column.index || (cell.column < column.index && name.includes(label));
        if (!isAbove || !namesUnit(label, column) || isOverOthers(label, cell, { table, columns })) continue;
        name = name.replace(label, () => this.rewrite(row, cell, 'header'));
      }
    }
    const stated = findPowers(name, 'header');
    if (stated.some((power) => power !== this.power))
      throw this.refusal(header.namingRow, column.index, name);
    if (stated.length === 0 && !this.titles.has(unitSource)) this.addToHeader(headerRows, column);
  }

  /** A header that comes again on each page changes with the first. */
  repeatHeader({ table, rows }: GatheredTable): void {
    const newTexts = new Map<string, string>();
    for (const { row } of rows.filter(({ role }) => role === 'header')) {
      for (const cell of row.cells) {
        const key = `${cell.column} ${labelOf(cell)}`;
        const isFirst = row.number <= table.header.bottom;
        const text = isFirst ? this.texts.get(row.number, cell.column) : newTexts.get(key);
        if (text === undefined) continue;
        newTexts.set(key, text);
        this.texts.set(row.number, cell.column, text);
      }
    }
  }

  /** A row may state its own unit, as "Total (Rs.)" does. */
  rewriteLabels({ rows, columns }: GatheredTable): void {
    for (const { row, role, staysInRupees } of rows) {
      if (role === 'header' || role === 'other' || staysInRupees || row.cells.some(isDay)) continue;
      for (const cell of row.cells) {
        if (
          cell.number ||
          columns.some(({ index, currencies }) => cell.column === index || cell.column === currencies)
        )
          continue;
        const label = labelOf(cell);
        const isNote = isUnitNote(label) && namesRupees(label);
        const isStatement = role === 'total' ? statesUnit(label) : unitInLabel(label)?.power !== undefined;
        if (isNote || isStatement) this.rewrite(row, cell, 'title');
      }
    }
  }

  private rewriteTitle(row: Row, cell: Cell): void {
    this.rewrite(row, cell, 'title');
    this.titles.add(labelOf(cell));
  }

  /** Gives the new text. A header such as "Rupee loans" names no unit, and gets one at its end. */
  private rewrite(row: Row, cell: Cell, place: 'header' | 'title'): string {
    const isNamed = /^\W*rupee\b/i.test(cell.text);
    const choices = [
      isNamed ? undefined : withUnitReplaced(cell.text, this.power),
      withUnitAdded(cell.text, this.power),
    ];
    const text = choices.find(
      (one) => one !== undefined && findPowers(one, place).join() === String(this.power),
    );
    if (text === undefined) throw this.refusal(row.number, cell.column, labelOf(cell));
    this.texts.set(row.number, cell.column, text);
    return text;
  }

  /** The unit goes into the column's lowest heading, or into an empty cell where it has none. */
  private addToHeader(headerRows: readonly Row[], { index }: AmountColumn): void {
    const isHeading = (row: Row): boolean => /[\p{L}]|\d{4}/u.test(labelOf(cellAt(row, index)));
    const row = headerRows.findLast(isHeading) ?? headerRows.at(-1);
    if (!row)
      throw sheetError(
        'no-column',
        'The table has no header in which to state its new unit. Put one above it.',
        {
          sheet: this.sheet,
        },
      );
    const merge = this.merges.find((area) => holds(area, row.number, index));
    const [top, left] = merge ? [merge.top, merge.left] : [row.number, index];
    const owner = headerRows.find(({ number }) => number === top);
    const old = ((owner && cellAt(owner, left)?.text) ?? '').replace(ISO_DATE, '$3/$2/$1');
    if (this.texts.get(top, left) === undefined) this.texts.set(top, left, withUnitAdded(old, this.power));
  }

  private refusal(row: number, column: number, text: string): Error {
    const place = { sheet: this.sheet, row, column };
    return sheetError(
      'ambiguous',
      `${describePlace(place)}: the unit in ${quote(text)} cannot be rewritten. Put it as "(Rs. in crores)" or the like, over the columns that it speaks of.`,
      { sheet: this.sheet, cell: cellAddress(place) },
    );
  }
}

/** A figure per share is read as rupees under any title, and a price is not. */
function keepsPrices({ table: { amounts, header }, columns }: GatheredTable): boolean {
  return amounts.some(
    (one) => !columns.includes(one) && !isPerShare(headingOf(header, one.index).fullName, amounts.length),
  );
}

function statesUnit(text: string): boolean {
  return unitsOfTitle(text).some(({ power }) => power !== undefined);
}

function namesUnit(label: string, { power }: AmountColumn): boolean {
  const isCrore = power === UNITS.crore && hasBareCr(label);
  const powers = findPowers(label, 'header');
  // "Closing (Cr)" names a side, unless the layout has taken it for crores.
  return isCrore || namesRupees(label) || (powers.length > 0 && !hasBareCr(label));
}

/** Whether this heading of a group also stands over a column that is not restated. */
function isOverOthers(
  label: string,
  cell: Cell,
  { table, columns }: Pick<GatheredTable, 'table' | 'columns'>,
): boolean {
  const next = cell.column + 1;
  const isRestated = columns.some(({ index }) => index === next);
  return !isRestated && headingOf(table.header, next).fullName.startsWith(`${label} `);
}

function hasFiguresUnder(row: Row, amounts: readonly AmountColumn[]): boolean {
  return hasFigures({
    ...row,
    cells: row.cells.filter((cell) => amounts.some(({ index }) => index === cell.column)),
  });
}
