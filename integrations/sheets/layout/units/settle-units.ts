// Settles the unit of each amount column: the user's, or else the one that the sheet states, or else rupees.
import { quote } from '../../../../src/errors.js';
import { type Report, toNamed } from '../../notes.js';
import { columnLetters } from '../../read/cells/address.js';
import type { JudgedColumn } from '../columns/judge-columns.js';
import type { Draft } from '../draft-table.js';
import type { Block } from '../headers/cut-blocks.js';
import {
  DEBIT_WORDS,
  LARGE_SUM_WORDS,
  NATIONAL_WORDS,
  PER_SHARE_WORDS,
  PUBLIC_SUBJECTS,
  UNADDED_WORDS,
} from '../headers/header-words.js';
import { mentions } from '../headers/mentions.js';
import type { TableOptions } from '../options.js';
import { findColumnUnit, mayStateUnit, type Surroundings } from './column-unit.js';
import { LAYOUT_UNITS, UNITS } from './powers.js';
import { findUnknownUnit, type StatedUnit } from './stated-units.js';
import { namesRupees } from './unit-words.js';

/** Few tables in lakhs or crores have a median above this, and few budgets in rupees have one below it. */
const LARGEST_SCALED_MEDIAN = 500_000;

/** A column whose unit the user has not given, and the unit that the sheet states for it. */
interface GuessedUnit {
  column: JudgedColumn;
  unit: StatedUnit | undefined;
}

/**
 * Returns a unit for each column, and reports guesses and doubts. `undefined` means that nothing states a
 * unit, so rupees are assumed.
 */
export function settleUnits(
  draft: Draft,
  columns: readonly JudgedColumn[],
  options: TableOptions,
  report: Report,
): (StatedUnit | undefined)[] {
  const { unit: given } = options;
  const staysInRupees = (column: JudgedColumn): boolean => isPerShare(column.fullName, columns.length);
  if (given)
    return columns.map((column) => ({ power: staysInRupees(column) ? 0 : UNITS[given], source: '' }));

  const surroundings = surroundingsOf(draft.block, options);
  const units: (StatedUnit | undefined)[] = [];
  const guessed: GuessedUnit[] = [];
  for (const column of columns) {
    const layoutUnit = draft.stated?.columns.get(column.index)?.unit;
    // If the layout gives the unit, it does not matter that the sheet is unclear about it.
    const reportProblem = layoutUnit ? () => undefined : report;
    const unit = staysInRupees(column)
      ? { power: 0, source: column.name }
      : unitOfSheet(column, surroundings, reportProblem);
    if (layoutUnit) units.push(overrule(column, unit, LAYOUT_UNITS[layoutUnit], report));
    else {
      units.push(unit);
      guessed.push({ column, unit });
    }
  }

  reportScaledColumns(draft.block, guessed, report);
  reportDoubtfulRupees(draft, guessed, report);
  return units;
}

/**
 * Applies a layout's unit. It reports if the sheet states another, since next month's file may differ from
 * the one that the layout was saved from.
 */
function overrule(
  column: JudgedColumn,
  sheetUnit: StatedUnit | undefined,
  power: number,
  report: Report,
): StatedUnit {
  if (sheetUnit && sheetUnit.power !== power)
    report({ kind: 'unit-overruled', column: toNamed(column), power, source: sheetUnit.source });
  return { power, source: '' };
}

/** Reports the columns that are read in another unit than rupees, with one note for each unit. */
function reportScaledColumns(block: Block, guessed: readonly GuessedUnit[], report: Report): void {
  const powers = guessed.map(({ unit }) => unit?.power ?? 0).filter((power) => power !== 0);
  for (const power of new Set(powers)) {
    const inUnit = guessed.filter(({ unit }) => unit?.power === power);
    const source = inUnit[0]?.unit?.source ?? '';
    report({ kind: 'unit', columns: inUnit.map(({ column }) => toNamed(column)), power, source });
    if (block.isUnitInherited && source === block.units[0]?.source)
      report({ kind: 'unit-inherited', row: block.header.top, power });
  }
}

/**
 * Reports the columns that are read as rupees but may not be: they name an unknown unit, or look like figures
 * in lakhs.
 */
function reportDoubtfulRupees(draft: Draft, guessed: readonly GuessedUnit[], report: Report): void {
  const inRupees = guessed.filter(({ unit }) => !unit?.power).map(({ column }) => column);
  const hasUnknownUnit = reportUnknownUnits(draft, inRupees, report);
  if (hasUnknownUnit) return;

  const unstated = guessed.filter(({ unit }) => !unit).map(({ column }) => column);
  if (mayBeScaled(draft, unstated)) report({ kind: 'rupees-assumed', columns: unstated.map(toNamed) });
}

/**
 * Whether a column has figures per share, which stay in rupees whatever the unit of the table. If it is the
 * only amount column, the unit must have been meant for it.
 */
export function isPerShare(fullName: string, columnCount: number): boolean {
  return columnCount > 1 && mentions(fullName, PER_SHARE_WORDS) && !mayStateUnit(fullName);
}

function surroundingsOf({ header, units }: Block, { ledger }: TableOptions): Surroundings {
  const has = (words: string): boolean =>
    [...header.headings.values()].some(({ name }) => mentions(name, words));
  return {
    units,
    hasDr: has('dr'),
    hasDebit: has(DEBIT_WORDS),
    cr: meaningOfLedger(ledger),
  };
}

function meaningOfLedger(ledger: TableOptions['ledger']): Surroundings['cr'] {
  if (ledger === undefined) return undefined;
  return ledger === 'none' ? 'crore' : 'credit';
}

/**
 * Returns the unit that the sheet states for a column. If the sheet is unclear, it reports that and returns
 * `undefined`.
 */
function unitOfSheet(
  column: JudgedColumn,
  surroundings: Surroundings,
  report: Report,
): StatedUnit | undefined {
  const unit = findColumnUnit(column.fullName, surroundings);
  if (!unit) return undefined;
  const problem = 'problem' in unit ? unit.problem : findScaleProblem(column, unit);
  if (!problem) return unit as StatedUnit;
  report({ kind: 'undecided', problem, option: 'unit', columns: [toNamed(column)] });
  return undefined;
}

/**
 * A number format may show rupees as lakhs. A title that says lakhs may then describe the display, and not
 * the stored values.
 */
function findScaleProblem(
  { name, index, cells }: JudgedColumn,
  { power, source }: StatedUnit,
): string | undefined {
  if (!power || !cells.isScaled) return undefined;
  const column = `${quote(name)} (column ${columnLetters(index)})`;
  return `The number format of ${column} divides its figures, so ${quote(source)} may describe only what it shows`;
}

/** Reports the columns whose heading or title has an unknown word for a unit. Returns whether there was any. */
function reportUnknownUnits({ block }: Draft, columns: readonly JudgedColumn[], report: Report): boolean {
  const title = block.titles.find(findUnknownUnit);
  const sources = columns.map(({ fullName }) => (findUnknownUnit(fullName) ? fullName : title));
  for (const source of new Set(sources)) {
    const some = columns.filter((_, position) => sources[position] === source).map(toNamed);
    if (source) report({ kind: 'unknown-unit', columns: some, word: findUnknownUnit(source) ?? '', source });
  }
  return sources.some(Boolean);
}

/**
 * Whether columns with no stated unit look as if they were in lakhs or crores. Transactions and prices are in
 * rupees, but the small figures of a budget or of a company's accounts probably are not.
 */
function mayBeScaled(draft: Draft, columns: readonly JudgedColumn[]): boolean {
  const bare = columns.filter(hasBareFigures);
  if (bare.some(({ fullName }) => mentions(fullName, NATIONAL_WORDS))) return true;
  if (bare.length === 0 || listsTransactions(draft)) return false;

  const small = bare.filter(({ cells }) => cells.median <= LARGEST_SCALED_MEDIAN);
  return small.length * 2 >= bare.length && looksLikeReport(draft, bare);
}

/** Whether the column has figures, and nothing in it shows that they are rupees. Prices always are. */
function hasBareFigures({ cells, fullName }: JudgedColumn): boolean {
  return (
    cells.largest > 0 &&
    cells.selfExplained === 0 &&
    !namesRupees(fullName) &&
    !mentions(fullName, UNADDED_WORDS)
  );
}

function listsTransactions({ isDated, relations }: Draft): boolean {
  return (
    isDated ||
    relations.some((one) => one.kind === 'balance' || (one.kind === 'product' && !one.isPercentage))
  );
}

/** Whether the headings or the titles are those of a government's or a company's report. */
function looksLikeReport({ block, columns }: Draft, amounts: readonly JudgedColumn[]): boolean {
  const periods = amounts.filter(({ isPeriodOfAccounts }) => isPeriodOfAccounts);
  const largeSums = amounts.filter(({ fullName }) => mentions(fullName, LARGE_SUM_WORDS));
  const labels = columns.slice(0, 2).filter(({ isMoney }) => !isMoney);
  return (
    periods.length * 2 > amounts.length ||
    largeSums.length * 3 >= amounts.length ||
    labels.some(({ name }) => mentions(name, PUBLIC_SUBJECTS)) ||
    block.titles.some((title) => mentions(title, LARGE_SUM_WORDS))
  );
}
