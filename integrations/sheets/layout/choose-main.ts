// Which of several tables, or of several sheets, the user is most likely to mean.
import { type Draft, hasAmounts, moneyIn } from './draft-table.js';
import { type Clue, weigh } from './weigh.js';

/** A table, and one that follows it on its sheet or on a later one. */
interface Pair {
  first: Draft;
  later: Draft;
  /** The title of the first, or the name of its sheet. */
  title: string;
  isOnSameSheet: boolean;
}

/** A block of "label, value" lines above a statement is no longer than this, and nor is a summary. */
const LONGEST_PREAMBLE = 20;
const FEW_ROWS = 3;
const MANY_TIMES = 10;
/** Only this many of the following tables or sheets can take the first one's place. */
export const MOST_RIVALS = 10;
const PREAMBLE_SCORE = 5;
const COVER_TITLE =
  /summary|overview|cover|index|dashboard|abstract|highlights|read ?me|instructions|notes?$/i;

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
    holds: ({ first, later }) => !first.isDated && later.isDated && isSlight(first),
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
    holds: ({ first, later }) => sizeOf(later) < sizeOf(first),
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

/** The first table with amounts that is no preamble, or else the largest table. */
export function findMainTable(drafts: readonly Draft[]): Draft {
  const withAmounts = drafts.filter(hasAmounts);
  const main = withAmounts.find((first, place) => {
    const rivals = withAmounts.slice(place + 1, place + MOST_RIVALS);
    return !rivals.some((later) =>
      isPreamble({ first, later, title: first.block.titles.at(-1) ?? '', isOnSameSheet: true }),
    );
  });
  const weightOf = (draft: Draft): number => {
    const { header, rows } = draft.block;
    return header.top > 0 ? rows.length + 1 + moneyIn(draft).length : rows.length / 2;
  };
  return main ?? drafts.reduce((best, draft) => (weightOf(draft) > weightOf(best) ? draft : best));
}

export function namesItsAmounts(draft: Draft): boolean {
  return moneyIn(draft).some(
    ({ hasHeading, name, kind, hasUnit, parts }) =>
      hasHeading &&
      !name.endsWith(':') &&
      (hasUnit || kind !== 'unknown' || parts.size > 0 || /(19|20)\d\d/.test(name)),
  );
}

function countFigureRows(draft: Draft): number {
  return Math.max(0, ...moneyIn(draft).map(({ cells }) => cells.amounts));
}

function isSlight(draft: Draft): boolean {
  return countFigureRows(draft) <= FEW_ROWS || draft.columns.length <= 2;
}

function isDwarfed({ first, later, isOnSameSheet }: Pair): boolean {
  return isOnSameSheet && countFigureRows(later) >= MANY_TIMES * countFigureRows(first);
}

function sizeOf({ entries }: Draft): number {
  return entries.reduce((sum, { cells }) => sum + cells.length, 0);
}

function isContinued({ first, later }: Pair): boolean {
  const describe = (draft: Draft): string =>
    moneyIn(draft)
      .map(({ index }) => index)
      .join();
  return namesItsAmounts(first) && first.isDated === later.isDated && describe(first) === describe(later);
}
