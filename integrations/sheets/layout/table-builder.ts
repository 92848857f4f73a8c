import { type NamedColumn, type Report, toNamed } from '../notes.js';
import { columnLetters } from '../read/cells/address.js';
import { labelOf } from '../read/cells/sheet.js';
import { type CheckedRelation, toChecked } from './checks/checked.js';
import type { ChosenColumn } from './columns/choose-columns.js';
import { settleAmounts, type SheetSetting } from './columns/settle-amounts.js';
import { type Draft, settingFor } from './draft-table.js';
import type { Block } from './headers/cut-blocks.js';
import { isFigure, labelsIn } from './headers/row-shapes.js';
import { RowJudge } from './rows/judge-rows.js';
import type { Verdict } from './rows/verdict.js';
import type { RowRange, Table } from './table.js';

/** The width of a line of text goes by this many entries. */
const ROWS_TO_MEASURE = 40;

/** Makes a table of a draft, and adds the roles of its rows as they come. It reports what it guesses and doubts. */
export class TableBuilder {
  readonly table: Table;
  private readonly judge: RowJudge;
  /** For each column, whether it was judged by its cells. */
  private readonly isJudged: boolean[] = [];
  /** How many units the block stated when its columns were settled, where a further one would matter. */
  private readonly unitsSeen: number;
  /** How many breaks of each relation have been reported. */
  private readonly toldBreaks = new Map<object, number>();
  /** The range that the next row may join, since no plain entry has come between. */
  private open: RowRange | undefined;

  constructor(
    draft: Draft,
    columns: readonly ChosenColumn[],
    setting: SheetSetting,
    private readonly report: Report,
  ) {
    const { header, units } = draft.block;
    const amounts = settleAmounts(draft, columns, setting, report);
    const widths = draft.entries.slice(0, ROWS_TO_MEASURE).map(({ fields = 0 }) => fields);
    this.table = {
      firstRow: header.top || 1,
      header,
      columns: columns.map(({ index, name, role, reason, cells, isChosen }) => ({
        index,
        name,
        role,
        reason,
        isUnknown: cells.isEmpty && !isChosen && role === 'other',
      })),
      amounts,
      rows: [],
      entries: 0,
      hasRecords: false,
      isStated: draft.stated !== undefined,
      fields: header.fields && Math.max(header.fields, widths.length > 1 ? Math.min(...widths) : 0),
    };
    const isUnitGiven = amounts.some(({ source }) => source === '');
    const power = Math.max(...amounts.map((column) => column.power), amounts.length > 0 ? -Infinity : 0);
    this.judge = new RowJudge(
      settingFor(
        draft,
        amounts.map(({ index }) => index),
        isUnitGiven,
        power,
      ),
    );
    this.unitsSeen = amounts.some(({ source }) => source === undefined) ? units.length : Infinity;
    for (const { index, cells, role, isChosen } of columns)
      this.isJudged[index] = !cells.isEmpty || role !== 'other' || isChosen;
    reportColumns(columns, report);
  }

  get checks(): CheckedRelation[] {
    const isRead = ({ columns }: CheckedRelation): boolean =>
      columns.some(({ index }) => this.table.amounts.some((amount) => amount.index === index));
    return this.judge.checker.tallies.map((tally) => toChecked(tally, this.table)).filter(isRead);
  }

  /** `isEnd` says that the table has no more rows. */
  addRows(block: Block, isEnd: boolean): void {
    const verdicts = this.judge.judge(block, isEnd);
    for (const row of block.rows) {
      const verdict = verdicts.get(row.number);
      if (verdict) this.addVerdict(row.number, verdict, labelOf(labelsIn(row)[0]));
      else {
        this.open = undefined;
        for (const cell of row.cells)
          if (!this.isJudged[cell.column] && isFigure(cell)) this.doubtLate(cell.column, row.number);
      }
    }
    this.table.entries = this.judge.entries;
    this.reportBreaks();
    const late = block.units[this.unitsSeen];
    if (late && isEnd)
      this.report({
        kind: 'undecided',
        problem: `Only below its figures does a long table say "${late.source}"`,
        option: 'unit',
      });
  }

  private addVerdict(row: number, verdict: Verdict, source: string): void {
    const { role, reason, power, skippedColumn, isHeader, losesFigures, isDoubtful, isStated } = verdict;
    if (isDoubtful) this.report({ kind: 'row-unsure', row, role, source, reason });
    else if (losesFigures) this.report({ kind: 'row-not-money', row, reason });
    else if (power !== undefined && !isStated) this.report({ kind: 'row-unit', row, power, source });
    const range = { from: row, to: row, role, reason, power, skippedColumn, isHeader };
    if (role === 'entry' && power === undefined && skippedColumn === undefined) this.open = undefined;
    else if (this.open && isAlike(this.open, range)) this.open.to = row;
    else this.table.rows.push((this.open = range));
  }

  private doubtLate(index: number, row: number): void {
    const column = this.table.columns.find((one) => one.index === index);
    this.isJudged[index] = true;
    this.report({
      kind: 'late-figures',
      columns: [{ index, name: column?.name ?? `Column ${columnLetters(index)}` }],
      row,
    });
  }

  private reportBreaks(): void {
    const { tallies } = this.judge.checker;
    if (tallies.every(({ breaks }) => breaks.length === (this.toldBreaks.get(breaks) ?? 0))) return;
    for (const check of this.checks) {
      for (const found of check.breaks.slice(this.toldBreaks.get(check.breaks)))
        this.report({ kind: 'break', check: check.kind, rule: check.rule, ...found });
      this.toldBreaks.set(check.breaks, check.breaks.length);
    }
  }
}

function isAlike(range: RowRange, next: RowRange): boolean {
  const fields = ['role', 'reason', 'power', 'skippedColumn', 'isHeader'] as const;
  return fields.every((field) => range[field] === next[field]);
}

/** Names each column in doubt, and every column of numbers that is left out. */
function reportColumns(columns: readonly ChosenColumn[], report: Report): void {
  const isUnsure = ({ isDoubtful, isChosen, isMoney, role }: ChosenColumn): boolean =>
    isDoubtful && !isChosen && isMoney === (role === 'amount');
  for (const role of ['amount', 'other'] as const) {
    const unsure = columns.filter((column) => column.role === role && isUnsure(column));
    if (unsure.length > 0) report({ kind: 'columns-unsure', columns: unsure.map(toNamed), role });
  }
  const byReason = new Map<string, NamedColumn[]>();
  for (const column of columns) {
    if (column.role !== 'other' || column.isAdded || !column.cells.hasNumbers || isUnsure(column)) continue;
    byReason.set(column.reason, [...(byReason.get(column.reason) ?? []), toNamed(column)]);
  }
  for (const [reason, leftOut] of byReason) report({ kind: 'columns-left-out', columns: leftOut, reason });
}
