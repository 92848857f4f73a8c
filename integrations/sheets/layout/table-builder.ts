import { quote } from '../../../src/errors.js';
import type { Report } from '../notes.js';
import { labelOf, type Row } from '../read/cells/sheet.js';
import { toChecked } from './checks/checked.js';
import type { ChosenColumn } from './columns/choose-columns.js';
import { LateCells } from './columns/late-cells.js';
import { reportColumns } from './columns/report-columns.js';
import { settleAmounts, type SheetSetting } from './columns/settle-amounts.js';
import type { Draft } from './draft-table.js';
import type { Block } from './headers/cut-blocks.js';
import { labelsIn } from './headers/row-shapes.js';
import { RowJudge } from './rows/judge-rows.js';
import { makeRowSetting } from './rows/row-setting.js';
import type { Verdict } from './rows/verdict.js';
import type { Column, RowRange, Table } from './table.js';

/** The number of fields in a line of text is measured on this many entries. */
const ROWS_TO_MEASURE = 40;

/**
 * Turns a draft into a `Table`. The constructor settles the columns, and `addRows` then gives the rows their
 * roles as they arrive. Both report what they guess and what they doubt.
 */
export class TableBuilder {
  readonly table: Table;
  private readonly judge: RowJudge;
  private readonly lateCells: LateCells;
  /** Whether the block stated a unit when its columns were settled. */
  private readonly hadUnit: boolean;
  /** How many breaks of each check have been reported. */
  private readonly reportedBreaks = new Map<string, number>();
  /** The range that the next row may extend. A plain entry ends it. */
  private openRange: RowRange | undefined;

  constructor(
    draft: Draft,
    columns: readonly ChosenColumn[],
    setting: SheetSetting,
    private readonly report: Report,
  ) {
    const { header, units } = draft.block;
    const amounts = settleAmounts(draft, columns, setting, report);
    this.judge = new RowJudge(makeRowSetting(draft, amounts, setting.unit !== undefined));
    this.table = {
      firstRow: header.top || 1,
      lastRow: header.bottom,
      lastEntry: header.bottom,
      header,
      columns: columns.map(toColumn),
      amounts,
      rows: [],
      entries: 0,
      statedEntries: this.judge.statedEntries,
      checks: [],
      relations: draft.relations,
      totals: this.judge.totals,
      unitSource: units[0]?.source,
      hasRecords: false,
      isStated: draft.stated !== undefined,
      fields: countFields(draft),
    };
    const appliesSides = setting.ledger === 'credit' || setting.ledger === 'debit';
    this.lateCells = new LateCells(columns, appliesSides, report);
    this.hadUnit = units.length > 0;
    reportColumns(columns, report);
  }

  /** `isEnd` says that the table has no more rows. */
  addRows(block: Block, isEnd: boolean): void {
    const { table, judge } = this;
    const verdicts = judge.judge(block, { isEnd });
    for (const row of block.rows) {
      const verdict = verdicts.get(row.number);
      const role = verdict?.role ?? 'entry';
      if (role !== 'other') table.lastRow = row.number;
      if (role === 'entry') table.lastEntry = row.number;
      if (verdict) {
        this.reportVerdict(row, verdict);
        this.addToRanges(row, verdict);
      } else {
        this.openRange = undefined;
        this.lateCells.check(row);
      }
    }

    table.entries = judge.entries;
    this.updateChecks();
    if (judge.groups.hasGroups && !isEnd) this.report({ kind: 'long-groups', row: table.firstRow });
    this.reportLateUnit(block);
  }

  /** Reports a unit that turns up only after the rows above it have been taken as rupees. */
  private reportLateUnit(block: Block): void {
    const [unit] = block.units;
    if (unit && !this.hadUnit && this.table.amounts.some(({ isUnitAssumed }) => isUnitAssumed)) {
      const problem = `Only below its figures does a long table say ${quote(unit.source)}`;
      this.report({ kind: 'undecided', problem, option: 'unit' });
    }
  }

  private reportVerdict(row: Row, { role, reason, isDoubtful, losesFigures }: Verdict): void {
    if (isDoubtful)
      this.report({ kind: 'row-unsure', row: row.number, role, source: labelOf(labelsIn(row)[0]), reason });
    else if (losesFigures) this.report({ kind: 'row-not-money', row: row.number, reason });
  }

  /**
   * Records a row in `table.rows`, by extending the last range if the row is like it and otherwise by
   * starting one.
   */
  private addToRanges(row: Row, verdict: Verdict): void {
    const { role, reason, power, skippedColumn, isHeader } = verdict;
    const isReadAsUsual = role === 'entry' && power === undefined && skippedColumn === undefined;
    if (isReadAsUsual) {
      this.openRange = undefined;
      return;
    }

    const range = { from: row.number, to: row.number, role, reason, power, skippedColumn, isHeader };
    if (this.openRange && isAlike(this.openRange, range)) {
      this.openRange.to = row.number;
      return;
    }

    this.openRange = range;
    this.table.rows.push(range);
    if (power !== undefined && !verdict.isStated)
      this.report({ kind: 'row-unit', row: row.number, power, source: verdict.source ?? '' });
  }

  /** Keeps the checks that an amount column takes part in, and reports their new breaks. */
  private updateChecks(): void {
    const { table } = this;
    const amounts = new Set(table.amounts.map(({ index }) => index));
    table.checks = this.judge.tallies
      .map((tally) => toChecked(tally, table.header))
      .filter(({ columns }) => columns.some(({ index }) => amounts.has(index)));
    for (const { kind, rule, columns, breaks } of table.checks) {
      const key = `${kind} ${columns.map(({ index }) => index).join()}`;
      for (const found of breaks.slice(this.reportedBreaks.get(key)))
        this.report({ kind: 'break', check: kind, rule, ...found });
      this.reportedBreaks.set(key, breaks.length);
    }
  }
}

function toColumn({ index, name, role, reason, cells, isChosen, isStated }: ChosenColumn): Column {
  return { index, name, role, reason, isStated, isUnknown: cells.isEmpty && !isChosen && role === 'other' };
}

/**
 * The number of fields in a complete line of a text file, or 0 for a table without a header. It may exceed
 * the header's own number, since every entry may end in a delimiter that the header lacks.
 */
function countFields({ block: { header }, entries }: Draft): number {
  const counts = entries.slice(0, ROWS_TO_MEASURE).map(({ fields = 0 }) => fields);
  const usual = counts.length > 1 ? Math.min(...counts) : 0;
  return header.fields === 0 ? 0 : Math.max(header.fields, usual);
}

function isAlike(range: RowRange, next: RowRange): boolean {
  const fields = ['role', 'reason', 'power', 'skippedColumn', 'isHeader'] as const;
  return fields.every((field) => range[field] === next[field]);
}
