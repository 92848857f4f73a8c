// Chooses the widths of the columns that are added to a patched worksheet. A column of words can be narrowed, since
// words can wrap. A column of figures cannot.
import { isInWords } from '../added-columns.js';
import type { NeededWidths } from '../fit/measure.js';
import { INDENT_WIDTH, widthOfText } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';

/** In a narrower column, words take more lines than can be read at a glance. */
const LEAST_WORDS_WIDTH = 24;
const MOST_WORDS_WIDTH = 130;
/** Extra width for larger amounts in rows that were not measured, or that are typed in later beside live columns. */
const SPARE_FOR_FIGURES = 2;
const SPARE_FOR_WORDS = 16;
const FILTER_BUTTON_WIDTH = 2;

export class AddedWidths {
  /** For each added column, the widths at which its cells and its heading take one line. */
  private readonly oneLineWidths: { isWords: boolean; cells: number; heading: number }[];

  constructor({ start, conversion }: SheetWriter, needs: NeededWidths) {
    const mayGrow = !needs.isComplete || conversion.request.isLive;
    this.oneLineWidths = conversion.added.map((added, place) => {
      const isWords = isInWords(added);
      const spare = isWords ? SPARE_FOR_WORDS : SPARE_FOR_FIGURES;
      const heading = widthOfText(added.heading) + INDENT_WIDTH + FILTER_BUTTON_WIDTH;
      return { isWords, cells: needs.added.of(start + place) + (mayGrow ? spare : 0), heading };
    });
  }

  /** The widths at which nothing wraps, so that no row grows taller. */
  unwrapped(): number[] {
    return this.oneLineWidths.map(({ cells, heading }) =>
      Math.min(Math.max(cells, heading), MOST_WORDS_WIDTH),
    );
  }

  narrowest(): number[] {
    return this.withWordsUpTo(LEAST_WORDS_WIDTH);
  }

  narrowestTotal(): number {
    return this.narrowest().reduce((sum, width) => sum + width, 0);
  }

  /** The widest widths that together fit in `room`, or `undefined` if even the narrowest do not. */
  within(room: number): number[] | undefined {
    const spare = room - this.narrowestTotal();
    if (spare < 0) return undefined;
    const wordsCount = this.oneLineWidths.filter(({ isWords }) => isWords).length;
    return this.withWordsUpTo(LEAST_WORDS_WIDTH + spare / Math.max(wordsCount, 1));
  }

  private withWordsUpTo(most: number): number[] {
    return this.oneLineWidths.map(({ isWords, cells, heading }) => {
      const width = Math.max(cells, Math.min(heading, LEAST_WORDS_WIDTH));
      return isWords ? Math.min(width, most) : width;
    });
  }
}
