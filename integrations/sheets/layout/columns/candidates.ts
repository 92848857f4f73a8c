import { cellAt, labelOf, makeCell, type Row } from '../../read/cells/sheet.js';
import type { Block } from '../headers/cut-blocks.js';
import { MONEY_SUBJECTS, STOCK_MOVEMENTS } from '../headers/header-words.js';
import { type Heading, headingOf, NO_HEADER } from '../headers/header.js';
import { namesMoney } from '../headers/heading-kind.js';
import { mentions } from '../headers/mentions.js';
import { isDate, isDay, isFigure, isYear } from '../headers/row-shapes.js';
import { mayStateUnit } from '../units/column-unit.js';
import { namesRupees } from '../units/unit-words.js';
import { type Candidate, isAddable } from './column-clues.js';
import { Profile, profileColumns } from './profile.js';

/** Matches the end of "Amount (words)" and "Amount (words) 2". */
const ADDED = / \((number|figures|compact|lakh|crore|words|cheque)\)( \d+)?$/;
const RATE_OR_AMOUNT = /^(disc|discount|[csi]?gst|tax|cess|tds|vat)$/i;
const STOCK_HEADING = /^(unit|uom)$|\bstock$/i;
/** Matches "Apr", "FY26", "Q3" and "TTM". */
const PERIOD =
  /^((jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*|ttm|[qh][1-4]|fy ?[\d-]+)$|^(year|as (at|on)) /iu;
const LABEL_CELLS = 2;
const FAR_MORE = 3;
const ROWS_TO_JUDGE = 40;
const MAX_HEADING_LENGTH = 100;

export interface Setting {
  /** Whether the user says that the figures count lakhs or the like. */
  isUnitGiven: boolean;
  /** Whether the block stands beside the main table. */
  isBeside: boolean;
}

/** Gathers the evidence on every column that has a heading, or a cell in one of `rows`. */
export function describeColumns(
  block: Block,
  rows: readonly Row[],
  totals: readonly Row[],
  setting: Setting,
): Candidate[] {
  const { header, units } = block;
  const profiles = profileColumns(rows);
  const names = new Set([...header.headings.values()].map(({ name }) => name));
  const isStock = [...names].some((name) => STOCK_HEADING.test(name));
  const hasRupeeHeaders = [...names].some(namesRupees);
  const isAccounts = listsAccounts(rows) || block.titles.some((title) => mentions(title, MONEY_SUBJECTS));
  const hasTitleUnit = setting.isUnitGiven || units.some(({ power }) => power !== undefined);
  const hasHeaderUnits = [...header.headings.values()].some(({ fullName }) => mayStateUnit(fullName));
  const numeric = [...profiles.values()].filter(({ amounts }) => amounts > 0);
  const hasMostlyDecimals = numeric.filter(hasDecimals).length * 2 >= numeric.length;
  const indexes = [...new Set([...header.headings.keys(), ...profiles.keys()])].sort((a, b) => a - b);
  const firstHeading = Math.min(...header.headings.keys());
  const lastHeading = Math.max(...header.headings.keys());
  const firstGap = indexes.find(
    (index, place) => index > lastHeading && index > (indexes[place - 1] ?? 0) + 1,
  );
  const candidates = indexes.map((index): Candidate => {
    const heading = headingOf(header, index);
    const { name, fullName } = heading;
    const cells = profiles.get(index) ?? new Profile();
    return {
      name,
      fullName,
      kind: heading.kind,
      index,
      cells,
      hasHeading: header.headings.has(index),
      hasUnit: hasTitleUnit || mayStateUnit(fullName),
      isOtherMeasure: !hasTitleUnit && units.length > 0 && !namesRupees(fullName),
      isAdded: ADDED.test(name) && names.has(name.replace(ADDED, '')),
      hasAmountTwin: RATE_OR_AMOUNT.test(name) && names.has(`${name} Amount`),
      isPeriodOfAccounts: isAccounts && isPeriod(heading),
      isStockMovement:
        isStock && STOCK_MOVEMENTS.test(name) && (hasRupeeHeaders || !cells.isMost(cells.moneyLike)),
      isInMargin:
        header === NO_HEADER ? setting.isBeside : index >= (firstGap ?? Infinity) || index < firstHeading,
      followsMoneyLabels: !header.headings.has(index) && namesMoneyMostly(rows, index - 1),
      isInTotals: totals.length > 0 ? totals.some((row) => cellAt(row, index)) : undefined,
      mayBePercentage: heading.kind === 'rate' || RATE_OR_AMOUNT.test(name),
      lacksUnitOfOthers: hasHeaderUnits && !hasTitleUnit && !mayStateUnit(fullName),
      isWholeAmongDecimals: hasMostlyDecimals && !hasDecimals(cells),
      isAlone: false,
      moneyNeighbours: 0,
      parts: new Set(),
    };
  });
  const [fullest, next] = candidates
    .filter((column) => column.kind !== 'identifier' && isAddable(column))
    .sort((a, b) => b.cells.amounts - a.cells.amounts);
  if (fullest) fullest.isAlone = fullest.cells.amounts > FAR_MORE * (next?.cells.amounts ?? 0);
  return candidates;
}

function hasDecimals({ sizes }: Profile): boolean {
  return sizes.some((size) => !Number.isInteger(size));
}

function namesMoneyMostly(rows: readonly Row[], column: number): boolean {
  const labels = rows
    .slice(0, ROWS_TO_JUDGE)
    .flatMap((row) => (column < 0 ? [] : labelOf(cellAt(row, column)) || []));
  return labels.filter(namesMoney).length * 2 > labels.length;
}

/** Whether the rows are the lines of a statement of accounts: undated, and a third of them named for money. */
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
