// Gathers the evidence about each column of a block, for `judge-columns.ts` to weigh.
import { cellAt, labelOf, makeCell, type Row } from '../../read/cells/sheet.js';
import type { Block } from '../headers/cut-blocks.js';
import { MONEY_SUBJECTS, STOCK_MOVEMENTS } from '../headers/header-words.js';
import { type Header, type Heading, headingOf, NO_HEADER } from '../headers/header.js';
import { namesMoney } from '../headers/heading-kind.js';
import { mentions } from '../headers/mentions.js';
import { isDate, isDay, isFigure, isYear } from '../headers/row-shapes.js';
import { mayStateUnit } from '../units/column-unit.js';
import { namesRupees } from '../units/unit-words.js';
import { type Candidate, isAddable } from './column-clues.js';
import { Profile, profileColumns } from './profile.js';

/** Matches the end of "Amount (words)" and "Amount (words) 2". */
const ADDED_SUFFIX = / \((number|figures|compact|lakh|crore|words|cheque)\)( \d+)?$/;
/** Matches "Discount" and "GST", which head a percentage as often as an amount. */
const RATE_OR_AMOUNT = /^(disc|discount|[csi]?gst|tax|cess|tds|vat)$/i;
/** Matches "UOM" and "Closing Stock", which show that a table is a stock register. */
const STOCK_HEADING = /^(unit|uom)$|\bstock$/i;
/** Matches "Apr", "FY26", "Q3" and "TTM". */
const PERIOD =
  /^((jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*|ttm|[qh][1-4]|fy ?[\d-]+)$|^(year|as (at|on)) /iu;
/** A row's label is among this many cells at its start. */
const LABEL_CELLS = 2;
/** A column stands alone if it has more than this many times the amounts of any other. */
const FAR_MORE = 3;
const ROWS_TO_JUDGE = 40;
const MAX_HEADING_LENGTH = 100;

/** What is known about a block from outside it. */
export interface ColumnSetting {
  /** Whether the `unit` option gives a unit other than rupees. */
  isUnitGiven: boolean;
  /** Whether the block stands beside the main table. */
  isBeside: boolean;
}

/** What is true of a block as a whole, and bears on each of its columns. */
interface TableTraits {
  names: ReadonlySet<string>;
  isStock: boolean;
  /** Whether its rows or its title show that it is a set of accounts. */
  isAccounts: boolean;
  hasRupeeHeaders: boolean;
  /** Whether a title or the user states a unit of rupees, such as lakhs. */
  hasTitleUnit: boolean;
  /** Whether a title states a measure other than rupees, and nothing states a unit. */
  hasOtherMeasure: boolean;
  hasHeaderUnits: boolean;
  /** Whether at least half of the columns with amounts have decimals. */
  hasMostlyDecimals: boolean;
}

/** Gathers the evidence on every column that has a heading, or a cell in one of `rows`. */
export function describeColumns(
  block: Block,
  rows: readonly Row[],
  totals: readonly Row[],
  setting: ColumnSetting,
): Candidate[] {
  const { header } = block;
  const profiles = profileColumns(rows);
  const table = describeTable(block, rows, [...profiles.values()], setting);
  const indexes = [...new Set([...header.headings.keys(), ...profiles.keys()])].sort((a, b) => a - b);
  const isInMargin = marginTest(header, indexes, setting);

  const candidates = indexes.map((index): Candidate => {
    const heading = headingOf(header, index);
    const { name, fullName, kind } = heading;
    const cells = profiles.get(index) ?? new Profile();
    const hasHeading = header.headings.has(index);
    const hasUnit = table.hasTitleUnit || mayStateUnit(fullName);
    return {
      name,
      fullName,
      kind,
      index,
      cells,
      hasHeading,
      hasUnit,
      isOtherMeasure: table.hasOtherMeasure && !namesRupees(fullName),
      isFromEarlierRun: ADDED_SUFFIX.test(name) && table.names.has(name.replace(ADDED_SUFFIX, '')),
      hasAmountTwin: RATE_OR_AMOUNT.test(name) && table.names.has(`${name} Amount`),
      isPeriodOfAccounts: table.isAccounts && isPeriod(heading),
      isStockMovement: isStockMovement(name, cells, table),
      isInMargin: isInMargin(index),
      followsMoneyLabels: !hasHeading && namesMoneyMostly(rows, index - 1),
      isInTotals: totals.length > 0 ? totals.some((row) => cellAt(row, index)) : undefined,
      mayBePercentage: kind === 'rate' || RATE_OR_AMOUNT.test(name),
      lacksUnitOfOthers: table.hasHeaderUnits && !hasUnit,
      isWholeAmongDecimals: table.hasMostlyDecimals && !hasDecimals(cells),
      // These three depend on the other columns, and are filled in later.
      isAlone: false,
      moneyNeighbours: 0,
      parts: new Set(),
    };
  });
  markLoneColumn(candidates);
  return candidates;
}

function describeTable(
  { header, titles, units }: Block,
  rows: readonly Row[],
  profiles: readonly Profile[],
  { isUnitGiven }: ColumnSetting,
): TableTraits {
  const headings = [...header.headings.values()];
  const names = headings.map(({ name }) => name);
  const hasTitleUnit = isUnitGiven || units.some(({ power }) => power !== undefined);
  const numeric = profiles.filter(({ amounts }) => amounts > 0);
  return {
    names: new Set(names),
    isStock: names.some((name) => STOCK_HEADING.test(name)),
    isAccounts: listsAccounts(rows) || titles.some((title) => mentions(title, MONEY_SUBJECTS)),
    hasRupeeHeaders: names.some(namesRupees),
    hasTitleUnit,
    hasOtherMeasure: !hasTitleUnit && units.length > 0,
    hasHeaderUnits: headings.some(({ fullName }) => mayStateUnit(fullName)),
    hasMostlyDecimals: numeric.filter(hasDecimals).length * 2 >= numeric.length,
  };
}

/**
 * Makes a test for the columns outside the table proper: left of its first heading, or beyond an empty column
 * after its last. `indexes` are all the columns in use.
 */
function marginTest(
  header: Header,
  indexes: readonly number[],
  { isBeside }: ColumnSetting,
): (index: number) => boolean {
  if (header === NO_HEADER) return () => isBeside;
  const firstHeading = Math.min(...header.headings.keys());
  const lastHeading = Math.max(...header.headings.keys());
  const rightMargin = indexes.find(
    (index, position) => index > lastHeading && index > (indexes[position - 1] ?? 0) + 1,
  );
  return (index) => index < firstHeading || index >= (rightMargin ?? Infinity);
}

function isStockMovement(name: string, cells: Profile, { isStock, hasRupeeHeaders }: TableTraits): boolean {
  return isStock && STOCK_MOVEMENTS.test(name) && (hasRupeeHeaders || !cells.isMost(cells.moneyLike));
}

/** Sets `isAlone` on the column with the most amounts, if no other comes near it. */
function markLoneColumn(candidates: readonly Candidate[]): void {
  const [fullest, next] = candidates
    .filter((column) => column.kind !== 'identifier' && isAddable(column))
    .sort((a, b) => b.cells.amounts - a.cells.amounts);
  if (fullest) fullest.isAlone = fullest.cells.amounts > FAR_MORE * (next?.cells.amounts ?? 0);
}

function hasDecimals({ sizes }: Profile): boolean {
  return sizes.some((size) => !Number.isInteger(size));
}

/** Whether most of a column's texts name money, as "Basic", "HRA" and "Bonus" do. */
function namesMoneyMostly(rows: readonly Row[], column: number): boolean {
  if (column < 0) return false;
  const labels = rows
    .slice(0, ROWS_TO_JUDGE)
    .map((row) => labelOf(cellAt(row, column)))
    .filter((label) => label !== '');
  return labels.filter(namesMoney).length * 2 > labels.length;
}

/**
 * Whether the rows look like a financial statement: more than a third of them have no date and a label that
 * names money, such as "Revenue".
 */
export function listsAccounts(rows: readonly Row[]): boolean {
  const sample = rows.filter(({ cells }) => cells.some(isFigure)).slice(0, ROWS_TO_JUDGE);
  const lines = sample.filter(
    ({ cells }) =>
      !cells.some(isDay) && cells.slice(0, LABEL_CELLS).some((cell) => namesMoney(labelOf(cell))),
  );
  return lines.length * 3 > sample.length;
}

function isPeriod({ kind, name }: Heading): boolean {
  if (name.length > MAX_HEADING_LENGTH) return false;
  return kind === 'period' || isYear(name) || PERIOD.test(name) || isDate(makeCell(0, name));
}
