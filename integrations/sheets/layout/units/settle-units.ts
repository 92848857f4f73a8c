// The unit of each amount column: the user's, or else the sheet's, or else rupees. Only a real doubt is reported.
import { quote } from '../../../../src/errors.js';
import { type Report, toNamed } from '../../notes.js';
import { columnLetters } from '../../read/cells/address.js';
import type { JudgedColumn } from '../columns/judge-columns.js';
import type { Draft } from '../draft-table.js';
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

/** Few tables in lakhs or crores have a middle figure as large, and few budgets in rupees one as small. */
const LARGEST_SCALED_MEDIAN = 500_000;

/** One for each column. `undefined` is rupees, for want of any other. */
export function settleUnits(
  draft: Draft,
  columns: readonly JudgedColumn[],
  options: TableOptions,
  report: Report,
): (StatedUnit | undefined)[] {
  const { unit: given } = options;
  if (given)
    return columns.map((column) => ({
      power: isPerShare(column.fullName, columns.length) ? 0 : UNITS[given],
      source: '',
    }));
  const surroundings = surroundingsOf(draft.block, options);
  const stated = columns.map(({ index }) => draft.stated?.columns.get(index)?.unit);
  const units = columns.map((column, place) => {
    const unit = stated[place];
    const tell = unit ? () => undefined : report;
    const own = isPerShare(column.fullName, columns.length)
      ? { power: 0, source: column.name }
      : unitOfSheet(column, surroundings, tell);
    if (!unit) return own;
    // Next month's file may be in another unit than the one that a layout was saved from.
    if (own && own.power !== LAYOUT_UNITS[unit])
      report({
        kind: 'unit-overruled',
        column: toNamed(column),
        power: LAYOUT_UNITS[unit],
        source: own.source,
      });
    return { power: LAYOUT_UNITS[unit], source: '' };
  });
  const guessed = columns.flatMap((column, place) => (stated[place] ? [] : [{ column, unit: units[place] }]));
  for (const power of new Set(guessed.flatMap(({ unit }) => unit?.power || []))) {
    const some = guessed.filter(({ unit }) => unit?.power === power);
    const source = some[0]?.unit?.source ?? '';
    report({ kind: 'unit', columns: some.map(({ column }) => toNamed(column)), power, source });
    if (draft.block.isUnitInherited && source === draft.block.units[0]?.source)
      report({ kind: 'unit-inherited', row: draft.block.header.top, power });
  }
  const inRupees = guessed.filter(({ unit }) => !unit?.power);
  const unstated = inRupees.filter(({ unit }) => !unit).map(({ column }) => column);
  if (
    !reportUnknownUnits(
      draft,
      inRupees.map(({ column }) => column),
      report,
    ) &&
    mayBeScaled(draft, unstated)
  )
    report({ kind: 'rupees-assumed', columns: unstated.map(toNamed) });
  return units;
}

/** Alone, such a column is the one that the unit was stated for. */
export function isPerShare(fullName: string, columnCount: number): boolean {
  return columnCount > 1 && mentions(fullName, PER_SHARE_WORDS) && !mayStateUnit(fullName);
}

function surroundingsOf({ header, units }: Draft['block'], { ledger }: TableOptions): Surroundings {
  const has = (words: string): boolean =>
    [...header.headings.values()].some(({ name }) => mentions(name, words));
  return {
    units,
    hasDr: has('dr'),
    hasDebit: has(DEBIT_WORDS),
    cr: ledger === 'none' ? 'crore' : ledger && 'credit',
  };
}

function unitOfSheet(
  column: JudgedColumn,
  surroundings: Surroundings,
  report: Report,
): StatedUnit | undefined {
  const unit = findColumnUnit(column.fullName, surroundings);
  const problem = unit && ('problem' in unit ? unit.problem : findScaleProblem(column, unit));
  if (problem) report({ kind: 'undecided', problem, option: 'unit', columns: [toNamed(column)] });
  return problem ? undefined : (unit as StatedUnit | undefined);
}

function findScaleProblem(
  { name, index, cells }: JudgedColumn,
  { power, source }: StatedUnit,
): string | undefined {
  if (!power || !cells.isScaled) return undefined;
  const column = `${quote(name)} (column ${columnLetters(index)})`;
  return `The number format of ${column} divides its figures, so ${quote(source)} may describe only what it shows`;
}

/** Gives whether there was any. */
function reportUnknownUnits({ block }: Draft, columns: readonly JudgedColumn[], report: Report): boolean {
  const title = block.titles.find(findUnknownUnit);
  const sources = columns.map(({ fullName }) => (findUnknownUnit(fullName) ? fullName : title));
  for (const source of new Set(sources)) {
    const some = columns.filter((_, place) => sources[place] === source).map(toNamed);
    if (source) report({ kind: 'unknown-unit', columns: some, word: findUnknownUnit(source) ?? '', source });
  }
  return sources.some(Boolean);
}

/** Transactions and prices are in rupees. Small figures of a budget or of a company's accounts are likely not. */
function mayBeScaled(
  { block, columns: all, isDated, relations }: Draft,
  columns: readonly JudgedColumn[],
): boolean {
  const isTrade = relations.some(
    (one) => one.kind === 'balance' || (one.kind === 'product' && !one.isPercentage),
  );
  const plain = columns.filter(
    ({ cells, fullName }) =>
      cells.largest > 0 &&
      cells.selfExplained === 0 &&
      !namesRupees(fullName) &&
      !mentions(fullName, UNADDED_WORDS),
  );
  if (plain.some(({ fullName }) => mentions(fullName, NATIONAL_WORDS))) return true;
  if (isDated || isTrade || plain.length === 0) return false;
  const small = plain.filter(({ cells }) => cells.median <= LARGEST_SCALED_MEDIAN);
  if (small.length * 2 < plain.length) return false;
  const periods = plain.filter(({ isPeriodOfAccounts }) => isPeriodOfAccounts);
  const labels = all.slice(0, 2).filter(({ isMoney }) => !isMoney);
  return (
    periods.length * 2 > plain.length ||
    plain.filter(({ fullName }) => mentions(fullName, LARGE_SUM_WORDS)).length * 3 >= plain.length ||
    labels.some(({ name }) => mentions(name, PUBLIC_SUBJECTS)) ||
    block.titles.some((title) => mentions(title, LARGE_SUM_WORDS))
  );
}
