import { quote } from '../../../../src/errors.js';
import { columnLetters } from '../../read/cells/address.js';
import { hasRupeeMark, type Side } from '../../read/cells/marks.js';
import type { NamedColumn, Report } from '../../notes.js';
import { sheetError } from '../../errors.js';
import type { JudgedTable } from '../choose-table.js';
import { findCurrencyColumn, findSideColumns, type SideColumn } from './companions.js';
import { Evidence } from './evidence.js';
import { DEBIT_WORDS } from '../headers/header-words.js';
import { headingOf } from '../headers/header.js';
import { mentions } from '../headers/heading-kind.js';
import type { Table } from '../survey.js';
import { findUnit, type StatedUnit, uncertain, type Unit, UNITS } from '../headers/units.js';

/** How to read the amount columns, where the sheet does not tell. */
export interface ReadingOptions {
  /** What the figures count. */
  unit?: Unit;
  /** The positive side of "Dr" and "Cr". `'none'` makes "Cr" crore. */
  ledger?: Side | 'none';
  decimalSeparator?: '.' | ',';
}

export interface AmountColumn extends NamedColumn {
  /** The power of ten that its figures count, and the text that says so. */
  power: number;
  source: string | undefined;
  /** The positive side, where its cells name sides. */
  ledger: Side | undefined;
  isCrCrore: boolean;
  /** The column that holds its sides, where the user has said which is positive. */
  sides: (SideColumn & { positive: Side }) | undefined;
  /** The column that holds its currency. */
  currencies: number | undefined;
  /** At least as many as its largest figure has before the point. */
  digits: number;
}

const NO_CELLS = new Evidence(false);

/** Whether anything in the sheet speaks of debits, which makes its "Cr" a credit. */
export function hasDebits(tables: readonly Table[]): boolean {
  return tables.some(
    ({ evidence, header }) =>
      [...evidence.values()].some(({ debit, isLedger }) => debit !== undefined || isLedger) ||
      [...header.headings.values()].some(({ fullName }) => mentions(fullName, DEBIT_WORDS)),
  );
}

/** Settles how each of these columns is read. A guess is reported, and what cannot be guessed is refused. */
export function settleColumns(
  table: JudgedTable,
  indexes: readonly number[],
  options: ReadingOptions & { isLedgerSheet: boolean },
  report: Report,
): AmountColumn[] {
  const named = (index: number): NamedColumn => ({ index, name: headingOf(table.header, index).name });
  const positive = options.ledger === 'none' ? undefined : options.ledger;
  const sideColumns = findSideColumns(table, [...new Set([...table.found, ...indexes])]);
  for (const { index, owner } of sideColumns) {
    if (owner !== undefined && !indexes.includes(owner)) continue;
    report({
      kind: 'side-column',
      column: named(index),
      signs: owner === undefined ? owner : named(owner),
      isApplied: positive !== undefined,
    });
  }
  const headers = [...table.header.headings.values()].map(({ name }) => name);
  const columns = indexes.map((index): AmountColumn => {
    const cells = table.evidence.get(index) ?? NO_CELLS;
    const unit = options.unit ? undefined : settleUnit(table, named(index), headers, options);
    const meaning = settleCr(named(index), cells, options, report);
    const sides = sideColumns.find(({ owner }) => owner === index);
    if (sides?.blank && positive)
      report({ kind: 'sideless', column: named(index), source: '', side: sides.blank });
    return {
      ...named(index),
      power: options.unit ? UNITS[options.unit] : (unit?.power ?? 0),
      source: unit?.source,
      ledger: meaning === 'crore' ? undefined : meaning,
      isCrCrore: meaning === 'crore',
      sides: sides && positive && { ...sides, positive },
      currencies: findCurrencyColumn(table, index),
      digits: cells.digits,
    };
  });
  const ledgers = columns.filter(({ ledger }) => ledger);
  if (!options.ledger && ledgers.length > 0)
    report({ kind: 'ledger', columns: ledgers.map(({ index }) => named(index)) });
  if (!options.unit) reportUnits(table, columns, report);
  return columns;
}

function settleUnit(
  table: Table,
  column: NamedColumn,
  headers: string[],
  { ledger }: ReadingOptions,
): StatedUnit | undefined {
  const cr = ledger === 'none' ? 'crore' : ledger && 'credit';
  const unit = findUnit(headingOf(table.header, column.index).fullName, { units: table.units, headers, cr });
  if (unit?.power && table.evidence.get(column.index)?.isScaled)
    throw uncertain(
      `The number format of ${describe(column)} divides its figures, so ${quote(unit.source)} may describe only what it shows`,
    );
  return unit;
}

function reportUnits({ header, evidence }: Table, columns: AmountColumn[], report: Report): void {
  const named = (some: AmountColumn[]): NamedColumn[] => some.map(({ index, name }) => ({ index, name }));
  const stated = columns.filter(({ power, source }) => power !== 0 && source);
  for (const power of new Set(stated.map((column) => column.power))) {
    const some = stated.filter((column) => column.power === power);
    report({ kind: 'unit', columns: named(some), power, source: some[0]?.source ?? '' });
  }
  const assumed = columns.filter(({ index, source }) => {
    const { marked, judged, unit } = evidence.get(index) ?? NO_CELLS;
    return (
      !(source ?? unit) && judged > 0 && marked === 0 && !hasRupeeMark(headingOf(header, index).fullName)
    );
  });
  if (assumed.length > 0) report({ kind: 'rupees-assumed', columns: named(assumed) });
}

/** The positive side, or that "Cr" is crore. */
function settleCr(
  column: NamedColumn,
  { debit, credit, unit, sideless }: Evidence,
  { ledger, isLedgerSheet }: ReadingOptions & { isLedgerSheet: boolean },
  report: Report,
): Side | 'crore' | undefined {
  if (ledger === 'none') return 'crore';
  if ((debit ?? credit) === undefined) return undefined;
  if (!ledger && !debit && unit) {
    report({ kind: 'crore', column, source: unit });
    return 'crore';
  }
  if (!ledger && !isLedgerSheet)
    throw sheetError('ambiguous', `In ${describe(column)}, ${quote(credit)} may be a credit or crores.`, {
      option: 'ledger',
    });
  if (sideless) report({ kind: 'sideless', column, source: sideless, side: ledger ?? 'credit' });
  return ledger ?? 'credit';
}

function describe({ name, index }: NamedColumn): string {
  return `${quote(name)} (column ${columnLetters(index)})`;
}

/** Without a verdict, each figure that needs a decimal comma is refused. */
export function guessSeparator(
  columns: readonly Evidence[],
  delimiter: string | undefined,
  report: Report,
): ',' | undefined {
  if (columns.some(({ points }) => points > 0)) return undefined;
  const commas = columns.reduce((sum, cells) => sum + cells.commas, 0);
  const either = columns.find((cells) => cells.either)?.either;
  // Programs that write decimal commas separate their columns with semicolons.
  const cues = Number(commas > 1) + Number(!either) + Number(delimiter === ';');
  if (commas > 0 && (cues > 1 || columns.some(({ isCommaCertain }) => isCommaCertain))) {
    report({ kind: 'decimal-comma' });
    return ',';
  }
  if (either && delimiter === ';')
    throw sheetError(
      'ambiguous',
      `${quote(either.trim())} may have a decimal separator or a thousands separator.`,
      { option: 'decimalSeparator' },
    );
  return undefined;
}
