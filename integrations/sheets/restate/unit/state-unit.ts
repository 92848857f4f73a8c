// Rewrites a sheet's titles, headers and labels to state the new unit, so that the restated sheet is read correctly.
import { quote } from '../../../../src/errors.js';
import { sheetError } from '../../errors.js';
import { hasFigures, isDay } from '../../layout/headers/row-shapes.js';
import { unitInLabel } from '../../layout/rows/row-labels.js';
import type { AmountColumn } from '../../layout/table.js';
import { hasBareCr } from '../../layout/units/column-unit.js';
import { UNITS } from '../../layout/units/powers.js';
import { BARE_CR, isUnitNote, unitsOfTitle } from '../../layout/units/stated-units.js';
import { findPowers, namesRupees } from '../../layout/units/unit-words.js';
import { type Area, cellAddress, describePlace, holds, type Place } from '../../read/cells/address.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { CellMap } from '../cell-map.js';
import type { GatheredSheet, GatheredTable } from '../gather.js';
import { cellsOver, type HeaderCell } from './header-cells.js';
import { statesUnit, withUnitAdded, withUnitReplaced } from './unit-text.js';

/** Matches a date as a cell gives it: "2026-03-31". */
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
/** Matches "Rupee loans", where the word is part of a name. */
const RUPEE_IN_NAME = /^\W*rupee\b/i;
/** Matches "Sales" and "2026", but not the "(3)" that numbers a column. */
const HEADING = /\p{L}|\d{4}/u;

export interface StatedUnits {
  /** The new text of each cell that changes. */
  texts: CellMap<string>;
  /** The titles that still state the old unit. */
  titlesKept: Place[];
}

/**
 * Rewrites each title that states a unit, and puts the unit in the header of each column that no such title covers. A
 * title applies to every figure, so it is rewritten only if `isAllRestated`.
 */
export function stateUnit(sheet: GatheredSheet, power: number, isAllRestated: boolean): StatedUnits {
  const labeller = new Labeller(sheet, power);
  for (const table of sheet.tables) labeller.rewriteTitles(table, isAllRestated);
  for (const table of sheet.tables) {
    labeller.rewriteHeader(table);
    labeller.repeatHeader(table);
    labeller.rewriteLabels(table);
  }
  return labeller;
}

class Labeller implements StatedUnits {
  readonly texts = new CellMap<string>();
  readonly titlesKept: Place[] = [];
  /** The old texts of the titles that have been rewritten. */
  private readonly rewrittenTitles = new Set<string>();

  constructor(
    private readonly sheet: GatheredSheet,
    private readonly power: number,
  ) {}

  rewriteTitles(gathered: GatheredTable, isAllRestated: boolean): void {
    for (const { row, cell } of findTitles(gathered)) {
      const text = isAllRestated ? withUnitReplaced(cell.text, this.power) : undefined;
      if (text !== undefined && this.statesOnlyNewUnit(text)) {
        this.texts.set(row, cell.column, text);
        this.rewrittenTitles.add(labelOf(cell));
      } else this.titlesKept.push(this.placeOf(row, cell.column));
    }
  }

  /** Makes the header of each restated column state the new unit, unless a rewritten title states it for the column. */
  rewriteHeader({ table, rows, columns }: GatheredTable): void {
    const { header, unitSource = '' } = table;
    const headerRows = rows.map(({ row }) => row).filter(({ number }) => number <= header.bottom);
    // A heading that is also over a column that is not restated must stay as it is.
    const otherColumns = [...header.headings.keys()].filter(
      (other) => !columns.some(({ index }) => index === other),
    );
    const overOthers = new Set(
      otherColumns.flatMap((other) => cellsOver(other, header, headerRows)).map(({ cell }) => cell),
    );

    for (const column of columns) {
      const cells = cellsOver(column.index, header, headerRows);
      for (const one of cells) if (!overOthers.has(one.cell)) this.rewriteHeading(one, column);

      const name = cells.map(({ row, cell }) => this.texts.get(row, cell.column) ?? cell.text).join(' ');
      const stated = findPowers(withoutSide(name, column), 'header');
      if (stated.some((power) => power !== this.power))
        throw this.refusal(header.namingRow, column.index, name);
      if (stated.length === 0 && !this.rewrittenTitles.has(unitSource)) this.addToHeader(headerRows, column);
    }
    this.makeNamesUnique(headerRows);
  }

  /** Copies the header's new texts to its repeats further down, as on each page of a report. */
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

  /** Rewrites the row labels that state a unit, such as "Total (Rs.)". */
  rewriteLabels({ rows, columns }: GatheredTable): void {
    const notLabels = new Set(columns.flatMap(({ index, currencies }) => [index, currencies]));
    for (const { row, role, staysInRupees } of rows) {
      if (role === 'header' || role === 'other' || staysInRupees || row.cells.some(isDay)) continue;
      for (const cell of row.cells.filter(({ number, column }) => !number && !notLabels.has(column))) {
        const label = labelOf(cell);
        const isNote = isUnitNote(label) && namesRupees(label);
        const isStatement = role === 'total' ? statesUnit(label) : unitInLabel(label)?.power !== undefined;
        if (!isNote && !isStatement) continue;
        const text = withUnitReplaced(cell.text, this.power);
        if (text === undefined || !this.statesOnlyNewUnit(text))
          throw this.refusal(row.number, cell.column, label);
        this.texts.set(row.number, cell.column, text);
      }
    }
  }

  private statesOnlyNewUnit(title: string): boolean {
    const units = unitsOfTitle(title);
    return units.length === 1 && units[0]?.power === this.power;
  }

  /** Puts the new unit into a heading that names a unit or the rupee. Any other heading is left as it is. */
  private rewriteHeading({ row, cell }: HeaderCell, column: AmountColumn): void {
    const label = withoutSide(labelOf(cell), column);
    const namesUnit =
      namesRupees(label) ||
      findPowers(label, 'header').length > 0 ||
      (isInCrores(column) && hasBareCr(label));
    if (!namesUnit || RUPEE_IN_NAME.test(label)) return;
    const text = withUnitReplaced(cell.text, this.power);
    if (text !== undefined) this.texts.set(row, cell.column, text);
  }

  /** Adds the unit to the column's lowest heading, or puts it in an empty cell if the column has no heading. */
  private addToHeader(headerRows: readonly Row[], { index }: AmountColumn): void {
    const row = headerRows.findLast((one) => HEADING.test(labelOf(cellAt(one, index)))) ?? headerRows.at(-1);
    if (!row) {
      const message = 'The table has no header in which to state its new unit. Put one above it.';
      throw sheetError('no-column', message, { sheet: this.sheet.reading.sheet.name });
    }

    // The text of a merged area is in its top left cell.
    const merge = this.sheet.merges.find((area) => holds(area, row.number, index));
    const { top, left } = merge ?? { top: row.number, left: index };
    const owner = headerRows.find(({ number }) => number === top);
    const heading = (owner && cellAt(owner, left)?.text) ?? '';
    // A heading that is a date becomes text, and is written day first.
    const old = heading.replace(ISO_DATE, '$3/$2/$1');
    if (this.texts.get(top, left) === undefined) this.texts.set(top, left, withUnitAdded(old, this.power));
  }

  /**
   * Adds a number to a new heading that equals another. An Excel table needs unique headings, and two may have differed
   * only in their unit.
   */
  private makeNamesUnique(headerRows: readonly Row[]): void {
    const declared: readonly Area[] = this.sheet.reading.sheet.declaredHeaders ?? [];
    for (const row of headerRows.filter(({ number }) => declared.some(({ top }) => top === number))) {
      const kept = row.cells.filter(({ column }) => this.texts.get(row.number, column) === undefined);
      const taken = new Set(kept.map(({ text }) => text.toLowerCase()));
      for (const { column } of row.cells) {
        const wanted = this.texts.get(row.number, column);
        if (wanted === undefined) continue;
        let name = wanted;
        for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted} ${count}`;
        taken.add(name.toLowerCase());
        this.texts.set(row.number, column, name);
      }
    }
  }

  private placeOf(row: number, column: number): Place {
    return { sheet: this.sheet.reading.sheet.name, row, column };
  }

  private refusal(row: number, column: number, text: string): Error {
    const place = this.placeOf(row, column);
    return sheetError(
      'ambiguous',
      `${describePlace(place)}: the unit in ${quote(text)} cannot be rewritten. Put it as "(Rs. in crores)" or the like, over the columns that it speaks of.`,
      { sheet: place.sheet, cell: cellAddress(place) },
    );
  }
}

/** The cells that state a unit for the whole table: above it, among or below its rows, or over its labels. */
function findTitles({ table, rows, above }: GatheredTable): HeaderCell[] {
  const cellsOf = (row: Row, isWanted: (cell: Cell) => boolean): HeaderCell[] =>
    row.cells.filter(isWanted).map((cell) => ({ row: row.number, cell }));
  const isTitle = (cell: Cell): boolean => statesUnit(labelOf(cell));
  const isOverLabels = (cell: Cell): boolean =>
    labelOf(cell) === table.unitSource && !table.amounts.some(({ index }) => index === cell.column);
  const remarks = rows.filter(({ row, role }) => role === 'other' && !hasFigures(row));
  return [
    ...above.flatMap((row) => cellsOf(row, isTitle)),
    ...remarks.flatMap(({ row }) => cellsOf(row, isTitle)),
    ...rows.filter(({ role }) => role === 'header').flatMap(({ row }) => cellsOf(row, isOverLabels)),
  ];
}

function isInCrores({ power }: AmountColumn): boolean {
  return power === UNITS.crore;
}

/** Removes the "(Cr)" of "Deposit (Cr)", which means credit. It stays if the layout has taken it for crores. */
function withoutSide(heading: string, column: AmountColumn): string {
  return isInCrores(column) ? heading : heading.replace(BARE_CR, '');
}
