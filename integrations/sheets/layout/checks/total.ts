// Finds out whether a row is the sum of some entries above it, and of which.
//
// The entries are not stored. Instead, the running sums of all entries are saved at checkpoints: at the start
// of the table, at the start of each section, and before each recent entry. The sum of the entries since a
// checkpoint is the current running sum minus the checkpoint's, so each possible start costs one subtraction
// a column.
import { areIndependent, driftOf, isNear, lastPlaceOf, significantDigits } from './figures.js';

/** A row's figure in each money column. A "position" in this file is an index into such a list. */
export type Figures = readonly (number | undefined)[];

/** The entries from a checkpoint down to the latest one. */
interface Stretch {
  /** The row number of the last entry before them, or 0 if there is none. */
  after: number;
  entries: number;
  isWholeTable: boolean;
  /** What the sums have been divided by: 100,000 if the entries are in rupees and the total is in lakhs. */
  scale: number;
  /** For each column, their sum. */
  sums: number[];
  /** The rows that had been put aside, and are included in the sums. */
  restored: number[];
}

/** How a row compares with a stretch of entries. */
export interface TotalMatch extends Stretch {
  /** The positions at which the row has the stretch's sum. */
  matched: number[];
  /** The positions at which it should have that sum, but has another figure. */
  missed: number[];
  /** The significant digits of the matched figures. The more there are, the less likely the match is chance. */
  digits: number;
  /** Whether it matches in columns that do not follow from one another (see `areIndependent`). */
  isIndependent: boolean;
}

/** A row with figures that was left out of the running sums. */
interface RowAside {
  row: number;
  figures: Figures;
}

/** The number and the sums of all entries down to `row`. */
interface Checkpoint {
  row: number;
  entries: number;
  sums: number[];
}

/**
 * A row that claims to be a total may sum up from any of this many last entries. Any other must sum up from
 * the start of a section.
 */
const RECENT_ENTRIES = 100;
/** Only the checkpoints of this many last sections are kept. */
const RECENT_SECTIONS = 50;
/** A row that was put aside is forgotten after about this many rows. */
const FARTHEST_ASIDE = 1000;
/** Only the latest rows that were put aside are kept. */
const MOST_SET_ASIDE = 8;
/** A net amount may be rounded by at most one part in this many. */
const NET_ROUNDING_PARTS = 1000;

/** Keeps running sums of a table's entries, in bounded memory, and tests rows against them. */
export class TotalFinder {
  private readonly start: Checkpoint;
  private current: Checkpoint;
  /** The checkpoint before each recent entry, in a ring buffer that is indexed by the count of entries. */
  private readonly recent: Checkpoint[] = [];
  private readonly sections: Checkpoint[] = [];
  private firstFigures: Figures | undefined;
  private lastFigures: Figures = [];
  private setAside: RowAside[] = [];

  /** `isSummed` says for each column whether a total row has its sum. It does not for a price or a balance. */
  constructor(private readonly isSummed: readonly boolean[]) {
    this.start = { row: 0, entries: 0, sums: isSummed.map(() => 0) };
    this.current = this.start;
  }

  addEntry(row: number, figures: Figures): void {
    const { entries, sums } = this.current;
    if (entries % RECENT_ENTRIES === 0)
      this.setAside = this.setAside.filter((one) => row - one.row < FARTHEST_ASIDE);
    this.firstFigures ??= figures;
    this.lastFigures = figures;
    this.recent[entries % RECENT_ENTRIES] = this.current;
    this.current = {
      // A restored row arrives after the rows below it, and must not move the checkpoint back.
      row: Math.max(row, this.current.row),
      entries: entries + 1,
      sums: sums.map((sum, position) => sum + (figures[position] ?? 0)),
    };
  }

  /** Saves a checkpoint. A section starts after a total, a heading or a blank row. */
  startSection(): void {
    if (this.sections.at(-1) === this.current) return;
    this.sections.push(this.current);
    if (this.sections.length > RECENT_SECTIONS) this.sections.shift();
  }

  /** Remembers a row that does not seem to be money, in case a total turns out to include it. */
  putAside(row: number, figures: Figures): void {
    this.setAside.push({ row, figures });
    if (this.setAside.length > MOST_SET_ASIDE) this.setAside.shift();
  }

  /** Adds to the running sums the rows that were put aside and that a total has included. */
  restore({ restored }: TotalMatch): void {
    for (const { row, figures } of this.setAside) if (restored.includes(row)) this.addEntry(row, figures);
    this.setAside = this.setAside.filter(({ row }) => !restored.includes(row));
  }

  /**
   * Returns the stretch whose sums the row has in the most columns, provided that it misses no more columns
   * than it matches. A row that claims to be a total may be rounded, and may start at any recent entry.
   * `scale` is as in `Stretch`.
   */
  findMatch(figures: Figures, claimsToBeTotal: boolean, scale = 1): TotalMatch | undefined {
    let best: TotalMatch | undefined;
    for (const from of this.starts(claimsToBeTotal)) {
      for (const extra of this.choicesAside(from)) {
        if (extra.length === 0 && !this.mayMatch(figures, from, scale)) continue;
        const match = this.compare(figures, this.sumUp(from, extra, scale), claimsToBeTotal);
        if (match.matched.length > (best?.matched.length ?? 0)) best = match;
      }
      if (best?.missed.length === 0) break;
    }
    if (!best || best.matched.length < best.missed.length) return undefined;
    return best;
  }

  /**
   * For a total that matches nothing, returns the stretch that it was most likely meant to sum up: the whole
   * table or the sections from some point on, whichever comes nearest.
   */
  nearest(figures: Figures): TotalMatch {
    const gapAt = (sums: readonly number[], position: number): number =>
      Math.abs(Math.abs(sums[position] ?? 0) - Math.abs(figures[position] ?? 0));
    const distance = ({ sums, missed }: TotalMatch): number =>
      missed.reduce((total, position) => total + gapAt(sums, position), 0);
    const matches = [...this.starts(false)].map((from) => this.compare(figures, this.sumUp(from), true));
    const whole = this.compare(figures, this.sumUp(this.start), true);
    return matches.reduce((best, match) => (distance(match) < distance(best) ? match : best), whole);
  }

  /**
   * Whether the row equals the last few rows with some of them subtracted, as a bill does after its discount.
   * `lastRows` may include totals, since the first term may be a subtotal.
   */
  isNetAmount(figures: Figures, lastRows: readonly Figures[]): boolean {
    const filled = [...figures.keys()].filter((position) => figures[position] && this.isSummed[position]);
    const isNetAt = (position: number): boolean => {
      const above = lastRows.map((row) => row[position] ?? 0);
      return isSignedSum(figures[position] ?? 0, above);
    };
    return filled.length > 0 && filled.every(isNetAt);
  }

  /**
   * The checkpoints from which a total may sum up, in the order to try: the sections from the latest back,
   * the start of the table, and then the recent entries.
   */
  private *starts(claimsToBeTotal: boolean): Generator<Checkpoint> {
    const { sections, recent, current } = this;
    for (let position = sections.length - 1; position >= 0; position--)
      yield sections[position] as Checkpoint;
    yield this.start;
    if (!claimsToBeTotal) return;
    for (let back = 1; back <= recent.length; back++)
      yield recent[(current.entries - back) % RECENT_ENTRIES] as Checkpoint;
  }

  /** Of the rows that were put aside since the checkpoint, a total may include none, all, or any single one. */
  private choicesAside(from: Checkpoint): RowAside[][] {
    const aside = this.setAside.filter(({ row }) => row > from.row);
    if (aside.length === 0) return [[]];
    return [[], aside, ...aside.map((one) => [one])];
  }

  /** A quick test that saves most rows the full comparison. Its slack is more than `driftOf` ever allows. */
  private mayMatch(figures: Figures, from: Checkpoint, scale: number): boolean {
    return figures.some((figure, position) => {
      const sum = ((this.current.sums[position] ?? 0) - (from.sums[position] ?? 0)) / scale;
      return figure !== undefined && isNear(Math.abs(figure), Math.abs(sum), 1 + Math.abs(figure) / 100);
    });
  }

  /** Sums up the entries since a checkpoint, together with the `extra` rows. */
  private sumUp(from: Checkpoint, extra: readonly RowAside[] = [], scale = 1): Stretch {
    const sumOf = (runningSum: number, position: number): number => {
      let sum = runningSum - (from.sums[position] ?? 0);
      for (const { figures } of extra) sum += figures[position] ?? 0;
      return sum / scale;
    };
    return {
      after: from.row,
      entries: this.current.entries - from.entries + extra.length,
      scale,
      isWholeTable: from.entries === 0,
      sums: this.current.sums.map(sumOf),
      restored: extra.map(({ row }) => row),
    };
  }

  private compare(figures: Figures, stretch: Stretch, claimsToBeTotal: boolean): TotalMatch {
    const { after, entries, isWholeTable, sums, scale, restored } = stretch;
    const matched: number[] = [];
    const missed: number[] = [];
    figures.forEach((figure, position) => {
      const sum = sums[position] ?? 0;
      // A total of zero is a match if the column's figures cancel out, as in a trial balance, but not if the
      // column was never filled.
      const isUnused = figure === 0 && isNear(sum, 0) && !(isWholeTable && this.isUsed(position));
      if (figure === undefined || isUnused) return;

      const slack = claimsToBeTotal || figure === 0 ? driftOf(figure, entries) : 0;
      // A total of deductions may drop their sign. That is allowed only for a row that claims to be a total,
      // since the last entry of a trial balance also equals the rest with the opposite sign.
      const found = claimsToBeTotal && figure * sum < 0 ? -figure : figure;
      if (entries > 0 && isNear(found, sum, slack)) {
        matched.push(position);
        return;
      }
      const isCarriedOver = claimsToBeTotal && this.isOpeningOrClosing(figure, position, entries);
      if (this.isSummed[position] && !isCarriedOver) missed.push(position);
    });

    const different = [...new Set(matched.map((position) => figures[position] ?? 0))];
    const digits = different.reduce((sum, figure) => sum + significantDigits(figure), 0);
    const matchedSums = sums.map((sum, position) => (matched.includes(position) ? sum : 0));
    const isIndependent = areIndependent(matchedSums, this.lastFigures);
    return { after, entries, isWholeTable, sums, scale, restored, matched, missed, digits, isIndependent };
  }

  /**
   * Whether the figure is the column's first or last. A total row repeats one of those for an opening or
   * closing balance.
   */
  private isOpeningOrClosing(figure: number, position: number, entries: number): boolean {
    return entries > 1 && (figure === this.firstFigures?.[position] || figure === this.lastFigures[position]);
  }

  /** Whether the column's running sum has recently been other than zero. */
  private isUsed(position: number): boolean {
    return this.recent.some(({ sums }) => !isNear(sums[position] ?? 0, 0));
  }
}

/** Whether the last two or more of the figures, each added or subtracted, come to the target. */
function isSignedSum(target: number, figures: readonly number[]): boolean {
  const slack = Math.min(lastPlaceOf(target), Math.abs(target) / NET_ROUNDING_PARTS);
  // Every result that the last `count` figures can give.
  let sums = [0];
  for (let count = 1; count <= figures.length; count++) {
    const figure = figures[figures.length - count] as number;
    sums = sums.flatMap((sum) => [sum + figure, sum - figure]);
    if (count > 1 && sums.some((sum) => isNear(sum, target, slack))) return true;
  }
  return false;
}
