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
import type { TableOptions } from './options.js';
import { findNamedColumn } from './stated/named-columns.js';
import type { StatedBlock, Statement } from './stated/statement.js';
import { TableBuilder } from './table-builder.js';
import type { Strip, Table } from './table.js';

/** Which columns a strip has, and which of a layout's tables may lie in it. */
export interface Bounds {
  left: number;
  right: number;
  stated: readonly StatedTable[];
}

export interface SheetContext {
  options: TableOptions;
  statement: Statement;
  /** The header rows that the file itself declares. */
  declaredHeaders: readonly number[];
}

/** In all the tables of a strip together. */
const MAX_TABLE_COLUMNS = 100_000;

/** Finds the tables in one strip of columns: drafts them from the sample, chooses the main one, and then reads on. */
export class StripReader {
  readonly strip: Strip;
  /** Every table of the sample, the main one, and the columns that the user names in it. */
  readonly drafts: Draft[];
  readonly main: Draft;
  /** The builder of the last table, which later rows may go on with. */
  private open: TableBuilder | undefined;
  private readonly named: number[];
  private readonly cutter: BlockCutter;
  private settled: { setting: SheetSetting; report: Report } | undefined;
  private tableColumns = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly context: SheetContext,
    sample: readonly Row[],
    private readonly isWhole: boolean,
  ) {
    const { statement, declaredHeaders } = context;
    this.strip = { left: bounds.left, right: bounds.right, tables: [] };
    this.cutter = new BlockCutter(statement.hintsFor(bounds.stated, declaredHeaders));
    this.drafts = this.cut(sample, isWhole).map((block) => this.draft(block));
    const [guess, named] = this.chooseMain();
    const stated = guess.stated
      ? undefined
      : statement.matchMain(guess.block, bounds.stated, lastColumnOf(guess.block));
    this.main = stated ? this.draft(guess.block, stated) : guess;
    this.drafts[this.drafts.indexOf(guess)] = this.main;
    this.named = named;
  }

  /** Settles the main table and those below it. Its amounts take the slots from `firstSlot` on. */
  settle(setting: SheetSetting, firstSlot: number, hasRecords: boolean, report: Report): Table {
    this.settled = { setting, report };
    const place = this.drafts.indexOf(this.main);
    const { header, columns } = this.context.options;
    if (header === undefined && !columns?.length && !this.main.stated)
      for (const draft of this.drafts.slice(0, place))
        if (hasAmounts(draft) && namesItsAmounts(draft))
          report({ kind: 'other-table', row: draft.block.header.namingRow });
    const main = new TableBuilder(
      this.main,
      chooseMainColumns(this.main, this.named, firstSlot),
      setting,
      report,
    );
    main.table.hasRecords = hasRecords;
    const later = this.drafts.slice(place + 1);
    this.add(main, this.main.block, this.isWhole || later.length > 0);
    this.addLater(later, this.isWhole);
    return main.table;
  }

  /** Takes the rows that follow the sample, some at a time. */
  readOn(rows: readonly Row[], isEnd: boolean): void {
    const [open, ...later] = this.cut(rows, isEnd);
    this.open?.addRows(open as Block, isEnd || later.length > 0);
    this.addLater(
      later.map((block) => this.draft(block)),
      isEnd,
    );
  }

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
    const { options, statement } = this.context;
    this.tableColumns += block.header.headings.size;
    if (this.tableColumns > MAX_TABLE_COLUMNS)
      throw fault('too-large', 'The sheet has tens of thousands of different tables. Split it.');
    const stated = given ?? statement.match(block, this.bounds.stated, lastColumnOf(block));
    const isUnitGiven = (options.unit ?? 'rupee') !== 'rupee';
    return draftTable(block, stated, { isUnitGiven, isBeside: this.bounds.left > 0 });
  }

  /** The table of the `header` option, or else the topmost of the layout, or else the likeliest that has the named columns. */
  private chooseMain(): [main: Draft, named: number[]] {
    const { header: row, columns: names = [] } = this.context.options;
    const picked =
      row === undefined
        ? this.drafts.find(({ stated }) => stated)
        : this.drafts.find((draft) => hasRow(draft, row));
    if (row && !picked)
      throw sheetError('no-column', `Row ${row} is empty, and cannot be the header.`, { option: 'header' });
    const main = picked ?? findMainTable(this.drafts);
    let failure: unknown;
    for (const draft of picked
      ? [picked]
      : [main, ...this.drafts.filter(({ block }) => block.header.top > 0)]) {
      try {
        const { block } = draft;
        return [
          draft,
          [...new Set(names.map((name) => findNamedColumn(name, block.header, lastColumnOf(block))))],
        ];
      } catch (error) {
        if (codeOf(error) !== 'no-column') throw error;
        failure ??= error;
      }
    }
    throw failure;
  }

  private addLater(drafts: readonly Draft[], isEnd: boolean): void {
    const [main] = this.strip.tables;
    if (!main || !this.settled) return;
    const { setting, report } = this.settled;
    for (const draft of drafts) {
      const columns = chooseLaterColumns(draft, main, this.named.length > 0);
      const isRepeat = isRepeatOf(draft.block.header, main.header);
      const amounts = columns.filter(({ role }) => role === 'amount');
      const goesOn = isRepeat && (main.amounts.length === 0 || amounts.length > 0);
      if (!goesOn) {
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
      builder.table.hasRecords = goesOn && main.hasRecords;
    }
  }

  private add(builder: TableBuilder, block: Block, isEnd: boolean): void {
    this.open = builder;
    this.strip.tables.push(builder.table);
    builder.addRows(block, isEnd);
  }
}

function hasRow({ block: { header } }: Draft, row: number): boolean {
  return header.top <= row && row <= header.bottom;
}

function lastColumnOf({ header, rows }: Block): number {
  return rows.reduce(
    (last, { cells }) => Math.max(last, cells.at(-1)?.column ?? 0),
    Math.max(0, ...header.headings.keys()),
  );
}
