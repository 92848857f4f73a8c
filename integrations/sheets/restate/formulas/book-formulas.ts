// Decides what becomes of a workbook's formulas when it is restated. A formula that only adds up restated cells
// stays. Any other formula that refers to such a cell, on any sheet, would give a wrong amount when it is next
// calculated. It is therefore replaced by its present value.
import { negate, sum as addUp } from '../../../../src/decimal/decimal.js';
import { sheetError } from '../../errors.js';
import type { AmountColumn } from '../../layout/table.js';
import { cellAddress, describePlace, type Place } from '../../read/cells/address.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { BookChanges, CellChange } from '../../write/changes.js';
import {
  type CellFigure,
  type FigureSum,
  heldExactly,
  makeFigure,
  type SignedFigure,
  signInCell,
} from '../figure.js';
import type { GatheredSheet } from '../gather.js';
import { CellMap } from '../cell-map.js';
import { gapOf, type TermSign } from '../round-together.js';
import type { Target } from '../target.js';
import { type Addend, findAddends } from './addends.js';
import { type FormulaCell, placeOf, readCells, type SheetCells } from './formula-cells.js';
import { References, type SheetArea, tableAt } from './references.js';
import { columnRenamer } from './rename-columns.js';

/** The changes to each sheet so far, by its name. */
export type Edits = Map<string | undefined, CellMap<CellChange>>;

export class BookFormulas {
  /**
   * The adding formulas whose stored result is not the sum of their cells, as when SUM skipped amounts that were typed
   * as text.
   */
  readonly untrue: Place[] = [];
  private readonly references: References;
  /** The sum that each adding formula states. */
  private readonly stated = new Map<FormulaCell, FigureSum>();
  /**
   * For each SUBTOTAL, the SUBTOTALs within its range, which it skips. If one of those became a value, it would be
   * counted.
   */
  private readonly skippedSubtotals = new Map<FormulaCell, FormulaCell[]>();

  private constructor(
    private readonly workbook: Workbook,
    private readonly cells: ReadonlyMap<string, SheetCells>,
    private readonly restated: ReadonlyMap<string | undefined, GatheredSheet>,
  ) {
    this.references = new References(workbook);
  }

  /**
   * `sheets` are all the worksheets of the workbook, restated or not. Reading them counts against the book's limits.
   */
  static async read(
    workbook: Workbook,
    sheets: readonly Worksheet[],
    gathered: readonly GatheredSheet[],
  ): Promise<BookFormulas> {
    const restated = new Map(gathered.map((one) => [one.reading.sheet.name, one]));
    const cells = new Map<string, SheetCells>();
    for (const sheet of sheets) cells.set(sheet.name, await readCells(sheet, restated.has(sheet.name)));
    return new BookFormulas(workbook, cells, restated);
  }

  /**
   * Returns the sums that formulas state among the figures. It first makes a figure of each total that has no stored
   * result.
   */
  findSums(target: Target): FigureSum[] {
    this.calculateMissingResults(target);
    for (const cell of this.allFormulas()) {
      const result = this.figureAt(cell);
      const terms = result && this.termsOf(cell);
      if (!terms || terms.has(result)) continue;

      // A sum is over figures without signs, so the sign of each cell goes into the sign of its term.
      const signed = Array.from(
        terms,
        ([figure, sign]) => [figure, sign * signInCell(figure) * signInCell(result)] as SignedFigure,
      );
      const sum = { result, terms: new Map(signed) };
      if (heldExactly(sum)) this.stated.set(cell, sum);
      else this.untrue.push(placeOf(cell));
    }
    return [...this.stated.values()];
  }

  /**
   * Adds the changes of formulas to `edits`, and returns the cells whose formulas become values. Call it after
   * rounding.
   */
  settle(edits: Edits): { values: Place[]; renameColumns: BookChanges['renameColumns'] } {
    const renameColumns = columnRenamer(
      this.workbook,
      (sheet, row, column) => edits.get(sheet)?.get(row, column)?.text,
    );
    const cells = [...this.allFormulas()];
    const lost = this.findLost(cells, edits);

    // Cells can share one formula, which the file gives only for the first. Once one of them is rewritten, each of the
    // later ones needs its own copy.
    const brokenGroups = new Set<string>();
    for (const cell of cells) {
      const { sheet, row, column, sharedId, formula } = cell;
      const sheetEdits = edits.get(sheet.name) ?? new CellMap<CellChange>();
      const change = sheetEdits.get(row, column);
      const renamed = renameColumns(formula, tableAt(cell)?.name);
      const group = `${sharedId ?? ''} ${sheet.name}`;
      const needsRewriting =
        change !== undefined || lost.has(cell) || renamed !== formula || brokenGroups.has(group);
      if (!needsRewriting) continue;

      if (sharedId !== undefined) brokenGroups.add(group);
      if (lost.has(cell) && !cell.hasResult) throw lacksResult(cell);
      sheetEdits.set(row, column, {
        ...change,
        formula: lost.has(cell) ? asConstant(cell, change) : renamed,
      });
      edits.set(sheet.name, sheetEdits);
    }
    return { values: [...lost].map(placeOf), renameColumns };
  }

  /** The cells whose formulas must be replaced by their values. */
  private findLost(cells: readonly FormulaCell[], edits: Edits): Set<FormulaCell> {
    const lost = new Set(cells.filter((cell) => this.becomesValue(cell, edits)));
    for (const [cell, skipped] of this.skippedSubtotals)
      if (skipped.some((one) => lost.has(one))) lost.add(cell);
    return lost;
  }

  private becomesValue(cell: FormulaCell, edits: Edits): boolean {
    const { sheet, row, column, formula, fills, hasResult } = cell;
    // An adding formula stays if its sum still holds after rounding.
    const sum = this.stated.get(cell);
    if (sum) return gapOf(sum) !== 0;

    const ownArea = fills ?? { top: row, bottom: row, left: column, right: column };
    if (edits.get(sheet.name)?.hasAnyWithin(ownArea)) return true;
    if (!hasResult && this.uncalculatedColumn(cell)) return true;

    // A formula whose references cannot be told, as with INDIRECT, may refer to a changed cell.
    const areas = this.references.ofFormula(formula, cell);
    return areas === undefined || areas.some((area) => edits.get(area.sheet)?.hasAnyWithin(area));
  }

  /**
   * Makes a figure of each adding formula without a stored result. One may need another's result, so this repeats until
   * no more can be done.
   */
  private calculateMissingResults(target: Target): void {
    let waiting = [...this.allFormulas()].filter((cell) => !cell.hasResult);
    while (waiting.length > 0) {
      const stillWaiting: FormulaCell[] = [];
      for (const cell of waiting) {
        const figure = this.calculateFigure(cell, target);
        if (figure) this.restated.get(cell.sheet.name)?.figures.set(cell.row, cell.column, figure);
        else stillWaiting.push(cell);
      }
      if (stillWaiting.length === waiting.length) return;
      waiting = stillWaiting;
    }
  }

  /** The figure for a formula in a column to restate, if it adds up figures that are all known. */
  private calculateFigure(cell: FormulaCell, target: Target): CellFigure | undefined {
    const column = this.uncalculatedColumn(cell);
    const terms = column && this.termsOf(cell);
    if (!terms) return undefined;
    const rupees = addUp(
      Array.from(terms, ([figure, sign]) => (sign > 0 ? figure.rupees : negate(figure.rupees))),
    );
    const sign = rupees.units < 0n ? -1 : 1;
    return makeFigure(
      { place: placeOf(cell), rupees, column, power: column.power, side: undefined, sign },
      target,
    );
  }

  /**
   * The figures that a formula adds and subtracts. It is `undefined` if the formula does anything else, includes a
   * number that is not restated, or counts a figure twice.
   */
  private termsOf(cell: FormulaCell): Map<CellFigure, TermSign> | undefined {
    const addends = cell.fills ? undefined : findAddends(cell.formula);
    if (!addends) return undefined;
    const terms = new Map<CellFigure, TermSign>();
    for (const addend of addends) {
      const figures = this.figuresOfAddend(addend, cell);
      if (!figures) return undefined;
      for (const figure of figures) {
        const earlierSign = terms.get(figure);
        if (earlierSign === addend.sign) return undefined;
        // A figure that is both added and subtracted cancels out.
        if (earlierSign === undefined) terms.set(figure, addend.sign);
        else terms.delete(figure);
      }
    }
    return terms;
  }

  /**
   * The figures other than zero that one reference of a formula counts. It also records the subtotals that it skips.
   */
  private figuresOfAddend({ reference, summedBy }: Addend, cell: FormulaCell): CellFigure[] | undefined {
    const area = this.references.areaOf(reference, cell);
    if (!area) return undefined;
    const isOneCell = area.top === area.bottom && area.left === area.right;
    const figures = summedBy || isOneCell ? this.figuresIn(area) : undefined;
    if (!figures) return undefined;

    const subtotals = summedBy === 'SUBTOTAL' ? this.subtotalsIn(area) : [];
    if (subtotals.length > 0)
      this.skippedSubtotals.set(cell, [...(this.skippedSubtotals.get(cell) ?? []), ...subtotals]);
    const skipped = new Set(subtotals.map((one) => this.figureAt(one)));
    return figures.filter((figure) => figure.size !== 0 && !skipped.has(figure));
  }

  /**
   * The figures in an area, or `undefined` if it also has a number, or a formula without a result, that is not a
   * figure.
   */
  private figuresIn(area: SheetArea): CellFigure[] | undefined {
    const figures = this.restated.get(area.sheet)?.figures;
    const cells = this.cells.get(area.sheet);
    if (!figures || !cells) return undefined;
    const unknown = [...cells.formulas.within(area)].filter(({ hasResult }) => !hasResult);
    const isAllRestated = [...cells.numbers.within(area), ...unknown].every(({ row, column }) =>
      figures.get(row, column),
    );
    if (!isAllRestated) return undefined;
    // A merged figure is listed under its amount column, but is stored further left, perhaps outside the area.
    return [...figures.within(area)].filter(({ place }) => place.column >= area.left);
  }

  private subtotalsIn(area: SheetArea): FormulaCell[] {
    return [...(this.cells.get(area.sheet)?.formulas.within(area) ?? [])].filter(({ formula }) =>
      /SUBTOTAL\(/i.test(formula),
    );
  }

  private figureAt({ sheet, row, column }: FormulaCell): CellFigure | undefined {
    const figure = this.restated.get(sheet.name)?.figures.get(row, column);
    return figure?.place.column === column ? figure : undefined;
  }

  /** The amount column of a formula that has no stored result, if that column is restated. */
  private uncalculatedColumn({ sheet, row, column }: FormulaCell): AmountColumn | undefined {
    return this.restated.get(sheet.name)?.uncalculated.get(row, column);
  }

  /** Every formula in the file's order, so the cell that holds a shared formula comes before the others that use it. */
  private *allFormulas(): Generator<FormulaCell> {
    for (const { formulas } of this.cells.values()) {
      const cells = Array.from(formulas.entries(), ([, , cell]) => cell);
      yield* cells.sort((a, b) => a.row - b.row || a.column - b.column);
    }
  }
}

/**
 * The formula to write in place of a lost one. Usually there is none. But the totals row of an Excel table takes only
 * labels and formulas, so there the number is written as a formula.
 */
function asConstant(cell: FormulaCell, change: CellChange | undefined): string | undefined {
  const table = tableAt(cell);
  if (!table?.totalsRows || cell.row !== table.area.bottom) return undefined;
  return change?.figure?.decimal ?? cell.number;
}

function lacksResult(cell: FormulaCell): Error {
  const place = placeOf(cell);
  return sheetError(
    'unreadable',
    `${describePlace(place)}: its formula has no stored result, and would be wrong after restating. Open and save the workbook to calculate it.`,
    { sheet: place.sheet, cell: cellAddress(place) },
  );
}
