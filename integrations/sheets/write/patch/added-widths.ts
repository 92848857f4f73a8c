// The widths of the columns that are added to a patched worksheet. Only words can give way, by wrapping.
import { isInWords } from '../added-columns.js';
import type { Needs } from '../fit/measure.js';
import { INDENT_WIDTH, widthOfText } from '../fit/text-width.js';
import type { SheetWriter } from '../xlsx/sheet-writer.js';

/** Narrower words take more lines than can be read at a glance. */
const LEAST_WORDS_WIDTH = 24;
const MOST_WORDS_WIDTH = 130;
/** For larger amounts among the rows that were not measured, or typed later beside live columns. */
const SPARE_FOR_FIGURES = 2;
const SPARE_FOR_WORDS = 16;
const FILTER_BUTTON_WIDTH = 2;

export class AddedWidths {
  /** For each added column, the widths at which its cells and its heading take one line. */
  private readonly wishes: { isWords: boolean; cells: number; heading: number }[];

  constructor({ start, conversion }: SheetWriter, needs: Needs) {
    const mayGrow = !needs.isWhole || conversion.request.isLive;
    this.wishes = conversion.added.map((added, place) => {
      const isWords = isInWords(added);
      const spare = isWords ? SPARE_FOR_WORDS : SPARE_FOR_FIGURES;
      const heading = widthOfText(added.heading) + INDENT_WIDTH + FILTER_BUTTON_WIDTH;
      return { isWords, cells: needs.added.of(start + place) + (mayGrow ? spare : 0), heading };
    });
  }

  /** Nothing wraps, so that no row grows. */
  unwrapped(): number[] {
    return this.wishes.map(({ cells, heading }) => Math.min(Math.max(cells, heading), MOST_WORDS_WIDTH));
  }

  narrowest(): number[] {
    return this.withWordsUpTo(LEAST_WORDS_WIDTH);
  }

  /** As wide as they can be within this width, or `undefined` where even the narrowest are wider. */
  within(room: number): number[] | undefined {
    const spare = room - this.narrowest().reduce((sum, width) => sum + width, 0);
    const wordsCount = this.wishes.filter(({ isWords }) => isWords).length;
    return spare < 0 ? undefined : this.withWordsUpTo(LEAST_WORDS_WIDTH + spare / Math.max(wordsCount, 1));
  }

  private withWordsUpTo(most: number): number[] {
    return this.wishes.map(({ isWords, cells, heading }) => {
      const width = Math.max(cells, Math.min(heading, LEAST_WORDS_WIDTH));
      return isWords ? Math.min(width, most) : width;
    });
  }
}
