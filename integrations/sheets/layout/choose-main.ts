// Guesses which of several tables, or of several sheets, the user means. That is the first one with amounts,
// unless it is a preamble: a title block, a summary or a cover page for a table that follows it.
import { type Draft, hasAmounts, moneyColumnsOf } from './draft-table.js';
import { type Clue, weigh } from './weigh.js';

/** A table that may be a preamble, and a table that follows it on the same sheet or on a later one. */
interface Pair {
  first: Draft;
  later: Draft;
  /** The title of the first table, or the name of its sheet. */
  title: string;
  isOnSameSheet: boolean;
}

/** The most rows of figures in a preamble, such as the "label, value" lines above a bank statement. */
const LONGEST_PREAMBLE = 20;
/** A table with at most this many rows of figures is tiny. */
const FEW_ROWS = 3;
/** A table is dwarfed by one that has this many times its rows of figures. */
const MANY_TIMES = 10;
/** Only this many of the following tables or sheets can take the first one's place. */
export const MOST_RIVALS = 10;
/** A table is a preamble if its clues add up to at least this score. */
const PREAMBLE_SCORE = 5;
/** Matches "Account Summary" and "Read me". */
const COVER_TITLE =
  /summary|overview|cover|index|dashboard|abstract|highlights|read ?me|instructions|notes?$/i;
/** Matches the "2025" of "As at 31 March 2025". */
const YEAR = /(19|20)\d\d/;

const PREAMBLE_CLUES: Clue<Pair>[] = [
  {
    weight: 5,
    reason: 'it has no header that names its amounts',
    holds: ({ first }) => !namesItsAmounts(first),
  },
  { weight: 4, reason: 'it has only one line', holds: ({ first }) => countFigureRows(first) <= 1 },
  { weight: 3, reason: 'it calls itself a summary', holds: ({ title }) => COVER_TITLE.test(title) },
  {
    weight: 3,
    reason: 'only the later one has dated entries',
    holds: ({ first, later }) => !first.isDated && later.isDated && isTiny(first),
  },
  { weight: 3, reason: 'many times as many entries follow on its sheet', holds: isDwarfed },
  {
    weight: 2,
    reason: 'the later one has more entries',
    holds: ({ first, later }) => countFigureRows(later) > countFigureRows(first),
  },
  {
    weight: -2,
    reason: 'the later one is smaller',
    holds: ({ first, later }) => countCells(later) < countCells(first),
  },
  {
    weight: -2,
    reason: 'it is as wide as the later one',
    holds: ({ first, later }) =>
      countFigureRows(first) > 1 && first.block.header.headings.size >= later.block.header.headings.size,
  },
  {
    weight: -3,
    reason: 'the later one does not name its amounts',
    holds: ({ later }) => !namesItsAmounts(later),
  },
  {
    weight: -3,
    reason: 'it has dated entries',
    holds: ({ first }) => first.isDated && first.block.header.top > 0,
  },
  { weight: -6, reason: 'both have their amounts in the same columns', holds: isContinued },
];

/** Whether a table is only the title block, the summary or the cover of a later one. */
export function isPreamble(pair: Pair): boolean {
  const isPossible = mayBePreamble(pair.first) && pair.later.block.header.top > 0;
  return isPossible && weigh(PREAMBLE_CLUES, pair).score >= PREAMBLE_SCORE;
}

export function mayBePreamble(draft: Draft): boolean {
  return countFigureRows(draft) <= LONGEST_PREAMBLE;
}

/** Returns the first table with amounts that is not a preamble, or else the largest table. */
export function findMainTable(drafts: readonly Draft[]): Draft {
  const withAmounts = drafts.filter(hasAmounts);
  const main = withAmounts.find((first, position) => {
    const title = first.block.titles.at(-1) ?? '';
    const rivals = withAmounts.slice(position + 1, position + MOST_RIVALS);
    return !rivals.some((later) => isPreamble({ first, later, title, isOnSameSheet: true }));
  });
  return main ?? drafts.reduce((best, draft) => (rankBySize(draft) > rankBySize(best) ? draft : best));
}

/** Counts a table's rows, its header and its money columns. Rows without a header count half. */
function rankBySize(draft: Draft): number {
  const { header, rows } = draft.block;
  return header.top > 0 ? rows.length + 1 + moneyColumnsOf(draft).length : rows.length / 2;
}

/** Whether a money column has a real heading, and not just some text that happens to stand above it. */
export function namesItsAmounts(draft: Draft): boolean {
  return moneyColumnsOf(draft).some(({ hasHeading, name, kind, hasUnit, parts }) => {
    // A text such as "Balance:" labels the cell beside it, and not the column below.
    if (!hasHeading || name.endsWith(':')) return false;
    return hasUnit || kind !== 'unknown' || parts.size > 0 || YEAR.test(name);
  });
}

function countFigureRows(draft: Draft): number {
  return Math.max(0, ...moneyColumnsOf(draft).map(({ cells }) => cells.amounts));
}

function isTiny(draft: Draft): boolean {
  return countFigureRows(draft) <= FEW_ROWS || draft.columns.length <= 2;
}

function isDwarfed({ first, later, isOnSameSheet }: Pair): boolean {
  return isOnSameSheet && countFigureRows(later) >= MANY_TIMES * countFigureRows(first);
}

function countCells({ entries }: Draft): number {
  return entries.reduce((sum, { cells }) => sum + cells.length, 0);
}

/** Whether the later table looks like a continuation of the first. */
function isContinued({ first, later }: Pair): boolean {
  const moneyIndexes = (draft: Draft): string =>
    moneyColumnsOf(draft)
      .map(({ index }) => index)
      .join();
  return (
    namesItsAmounts(first) && first.isDated === later.isDated && moneyIndexes(first) === moneyIndexes(later)
  );
}
