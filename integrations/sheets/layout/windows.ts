// A sheet is laid out a window of rows at a time, so that memory is bounded and a long file is parsed about once.
import type { Row, Sheet } from '../read/cells/sheet.js';
import { hasFigures } from './headers/row-shapes.js';

export interface Window {
  rows: Row[];
  /** Whether it has the sheet's first row, and its last. */
  isStart: boolean;
  isEnd: boolean;
}

interface Size {
  rows: number;
  cells: number;
}

/** The search for layouts sees this much. Nearly every sheet that people make fits in it whole. */
const SAMPLE_SIZE: Size = { rows: 20_000, cells: 200_000 };
/** Holding more rows of a huge sheet would teach the garbage collector to keep all the later ones too. */
const SAMPLE_SIZE_IF_HUGE: Size = { rows: 2000, cells: 100_000 };
/** After the sample, small windows die young, which spares the garbage collector. */
export const LATER_SIZE: Size = { rows: 300, cells: 10_000 };
/** The last window has at least this many rows, and so the whole foot of the table. */
const ROWS_HELD_BACK = 50;
/** A window ends after this many rows of figures, if it can, so that a new table has some to be judged by. */
const ROWS_BEFORE_A_CUT = 20;

export function sampleSizeOf({ isHuge }: Sheet): Size {
  return isHuge ? SAMPLE_SIZE_IF_HUGE : SAMPLE_SIZE;
}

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

/** How many of the rows make the window. It ends between two rows of figures, and so never within a header. */
function findCut(rows: readonly Row[]): number {
  const latest = rows.length - Math.min(ROWS_HELD_BACK, Math.floor(rows.length / 4));
  let run = 0;
  let fallback: number | undefined;
  for (let index = latest; index > latest / 2; index--) {
    const row = rows[index];
    run = row && hasFigures(row) ? run + 1 : 0;
    if (run === 2) fallback ??= index + 1;
    if (run > ROWS_BEFORE_A_CUT) return index + ROWS_BEFORE_A_CUT;
  }
  return fallback ?? latest;
}
