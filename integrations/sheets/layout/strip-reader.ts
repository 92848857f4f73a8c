import { fault } from '../../../src/errors.js';
import { codeOf } from '../../adapter/errors.js';
import { sheetError } from '../errors.js';
import { type Report, toNamed } from '../notes.js';
import type { Row } from '../read/cells/sheet.js';
import { findMainTable, namesItsAmounts } from './choose-main.js';
import { chooseLaterColumns, chooseMainColumns } from './columns/choose-columns.js';
import type { SheetSetting } from './columns/settle-amounts.js';
import { type Draft, draftTable, hasAmounts } from './draft-table.js';
import { type Block, BlockCutter } from './headers/cut-blocks.js';
import { isRepeatOf } from './headers/header.js';
import type { StatedTable } from './layout.js';
import { choosesTable, type TableOptions } from './options.js';
import { findNamedColumn } from './stated/named-columns.js';
import type { StatedBlock, StatedTables } from './stated/stated-tables.js';
import { TableBuilder } from './table-builder.js';
import type { Strip, Table } from './table.js';
import type { Window } from './windows.js';

/** The first and last column of a strip, and the tables of the user's layout that may lie in it. */
export interface Bounds {
  left: number;
  right: number;
  stated: readonly StatedTable[];
}

/** What all the strips of a sheet share. */
export interface SheetContext {
  options: TableOptions;
  statedTables: StatedTables;
  /** The header rows that the file itself declares. */
  declaredHeaders: readonly number[];
}

/** The most headings that all the tables of a strip may have together. */
const MAX_TABLE_COLUMNS = 100_000;

/**
 * Finds the tables in one strip of columns. The constructor drafts the tables of the sample and chooses the
 * main one, `settle` turns the drafts into tables, and `readOn` takes the rows beyond the sample.
 */
export class StripReader {
  readonly strip: Strip;
  /** Every table of the sample, from top to bottom. */
  readonly drafts: Draft[];
  readonly main: Draft;
  /** The builder of the last table, which later rows may continue. */
  private open: TableBuilder | undefined;
  /** The indexes of the main table's columns that the `columns` option names. */
  private readonly named: number[];
  private readonly cutter: BlockCutter;
  /** What `settle` was given. Tables beyond the sample are settled with the same. */
  private settled: { setting: SheetSetting; report: Report } | undefined;
  /** Whether the sample reaches the end of the sheet. */
  private readonly isWhole: boolean;
  private tableColumns = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly context: SheetContext,
    sample: Window,
  ) {
    const { statedTables, declaredHeaders } = context;
    this.isWhole = sample.isEnd;
    this.strip = { left: bounds.left, right: bounds.right, tables: [] };
    this.cutter = new BlockCutter(statedTables.hintsFor(bounds.stated, declaredHeaders));
    this.drafts = this.cut(sample.rows, sample.isEnd).map((block) => this.draft(block));

    // A stated table that does not say where it is applies to the main table, which is then drafted again.
    const { draft: guess, named } = this.chooseMain();
    const stated = guess.stated
      ? undefined
      : statedTables.matchMain(guess.block, bounds.stated, lastColumnOf(guess.block));
    this.main = stated ? this.draft(guess.block, stated) : guess;
    this.drafts[this.drafts.indexOf(guess)] = this.main;
    this.named = named;
  }

  /**
   * Settles the main table and the tables below it, and returns the main one. Its amount columns take the
   * slots from `firstSlot` on.
   */
  settle(setting: SheetSetting, firstSlot: number, hasRecords: boolean, report: Report): Table {
    this.settled = { setting, report };
    const position = this.drafts.indexOf(this.main);
    const isMainGuessed = !choosesTable(this.context.options) && !this.main.stated;
    if (isMainGuessed) reportSkippedTables(this.drafts.slice(0, position), report);

    const columns = chooseMainColumns(this.main, this.named, firstSlot);
    const main = new TableBuilder(this.main, columns, setting, report);
    main.table.hasRecords = hasRecords;

    const later = this.drafts.slice(position + 1);
    this.add(main, this.main.block, this.isWhole || later.length > 0);
    this.addLater(later, this.isWhole);
    return main.table;
  }

  /** Takes the rows that follow the sample, one window at a time. */
  readOn(rows: readonly Row[], isEnd: boolean): void {
    const [continued, ...newBlocks] = this.cut(rows, isEnd);
    this.open?.addRows(continued as Block, isEnd || newBlocks.length > 0);
    const drafts = newBlocks.map((block) => this.draft(block));
    this.addLater(drafts, isEnd);
  }

  /** Cuts the rows into blocks, leaving out the cells of other strips. */
  private cut(rows: readonly Row[], isEnd: boolean): Block[] {
    const { left, right } = this.bounds;
    if (left === 0 && right === Infinity) return this.cutter.cut(rows, isEnd);
    const narrow = (row: Row): Row => ({
      ...row,
      cells: row.cells.filter(({ column }) => column >= left && column <= right),
    });
    return this.cutter.cut(rows.map(narrow), isEnd);
  }

  private draft(block: Block, given?: StatedBlock): Draft {
    const { options, statedTables } = this.context;
    this.tableColumns += block.header.headings.size;
    if (this.tableColumns > MAX_TABLE_COLUMNS)
      throw fault('too-large', 'The sheet has tens of thousands of different tables. Split it.');
    const stated = given ?? statedTables.match(block, this.bounds.stated, lastColumnOf(block));
    const isUnitGiven = (options.unit ?? 'rupee') !== 'rupee';
    return draftTable(block, stated, { isUnitGiven, isBeside: this.bounds.left > 0 });
  }

  /**
   * Chooses the main table, and finds in it the columns of the `columns` option. The first candidate that has
   * all of those columns wins.
   */
  private chooseMain(): { draft: Draft; named: number[] } {
    const { columns: names = [] } = this.context.options;
    let failure: unknown;
    for (const draft of this.candidatesForMain()) {
      const { block } = draft;
      try {
        const indexes = names.map((name) => findNamedColumn(name, block.header, lastColumnOf(block)));
        return { draft, named: [...new Set(indexes)] };
      } catch (error) {
        if (codeOf(error) !== 'no-column') throw error;
        failure ??= error;
      }
    }
    throw failure;
  }

  /**
   * The table that the `header` option points to, or else the topmost table of the layout. If the user has
   * chosen none, the best guess comes first, and then every table that has a header.
   */
  private candidatesForMain(): Draft[] {
    const { header: row } = this.context.options;
    const picked =
      row === undefined
        ? this.drafts.find(({ stated }) => stated)
        : this.drafts.find((draft) => hasHeaderOnRow(draft, row));
    if (picked) return [picked];
    if (row)
      throw sheetError('no-column', `Row ${row} is empty, and cannot be the header.`, { option: 'header' });
    return [findMainTable(this.drafts), ...this.drafts.filter(({ block }) => block.header.top > 0)];
  }

  /**
   * Settles tables below the main one. A table that repeats the main header continues the main table, and any
   * other is reported.
   */
  private addLater(drafts: readonly Draft[], isEnd: boolean): void {
    const [main] = this.strip.tables;
    if (!main || !this.settled) return;
    const { setting, report } = this.settled;
    for (const draft of drafts) {
      const columns = chooseLaterColumns(draft, main, this.named.length > 0);
      const isRepeat = isRepeatOf(draft.block.header, main.header);
      const amounts = columns.filter(({ role }) => role === 'amount');
      const continuesMain = isRepeat && (main.amounts.length === 0 || amounts.length > 0);
      if (!continuesMain) {
        const unslotted = amounts.filter(({ slot }) => slot === undefined).map(toNamed);
        report({
          kind: 'later-table',
          row: draft.block.header.namingRow,
          amounts: amounts.map(toNamed),
          unslotted,
        });
      }

      const builder = new TableBuilder(draft, columns, setting, report);
      this.add(builder, draft.block, isEnd || draft !== drafts.at(-1));
      builder.table.hasRecords = continuesMain && main.hasRecords;
    }
  }

  private add(builder: TableBuilder, block: Block, isEnd: boolean): void {
    this.open = builder;
    this.strip.tables.push(builder.table);
    builder.addRows(block, isEnd);
  }
}

/** Reports each table above the main one that the user might have meant instead. */
function reportSkippedTables(drafts: readonly Draft[], report: Report): void {
  for (const draft of drafts)
    if (hasAmounts(draft) && namesItsAmounts(draft))
      report({ kind: 'other-table', row: draft.block.header.namingRow });
}

function hasHeaderOnRow({ block: { header } }: Draft, row: number): boolean {
  return header.top <= row && row <= header.bottom;
}

function lastColumnOf({ header, rows }: Block): number {
  return rows.reduce(
    (last, { cells }) => Math.max(last, cells.at(-1)?.column ?? 0),
    Math.max(0, ...header.headings.keys()),
  );
}
