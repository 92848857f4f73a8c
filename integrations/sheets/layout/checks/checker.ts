import type { Row } from '../../read/cells/sheet.js';
import { addOutcome, breakAt, plus, type Relation, startTally, type Tally, type Tester } from './check.js';
import { testerFor } from './find-relations.js';
import type { Figures, TotalMatch } from './total.js';

/** Counts where a table's arithmetic holds and where it breaks, as the rows go by. */
export class Checker {
  /** The relations that are tested on each entry. */
  private readonly running: { tally: Tally; tester: Tester }[];
  /** How each money column has fared on the total rows. */
  private readonly totals: Tally[];

  constructor(relations: readonly Relation[], money: readonly number[]) {
    this.running = relations.map((relation) => ({
      tally: startTally(relation),
      tester: testerFor(relation),
    }));
    this.totals = money.map((column) => startTally({ kind: 'total', result: plus(column), terms: [] }));
  }

  /** The tallies of the relations that at least one row has tested. */
  get tallies(): Tally[] {
    const all = [...this.running.map(({ tally }) => tally), ...this.totals];
    return all.filter(({ holds, broken }) => holds + broken > 0);
  }

  /** Whether a relation of this kind would hold if the row were the next entry. */
  fits(row: Row, kind: Relation['kind']): boolean {
    return this.running.some(({ tally, tester }) => tally.relation.kind === kind && tester.fits(row));
  }

  addEntry(row: Row): void {
    for (const { tally, tester } of this.running) addOutcome(tally, tester.test(row));
  }

  /** Counts a total row. `mustAddUp` says that a figure that differs from the sum is a break. */
  addTotal(row: number, figures: Figures, { matched, missed, sums }: TotalMatch, mustAddUp: boolean): void {
    for (const position of matched) addOutcome(this.totals[position] as Tally, 'holds');
    if (!mustAddUp) return;
    for (const position of missed)
      addOutcome(this.totals[position] as Tally, breakAt(row, sums[position] ?? 0, figures[position] ?? 0));
  }

  /** Counts the head of a group. It was found by being a sum, so it holds in every column that it fills. */
  addGroupTotal(figures: Figures): void {
    this.totals.forEach((tally, position) => {
      if (figures[position]) addOutcome(tally, 'holds');
    });
  }

  /** See `Tester.pause`. */
  pause(): void {
    for (const { tester } of this.running) tester.pause();
  }
}
