// What becomes of a workbook's formulas. One that adds up restated cells stays. Any other that touches such a cell would
// give a wrong amount when it is next calculated, on whatever sheet it stands, and so becomes its present value.
import { negate, sum as addUp } from '../../../../src/decimal/decimal.js';
import { sheetError } from '../../errors.js';
import type { AmountColumn } from '../../layout/table.js';
import { cellAddress, describePlace, type Place } from '../../read/cells/address.js';
import type { Worksheet } from '../../read/xlsx/read-worksheet.js';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { BookChanges, CellChange } from '../../write/changes.js';
import { type CellFigure, type FigureSum, heldExactly, makeFigure, signInCell } from '../figure.js';
import type { GatheredSheet } from '../gather.js';
import { CellMap } from '../cell-map.js';
import { gapOf, type TermSign } from '../round-together.js';
import type { Target } from '../target.js';
import { findAddends } from './addends.js';
import { type FormulaCell, placeOf, readCells, type SheetCells } from './formula-cells.js';
import { References, type SheetArea, tableAt } from './references.js';
import { columnRenamer } from './rename-columns.js';

/** The changes to each sheet so far, by its name. */
export type Edits = Map<string | undefined, CellMap<CellChange>>;

export class BookFormulas {
  /** The adding formulas whose stored result is not the sum of their cells, as where it skipped amounts typed as text. */
  readonly untrue: Place[] = [];
  private readonly references: References;
  /** The sum that each adding formula states. */
  private readonly stated = new Map<FormulaCell, FigureSum>();
  /** For each SUBTOTAL, the others that it passes over. It would count their values. */
  private readonly passedOver = new Map<FormulaCell, FormulaCell[]>();

  private constructor(
    private readonly workbook: Workbook,
    private readonly cells: ReadonlyMap<string, SheetCells>,
    private readonly restated: ReadonlyMap<string | undefined, GatheredSheet>,
  ) {
    this.references = new References(workbook);
  }

  /** `sheets` are the workbook's own, as they count against its limits. */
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

  /** The sums that formulas state among the figures. A total that has no stored result becomes a figure here. */
  findSums(target: Target): FigureSum[] {
    this.calculate(target);
    for (const cell of this.all()) {
      const result = this.figureAt(cell);
      const terms = result && this.termsOf(cell);
      if (!terms || terms.has(result)) continue;
      const signed = Array.from(
        terms,
        ([figure, sign]) =>
          [figure, sign * signInCell(figure) * signInCell(result)] as [CellFigure, TermSign],
      );
      const sum = { result, terms: new Map(signed) };
      if (heldExactly(sum)) this.stated.set(cell, sum);
      else this.untrue.push(placeOf(cell));
    }
    return [...this.stated.values()];
  }

  /** Call it once the figures are rounded. It completes `edits`, and gives the cells whose formulas become values. */
  settle(edits: Edits): { values: Place[]; renameColumns: BookChanges['renameColumns'] } {
    const renameColumns = columnRenamer(
      this.workbook,
      (sheet, row, column) => edits.get(sheet)?.get(row, column)?.text,
    );
    const cells = [...this.all()];
    const lost = new Set(cells.filter((cell) => this.becomesValue(cell, edits)));
    for (const [cell, inner] of this.passedOver) if (inner.some((one) => lost.has(one))) lost.add(cell);
    const brokenGroups = new Set<string>();
    for (const cell of cells) {
      const { sheet, row, column, sharedId, formula } = cell;
      const own = edits.get(sheet.name) ?? new CellMap<CellChange>();
      const change = own.get(row, column);
      const renamed = renameColumns(formula, tableAt(cell)?.name);
      const group = `${sharedId ?? ''} ${sheet.name}`;
      if (!change && !lost.has(cell) && renamed === formula && !brokenGroups.has(group)) continue;
      // The cells that share this formula can no longer take it from here, and each gets its own.
      if (sharedId !== undefined) brokenGroups.add(group);
      if (lost.has(cell) && !cell.hasResult) throw lacksResult(cell);
      own.set(row, column, { ...change, formula: lost.has(cell) ? asConstant(cell, change) : renamed });
      edits.set(sheet.name, own);
    }
    return { values: [...lost].map(placeOf), renameColumns };
  }

  private becomesValue(cell: FormulaCell, edits: Edits): boolean {
    const { sheet, row, column, formula, fills, hasResult } = cell;
    const sum = this.stated.get(cell);
    if (sum) return gapOf(sum) !== 0;
    if (edits.get(sheet.name)?.hasAnyWithin(fills ?? { top: row, bottom: row, left: column, right: column }))
      return true;
    if (!hasResult && this.uncalculatedColumn(cell)) return true;
    const isChanged = (area: SheetArea): boolean => edits.get(area.sheet)?.hasAnyWithin(area) ?? false;
    return this.references.ofFormula(formula, cell)?.some(isChanged) ?? true;
  }

  /** A total may take in another that stands below it, so this goes round until no more can be worked out. */
  private calculate(target: Target): void {
    let waiting = [...this.all()].filter((cell) => !cell.hasResult);
    for (let before = Infinity; waiting.length < before;) {
      before = waiting.length;
      waiting = waiting.filter((cell) => {
        const column = this.uncalculatedColumn(cell);
        const terms = column && this.termsOf(cell);
        if (!terms) return true;
        const rupees = addUp(
          Array.from(terms, ([figure, sign]) => (sign > 0 ? figure.rupees : negate(figure.rupees))),
        );
        const held = {
          place: placeOf(cell),
          rupees,
          column,
          power: column.power,
          side: undefined,
          sign: rupees.units < 0n ? -1 : 1,
        } as const;
        this.restated.get(cell.sheet.name)?.figures.set(cell.row, cell.column, makeFigure(held, target));
        return false;
      });
    }
  }

  /** The figures that the formula adds and subtracts, unless it does more, or takes in any other number. */
  private termsOf(cell: FormulaCell): Map<CellFigure, TermSign> | undefined {
    const addends = cell.fills ? undefined : findAddends(cell.formula);
    if (!addends) return undefined;
    const terms = new Map<CellFigure, TermSign>();
    for (const { reference, sign, summedBy } of addends) {
      const area = this.references.areaOf(reference, cell);
      const isOneCell = area?.top === area?.bottom && area?.left === area?.right;
      const figures = area && (summedBy || isOneCell) ? this.figuresIn(area) : undefined;
      if (!area || !figures) return undefined;
      const inner = summedBy === 'SUBTOTAL' ? this.subtotalsIn(area) : [];
      if (inner.length > 0) this.passedOver.set(cell, [...(this.passedOver.get(cell) ?? []), ...inner]);
      const passed = new Set(inner.map((one) => this.figureAt(one)));
      for (const figure of figures) {
        if (figure.size === 0 || passed.has(figure)) continue;
        if (terms.get(figure) === sign) return undefined;
        if (!terms.delete(figure)) terms.set(figure, sign);
      }
    }
    return terms;
  }

  private figuresIn(area: SheetArea): CellFigure[] | undefined {
    const figures = this.restated.get(area.sheet)?.figures;
    const cells = this.cells.get(area.sheet);
    if (!figures || !cells) return undefined;
    const unknown = [...cells.formulas.within(area)].filter(({ hasResult }) => !hasResult);
    const isAllRestated = [...cells.numbers.within(area), ...unknown].every(({ row, column }) =>
      figures.get(row, column),
    );
    return isAllRestated
      ? [...figures.within(area)].filter(({ place }) => place.column >= area.left)
      : undefined;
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

  /** The column of a formula without a result, if that is one to restate. */
  private uncalculatedColumn({ sheet, row, column }: FormulaCell): AmountColumn | undefined {
    return this.restated.get(sheet.name)?.uncalculated.get(row, column);
  }

  /** In the file's order, so the cell that holds a shared formula comes before those that take it. */
  private *all(): Generator<FormulaCell> {
    for (const { formulas } of this.cells.values()) {
      const cells = Array.from(formulas.entries(), ([, , cell]) => cell);
      yield* cells.sort((a, b) => a.row - b.row || a.column - b.column);
    }
  }
}

/** A table's totals row takes only labels and formulas, so there a number becomes a formula that gives it. */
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
