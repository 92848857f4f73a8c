// Totals that look like entries: the head of a group in Tally's trial balance, or a subtotal under its party's name.
// One such equality proves nothing, so a way of grouping the rows is proposed whole, and must be borne out.
import { areIndependent, driftOf, isNear, significantDigits } from '../checks/figures.js';
import { isBold } from './entry-shape.js';
import { type TableLine, wordsOf } from './line.js';
import type { RowSetting } from './row-setting.js';
import { DIFFERENCE_WORDS, MENTIONS_TOTAL, PLAIN_TOTAL, speaksOfTotal } from './row-words.js';

/** A row, or a total with the rows that it adds up. */
interface Group {
  head: TableLine;
  /** The head's figures in the columns that are added up. */
  figures: number[];
  members: Group[];
}

type Acceptance = (row: Group, members: readonly Group[]) => boolean;

/** A group has no more members than this, which bounds the search. */
const MOST_MEMBERS = 300;
/** Among fewer rows, two groups may be chance, so they must hold every row. */
const LEAST_SHARE_IN_GROUPS = 0.9;
/** Two groups of round figures, such as 5,000 and 1,000, are chance as often as not. */
const LEAST_DIGITS_OF_GROUPS = 4;
const LEAST_ROUNDED_COLUMNS = 3;
/** Figures of this many digits, in columns that do not follow from one another, do not agree by chance. */
const DIGITS_BEYOND_CHANCE = 10;
/** Matches the "1.2" of "1.2 Forestry". */
const OUTLINE_NUMBER = /^\s*\d{1,2}((?:\.\d{1,2})*)(?![\d,])/;
/** Matches "• Fixed fee", "- Cables" and "(a) Wages". */
const BULLET = /^\s*([•·*–-]\s|\(?[a-z]\)|\(?[ivx]+\))/;

/** A way to group rows. Where `isUpwards`, a total stands above its group. */
interface Grouping {
  isUpwards: boolean;
  accepts: Acceptance;
}

const HEADS_ABOVE: Grouping = {
  isUpwards: true,
  accepts: (row, members) => members.length > 1 || outranks(row, members),
};
const TOTALS_BELOW: Grouping = { isUpwards: false, accepts: (_, members) => members.length > 1 };
/** A group of one row is believed only where the grand total needs it. */
const WITH_SINGLE_ROWS: Grouping[] = [
  { isUpwards: true, accepts: () => true },
  {
    isUpwards: false,
    accepts: ({ head }, members) => members.length > 1 || members.some((one) => one.head.keys > head.keys),
  },
];
const EVIDENT_HEADS: Grouping = { isUpwards: true, accepts: isEvident };

/** Chooses a grouping by a table's first rows, and keeps to it for the rest. A dated table has none. */
export class GroupFinder {
  private chosen: Grouping | 'none' | undefined;

  constructor(private readonly setting: RowSetting) {
    if (setting.shape.isDated) this.chosen = 'none';
  }

  get hasGroups(): boolean {
    return typeof this.chosen === 'object';
  }

  /** The lines that are the sum of a group next to them, each with the rows of its group. */
  findTotals(lines: readonly TableLine[]): Map<TableLine, number[]> {
    if (this.chosen === 'none') return new Map();
    const rows = lines
      .filter(({ hasFigures }) => hasFigures)
      .map((line) => toGroup(line, this.setting.isAdded));
    const endsInTotal = rows.slice(-1).some(({ head }) => wordsOf(head.row).some(speaksOfTotal));
    const grandTotal = endsInTotal ? rows.pop() : undefined;
    const grouping = this.chosen ?? chooseGrouping(rows, grandTotal);
    const heads = grouping ? headsOf(gather(rows, grouping)) : [];
    this.chosen ??= grouping && heads.length > 0 ? grouping : 'none';
    return new Map(heads.map(({ head, members }) => [head, members.map((one) => one.head.row.number)]));
  }
}

function toGroup(head: TableLine, isAdded: readonly boolean[]): Group {
  const figures = head.figures.filter((_, place) => isAdded[place]).map((figure = 0) => figure);
  return { head, figures, members: [] };
}

/** The grouping under which the grand total holds, or else one that holds every row, or else only the evident groups. */
function chooseGrouping(rows: readonly Group[], grandTotal: Group | undefined): Grouping | undefined {
  const usual = [HEADS_ABOVE, TOTALS_BELOW];
  if (grandTotal && isSumOf(grandTotal, rows)) return undefined;
  const proved =
    grandTotal &&
    [...usual, ...WITH_SINGLE_ROWS].find((grouping) => isSumOf(grandTotal, gather(rows, grouping)));
  return proved ?? usual.find((grouping) => holdsEveryRow(gather(rows, grouping))) ?? EVIDENT_HEADS;
}

/** Takes the rows in order, and makes each the head of the last few groups if it is their sum. */
function gather(rows: readonly Group[], { isUpwards, accepts }: Grouping): Group[] {
  const groups: Group[] = [];
  for (const row of isUpwards ? [...rows].reverse() : rows) {
    const count = countMembers(row, groups, accepts);
    // A "Subtotal" that heads nothing closes the rows above it, and is in no group with them.
    if (isUpwards && count < 2 && wordsOf(row.head.row).some((word) => PLAIN_TOTAL.test(word))) continue;
    groups.push({ head: row.head, figures: row.figures, members: count > 0 ? groups.splice(-count) : [] });
  }
  return groups;
}

/** One running figure stands for all the columns, and only where it agrees are they compared. */
function countMembers(row: Group, groups: readonly Group[], accepts: Acceptance): number {
  if (!row.figures.some(Boolean)) return 0;
  let sum = 0;
  // Small figures agree at nearly every count, so the columns' sums are carried on, and not made anew.
  const sums = row.figures.map(() => 0);
  let summed = 0;
  for (let count = 1; count <= Math.min(groups.length, MOST_MEMBERS); count++) {
    sum += netOf((groups[groups.length - count] as Group).figures);
    if (!isNear(sum, netOf(row.figures), mayBeRounded(row) ? 2 * Math.sqrt(count) : 0)) continue;
    for (; summed < count; summed++) addFigures(sums, groups[groups.length - 1 - summed] as Group);
    if (hasSums(row, sums, count) && accepts(row, groups.slice(-count))) return count;
  }
  return 0;
}

/** In fewer columns, a sum that is only near is as likely chance. */
function mayBeRounded({ figures }: Group): boolean {
  return figures.length >= LEAST_ROUNDED_COLUMNS;
}

/** The debit less the credit, in a table of those two. */
function netOf(figures: readonly number[]): number {
  return (figures[0] ?? 0) - (figures[1] ?? 0);
}

function addFigures(sums: number[], { figures }: Group): void {
  for (let place = 0; place < sums.length; place++) sums[place] = (sums[place] ?? 0) + (figures[place] ?? 0);
}

function isSumOf(row: Group, members: readonly Group[]): boolean {
  const sums = row.figures.map(() => 0);
  for (const member of members) addFigures(sums, member);
  return hasSums(row, sums, members.length);
}

/** In a table of debits and credits, a group may show only what one side exceeds the other by. */
function hasSums(row: Group, sums: readonly number[], memberCount: number): boolean {
  const { figures } = row;
  const slackOf = (figure = 0): number =>
    mayBeRounded(row) && figure !== 0 ? driftOf(figure, memberCount) : 0;
  if (sums.every((sum, place) => isNear(figures[place] ?? 0, sum, slackOf(figures[place])))) return true;
  const mayBeNetted = sums.length === 2 && sums.every(Boolean) && figures.includes(0);
  return mayBeNetted && isNear(netOf(figures), netOf(sums));
}

/** Whether a group needs no others to bear it out. */
function isEvident(row: Group, members: readonly Group[]): boolean {
  return (
    outranks(row, members) ||
    (members.length > 1 && !members.some(isDifference) && holdsInIndependentColumns(row, members))
  );
}

/** Sales are the sum of expenses and profit, and no total of them. */
function isDifference({ head }: Group): boolean {
  return wordsOf(head.row).some((word) => DIFFERENCE_WORDS.test(word));
}

/** Whether the head looks like one: named a total, or set off by its look, its number or its empty cells. */
function outranks({ head }: Group, members: readonly Group[]): boolean {
  const isReal = members.length > 1 || members.some((member) => member.members.length > 0);
  if (isReal && wordsOf(head.row).some((word) => MENTIONS_TOTAL.test(word))) return true;
  const isEmptier = (member: Group): boolean => head.keys * 2 <= firstLeafOf(member).head.keys;
  return (
    (isReal && members.every(isEmptier) && head.keys > 0) ||
    members.every((member) => depthOf(member.head) > depthOf(head))
  );
}

function firstLeafOf(group: Group): Group {
  const [first] = group.members;
  return first ? firstLeafOf(first) : group;
}

function depthOf({ row }: TableLine): number {
  const label = row.cells.find(({ text, number }) => !number && /\p{L}/u.test(text));
  if (!label) return 0;
  const { column, text, look } = label;
  const numbered = row.cells
    .filter((cell) => cell.column <= column || (cell.column === column + 1 && /\p{L}/u.test(cell.text)))
    .map((cell) => OUTLINE_NUMBER.exec(cell.text)?.[1]);
  const level = numbered.find((dots) => dots !== undefined)?.split('.').length ?? 0;
  const indent = column + (look?.indent ?? 0) + text.search(/\S/) + Number(BULLET.test(text)) + level;
  return indent * 2 + Number(!isBold(row));
}

function holdsInIndependentColumns({ figures }: Group, [member]: readonly Group[]): boolean {
  const digits = [...new Set(figures)].reduce((sum, figure) => sum + significantDigits(figure), 0);
  return digits >= DIGITS_BEYOND_CHANCE && areIndependent(figures, member?.figures ?? []);
}

/** Whether at least two groups hold nearly all the rows between them. */
function holdsEveryRow(groups: readonly Group[]): boolean {
  const real = groups.filter(({ members }) => members.length > 0);
  const tops = real.length === 1 ? (real[0]?.members ?? []) : groups;
  const grouped = tops.filter(({ members }) => members.length > 0);
  const digits = grouped.reduce((sum, { figures }) => sum + Math.max(...figures.map(significantDigits)), 0);
  return (
    grouped.length > 1 &&
    digits >= LEAST_DIGITS_OF_GROUPS &&
    grouped.length >= tops.length * LEAST_SHARE_IN_GROUPS
  );
}

function headsOf(groups: readonly Group[]): Group[] {
  const heads: Group[] = [];
  const waiting = [...groups];
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    if (group.members.length > 0) heads.push(group);
    waiting.push(...group.members);
  }
  return heads;
}
