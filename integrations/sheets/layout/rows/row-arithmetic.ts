import { Checker } from '../checks/checker.js';
import { type Figures, type Match, TotalFinder } from '../checks/total.js';
import { type StatedUnit, unitsOfTitle } from '../units/stated-units.js';
import { type TableLine, wordsOf } from './line.js';
import type { RowSetting } from './row-setting.js';
import { speaksOfTotal } from './row-words.js';

/** What the table's arithmetic says of a row. */
export interface Reckoning {
  /** The entries above whose sum it is, and the power of ten in which it is that. */
  match: Match | undefined;
  matchPower: number | undefined;
  /** Whether it is the last few rows with some subtracted. */
  isNetAmount: boolean;
  movesBalance: boolean;
  /** Whether its quantity times its rate is its amount. */
  fitsProduct: boolean;
}

/** A net amount is looked for in this many rows above it. */
const ROWS_IN_A_NET = 6;

/** Keeps a table's sums and checks as its rows get their roles, and tests each next row against them. */
export class RowArithmetic {
  readonly checker: Checker;
  private readonly totals: TotalFinder;
  private readonly lastFigures: Figures[] = [];

  constructor(private readonly setting: RowSetting) {
    this.checker = new Checker(setting.relations, setting.money);
    this.totals = new TotalFinder(setting.isAdded);
  }

  equalsSection({ figures }: TableLine): boolean {
    return this.totals.findMatch(figures, false) !== undefined;
  }

  /** `unit` is what the row's label, or a title above it, says that it counts. */
  reckon(line: TableLine, unit: StatedUnit | undefined): Reckoning {
    const { row, figures, hasFigures } = line;
    const words = hasFigures ? wordsOf(row) : [];
    const isLabelled = words.some(speaksOfTotal);
    const remarks = words.filter((word) => isLabelled || word.endsWith(')'));
    const statedPower = unit?.power ?? remarks.flatMap(unitsOfTitle).at(-1)?.power;
    const [match, matchPower] = hasFigures ? this.findMatch(line, isLabelled, statedPower) : [];
    return {
      match,
      matchPower,
      isNetAmount: isLabelled && !match && this.totals.isNetAmount(figures, this.lastFigures),
      movesBalance: this.checker.fits(row, 'balance'),
      fitsProduct: this.checker.fits(row, 'product'),
    };
  }

  addEntry({ row, figures, hasFigures }: TableLine): void {
    this.checker.addEntry(row);
    if (!hasFigures) return;
    this.totals.addEntry(row.number, figures);
    this.remember(figures);
  }

  /** `mustAddUp` says that a figure other than the sum is a fault. */
  addTotal({ row, figures }: TableLine, match: Match | undefined, mustAddUp: boolean): void {
    if (match) {
      this.checker.addTotal(row.number, figures, match, mustAddUp);
      this.totals.restore(match);
    } else if (mustAddUp) this.checker.addTotal(row.number, figures, this.totals.nearest(figures), true);
    this.remember(figures);
  }

  addGroupTotal({ figures }: TableLine): void {
    this.checker.addGroupTotal(figures);
    this.remember(figures);
  }

  /** A later total may yet show that the row is an amount like the others. */
  putAside({ row, figures }: TableLine): void {
    this.totals.putAside(row.number, figures);
  }

  startSection(): void {
    this.totals.startSection();
  }

  /** A row that states a unit may count in its column's after all, in that unit, or in that times its column's. */
  private findMatch(
    { row, figures, keys, endsRun }: TableLine,
    isLabelled: boolean,
    stated: number | undefined,
  ): [match?: Match, power?: number] {
    const standsAlone = keys === 0 && endsRun && this.setting.shape.isDated && wordsOf(row).length === 0;
    const column = this.setting.power;
    const hasFormula = row.cells.some(({ formula }) => formula);
    for (const power of stated === undefined ? [column] : [column, stated, stated + column]) {
      const claimsToBeTotal = isLabelled || hasFormula || standsAlone || power !== column;
      const match = this.totals.findMatch(figures, claimsToBeTotal, 10 ** (power - column));
      if (match) return [match, power];
    }
    return [];
  }

  private remember(figures: Figures): void {
    this.lastFigures.push(figures);
    if (this.lastFigures.length > ROWS_IN_A_NET) this.lastFigures.shift();
  }
}
