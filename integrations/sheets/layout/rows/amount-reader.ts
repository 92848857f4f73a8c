import type { INRError } from '../../../../src/errors.js';
import { problemOf } from '../../../adapter/errors.js';
import { cellAddress, describePlace, type Place } from '../../read/cells/address.js';
import { classify } from '../../read/cells/classify.js';
import type { OtherKind } from '../../read/cells/content.js';
import { type Cell, cellAt, type Row } from '../../read/cells/sheet.js';
import type { Report } from '../../notes.js';
import { optionOf, sheetError } from '../../errors.js';
import { type CellAmount, readCell, refuseCell } from './read-cell.js';
import { isAllInBrackets, isRateOfTax, unitInColumn, unitOfRow } from './row-rules.js';
import { isFigure } from '../headers/row-shapes.js';
import type { StatedUnit } from '../headers/units.js';
import type { AmountColumn } from '../columns/settle-columns.js';
import { refuseSplitFigure } from './split-figures.js';
import type { Reading, Section } from '../understand.js';

/** One for each amount column of the main table. */
export type RowAmounts = readonly (CellAmount | undefined)[];

const NONE: RowAmounts = [];
const PERCENTAGE = { kind: 'percentage' } as const;

/** Reads the amounts of a sheet's rows, in order. */
export class AmountReader {
  private section: Section | undefined;
  /** Whether the last row's label says that it is not money. */
  isNotMoney = false;
  private next = 0;
  private firstColumn = 0;
  private isScaled = false;
  private readonly passed = new Map<OtherKind, { count: number; first: Place; source: string }>();

  constructor(
    private readonly reading: Reading,
    private readonly report: Report,
  ) {}

  /** The one that the row is in. There is none above the main table. */
  sectionAt(row: number): Section | undefined {
    const { sections } = this.reading;
    while (row >= (sections[this.next]?.firstRow ?? Infinity)) this.enter(sections[this.next++] as Section);
    return this.section;
  }

  /** Empty where the row has none. */
  read(row: Row): RowAmounts {
    const { survey } = this.reading;
    const section = this.sectionAt(row.number);
    this.isNotMoney = false;
    if (!section || survey.headerRows.has(row.number)) return NONE;
    const unit = this.unitOf(row, section);
    if (
      unit &&
      section.columns.some((column) => column && column.power !== unit.power && hasBareFigure(row, column))
    ) {
      const { power, source } = unit;
      this.isNotMoney = power === undefined;
      this.report(
        power === undefined
          ? { kind: 'row-not-money', row: row.number, source }
          : { kind: 'row-unit', row: row.number, power, source },
      );
      if (this.isNotMoney) return NONE;
    }
    const amounts = section.columns.map((column) => {
      const cell = column && cellAt(row, column.index);
      return cell && this.readOne(row, cell, column, unit?.power ?? column.power);
    });
    return amounts.some(Boolean) ? amounts : NONE;
  }

  /** Reports the cells that were passed through. */
  finish(): void {
    for (const [cells, found] of this.passed) this.report({ kind: 'passed-through', cells, ...found });
  }

  private enter(section: Section): void {
    const columns = section.columns.filter((column) => column !== undefined);
    this.section = section;
    this.firstColumn = columns.reduce((first, { index }) => Math.min(first, index), Infinity);
    this.isScaled = columns.some(({ power }) => power > 0);
  }

  private unitOf(row: Row, { unitColumn }: Section): StatedUnit | undefined {
    const { survey, options } = this.reading;
    if (survey.bracketsNote && isAllInBrackets(row)) return { power: undefined, source: survey.bracketsNote };
    const stated = unitColumn === undefined ? undefined : unitInColumn(row, unitColumn);
    return stated ?? unitOfRow(row, this.firstColumn, this.isScaled, options.unit !== undefined);
  }

  private readOne(row: Row, cell: Cell, column: AmountColumn, power: number): CellAmount | undefined {
    const { sheet, decimalSeparator } = this.reading;
    const content = isRateOfTax(row, column.name) ? PERCENTAGE : classify(cell);
    try {
      if (content.kind === 'amount') {
        if (sheet.delimiter === ',') refuseSplitFigure(row, cell, this.section as Section);
        return readCell(row, cell, content, column, power, decimalSeparator);
      }
      if (content.kind === 'foreign' || content.kind === 'unreadable')
        refuseCell(cell, content.kind === 'foreign', decimalSeparator);
      if (content.kind !== 'blank') this.pass(content.kind, row, cell);
    } catch (error) {
      this.skipOrStop(row, cell, error);
    }
    return undefined;
  }

  private pass(kind: OtherKind, row: Row, cell: Cell): void {
    const found = this.passed.get(kind) ?? {
      count: 0,
      first: this.placeOf(row, cell),
      source: cell.text.trim(),
    };
    found.count++;
    this.passed.set(kind, found);
  }

  private skipOrStop(row: Row, cell: Cell, error: unknown): void {
    const place = this.placeOf(row, cell);
    if (this.reading.options.skipUnreadable) {
      this.report({ kind: 'skipped', place, source: cell.text });
      return;
    }
    // Of the options that the engine may advise, a sheet has only this one.
    const option = optionOf(error) === 'decimalSeparator' ? 'decimalSeparator' : 'skipUnreadable';
    const refusal = sheetError(
      (error as INRError).code,
      `${describePlace(place)}: ${problemOf(error)}.`,
      { sheet: place.sheet, cell: cellAddress(place), option },
      SyntaxError,
    );
    // Programs written for 0.2.0 may find the cell by `place`.
    throw Object.assign(refusal, { place });
  }

  private placeOf({ number }: Row, { column }: Cell): Place {
    return { sheet: this.reading.sheet.name, row: number, column };
  }
}

/** A figure with a rupee sign is money, whatever its row's label. */
function hasBareFigure(row: Row, { index }: AmountColumn): boolean {
  const cell = cellAt(row, index);
  const content = cell && isFigure(cell) ? classify(cell) : undefined;
  return content?.kind === 'amount' && !content.isRupees;
}
