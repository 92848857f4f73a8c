// A row that is the sum of the entries above it.
import { areIndependent, driftOf, isNear, lastPlaceOf, significantDigits } from './figures.js';

/** A row's figure in each column of money. */
export type Figures = readonly (number | undefined)[];

/** The entries from some row on. */
interface Stretch {
  /** The last entry that is not among them. */
  after: number;
  entries: number;
  isWholeTable: boolean;
  /** How many of the entries' unit make one of `sums`. */
  scale: number;
  /** For each column, their sum. */
  sums: number[];
  /** The rows among them that had been put aside. */
  restored: number[];
}

/** How a row compares with a stretch of entries. */
export interface Match extends Stretch {
  /** The columns, by place, in which the row has that sum, and those in which it has another figure. */
  matched: number[];
  missed: number[];
  /** How hard the matched figures are to hit by chance. */
  digits: number;
  /** Whether it holds in columns that do not follow from one another. */
  isIndependent: boolean;
}

interface RowAside {
  row: number;
  figures: Figures;
}

/** The sums of all entries down to a place. */
interface Mark {
  row: number;
  entries: number;
  sums: number[];
}

/** A row that calls itself a total may begin at any of this many entries. Any other begins where a section does. */
const RECENT_ENTRIES = 100;
const RECENT_SECTIONS = 50;
/** A total can bring back this many rows, from this far above it. */
const FARTHEST_ASIDE = 1000;
const MOST_SET_ASIDE = 8;

/** Keeps running sums of a table's entries, in bounded memory, and tests rows against them. */
export class TotalFinder {
  private readonly start: Mark;
  private now: Mark;
  private readonly recent: Mark[] = [];
  private readonly sections: Mark[] = [];
  private firstFigures: Figures | undefined;
  private lastFigures: Figures = [];
  private setAside: RowAside[] = [];

  /** `isAdded` tells for each column whether its total is its sum, as that of a price or a balance is not. */
  constructor(private readonly isAdded: readonly boolean[]) {
    this.start = { row: 0, entries: 0, sums: isAdded.map(() => 0) };
    this.now = this.start;
  }

  addEntry(row: number, figures: Figures): void {
    const { entries, sums } = this.now;
    if (entries % RECENT_ENTRIES === 0)
      this.setAside = this.setAside.filter((one) => row - one.row < FARTHEST_ASIDE);
    this.firstFigures ??= figures;
    this.lastFigures = figures;
    this.recent[entries % RECENT_ENTRIES] = this.now;
    this.now = {
      // A row that was put aside is added after those below it.
      row: Math.max(row, this.now.row),
      entries: entries + 1,
      sums: sums.map((sum, place) => sum + (figures[place] ?? 0)),
    };
  }

  /** After a total, a heading or a blank row. */
  startSection(): void {
    if (this.sections.at(-1) === this.now) return;
    if (this.sections.push(this.now) > RECENT_SECTIONS) this.sections.shift();
  }

  /** A row that does not seem to be money, until a total turns out to include it. */
  putAside(row: number, figures: Figures): void {
    if (this.setAside.push({ row, figures }) > MOST_SET_ASIDE) this.setAside.shift();
  }

  restore({ restored }: Match): void {
    for (const { row, figures } of this.setAside) if (restored.includes(row)) this.addEntry(row, figures);
    this.setAside = this.setAside.filter(({ row }) => !restored.includes(row));
  }

  /**
   * The stretch of entries whose sums the row has in the most columns. A labelled total may be rounded. `scale` is how
   * many of the entries' unit make one of the row's.
   */
  findMatch(figures: Figures, isLabelled: boolean, scale = 1): Match | undefined {
    let best: Match | undefined;
    for (const from of this.starts(isLabelled)) {
      for (const extra of this.choicesAside(from)) {
        if (extra.length === 0 && !this.mayMatch(figures, from, scale)) continue;
        const match = this.compare(figures, this.sumUp(from, extra, scale), isLabelled);
        if (match.matched.length > (best?.matched.length ?? 0)) best = match;
      }
      if (best?.missed.length === 0) break;
    }
    return best && best.matched.length >= best.missed.length ? best : undefined;
  }

  /** What a total that matches nothing should have been: the sum of its section, or else of all, whichever is nearer. */
  nearest(figures: Figures): Match {
    const distance = ({ sums, missed }: Match): number =>
      missed.reduce(
        (far, place) => far + Math.abs(Math.abs(sums[place] ?? 0) - Math.abs(figures[place] ?? 0)),
        0,
      );
    const matches = [...this.starts(false)].map((from) => this.compare(figures, this.sumUp(from), true));
    const whole = this.compare(figures, this.sumUp(this.start), true);
    return matches.reduce((best, match) => (distance(match) < distance(best) ? match : best), whole);
  }

  /**
   * Whether the row is the last few rows with some of them subtracted, as a bill is after its discount. The first of
   * them may be a subtotal.
   */
  isNetAmount(figures: Figures, lastRows: readonly Figures[]): boolean {
    const places = [...figures.keys()].filter((place) => figures[place] && this.isAdded[place]);
    return (
      places.length > 0 &&
      places.every((place) =>
        isSignedSum(
          figures[place] ?? 0,
          lastRows.map((row) => row[place] ?? 0),
        ),
      )
    );
  }

  /** The nearest first. */
  private *starts(isLabelled: boolean): Generator<Mark> {
    const { sections, recent, now } = this;
    for (let place = sections.length - 1; place >= 0; place--) yield sections[place] as Mark;
    yield this.start;
    for (let back = 1; isLabelled && back <= recent.length; back++)
      yield recent[(now.entries - back) % RECENT_ENTRIES] as Mark;
  }

  /** A total may include none of the rows that were put aside since the mark, all of them, or any one. */
  private choicesAside(from: Mark): RowAside[][] {
    const aside = this.setAside.filter(({ row }) => row > from.row);
    if (aside.length === 0) return [[]];
    return [[], aside, ...aside.map((one) => [one])];
  }

  /** A quick look, which spares most rows the whole comparison. */
  private mayMatch(figures: Figures, from: Mark, scale: number): boolean {
    return figures.some((figure, place) => {
      const sum = ((this.now.sums[place] ?? 0) - (from.sums[place] ?? 0)) / scale;
      return figure !== undefined && isNear(Math.abs(figure), Math.abs(sum), 1 + Math.abs(figure) / 100);
    });
  }

  private sumUp(from: Mark, extra: readonly RowAside[] = [], scale = 1): Stretch {
    const sumOf = (sum: number, place: number): number =>
      extra.reduce((more, row) => more + (row.figures[place] ?? 0), sum - (from.sums[place] ?? 0)) / scale;
    return {
      after: from.row,
      entries: this.now.entries - from.entries + extra.length,
      scale,
      isWholeTable: from.entries === 0,
      sums: this.now.sums.map(sumOf),
      restored: extra.map(({ row }) => row),
    };
  }

  private compare(figures: Figures, stretch: Stretch, isLabelled: boolean): Match {
    const { after, entries, isWholeTable, sums, scale, restored } = stretch;
    const matched: number[] = [];
    const missed: number[] = [];
    figures.forEach((figure, place) => {
      const sum = sums[place] ?? 0;
      // A trial balance comes to nothing, and that is a match. A column that was never filled is none.
      const isUnused = figure === 0 && isNear(sum, 0) && !(isWholeTable && this.isUsed(place));
      if (figure === undefined || isUnused) return;
      const slack = isLabelled || figure === 0 ? driftOf(figure, entries) : 0;
      // A total of deductions may drop their sign. Without a label, that is only the last entry of a trial balance.
      const found = isLabelled && figure * sum < 0 ? -figure : figure;
      if (entries > 0 && isNear(found, sum, slack)) matched.push(place);
      else if (this.isAdded[place] && !(isLabelled && this.isOpeningOrClosing(figure, place, entries)))
        missed.push(place);
    });
    const different = [...new Set(matched.map((place) => figures[place] ?? 0))];
    const digits = different.reduce((sum, figure) => sum + significantDigits(figure), 0);
    const matchedSums = sums.map((sum, place) => (matched.includes(place) ? sum : 0));
    const isIndependent = areIndependent(matchedSums, this.lastFigures);
    return { after, entries, isWholeTable, sums, scale, restored, matched, missed, digits, isIndependent };
  }

  /** A total row repeats the first or the last figure of a column that is carried from row to row. */
  private isOpeningOrClosing(figure: number, place: number, entries: number): boolean {
    return entries > 1 && (figure === this.firstFigures?.[place] || figure === this.lastFigures[place]);
  }

  private isUsed(place: number): boolean {
    return this.recent.some(({ sums }) => !isNear(sums[place] ?? 0, 0));
  }
}

/** Whether the last two or more of the figures, each added or subtracted, come to the target. */
function isSignedSum(target: number, figures: readonly number[]): boolean {
  let sums = [0];
  return [...figures].reverse().some((figure, count) => {
    sums = sums.flatMap((sum) => [sum + figure, sum - figure]);
    return (
      count > 0 &&
      sums.some((sum) => isNear(sum, target, Math.min(lastPlaceOf(target), Math.abs(target) / 1000)))
    );
  });
}
