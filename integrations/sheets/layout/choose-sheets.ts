import { quote } from '../../../src/errors.js';
import { codeOf, messageOf } from '../../adapter/errors.js';
import { inSheet, optionOf, sheetError } from '../errors.js';
import type { Report } from '../notes.js';
import type { Sheet } from '../read/cells/sheet.js';
import { isPreamble, mayBePreamble, MOST_RIVALS } from './choose-main.js';
import { hasAmounts, moneyIn } from './draft-table.js';
import type { StatedSheet } from './layout.js';
import type { SheetChoice, TableOptions } from './options.js';
import { SheetReader } from './sheet-reader.js';
import { listHeadings } from './stated/named-columns.js';

type Options = SheetChoice & TableOptions;

/** A sheet that was tried. It has a reader unless it lacks the columns that the user names. */
interface Trial {
  sheet: Sheet;
  reader?: SheetReader;
  error?: unknown;
}

export function takesSeveral({ sheet, allSheets, layout }: SheetChoice): boolean {
  if (sheet !== undefined && sheet.length > 0)
    return allSheets === true || (typeof sheet === 'object' && sheet.length > 1);
  return allSheets === true || (layout?.sheets.length ?? 0) > 1;
}

/** Opens the sheets that the options ask for. Without `needsAmounts`, a table of text will do. */
export async function chooseSheets(
  sheets: readonly Sheet[],
  options: Options,
  needsAmounts: boolean,
  report: Report,
): Promise<SheetReader[]> {
  const chooser = new Chooser(sheets, options, needsAmounts, report);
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

class Chooser {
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

  async takeNamed(names: readonly string[]): Promise<SheetReader[]> {
    const readers: SheetReader[] = [];
    for (const sheet of new Set(names.map((name) => findSheet(this.sheets, name))))
      readers.push(this.orFallBack([await this.tryWithLayout(sheet)]));
    return readers;
  }

  /** A layout serves the sheets that have its columns, and must serve at least one. */
  async takeAll(): Promise<SheetReader[]> {
    const trials: Trial[] = [];
    for (const sheet of this.visible) trials.push(await this.tryWithLayout(sheet));
    if (trials.some(({ reader }) => reader) && this.stated.length > 0)
      for (const trial of trials.filter(({ reader, sheet }) => !reader && !this.statedByName(sheet)))
        Object.assign(trial, await this.tryWithoutLayout(trial.sheet));
    const refused = trials.find(({ reader, sheet }) => !reader && this.statedByName(sheet));
    const found = refused ? [] : trials.filter((trial) => this.isFound(trial));
    if (found.length === 0) return [this.orFallBack(refused ? [refused] : trials)];
    for (const { sheet, reader, error } of trials.filter((trial) => !found.includes(trial)))
      this.report({
        kind: 'sheet-left-out',
        name: sheet.name ?? '',
        reason: reader ? 'It has no amounts.' : messageOf(error),
      });
    return found.flatMap(({ reader }) => reader ?? []);
  }

  /** One sheet for each of the layout's: its namesake, or else the first that fits, since a name may change by the month. */
  async takeLikeliest(): Promise<SheetReader[]> {
    const readers: SheetReader[] = [];
    for (const stated of this.stated.length > 0 ? this.stated : [undefined]) {
      const isFree = (sheet: Sheet): boolean =>
        !this.statedByName(sheet) && !readers.some((one) => one.sheet === sheet);
      const namesake = this.sheets.filter((sheet) => stated && this.statedByName(sheet) === stated);
      const candidates = namesake.length > 0 ? namesake : this.visible.filter(isFree);
      const hasNames = stated?.tables?.some(({ columns }) => columns?.some(({ name }) => name !== undefined));
      const isLost =
        namesake.length === 0 && stated?.name !== undefined && !hasNames && candidates.length > 1;
      if (candidates.length === 0 || isLost) throw noSheet(stated?.name ?? '', this.sheets);
      readers.push(await this.search(candidates, stated));
    }
    return readers;
  }

  /** The first sheet with amounts, unless it is only the cover of one that follows. */
  private async search(sheets: readonly Sheet[], stated: StatedSheet | undefined): Promise<SheetReader> {
    const trials: Trial[] = [];
    for (const [place, sheet] of sheets.entries()) {
      const trial = await this.attempt(sheet, stated);
      if (trial.reader && this.isFound(trial))
        return this.passCover(trial.reader, sheets.slice(place + 1), stated);
      trials.push(trial);
    }
    return this.orFallBack(trials);
  }

  private async passCover(
    first: SheetReader,
    rest: readonly Sheet[],
    stated: StatedSheet | undefined,
  ): Promise<SheetReader> {
    const isChosen = this.options.header !== undefined || this.options.columns?.length || first.main.stated;
    if (isChosen || !mayBePreamble(first.main)) return first;
    for (const sheet of rest.slice(0, MOST_RIVALS)) {
      // A damaged sheet that nobody asked for does not stop the run.
      const { reader } = await this.attempt(sheet, stated).catch(ignoreDamage);
      const title = first.sheet.name ?? '';
      if (
        reader &&
        hasAmounts(reader.main) &&
        isPreamble({ first: first.main, later: reader.main, title, isOnSameSheet: false })
      )
        return reader;
    }
    return first;
  }

  private isFound({ reader }: Trial): boolean {
    if (!reader) return false;
    return (
      Boolean(this.options.columns?.length) || reader.main.stated !== undefined || hasAmounts(reader.main)
    );
  }

  /** A form that is not filled in yet has amount columns, and no amounts. */
  private orFallBack(trials: readonly Trial[]): SheetReader {
    const readers = trials.flatMap(({ reader }) => reader ?? []);
    const usable = readers.find(
      (reader) => this.isFound({ sheet: reader.sheet, reader }) || moneyIn(reader.main).length > 0,
    );
    const reader = usable ?? readers[0];
    if (!reader) throw trials[0]?.error;
    if (usable || !this.needsAmounts) return reader;
    throw noAmounts(reader);
  }

  /** With the layout of the sheet's name, or else the first that fits. Another sheet's row numbers fit no other. */
  private async tryWithLayout(sheet: Sheet): Promise<Trial> {
    const own = this.statedByName(sheet);
    const isTaken = (stated: StatedSheet): boolean =>
      this.sheets.some((one) => this.statedByName(one) === stated);
    const loose = this.stated.filter((stated) => !isTaken(stated) || !hasRowNumbers(stated));
    let first: Trial | undefined;
    for (const stated of own ? [own] : loose) {
      const trial = await this.attempt(sheet, stated);
      if (trial.reader) return trial;
      first ??= trial;
    }
    return first ?? this.tryWithoutLayout(sheet);
  }

  private async tryWithoutLayout(sheet: Sheet): Promise<Trial> {
    const trial = await this.attempt(sheet, undefined);
    if (this.stated.length > 0 && this.isFound(trial))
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

  private statedByName({ name }: Sheet): StatedSheet | undefined {
    return this.stated.find(
      (stated) => name !== undefined && stated.name?.toLowerCase() === name.toLowerCase(),
    );
  }
}

function hasRowNumbers({ tables = [] }: StatedSheet): boolean {
  return tables.some(({ header = 0, rows = [] }) => header > 0 || rows.length > 0);
}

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
