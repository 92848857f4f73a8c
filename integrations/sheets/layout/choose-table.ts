import { quote } from '../../../src/errors.js';
import { codeOf } from '../../adapter/errors.js';
import { columnIndex } from '../read/cells/address.js';
import { sheetError } from '../errors.js';
import { judgeColumns, type Verdict } from './columns/column-rules.js';
import { type Header, headingOf } from './headers/header.js';
import type { Survey, Table } from './survey.js';
import { isUnitNote } from './headers/units.js';

/** The options that pick a table and its columns. */
export interface Choice {
  /** The amount columns, by header in any letter case or by letter. Default: found from headers and content. */
  columns?: readonly string[];
  /** The number of a table's header row. Default: that of the first table with amounts. */
  header?: number;
}

export interface JudgedTable extends Table {
  verdicts: Map<number, Verdict>;
  /** The columns that were judged to be amounts. */
  found: number[];
}

/** A block of "label, value" lines above a statement is no longer than this. */
const MAX_TITLE_ROWS = 20;

export function judgeTables({ tables }: Survey, isUnitGiven: boolean): JudgedTable[] {
  return tables.map((table) => {
    const verdicts = judgeColumns(table, isUnitGiven);
    return {
      ...table,
      verdicts,
      found: [...verdicts.keys()].filter((index) => verdicts.get(index) === 'amounts'),
    };
  });
}

/** The main table, and its amount columns. */
export function chooseTable(
  tables: JudgedTable[],
  { columns: names = [], header: row }: Choice,
): [JudgedTable, number[]] {
  const picked =
    row === undefined ? undefined : tables.find(({ header }) => header.top <= row && row <= header.bottom);
  const main = picked ?? findMain(tables);
  if (names.length === 0) return [main, main.found];
  let failure: unknown;
  for (const table of picked ? [picked] : [main, ...tables.filter(({ header }) => header.top > 0)]) {
    try {
      return [table, [...new Set(names.map((name) => findNamedColumn(name, table)))]];
    } catch (error) {
      if (codeOf(error) !== 'no-column') throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** The first table with amounts, unless it is only the title block or the one-line summary of a later one. */
function findMain(tables: JudgedTable[]): JudgedTable {
  const withAmounts = tables.filter(hasAmounts);
  const isPreamble = (table: JudgedTable, later: JudgedTable): boolean =>
    namesItsAmounts(table)
      ? table.figureRows === 1 && later.figureRows > 1 && table.found.join() !== later.found.join()
      : table.figureRows <= MAX_TITLE_ROWS &&
        (later.figureRows >= table.figureRows || later.evidence.size > table.evidence.size) &&
        table.header !== later.header;
  const main = withAmounts.find(
    (table, index) =>
      !withAmounts
        .slice(index + 1, index + 10)
        .some(
          (later) =>
            later.header.top > 0 &&
            (namesItsAmounts(later) || table.header.top === 0) &&
            isPreamble(table, later),
        ),
  );
  const size = ({ header, rows, found }: JudgedTable): number =>
    header.top > 0 ? rows + 1 + found.length : rows / 2;
  return main ?? tables.reduce((best, table) => (size(table) > size(best) ? table : best));
}

export function hasAmounts({ found, evidence }: JudgedTable): boolean {
  return found.some((index) => (evidence.get(index)?.amounts ?? 0) > 0);
}

export function namesItsAmounts({ header, found, units }: JudgedTable): boolean {
  return found.some((index) => {
    const { kind, name } = headingOf(header, index);
    return (
      header.headings.has(index) &&
      !name.endsWith(':') &&
      (units.length > 0 || kind !== 'unknown' || /(19|20)\d\d/.test(name))
    );
  });
}

/** By header, or else by letter. */
function findNamedColumn(name: string, { header, verdicts }: JudgedTable): number {
  const wanted = name.replace(/\s+/g, ' ').trim().normalize().toLowerCase();
  const is = (text: string): boolean => text.normalize().toLowerCase() === wanted;
  const matches = [...header.headings].filter(([, heading]) => is(heading.name) || is(heading.fullName));
  if (matches.length > 1)
    throw sheetError(
      'ambiguous',
      `${matches.length} columns are headed ${quote(name)}, so only a letter can name one.`,
      { option: 'columns' },
    );
  const column = matches[0]?.[0] ?? (/^[a-z]{1,3}$/.test(wanted) ? columnIndex(wanted) : Infinity);
  if (column <= ([...verdicts.keys()].at(-1) ?? -1)) return column;
  // In a two-row header, a "Cr" goes under the name of its group.
  const [below, another] = [...header.headings].filter(
    ([, heading]) => heading.name.toLowerCase().endsWith(` ${wanted}`) && isUnitNote(wanted),
  );
  if (below && !another) return below[0];
  throw sheetError('no-column', `There is no column ${quote(name)}. ${listHeadings(header)}`, {
    option: 'columns',
  });
}

export function listHeadings({ headings }: Header): string {
  const names = [...headings.values()].slice(0, 40).map(({ name }) => quote(name));
  return names.length > 0 ? `The columns are ${names.join(', ')}.` : 'No header row was found.';
}

/**
 * The column of a later table that goes on from one of the main table's: the one with its name, or else the one
 * below it, if that holds amounts too.
 */
export function continueColumn(
  index: number,
  main: Table,
  later: JudgedTable,
  isNamed: boolean,
): number | undefined {
  const { name, kind } = headingOf(main.header, index);
  const namesake =
    headingOf(later.header, index).name === name
      ? index
      : // A date may head a year in one table and a quarter in the next.
        [...later.header.headings].find(([, heading]) => heading.name === name && kind !== 'unknown')?.[0];
  const verdict = later.verdicts.get(namesake ?? index);
  if (namesake !== undefined) return verdict === 'measure' ? undefined : namesake;
  return verdict === 'amounts' || (isNamed && verdict === 'unsure') ? index : undefined;
}
