import { fault, quote } from '../../../src/errors.js';
import type { Side } from '../read/cells/marks.js';
import type { Sheet } from '../read/cells/sheet.js';
import type { NamedColumn, Report } from '../notes.js';
import {
  type Choice,
  chooseTable,
  continueColumn,
  hasAmounts,
  type JudgedTable,
  judgeTables,
  namesItsAmounts,
} from './choose-table.js';
import { REASONS } from './columns/column-rules.js';
import { findUnitColumn } from './columns/companions.js';
import { type Header, headingOf, isSameHeader } from './headers/header.js';
import {
  type AmountColumn,
  guessSeparator,
  hasDebits,
  type ReadingOptions,
  settleColumns,
} from './columns/settle-columns.js';
import { type Survey, surveySheet } from './survey.js';

export interface TableOptions extends Choice, ReadingOptions {
  /** Leaves a cell that cannot be read as rupees as it is, where it would stop the run. */
  skipUnreadable?: boolean;
}

/** The main table, or one below it. */
export interface Section {
  firstRow: number;
  header: Header;
  /** For each amount column of the main table, the column that holds its amounts here. */
  columns: (AmountColumn | undefined)[];
  /** How many fields a whole line of text has. */
  fields: number;
  /** The column that gives each row's unit. */
  unitColumn: number | undefined;
}

/** A sheet, understood: where its tables are, and which columns are amounts of what. */
export interface Reading {
  sheet: Sheet;
  survey: Survey;
  header: Header;
  /** The amount columns of the main table. */
  columns: AmountColumn[];
  sections: Section[];
  decimalSeparator: '.' | ',' | undefined;
  /** The positive side, where the user or the sheet says that "Cr" is a credit. */
  ledger: Side | undefined;
  options: TableOptions;
}

/** A sheet's tables, before anything is said of them. Another sheet may yet be chosen. */
export interface Layout {
  sheet: Sheet;
  survey: Survey;
  tables: JudgedTable[];
  main: JudgedTable;
  indexes: number[];
}

export async function findLayout(sheet: Sheet, options: TableOptions): Promise<Layout> {
  const survey = await surveySheet(sheet, options.header, options.columns ?? []);
  if (survey.headerRows.size === 0 && survey.tables.every(({ rows }) => rows === 0))
    throw fault(
      'no-column',
      `The ${sheet.name === undefined ? 'file' : `sheet ${quote(sheet.name)}`} is empty.`,
    );
  const tables = judgeTables(survey, (options.unit ?? 'rupee') !== 'rupee');
  const [main, indexes] = chooseTable(tables, options);
  return { sheet, survey, tables, main, indexes };
}

export function settleLayout(layout: Layout, options: TableOptions, report: Report): Reading {
  const { sheet, survey, tables, main, indexes } = layout;
  const isNamed = Boolean(options.columns?.length);
  reportLayout(layout, options, report);
  const isLedgerSheet = hasDebits(tables);
  const said = new Set<string>();
  const reportOnce: Report = (note) => {
    const key = JSON.stringify(note);
    if (!said.has(key)) report(note);
    said.add(key);
  };
  const used = tables.slice(tables.indexOf(main));
  const sections = used.map((table): Section => {
    const own = table === main ? indexes : continueColumns(indexes, main, table, isNamed);
    const present = own.filter((index) => index !== undefined);
    if (!isSameHeader(table.header, main.header) || present.length < own.length)
      reportLater(table, present, report);
    const settled = settleColumns(table, present, { ...options, isLedgerSheet }, reportOnce);
    const inherited =
      table.isUnitInherited && settled.find(({ source }) => source === table.units[0]?.source);
    if (inherited && table !== main)
      report({ kind: 'unit-inherited', row: table.firstRow, power: inherited.power });
    const byIndex = new Map(settled.map((column) => [column.index, column]));
    const usual = table.sample.length > 1 ? Math.min(...table.sample.map(({ fields = 0 }) => fields)) : 0;
    const { firstRow, header } = table;
    return {
      firstRow,
      header,
      columns: own.map((index) => byIndex.get(index ?? -1)),
      unitColumn: findUnitColumn(table),
      fields: header.fields && Math.max(header.fields, usual),
    };
  });
  const evidence = sections.flatMap(({ columns }, place) =>
    columns.flatMap((column) => used[place]?.evidence.get(column?.index ?? -1) ?? []),
  );
  if (evidence.some(({ hasQuestionMark }) => hasQuestionMark)) report({ kind: 'question-mark' });
  return {
    sheet,
    survey,
    header: main.header,
    columns: sections[0]?.columns as AmountColumn[],
    sections,
    decimalSeparator: options.decimalSeparator ?? guessSeparator(evidence, sheet.delimiter, report),
    ledger:
      options.ledger === 'none' ? undefined : (options.ledger ?? (isLedgerSheet ? 'credit' : undefined)),
    options,
  };
}

/** Matches each main column to one column of a later table. A match by name wins over one by position. */
function continueColumns(
  indexes: number[],
  main: JudgedTable,
  later: JudgedTable,
  isNamed: boolean,
): (number | undefined)[] {
  const found = indexes.map((index) => continueColumn(index, main, later, isNamed));
  const moved = new Set(found.filter((index, slot) => index !== indexes[slot]));
  const taken = new Set<number | undefined>();
  return found.map((index, slot) => {
    if (
      taken.has(index) ||
      (index === indexes[slot] && moved.has(index) && !isSameHeader(main.header, later.header))
    )
      return undefined;
    taken.add(index);
    return index;
  });
}

function named({ header }: JudgedTable, indexes: readonly number[]): NamedColumn[] {
  return indexes.map((index) => ({ index, name: headingOf(header, index).name }));
}

function reportLayout({ tables, main, indexes }: Layout, options: TableOptions, report: Report): void {
  if (main.header.bottom !== 1 && main.header.bottom !== options.header)
    report({ kind: 'header', row: main.header.bottom });
  if (options.columns?.length) return;
  for (const table of tables.slice(0, tables.indexOf(main)))
    if (hasAmounts(table) && namesItsAmounts(table) && options.header === undefined)
      report({ kind: 'other-table', row: table.header.namingRow });
  if (indexes.length > 0) report({ kind: 'columns', columns: named(main, indexes) });
  for (const [verdict, reason] of Object.entries(REASONS)) {
    const leftOut = [...main.verdicts].filter(([, own]) => own === verdict).map(([index]) => index);
    if (reason && leftOut.length > 0)
      report({ kind: 'columns-left-out', columns: named(main, leftOut), reason });
  }
}

function reportLater(table: JudgedTable, read: number[], report: Report): void {
  const isRead = new Set(read);
  const numeric = [...table.verdicts].filter(
    ([index, verdict]) => !isRead.has(index) && verdict !== 'added' && table.evidence.get(index)?.amounts,
  );
  const row = table.header.top === table.firstRow ? table.header.namingRow : table.firstRow;
  report({
    kind: 'later-columns',
    row,
    read: named(table, read),
    leftOut: named(
      table,
      numeric.map(([index]) => index),
    ),
  });
}
