import { type Cell, cellAt } from '../../read/cells/sheet.js';
import { type EntryShape, hasKey } from './entry-shape.js';
import { type TableLine, wordsOf } from './line.js';
import type { Reckoning } from './row-arithmetic.js';
import type { RowSetting } from './row-setting.js';

/** What has come above a row in its table. */
export interface History {
  entries: number;
  /** Whether a gap or a total has come since the last row that looked like an entry. */
  isParted: boolean;
  /** Whether the last row with figures was a total, and whether the very last row was. */
  followsTotal: boolean;
  isNextToTotal: boolean;
  isInSummary: boolean;
  /** Whether a line has spoken of earnings per share. */
  isAfterEarnings: boolean;
}

/** A row that may be no entry, with all that is known of it. */
export interface Suspect {
  line: TableLine;
  reckoning: Reckoning;
  history: History;
  shape: EntryShape;
  isInAccounts: boolean;
  words: string[];
  /** Its cells in the columns of money. */
  cells: Cell[];
  /** Whether it is the sum of a group next to it, by a grouping that was borne out. */
  isGroupTotal: boolean;
  /** Whether it is parted from the last entry, and no other follows. */
  isBelowTable: boolean;
  /** Whether figures follow it, and a total or the header of several amounts comes just before it. */
  opensSection: boolean;
  /** Whether it has a word where the entries have a date or a number. */
  hasWordForKey: boolean;
}

export function describeSuspect(
  line: TableLine,
  reckoning: Reckoning,
  history: History,
  isGroupTotal: boolean,
  { shape, money, isAccounts }: RowSetting,
): Suspect {
  const { row } = line;
  // The first entry of a table of one amount may well lack it, so there only a total starts a section.
  const isAtStart = history.entries === 0 ? money.length > 1 : history.isNextToTotal;
  const hasWordIn = (column: number): boolean => /\p{L}{3}/u.test(cellAt(row, column)?.text ?? '');
  return {
    line,
    reckoning,
    history,
    shape,
    isInAccounts: isAccounts,
    words: wordsOf(row),
    cells: money.flatMap((column) => cellAt(row, column) ?? []),
    isGroupTotal,
    isBelowTable: line.isAtFoot && (history.isParted || line.keys === 0),
    opensSection: isAtStart && line.precedesFigures,
    hasWordForKey: shape.keys.some(
      (key) => key.kind !== 'text' && hasWordIn(key.column) && !hasKey(row, key),
    ),
  };
}
