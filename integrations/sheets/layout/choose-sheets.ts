import { quote } from '../../../src/errors.js';
import { codeOf, locate, messageOf } from '../../adapter/errors.js';
import type { Sheet } from '../read/cells/sheet.js';
import type { Report } from '../notes.js';
import { inSheet, sheetError } from '../errors.js';
import { hasAmounts, listHeadings } from './choose-table.js';
import { findLayout, type Layout, type Reading, settleLayout, type TableOptions } from './understand.js';

export interface SheetChoice {
  /** One or more sheets of a workbook. Default: the first visible one that has amounts. */
  sheet?: string | readonly string[];
  /** Takes every visible sheet that has amounts. */
  allSheets?: boolean;
}

type Options = SheetChoice & TableOptions;

export function takesSeveral({ sheet, allSheets }: SheetChoice): boolean {
  return allSheets === true || (typeof sheet === 'object' && sheet.length > 1);
}

/** Among several sheets, a note says which it is about. */
export function reportFor({ name }: Sheet, options: SheetChoice, report: Report): Report {
  return takesSeveral(options)
    ? (note) => {
        report('place' in note ? note : { ...note, sheet: name });
      }
    : report;
}

/** Reads the sheets that the options ask for. Without `needsAmounts`, a table of text will do. */
export async function readSheets(
  sheets: readonly Sheet[],
  options: Options,
  needsAmounts: boolean,
  report: Report,
): Promise<Reading[]> {
  const names = [options.sheet ?? []].flat();
  const layouts: Layout[] = [];
  if (names.length > 0) {
    for (const sheet of new Set(names.map((name) => findSheet(sheets, name))))
      layouts.push(...(await search([sheet], options, needsAmounts, report)));
  } else {
    const visible = sheets.filter(({ isHidden }) => !isHidden);
    if (visible.length === 0) throw noSheet(undefined, sheets);
    layouts.push(...(await search(visible, options, needsAmounts, report)));
    if (visible.length > 1 && !options.allSheets)
      report({ kind: 'sheet', name: layouts[0]?.sheet.name ?? '' });
  }
  return layouts.map((layout) => {
    try {
      return settleLayout(layout, options, reportFor(layout.sheet, options, report));
    } catch (error) {
      inSheet(error, layout.sheet.name);
      throw sheets.length > 1 ? locate(error, `Sheet ${quote(layout.sheet.name)}`) : error;
    }
  });
}

function findSheet(sheets: readonly Sheet[], name: string): Sheet {
  if (sheets[0]?.name === undefined)
    throw sheetError('no-sheet', `The file is no workbook, and has no sheet ${quote(name)}.`, {
      option: 'sheet',
    });
  const sheet = sheets.find((one) => one.name?.toLowerCase() === name.toLowerCase());
  if (!sheet) throw noSheet(name, sheets);
  return sheet;
}

function noSheet(wanted: string | undefined, sheets: readonly Sheet[]): Error {
  const what = wanted === undefined ? 'visible sheet' : `sheet ${quote(wanted)}`;
  const names = sheets.map(({ name }) => quote(name)).join(', ');
  return sheetError('no-sheet', `There is no ${what}. The sheets are: ${names}.`, {
    sheet: wanted,
    option: 'sheet',
  });
}

/** The first of the sheets that has the columns, or under `allSheets` each. */
async function search(
  sheets: readonly Sheet[],
  options: Options,
  needsAmounts: boolean,
  report: Report,
): Promise<Layout[]> {
  const [found, others]: [Layout[], Layout[]] = [[], []];
  const failures: { name: string; error: unknown }[] = [];
  for (const sheet of sheets) {
    try {
      const layout = await findLayout(sheet, options);
      if (options.columns?.length || hasAmounts(layout.main)) found.push(layout);
      else {
        others.push(layout);
        failures.push({ name: sheet.name ?? '', error: 'It has no amounts.' });
      }
    } catch (error) {
      inSheet(error, sheet.name);
      if (codeOf(error) !== 'no-column') throw error;
      failures.push({ name: sheet.name ?? '', error });
    }
    if (found.length > 0 && !options.allSheets) return found;
  }
  if (found.length > 0) {
    for (const { name, error } of failures)
      report({ kind: 'sheet-left-out', name, reason: messageOf(error) });
    return found;
  }
  // A form that is not filled in yet has amount columns, and no amounts.
  const fallback = others.find(({ indexes }) => indexes.length > 0) ?? others[0];
  if (!fallback) throw failures[0]?.error;
  if (fallback.indexes.length > 0 || !needsAmounts) return [fallback];
  const other = fallback.main.units.find(({ power }) => power === undefined);
  const hint = other ? ` Going by ${quote(other.source)}, the figures are not rupees.` : '';
  throw sheetError(
    'no-column',
    `No column of amounts was found.${hint} ${listHeadings(fallback.main.header)}`,
    { sheet: fallback.sheet.name, option: 'columns' },
  );
}
