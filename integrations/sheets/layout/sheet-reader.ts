import { fault, quote } from '../../../src/errors.js';
import { codeOf } from '../../adapter/errors.js';
import { type DoubtNote, isDoubt, type Note, type Report, toNamed } from '../notes.js';
import type { Side } from '../read/cells/marks.js';
import { type Extent, measureRows, type Row, type Sheet } from '../read/cells/sheet.js';
import type { SheetSetting } from './columns/settle-amounts.js';
import { type Draft, moneyColumnsOf } from './draft-table.js';
import { findStrips } from './find-strips.js';
import { unitsOfFoot } from './headers/cut-blocks.js';
import { DEBIT_WORDS } from './headers/header-words.js';
import { mentions } from './headers/mentions.js';
import { labelsIn } from './headers/row-shapes.js';
import type { StatedSheet } from './layout.js';
import { SeparatorCounter, showsLedger } from './notation.js';
import { choosesTable, type TableOptions } from './options.js';
import { StatedTables } from './stated/stated-tables.js';
import { type Bounds, StripReader } from './strip-reader.js';
import type { AmountColumn, Strip, Table } from './table.js';
import { LATER_SIZE, sampleSizeOf, type Window, windowsOf } from './windows.js';

/**
 * A sheet with its layout. For a long sheet the layout grows while `rows` is being read, and always covers
 * the rows that have been returned so far.
 */
export interface Reading {
  sheet: Sheet;
  extent: Extent;
  strips: Strip[];
  /** The main table of the first strip. */
  main: Table;
  /** The amount columns of each strip's main table, by slot. */
  slots: AmountColumn[];
  decimalSeparator: '.' | ',' | undefined;
  /** Which side is positive, if the user or the sheet says that "Cr" means credit. */
  ledger: Side | undefined;
  /** The user's options. `ledger` and `decimalSeparator` fall back on what the layout states for this sheet. */
  options: TableOptions;
  doubts: DoubtNote[];
  /** Reads the sheet's rows from the start. `report` gets the notes about the rows beyond the sample. */
  rows: (report: Report) => AsyncGenerator<Row[]>;
}

/** After this many notes, failed checks are still counted, but only notes that stop the run are kept. */
const MAX_NOTES = 5000;

/**
 * Finds the layout of one sheet, in three stages:
 * 1. `open` drafts the tables in the sample (see `windows.ts`). It reports nothing, since another sheet may
 *    yet be chosen.
 * 2. `settle` turns the drafts into tables, reports the guesses, and returns a `Reading`.
 * 3. That reading's `rows` lays out the rest of a long sheet as it is read.
 */
export class SheetReader {
  private readonly strips: StripReader[];
  private readonly statedTables: StatedTables;
  /** The notes that `settle` has not reported. After it has run, these are about rows beyond the sample. */
  private readonly notes: Note[] = [];
  private readonly doubts: DoubtNote[] = [];
  /** Every note so far, as JSON, to drop duplicates. */
  private readonly noteKeys = new Set<string>();
  /** The number of the last row that has been laid out. */
  private lastRow: number;
  private isDone: boolean;

  private constructor(
    readonly sheet: Sheet,
    private readonly options: TableOptions,
    stated: StatedSheet,
    private readonly sample: Window,
  ) {
    const declaredHeaders = (sheet.declaredHeaders ?? []).map(({ top }) => top);
    const statedTables = new StatedTables(stated.tables ?? [], options);
    const readStrip = (bounds: Bounds): StripReader =>
      new StripReader(bounds, { options, statedTables, declaredHeaders }, sample);
    const draftStrip = (left: number, right: number): Draft => readStrip({ left, right, stated: [] }).main;

    const strips = choosesTable(options)
      ? [{ left: 0, right: Infinity, stated: statedTables.tables }]
      : findStrips(sample.rows, statedTables.tables, draftStrip);
    this.strips = strips.map(readStrip);
    this.statedTables = statedTables;
    this.lastRow = sample.rows.at(-1)?.number ?? 0;
    this.isDone = sample.isEnd;

    // In a long sheet the other stated tables may still follow, provided that one has been found.
    if (sample.isEnd || !statedTables.isAnyFound) statedTables.refuseMissing();
  }

  /**
   * Drafts the sheet's tables from a sample. The sample is the first window that is not empty, or a later one
   * if the user names a table that is not in the first.
   */
  static async open(sheet: Sheet, given: TableOptions, stated: StatedSheet = {}): Promise<SheetReader> {
    const options = {
      ...given,
      ledger: given.ledger ?? stated.ledger,
      decimalSeparator: given.decimalSeparator ?? stated.decimalSeparator,
    };

    let failure: unknown;
    for await (const sample of windowsOf(sheet, sampleSizeOf(sheet))) {
      const isEmpty = !sample.rows.some((row) => labelsIn(row).length > 0);
      if (isEmpty) continue;
      // After one failure, only a window that has something the user named is worth drafting.
      if (failure && !new StatedTables(stated.tables ?? [], options).mayBeIn(sample.rows)) continue;
      try {
        return new SheetReader(sheet, options, stated, sample);
      } catch (error) {
        if (codeOf(error) !== 'no-column') throw error;
        failure ??= error;
      }
    }

    const what = sheet.name === undefined ? 'file' : `sheet ${quote(sheet.name)}`;
    throw (failure as Error | undefined) ?? fault('no-column', `The ${what} is empty.`);
  }

  get main(): Draft {
    return (this.strips[0] as StripReader).main;
  }

  /** Turns the drafts into tables, and reports the guesses and doubts about the sample. */
  async settle(report: Report): Promise<Reading> {
    const { sheet, options, sample } = this;
    const extent = await this.measure();
    if (!sample.isEnd) this.applyFoot(extent);

    const setting = { ...options, isLedgerSheet: await this.speaksOfDebits() };
    const slots = this.settleStrips(setting);
    const decimalSeparator = options.decimalSeparator ?? (await this.findSeparator());
    const reading: Reading = {
      sheet,
      extent,
      strips: this.strips.map(({ strip }) => strip),
      main: this.strips[0]?.strip.tables[0] as Table,
      slots,
      decimalSeparator,
      ledger: positiveSideOf(setting),
      options,
      doubts: this.doubts,
      rows: (reportLate) => this.rows(reportLate),
    };

    if (sample.isEnd) report(this.summary());
    for (const note of this.notes.splice(0)) report(note);
    return reading;
  }

  /** Settles the tables of every strip. Returns the amount columns of their main tables, by slot. */
  private settleStrips(setting: SheetSetting): AmountColumn[] {
    const slots: AmountColumn[] = [];
    for (const strip of this.strips) {
      // A table beside the main one adds its fields to the records only if it has the same header row.
      const hasRecords = strip.main.block.header.bottom === this.main.block.header.bottom;
      const { amounts } = strip.settle(setting, slots.length, hasRecords, this.keepNote);
      for (const column of amounts) slots[column.slot ?? 0] = column;
    }
    return slots;
  }

  /** Keeps a note to be reported later. Duplicates are dropped, since several tables may give the same note. */
  private readonly keepNote: Report = (note) => {
    const key = JSON.stringify(note);
    const isOneTooMany = this.noteKeys.size >= MAX_NOTES && note.kind !== 'undecided';
    if (this.noteKeys.has(key) || isOneTooMany) return;
    this.noteKeys.add(key);
    this.notes.push(note);
    if (isDoubt(note)) this.doubts.push(note);
  };

  private async *rows(report: Report): AsyncGenerator<Row[]> {
    let reported = 0;
    for await (const { rows, isEnd } of windowsOf(this.sheet, LATER_SIZE)) {
      if (!this.isDone) {
        const newRows = rows.filter(({ number }) => number > this.lastRow);
        this.readOn(newRows, isEnd);
      }
      if (isEnd && !this.sample.isEnd) report(this.summary());
      for (; reported < this.notes.length; reported++) report(this.notes[reported] as Note);
      yield rows;
    }
  }

  /** Lays out the next rows beyond the sample. */
  private readOn(rows: readonly Row[], isEnd: boolean): void {
    if (rows.length === 0 && !isEnd) return;
    for (const strip of this.strips) strip.readOn(rows, isEnd);
    this.lastRow = rows.at(-1)?.number ?? this.lastRow;
    this.isDone = isEnd;
    if (isEnd) this.statedTables.refuseMissing();
  }

  /** The note that says what was read, and which checks confirm it. */
  private summary(): Note {
    const mains = this.strips.flatMap(({ strip }) => strip.tables.slice(0, 1));
    const withRecords = this.strips[0]?.strip.tables.filter(({ hasRecords }) => hasRecords) ?? [];
    return {
      kind: 'read',
      header: this.main.block.header.bottom,
      entries: withRecords.reduce((sum, { entries }) => sum + entries, 0),
      columns: mains.flatMap(({ amounts }) => amounts.map(toNamed)),
      checks: mains.flatMap(({ checks }) => checks),
    };
  }

  /**
   * Applies a unit that is stated at the foot of a long sheet, beyond the sample, to the blocks that have
   * none.
   */
  private applyFoot({ foot }: Extent): void {
    const units = unitsOfFoot(foot);
    for (const { block } of this.strips.flatMap(({ drafts }) => drafts))
      if (block.units.length === 0) block.units = units;
  }

  private measure(): Promise<Extent> {
    const { sheet, sample } = this;
    if (sample.isStart && sample.isEnd) return measureRows([sample.rows]);
    return sheet.skim?.() ?? measureRows(sheet.rows());
  }

  /**
   * Whether a heading or a cell shows that the sheet has debits, so that its "Cr" means credit and not crore.
   */
  private async speaksOfDebits(): Promise<boolean> {
    const drafts = this.strips.flatMap((strip) => strip.drafts);
    const showsDebit = (rows: readonly Row[]): boolean => rows.some(({ cells }) => cells.some(showsLedger));
    const headings = drafts.flatMap(({ block }) => [...block.header.headings.values()]);
    if (headings.some(({ fullName }) => mentions(fullName, DEBIT_WORDS))) return true;
    if (showsDebit(this.sample.rows)) return true;

    // The only "Dr" may be on the very last row, so a "Cr" that is still unexplained needs a search of the
    // whole sheet.
    const hasLoneCr = drafts.flatMap(moneyColumnsOf).some(({ cells }) => cells.firstCredit !== undefined);
    if (!hasLoneCr || this.options.ledger || this.sample.isEnd) return false;
    for await (const rows of this.sheet.rows()) if (showsDebit(rows)) return true;
    return false;
  }

  private async findSeparator(): Promise<',' | undefined> {
    const separators = new SeparatorCounter(this.sheet.delimiter);
    const tables = this.strips.flatMap(({ strip }) => strip.tables);
    const columns = [...new Set(tables.flatMap(({ amounts }) => amounts.map(({ index }) => index)))];
    const firstRow = tables[0]?.firstRow ?? 1;
    const tableRows = this.sample.rows.filter(({ number }) => number >= firstRow);

    separators.add(tableRows, columns);
    if (separators.needsMoreRows && !this.sample.isEnd)
      for await (const rows of this.sheet.rows()) separators.add(rows, columns);
    return separators.decide(this.keepNote);
  }
}

function positiveSideOf({ ledger, isLedgerSheet }: SheetSetting): Side | undefined {
  if (ledger === 'none') return undefined;
  return ledger ?? (isLedgerSheet ? 'credit' : undefined);
}
