// A sheet is laid out one window of rows at a time, so that memory is bounded and a long file is parsed about
// once. The first window, called the sample, is large, and most guesses are made from it. Later windows are
// small.
import type { Row, Sheet } from '../read/cells/sheet.js';
import { hasFigures } from './headers/row-shapes.js';

/** Some consecutive rows of a sheet. */
export interface Window {
  rows: Row[];
  /** Whether it includes the sheet's first row. */
  isStart: boolean;
  /** Whether it includes the sheet's last row. */
  isEnd: boolean;
}

/** A window is full when it reaches either of these numbers. */
interface Size {
  rows: number;
  cells: number;
}

/** Nearly every sheet that people make fits whole in a sample of this size. */
const SAMPLE_SIZE: Size = { rows: 20_000, cells: 200_000 };
/**
 * A huge sheet gets a smaller sample. If many rows stayed alive, the garbage collector would learn to treat
 * rows as long-lived, and would keep all the later ones longer too.
 */
const SAMPLE_SIZE_IF_HUGE: Size = { rows: 2000, cells: 100_000 };
/** Later windows are small, so that their rows are short-lived and cheap to collect. */
export const LATER_SIZE: Size = { rows: 300, cells: 10_000 };
/** The rows that are kept back for the next window, so that the last window has the whole foot of the table. */
const ROWS_HELD_BACK = 50;
/**
 * If possible, a window ends with this many rows of figures, so that a table that starts near its end has
 * enough rows to be judged by.
 */
const ROWS_BEFORE_A_CUT = 20;

export function sampleSizeOf({ isHuge }: Sheet): Size {
  return isHuge ? SAMPLE_SIZE_IF_HUGE : SAMPLE_SIZE;
}

/** Reads a sheet from the start, as a series of windows. */
export async function* windowsOf(sheet: Sheet, size: Size): AsyncGenerator<Window> {
  const held: Row[] = [];
  let cells = 0;
  let isStart = true;
  for await (const rows of sheet.rows()) {
    for (const row of rows) {
      held.push(row);
      cells += row.cells.length;
      if (held.length < size.rows + ROWS_HELD_BACK && cells < size.cells) continue;
      const window = held.splice(0, findCut(held));
      cells = held.reduce((sum, one) => sum + one.cells.length, 0);
      yield { rows: window, isStart, isEnd: false };
      isStart = false;
    }
  }
  yield { rows: held, isStart, isEnd: true };
}

/**
 * Returns how many of the rows go into the window. It searches upwards for a long run of rows with figures,
 * or failing that for two such rows, and cuts within the run so that no header is split.
 */
function findCut(rows: readonly Row[]): number {
  const latest = rows.length - Math.min(ROWS_HELD_BACK, Math.floor(rows.length / 4));
  let runLength = 0;
  let fallback: number | undefined;
  for (let index = latest; index > latest / 2; index--) {
    const row = rows[index];
    runLength = row && hasFigures(row) ? runLength + 1 : 0;
    if (runLength === 2) fallback ??= index + 1;
    if (runLength > ROWS_BEFORE_A_CUT) return index + ROWS_BEFORE_A_CUT;
  }
  return fallback ?? latest;
}
