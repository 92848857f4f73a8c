import type { Row } from '../../read/cells/sheet.js';
import { addOutcome, breakAt, plus, type Relation, startTally, type Tally, type Tester } from './check.js';
import { testerFor } from './find-relations.js';
import type { Figures, Match } from './total.js';

/** Counts where a table's arithmetic holds and where it breaks, as the rows go by. */
export class Checker {
  private readonly running: { tally: Tally; tester: Tester }[];
  /** One for each column of money. */
  private readonly totals: Tally[];

  constructor(relations: readonly Relation[], money: readonly number[]) {
    this.running = relations.map((relation) => ({
      tally: startTally(relation),
      tester: testerFor(relation),
    }));
    this.totals = money.map((column) => startTally({ kind: 'total', result: plus(column), terms: [] }));
  }

  get tallies(): Tally[] {
    const all = [...this.running.map(({ tally }) => tally), ...this.totals];
    return all.filter(({ holds, broken }) => holds + broken > 0);
  }

  fits(row: Row, kind: Relation['kind']): boolean {
    return this.running.some(({ tally, tester }) => tally.relation.kind === kind && tester.fits(row));
  }

  addEntry(row: Row): void {
    for (const { tally, tester } of this.running) addOutcome(tally, tester.test(row));
  }

  /** `mustAddUp` says that a figure other than the sum is a fault. */
  addTotal(row: number, figures: Figures, { matched, missed, sums }: Match, mustAddUp: boolean): void {
    for (const place of matched) addOutcome(this.totals[place] as Tally, 'holds');
    for (const place of mustAddUp ? missed : [])
      addOutcome(this.totals[place] as Tally, breakAt(row, sums[place] ?? 0, figures[place] ?? 0));
  }

  /** A row that was found by being the sum of its group. */
  addGroupTotal(figures: Figures): void {
    this.totals.forEach((tally, place) => {
      if (figures[place]) addOutcome(tally, 'holds');
    });
  }

  pause(): void {
    for (const { tester } of this.running) tester.pause();
  }
}
