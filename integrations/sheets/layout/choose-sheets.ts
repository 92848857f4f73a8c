// Chooses which sheets of a file are read, and pairs each with its part of the user's layout.
import { quote } from '../../../src/errors.js';
import { codeOf, messageOf } from '../../adapter/errors.js';
import { inSheet, optionOf, sheetError } from '../errors.js';
import type { Report } from '../notes.js';
import type { Sheet } from '../read/cells/sheet.js';
import { isPreamble, mayBePreamble, MOST_RIVALS } from './choose-main.js';
import { hasAmounts, moneyColumnsOf } from './draft-table.js';
import type { StatedSheet } from './layout.js';
import { choosesTable, type SheetChoice, type TableOptions } from './options.js';
import { SheetReader } from './sheet-reader.js';
import { listHeadings } from './stated/named-columns.js';

type Options = SheetChoice & TableOptions;

/**
 * The result of trying to read a sheet. It has an `error` in place of a `reader` if the sheet is empty or
 * lacks the columns that the user names.
 */
interface Trial {
  sheet: Sheet;
  reader?: SheetReader;
  error?: unknown;
}

/** Whether the options ask for more than one sheet. */
export function takesSeveral({ sheet, allSheets, layout }: SheetChoice): boolean {
  if (allSheets === true) return true;
  const namesSheets = sheet !== undefined && sheet.length > 0;
  if (namesSheets) return typeof sheet === 'object' && sheet.length > 1;
  return (layout?.sheets.length ?? 0) > 1;
}

/** Opens the sheets that the options ask for. If `needsAmounts` is false, a table of text is accepted too. */
export async function chooseSheets(
  sheets: readonly Sheet[],
  options: Options,
  needsAmounts: boolean,
  report: Report,
): Promise<SheetReader[]> {
  const chooser = new SheetChooser(sheets, options, needsAmounts, report);
  const names = [options.sheet ?? []].flat();
  if (names.length > 0) return chooser.takeNamed(names);
  if (sheets.every(({ isHidden }) => isHidden)) throw noSheet(undefined, sheets);
  if (options.allSheets) return chooser.takeAll();

  const readers = await chooser.takeLikeliest();
  const [only, another] = readers;
  const others = sheets.filter((sheet) => !sheet.isHidden && sheet !== only?.sheet);
  if (others.length > 0 && !another) report({ kind: 'sheet', name: only?.sheet.name ?? '' });
  return readers;
}

class SheetChooser {
  private readonly visible: Sheet[];
  private readonly stated: readonly StatedSheet[];

  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly options: Options,
    private readonly needsAmounts: boolean,
    private readonly report: Report,
  ) {
    this.visible = sheets.filter(({ isHidden }) => !isHidden);
    this.stated = options.layout?.sheets ?? [];
  }

  /** Opens the sheets of the `sheet` option. */
  async takeNamed(names: readonly string[]): Promise<SheetReader[]> {
    const readers: SheetReader[] = [];
    for (const sheet of new Set(names.map((name) => findSheet(this.sheets, name))))
      readers.push(this.bestOrThrow([await this.tryWithLayout(sheet)]));
    return readers;
  }

  /**
   * Opens every visible sheet that has amounts. A layout must fit at least one sheet, and every sheet that it
   * names. The sheets that it does not fit are read without it.
   */
  async takeAll(): Promise<SheetReader[]> {
    const trials: Trial[] = [];
    for (const sheet of this.visible) trials.push(await this.tryWithLayout(sheet));

    const fitsSomeSheet = this.stated.length > 0 && trials.some(({ reader }) => reader);
    if (fitsSomeSheet) {
      const unfitted = trials.filter(({ reader, sheet }) => !reader && !this.statedByName(sheet));
      for (const trial of unfitted) Object.assign(trial, await this.tryWithoutLayout(trial.sheet));
    }

    const refused = trials.find(({ reader, sheet }) => !reader && this.statedByName(sheet));
    if (refused) throw refused.error;
    const found = trials.filter((trial) => this.hasWantedTable(trial));
    if (found.length === 0) return [this.bestOrThrow(trials)];

    for (const { sheet, reader, error } of trials.filter((trial) => !found.includes(trial))) {
      const reason = reader ? 'It has no amounts.' : messageOf(error);
      this.report({ kind: 'sheet-left-out', name: sheet.name ?? '', reason });
    }
    return found.flatMap(({ reader }) => reader ?? []);
  }

  /** Opens one sheet for each sheet of the layout, or a single sheet if there is no layout. */
  async takeLikeliest(): Promise<SheetReader[]> {
    const readers: SheetReader[] = [];
    const wanted = this.stated.length > 0 ? this.stated : [undefined];
    for (const stated of wanted) readers.push(await this.search(this.candidatesFor(stated, readers), stated));
    return readers;
  }

  /**
   * The sheets that a sheet of the layout may describe: the one with its name, or else every visible sheet
   * that is still free. A sheet's name may change from month to month, so it need not match.
   */
  private candidatesFor(stated: StatedSheet | undefined, taken: readonly SheetReader[]): Sheet[] {
    const sameName = this.sheets.filter((sheet) => stated && this.statedByName(sheet) === stated);
    if (sameName.length > 0) return sameName;

    const free = this.visible.filter(
      (sheet) => !this.statedByName(sheet) && !taken.some((reader) => reader.sheet === sheet),
    );
    // Without the names of columns, nothing shows which of several sheets is the renamed one.
    const isAmbiguous = stated?.name !== undefined && !hasColumnNames(stated) && free.length > 1;
    if (free.length === 0 || isAmbiguous) throw noSheet(stated?.name ?? '', this.sheets);
    return free;
  }

  /** The first sheet with amounts, unless it is only the cover of one that follows. */
  private async search(sheets: readonly Sheet[], stated: StatedSheet | undefined): Promise<SheetReader> {
    const trials: Trial[] = [];
    for (const [position, sheet] of sheets.entries()) {
      const trial = await this.attempt(sheet, stated);
      if (trial.reader && this.hasWantedTable(trial))
        return this.skipCover(trial.reader, sheets.slice(position + 1), stated);
      trials.push(trial);
    }
    return this.bestOrThrow(trials);
  }

  /** Returns `first`, unless it is only the cover or the summary of one of the following sheets. */
  private async skipCover(
    first: SheetReader,
    rest: readonly Sheet[],
    stated: StatedSheet | undefined,
  ): Promise<SheetReader> {
    if (choosesTable(this.options) || first.main.stated || !mayBePreamble(first.main)) return first;

    const title = first.sheet.name ?? '';
    for (const sheet of rest.slice(0, MOST_RIVALS)) {
      // A damaged sheet that nobody asked for does not stop the run.
      const { reader } = await this.attempt(sheet, stated).catch(ignoreDamage);
      if (!reader || !hasAmounts(reader.main)) continue;
      if (isPreamble({ first: first.main, later: reader.main, title, isOnSameSheet: false })) return reader;
    }
    return first;
  }

  /** Whether the sheet has the table that the user describes, or else a table with amounts. */
  private hasWantedTable({ reader }: Trial): boolean {
    if (!reader) return false;
    return (
      Boolean(this.options.columns?.length) || reader.main.stated !== undefined || hasAmounts(reader.main)
    );
  }

  /**
   * Returns the best of the sheets that were tried, and throws if none will do. Money columns without amounts
   * are enough, as in a form that has not been filled in yet.
   */
  private bestOrThrow(trials: readonly Trial[]): SheetReader {
    const readers = trials.flatMap(({ reader }) => reader ?? []);
    const usable = readers.find(
      (reader) =>
        this.hasWantedTable({ sheet: reader.sheet, reader }) || moneyColumnsOf(reader.main).length > 0,
    );
    const reader = usable ?? readers[0];
    if (!reader) throw trials[0]?.error;
    if (usable || !this.needsAmounts) return reader;
    throw noAmounts(reader);
  }

  /**
   * Tries a sheet with the part of the layout that has its name, or else with the first part that fits. A
   * part that names another sheet of the file is not tried if it has row numbers, since those hold for that
   * sheet alone.
   */
  private async tryWithLayout(sheet: Sheet): Promise<Trial> {
    const own = this.statedByName(sheet);
    const namesSomeSheet = (stated: StatedSheet): boolean =>
      this.sheets.some((one) => this.statedByName(one) === stated);
    const reusable = this.stated.filter((stated) => !namesSomeSheet(stated) || !hasRowNumbers(stated));

    let firstFailure: Trial | undefined;
    for (const stated of own ? [own] : reusable) {
      const trial = await this.attempt(sheet, stated);
      if (trial.reader) return trial;
      firstFailure ??= trial;
    }
    return firstFailure ?? this.tryWithoutLayout(sheet);
  }

  private async tryWithoutLayout(sheet: Sheet): Promise<Trial> {
    const trial = await this.attempt(sheet, undefined);
    if (this.stated.length > 0 && this.hasWantedTable(trial))
      this.report({ kind: 'layout-unused', name: sheet.name ?? '' });
    return trial;
  }

  private async attempt(sheet: Sheet, stated: StatedSheet | undefined): Promise<Trial> {
    try {
      return { sheet, reader: await SheetReader.open(sheet, this.options, stated) };
    } catch (error) {
      inSheet(error, sheet.name);
      if (codeOf(error) !== 'no-column') throw error;
      return { sheet, error };
    }
  }

  /** The part of the layout that has this sheet's name, in any letter case. */
  private statedByName({ name }: Sheet): StatedSheet | undefined {
    return this.stated.find(
      (stated) => name !== undefined && stated.name?.toLowerCase() === name.toLowerCase(),
    );
  }
}

function hasColumnNames({ tables = [] }: StatedSheet): boolean {
  return tables.some(({ columns }) => columns?.some(({ name }) => name !== undefined));
}

function hasRowNumbers({ tables = [] }: StatedSheet): boolean {
  return tables.some(({ header = 0, rows = [] }) => header > 0 || rows.length > 0);
}

/** Swallows the error of a damaged or oversized sheet. A limit that the user has set still stops the run. */
function ignoreDamage(error: unknown): Partial<Trial> {
  const isSheetAtFault = codeOf(error) === 'damaged-file' || codeOf(error) === 'too-large';
  if (!isSheetAtFault || optionOf(error) === 'limits') throw error;
  return {};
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
  const others = sheets[0]?.name === undefined ? 'The file is no workbook.' : `The sheets are: ${names}.`;
  return sheetError('no-sheet', `There is no ${what}. ${others}`, { sheet: wanted, option: 'sheet' });
}

function noAmounts({ sheet, main: { block, columns } }: SheetReader): Error {
  const foreign = columns.find(({ kind, cells }) => kind === 'foreign' && cells.amounts > 0)?.fullName;
  const source = block.units.find(({ power }) => power === undefined)?.source ?? foreign;
  const hint = source ? ` Going by ${quote(source)}, the figures are not rupees.` : '';
  return sheetError('no-column', `No column of amounts was found.${hint} ${listHeadings(block.header)}`, {
    sheet: sheet.name,
    option: 'columns',
  });
}
