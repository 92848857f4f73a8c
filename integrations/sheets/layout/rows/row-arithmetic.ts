import { Checker } from '../checks/checker.js';
import { type Figures, type TotalMatch, TotalFinder } from '../checks/total.js';
import { type StatedUnit, unitsOfTitle } from '../units/stated-units.js';
import { type TableLine, wordsOf } from './line.js';
import type { RowSetting } from './row-setting.js';
import { speaksOfTotal } from './row-words.js';

/** What the table's arithmetic shows about a row. */
export interface ArithmeticEvidence {
  /** The entries above it whose sum it is. */
  match: TotalMatch | undefined;
  /** The unit, as a power of ten, in which the row equals that sum. */
  matchPower: number | undefined;
  /** Whether it equals the last few rows with some of them subtracted, as a bill does after its discount. */
  isNetAmount: boolean;
  /** Whether it changes the running balance by its own amount, as an entry does. */
  movesBalance: boolean;
  /** Whether its quantity times its rate is its amount. */
  fitsProduct: boolean;
}

/** A net amount is looked for in this many rows above it. */
const ROWS_IN_A_NET = 6;

/**
 * Keeps a table's running sums and checks up to date as its rows get their roles, and tests each new row
 * against them.
 */
export class RowArithmetic {
  readonly checker: Checker;
  private readonly totals: TotalFinder;
  private readonly lastFigures: Figures[] = [];

  constructor(private readonly setting: RowSetting) {
    this.checker = new Checker(setting.relations, setting.money);
    this.totals = new TotalFinder(setting.isSummed);
  }

  /** Whether the line is the sum of the entries since the start of a section, or of the table. */
  equalsSection({ figures }: TableLine): boolean {
    return this.totals.findMatch(figures, false) !== undefined;
  }

  /**
   * Tests a row without changing any state. `unit` is the unit that the row's label, or a title above it,
   * states.
   */
  examine(line: TableLine, unit: StatedUnit | undefined): ArithmeticEvidence {
    const { row, figures, hasFigures } = line;
    const words = hasFigures ? wordsOf(row) : [];
    const isLabelled = words.some(speaksOfTotal);
    const remarks = words.filter((word) => isLabelled || word.endsWith(')'));
    const statedPower = unit?.power ?? remarks.flatMap(unitsOfTitle).at(-1)?.power;
    const found = hasFigures ? this.findMatch(line, isLabelled, statedPower) : undefined;
    return {
      match: found?.match,
      matchPower: found?.power,
      isNetAmount: isLabelled && !found && this.totals.isNetAmount(figures, this.lastFigures),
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

  /** `mustAddUp` says that a figure that differs from the sum is to be reported as a break. */
  addTotal({ row, figures }: TableLine, match: TotalMatch | undefined, mustAddUp: boolean): void {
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

  /** Keeps a row out of the running sums. A later total may still show that it is an amount like the others. */
  putAside({ row, figures }: TableLine): void {
    this.totals.putAside(row.number, figures);
  }

  startSection(): void {
    this.totals.startSection();
  }

  /**
   * Finds the entries whose sum the row is, and the row's unit. If the row states a unit, three readings are
   * tried: the column's unit, the stated unit, and the two multiplied.
   */
  private findMatch(
    { row, figures, keyCount, endsRun }: TableLine,
    isLabelled: boolean,
    statedPower: number | undefined,
  ): { match: TotalMatch; power: number } | undefined {
    const standsAlone = keyCount === 0 && endsRun && this.setting.shape.isDated && wordsOf(row).length === 0;
    const hasFormula = row.cells.some(({ formula }) => formula);
    const columnPower = this.setting.power;
    const powers =
      statedPower === undefined ? [columnPower] : [columnPower, statedPower, statedPower + columnPower];
    for (const power of powers) {
      const claimsToBeTotal = isLabelled || hasFormula || standsAlone || power !== columnPower;
      const match = this.totals.findMatch(figures, claimsToBeTotal, 10 ** (power - columnPower));
      if (match) return { match, power };
    }
    return undefined;
  }

  private remember(figures: Figures): void {
    this.lastFigures.push(figures);
    if (this.lastFigures.length > ROWS_IN_A_NET) this.lastFigures.shift();
  }
}
