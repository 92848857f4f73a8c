// Gathers the evidence about a row that may not be an entry, for the clues of `row-clues.ts` to test.
import { type Cell, cellAt } from '../../read/cells/sheet.js';
import { type EntryShape, hasKey } from './entry-shape.js';
import { type TableLine, wordsOf } from './line.js';
import type { ArithmeticEvidence } from './row-arithmetic.js';
import type { RowSetting } from './row-setting.js';

/** What the rows above a row have shown. `RowJudge` updates it as it goes down the table. */
export interface History {
  /** The number of entries so far. */
  entries: number;
  /** Whether a gap or a total has come since the last row that looked like an entry. */
  isCutOffFromEntries: boolean;
  /** Whether the last row with figures was a total. */
  followsTotal: boolean;
  /** Whether the row just above was a total. */
  isNextToTotal: boolean;
  /** Whether a title such as "Summary" has come after the entries. */
  isInSummary: boolean;
  /** Whether a line has mentioned a figure per share. */
  isAfterEarnings: boolean;
}

/** A row that may not be an entry, with all that is known about it. */
export interface RowEvidence {
  line: TableLine;
  arithmetic: ArithmeticEvidence;
  history: History;
  shape: EntryShape;
  /** Whether its table is a financial statement. */
  isInAccounts: boolean;
  words: string[];
  /** Its cells in the columns of money. */
  cells: Cell[];
  /** Whether it is the sum of a group of rows next to it (see `groups.ts`). */
  isGroupTotal: boolean;
  /** Whether it is separated from the last entry, and no further entry follows. */
  isBelowTable: boolean;
  /**
   * Whether it stands where a section's heading would: before figures, and just after a total or at the top
   * of the table.
   */
  opensSection: boolean;
  /** Whether it has a word where the entries have a date or a number. */
  hasWordForKey: boolean;
}

export function gatherRowEvidence(
  line: TableLine,
  arithmetic: ArithmeticEvidence,
  history: History,
  isGroupTotal: boolean,
  { shape, money, isAccounts }: RowSetting,
): RowEvidence {
  const { row } = line;
  // In a table with one money column, the first entry may just lack its amount, so there only a total starts
  // a section.
  const isAtStart = history.entries === 0 ? money.length > 1 : history.isNextToTotal;
  const hasWordIn = (column: number): boolean => /\p{L}{3}/u.test(cellAt(row, column)?.text ?? '');
  return {
    line,
    arithmetic,
    history,
    shape,
    isInAccounts: isAccounts,
    words: wordsOf(row),
    cells: money.flatMap((column) => cellAt(row, column) ?? []),
    isGroupTotal,
    isBelowTable: line.isAtFoot && (history.isCutOffFromEntries || line.keyCount === 0),
    opensSection: isAtStart && line.precedesFigures,
    hasWordForKey: shape.keys.some(
      (key) => key.kind !== 'text' && hasWordIn(key.column) && !hasKey(row, key),
    ),
  };
}
