// Finds totals that look like entries: the head of a group in Tally's trial balance, or a subtotal that only
// has its party's name. Here "Current Assets" is the head of a group with two members:
//
//   Current Assets   1,500
//     Cash             400
//     Bank           1,100
//
// One row that equals the sum of its neighbours may be chance. So a rule for grouping is applied to all the
// rows, and is accepted only if the result as a whole is convincing: the top-level groups add up to the grand
// total, or nearly every row is in a group. Failing that, only the groups that are evident by themselves are
// kept.
import { areIndependent, driftOf, isNear, significantDigits } from '../checks/figures.js';
import { type TableLine, wordsOf } from './line.js';
import { depthOf, firstLabelOf, leadsByExtraLabel } from './nesting.js';
import type { RowSetting } from './row-setting.js';
import { DIFFERENCE_WORDS, MENTIONS_TOTAL, PLAIN_TOTAL, speaksOfTotal } from './row-words.js';

/** A tree of rows. The head is the sum of the members. A single row is a group without members. */
interface Group {
  head: TableLine;
  /** The head's figures in the columns that are added up. */
  figures: number[];
  members: Group[];
}

/** Decides whether a row may head these members, given that it equals their sum. */
type Acceptance = (row: Group, members: readonly Group[]) => boolean;

/** A group has no more members than this, which bounds the search. */
const MOST_MEMBERS = 300;
/**
 * Without a grand total, this share of the top-level rows must be heads. In a short table, that means all of
 * them.
 */
const LEAST_SHARE_IN_GROUPS = 0.9;
/**
 * The heads need this many significant digits in all. Two groups of round figures, such as 5,000 and 1,000,
 * may well be chance.
 */
const LEAST_DIGITS_OF_GROUPS = 4;
/**
 * Rounding differences are allowed only in a table with this many columns. In fewer, a near match may well be
 * chance.
 */
const LEAST_ROUNDED_COLUMNS = 3;
/** Figures of this many digits, in columns that do not follow from one another, do not agree by chance. */
const DIGITS_BEYOND_CHANCE = 10;

/** A rule for grouping rows. */
interface Grouping {
  /** Whether a head stands above its members, so that the rows are gathered from the bottom up. */
  isUpwards: boolean;
  accepts: Acceptance;
}

const HEADS_ABOVE: Grouping = {
  isUpwards: true,
  accepts: (row, members) => members.length > 1 || outranks(row, members),
};
const TOTALS_BELOW: Grouping = { isUpwards: false, accepts: (_, members) => members.length > 1 };
/** Rules that allow a group of one member. They are used only if they make the grand total add up. */
const WITH_SINGLE_ROWS: Grouping[] = [
  { isUpwards: true, accepts: () => true },
  {
    isUpwards: false,
    accepts: ({ head }, members) =>
      members.length > 1 || members.some((one) => one.head.keyCount > head.keyCount),
  },
];
/** The rule of last resort. */
const EVIDENT_HEADS: Grouping = { isUpwards: true, accepts: isEvident };

/**
 * Chooses a grouping from a table's first rows, and keeps to it for the rest. A table with dated entries has
 * no groups.
 */
export class GroupFinder {
  /** It is `undefined` until the first rows have been seen. */
  private chosen: Grouping | 'none' | undefined;

  constructor(private readonly setting: RowSetting) {
    if (setting.shape.isDated) this.chosen = 'none';
  }

  get hasGroups(): boolean {
    return typeof this.chosen === 'object';
  }

  /** Returns the lines that head a group, each with the row numbers of its members. */
  findTotals(lines: readonly TableLine[]): Map<TableLine, number[]> {
    if (this.chosen === 'none') return new Map();

    const rows = lines
      .filter(({ hasFigures }) => hasFigures)
      .map((line) => toGroup(line, this.setting.isSummed));
    const endsInTotal = rows.slice(-1).some(({ head }) => wordsOf(head.row).some(speaksOfTotal));
    const grandTotal = endsInTotal ? rows.pop() : undefined;

    const grouping = this.chosen ?? chooseGrouping(rows, grandTotal);
    const found = grouping ? headsOf(gather(rows, grouping)) : [];
    const heads = grouping === EVIDENT_HEADS ? withoutChancePairs(found) : found;
    this.chosen ??= grouping && heads.length > 0 ? grouping : 'none';
    return new Map(heads.map(({ head, members }) => [head, members.map((one) => one.head.row.number)]));
  }
}

function toGroup(head: TableLine, isSummed: readonly boolean[]): Group {
  const figures = head.figures.filter((_, position) => isSummed[position]).map((figure = 0) => figure);
  return { head, figures, members: [] };
}

/**
 * Returns the first grouping under which the grand total adds up, or else the first that covers nearly every
 * row, or else the rule for evident groups. There is none if the grand total is the sum of all rows as they
 * stand.
 */
function chooseGrouping(rows: readonly Group[], grandTotal: Group | undefined): Grouping | undefined {
  const usual = [HEADS_ABOVE, TOTALS_BELOW];
  if (grandTotal) {
    if (isSumOf(grandTotal, rows)) return undefined;
    const proved = [...usual, ...WITH_SINGLE_ROWS].find((grouping) =>
      isSumOf(grandTotal, gather(rows, grouping)),
    );
    if (proved) return proved;
  }
  return usual.find((grouping) => coversNearlyAll(gather(rows, grouping))) ?? EVIDENT_HEADS;
}

/**
 * Builds the trees, and returns the top-level groups. It keeps a stack of groups, and takes the rows so that
 * members come before their head. A row that is the sum of the last few groups on the stack replaces them, as
 * their head.
 */
function gather(rows: readonly Group[], { isUpwards, accepts }: Grouping): Group[] {
  const groups: Group[] = [];
  for (const row of isUpwards ? [...rows].reverse() : rows) {
    const count = countMembers(row, groups, accepts);
    // A "Subtotal" that heads nothing below it is a total of the rows above, and must not become a member
    // beside them.
    if (isUpwards && count < 2 && wordsOf(row.head.row).some((word) => PLAIN_TOTAL.test(word))) continue;
    const members = count > 0 ? groups.splice(-count) : [];
    groups.push({ head: row.head, figures: row.figures, members });
  }
  return groups;
}

/**
 * Returns how many of the last groups add up to the row, or 0 if no number of them does. For speed, it tests
 * one running figure first, and compares all the columns only when that agrees.
 */
function countMembers(row: Group, groups: readonly Group[], accepts: Acceptance): number {
  if (row.figures.every((figure) => !figure)) return 0;
  let runningNet = 0;
  // `sums` covers the last `summed` groups. Small figures agree at nearly every count, so it is extended and
  // not recomputed.
  const sums = row.figures.map(() => 0);
  let summed = 0;
  for (let count = 1; count <= Math.min(groups.length, MOST_MEMBERS); count++) {
    runningNet += netOf((groups[groups.length - count] as Group).figures);
    // The net is made of two columns, and each may drift by the root of the count (see `driftOf`).
    const slack = mayBeRounded(row) ? 2 * Math.sqrt(count) : 0;
    if (!isNear(runningNet, netOf(row.figures), slack)) continue;

    for (; summed < count; summed++) addFigures(sums, groups[groups.length - 1 - summed] as Group);
    if (hasSums(row, sums, count) && accepts(row, groups.slice(-count))) return count;
  }
  return 0;
}

function mayBeRounded({ figures }: Group): boolean {
  return figures.length >= LEAST_ROUNDED_COLUMNS;
}

/** The first column minus the second: in a trial balance, the debit less the credit. */
function netOf(figures: readonly number[]): number {
  return (figures[0] ?? 0) - (figures[1] ?? 0);
}

function addFigures(sums: number[], { figures }: Group): void {
  for (let position = 0; position < sums.length; position++)
    sums[position] = (sums[position] ?? 0) + (figures[position] ?? 0);
}

function isSumOf(row: Group, members: readonly Group[]): boolean {
  const sums = row.figures.map(() => 0);
  for (const member of members) addFigures(sums, member);
  return hasSums(row, sums, members.length);
}

/**
 * Whether the row has these sums in every column. In a table of debits and credits, a head may instead show
 * only the difference between the two.
 */
function hasSums(row: Group, sums: readonly number[], memberCount: number): boolean {
  const { figures } = row;
  const slackOf = (figure = 0): number =>
    mayBeRounded(row) && figure !== 0 ? driftOf(figure, memberCount) : 0;
  if (sums.every((sum, position) => isNear(figures[position] ?? 0, sum, slackOf(figures[position]))))
    return true;
  const mayBeNetted = sums.length === 2 && sums.every(Boolean) && figures.includes(0);
  return mayBeNetted && isNear(netOf(figures), netOf(sums));
}

/** Whether a group is convincing by itself, without other groups or a grand total. */
function isEvident(row: Group, members: readonly Group[]): boolean {
  return (
    outranks(row, members) ||
    (members.length > 1 && !members.some(isDifference) && holdsInIndependentColumns(row, members))
  );
}

/**
 * Whether the row is a difference, such as a profit. Sales equal expenses plus profit, but are not their
 * total.
 */
function isDifference({ head }: Group): boolean {
  return wordsOf(head.row).some((word) => DIFFERENCE_WORDS.test(word));
}

/**
 * Whether the row looks like the head of these members: it is called a total, it fills at most half as many
 * key columns, or it is less indented.
 */
function outranks({ head }: Group, members: readonly Group[]): boolean {
  const coversSeveralRows = members.length > 1 || members.some((member) => member.members.length > 0);
  if (coversSeveralRows) {
    if (wordsOf(head.row).some((word) => MENTIONS_TOTAL.test(word))) return true;
    const isFuller = (member: Group): boolean => head.keyCount * 2 <= firstLeafOf(member).head.keyCount;
    if (head.keyCount > 0 && members.every(isFuller)) return true;
  }
  return members.every((member) => depthOf(member.head.row) > depthOf(head.row));
}

/**
 * Two entries often have the same amount, and the first may have one more label on its left, such as a customer's name
 * that is given only once. Such a pair looks like a group of one. It is kept as a group only if the head of a larger
 * group has its label in that column too.
 */
function withoutChancePairs(heads: readonly Group[]): Group[] {
  const labelColumnOf = ({ head }: Group): number | undefined => firstLabelOf(head.row)?.column;
  const columnsOfLargerGroups = new Set(heads.filter((group) => !onlyRowOf(group)).map(labelColumnOf));
  return heads.filter((group) => {
    const member = onlyRowOf(group);
    const mayBeChance = member !== undefined && leadsByExtraLabel(group.head.row, member.row);
    return !mayBeChance || columnsOfLargerGroups.has(labelColumnOf(group));
  });
}

/** The one row under a head, if the group has no other. */
function onlyRowOf({ members }: Group): TableLine | undefined {
  const [first] = members;
  return members.length === 1 && first?.members.length === 0 ? first.head : undefined;
}

function firstLeafOf(group: Group): Group {
  const [first] = group.members;
  return first ? firstLeafOf(first) : group;
}

function holdsInIndependentColumns({ figures }: Group, [member]: readonly Group[]): boolean {
  const digits = [...new Set(figures)].reduce((sum, figure) => sum + significantDigits(figure), 0);
  return digits >= DIGITS_BEYOND_CHANCE && areIndependent(figures, member?.figures ?? []);
}

/** Whether there are at least two groups, which hold nearly all the rows between them. */
function coversNearlyAll(groups: readonly Group[]): boolean {
  const hasMembers = ({ members }: Group): boolean => members.length > 0;
  const roots = groups.filter(hasMembers);
  // A single group is the whole table under its total, so the level below it is the one to judge.
  const topLevel = roots.length === 1 ? (roots[0]?.members ?? []) : groups;
  const heads = topLevel.filter(hasMembers);
  const digits = heads.reduce((sum, { figures }) => sum + Math.max(...figures.map(significantDigits)), 0);
  return (
    heads.length > 1 &&
    digits >= LEAST_DIGITS_OF_GROUPS &&
    heads.length >= topLevel.length * LEAST_SHARE_IN_GROUPS
  );
}

/** The groups that have members, at every depth. */
function headsOf(groups: readonly Group[]): Group[] {
  const heads: Group[] = [];
  const waiting = [...groups];
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    if (group.members.length > 0) heads.push(group);
    waiting.push(...group.members);
  }
  return heads;
}
