import { fault, quote } from '../../../src/errors.js';
import { codeOf } from '../../adapter/errors.js';
import { type DoubtNote, isDoubt, type Note, type Report, toNamed } from '../notes.js';
import type { Side } from '../read/cells/marks.js';
import { type Extent, measureRows, type Row, type Sheet } from '../read/cells/sheet.js';
import { type Draft, moneyIn } from './draft-table.js';
import { findStrips } from './find-strips.js';
import { unitsOfFoot } from './headers/cut-blocks.js';
import { DEBIT_WORDS } from './headers/header-words.js';
import { mentions } from './headers/mentions.js';
import { labelsIn } from './headers/row-shapes.js';
import type { StatedSheet } from './layout.js';
import { Separators, showsLedger } from './notation.js';
import type { TableOptions } from './options.js';
import { Statement } from './stated/statement.js';
import { type Bounds, StripReader } from './strip-reader.js';
import type { AmountColumn, Strip, Table } from './table.js';
import { LATER_SIZE, sampleSizeOf, type Window, windowsOf } from './windows.js';

/** A sheet with its layout. That of a long sheet grows as `rows` reads on, and always covers the rows given so far. */
export interface Reading {
  sheet: Sheet;
  extent: Extent;
  strips: Strip[];
  main: Table;
  /** The amount columns of each strip's main table, by slot. */
  slots: AmountColumn[];
  decimalSeparator: '.' | ',' | undefined;
  /** The positive side, where the user or the sheet says that "Cr" is a credit. */
  ledger: Side | undefined;
  /** With the sheet's own `ledger` and `decimalSeparator` from a layout. */
  options: TableOptions;
  doubts: DoubtNote[];
  /** The sheet's rows from the start. `report` gets the notes on those that lie beyond the sample. */
  rows: (report: Report) => AsyncGenerator<Row[]>;
}

/** A longer sheet still counts its breaks, but has no more notes. */
const MAX_NOTES = 5000;

/** Lays out one sheet. `open` searches its sample and says nothing, since another sheet may yet be chosen. */
export class SheetReader {
  private readonly strips: StripReader[];
  private readonly statement: Statement;
  /** Those that `settle` has not passed on, which are about rows beyond the sample. */
  private readonly notes: Note[] = [];
  private readonly doubts: DoubtNote[] = [];
  private readonly said = new Set<string>();
  private lastRow: number;
  private isDone: boolean;

  private constructor(
    readonly sheet: Sheet,
    private readonly options: TableOptions,
    stated: StatedSheet,
    private readonly sample: Window,
  ) {
    const declaredHeaders = (sheet.declaredHeaders ?? []).map(({ top }) => top);
    const read = (bounds: Bounds, statement: Statement): StripReader =>
      new StripReader(bounds, { options, statement, declaredHeaders }, sample.rows, sample.isEnd);
    const statement = new Statement(stated.tables ?? [], options);
    const isChosen = options.header !== undefined || Boolean(options.columns?.length);
    const strips = isChosen
      ? [{ left: 0, right: Infinity, stated: statement.tables }]
      : findStrips(
          sample.rows,
          statement.tables,
          (left, right) => read({ left, right, stated: [] }, statement).main,
        );
    this.strips = strips.map((bounds) => read(bounds, statement));
    this.statement = statement;
    this.lastRow = sample.rows.at(-1)?.number ?? 0;
    this.isDone = sample.isEnd;
    if (sample.isEnd || !statement.isAnyFound) statement.refuseMissing();
  }

  /** The sample is the sheet's first rows, unless the user names a table that is not among them. */
  static async open(sheet: Sheet, given: TableOptions, stated: StatedSheet = {}): Promise<SheetReader> {
    const options = {
      ...given,
      ledger: given.ledger ?? stated.ledger,
      decimalSeparator: given.decimalSeparator ?? stated.decimalSeparator,
    };
    let failure: unknown;
    for await (const sample of windowsOf(sheet, sampleSizeOf(sheet))) {
      const isEmpty = !sample.rows.some((row) => labelsIn(row).length > 0);
      if (isEmpty || (failure && !new Statement(stated.tables ?? [], options).mayBeIn(sample.rows))) continue;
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

  async settle(report: Report): Promise<Reading> {
    const { sheet, options, sample } = this;
    const extent = await this.measure();
    if (!sample.isEnd) this.applyFoot(extent);
    const setting = { ...options, isLedgerSheet: await this.speaksOfDebits() };
    const slots: AmountColumn[] = [];
    for (const strip of this.strips) {
      // A table beside the main one adds its fields to the records only if it has the same header row.
      const hasRecords = strip.main.block.header.bottom === this.main.block.header.bottom;
      const { amounts } = strip.settle(setting, slots.length, hasRecords, this.tell);
      for (const column of amounts) slots[column.slot ?? 0] = column;
    }
    const decimalSeparator = options.decimalSeparator ?? (await this.findSeparator());
    const reading: Reading = {
      sheet,
      extent,
      strips: this.strips.map(({ strip }) => strip),
      main: this.strips[0]?.strip.tables[0] as Table,
      slots,
      decimalSeparator,
      ledger:
        options.ledger === 'none'
          ? undefined
          : (options.ledger ?? (setting.isLedgerSheet ? 'credit' : undefined)),
      options,
      doubts: this.doubts,
      rows: (reportLate) => this.rows(reportLate),
    };
    if (sample.isEnd) report(this.summary());
    for (const note of this.notes.splice(0)) report(note);
    return reading;
  }

  /** Each table of a sheet may give the same note. */
  private readonly tell: Report = (note) => {
    const key = JSON.stringify(note);
    const isOneTooMany = this.said.size >= MAX_NOTES && note.kind !== 'undecided';
    if (this.said.has(key) || isOneTooMany) return;
    this.said.add(key);
    this.notes.push(note);
    if (isDoubt(note)) this.doubts.push(note);
  };

  private async *rows(report: Report): AsyncGenerator<Row[]> {
    let told = 0;
    for await (const { rows, isEnd } of windowsOf(this.sheet, LATER_SIZE)) {
      if (!this.isDone)
        this.readOn(
          rows.filter(({ number }) => number > this.lastRow),
          isEnd,
        );
      if (isEnd && !this.sample.isEnd) report(this.summary());
      while (told < this.notes.length) report(this.notes[told++] as Note);
      yield rows;
    }
  }

  private readOn(rows: readonly Row[], isEnd: boolean): void {
    if (rows.length === 0 && !isEnd) return;
    for (const strip of this.strips) strip.readOn(rows, isEnd);
    this.lastRow = rows.at(-1)?.number ?? this.lastRow;
    this.isDone = isEnd;
    if (isEnd) this.statement.refuseMissing();
  }

  /** What was read, and what proves it. */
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

  /** A long sheet's foot lies beyond the sample. */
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

  /** The one "Dr" that makes a column a ledger may be on the last row, so a lone "Cr" sends the search through them all. */
  private async speaksOfDebits(): Promise<boolean> {
    const drafts = this.strips.flatMap((strip) => strip.drafts);
    const showsDebit = (rows: readonly Row[]): boolean => rows.some(({ cells }) => cells.some(showsLedger));
    const headings = drafts.flatMap(({ block }) => [...block.header.headings.values()]);
    if (headings.some(({ fullName }) => mentions(fullName, DEBIT_WORDS)) || showsDebit(this.sample.rows))
      return true;
    const hasLoneCr = drafts.flatMap(moneyIn).some(({ cells }) => cells.credit !== undefined);
    if (!hasLoneCr || this.options.ledger || this.sample.isEnd) return false;
    for await (const rows of this.sheet.rows()) if (showsDebit(rows)) return true;
    return false;
  }

  private async findSeparator(): Promise<',' | undefined> {
    const separators = new Separators(this.sheet.delimiter);
    const tables = this.strips.flatMap(({ strip }) => strip.tables);
    const columns = [...new Set(tables.flatMap(({ amounts }) => amounts.map(({ index }) => index)))];
    separators.add(
      this.sample.rows.filter(({ number }) => number >= (tables[0]?.firstRow ?? 1)),
      columns,
    );
    if (separators.isOpen && !this.sample.isEnd)
      for await (const rows of this.sheet.rows()) separators.add(rows, columns);
    return separators.decide(this.tell);
  }
}
