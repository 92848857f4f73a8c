// Makes the first complete guess at one table. Which columns are money depends on which rows are entries, and
// the other way round, so it takes three steps:
// 1. Judge the columns roughly, from all the rows that have figures.
// 2. Use those columns to tell the entries from totals and other rows.
// 3. Search the entries for arithmetic, and judge the columns again with that evidence.
import type { Row } from '../read/cells/sheet.js';
import { describeColumns, type ColumnSetting } from './columns/candidates.js';
import { type JudgedColumn, judgeColumns, findColumnRelations } from './columns/judge-columns.js';
import type { Block } from './headers/cut-blocks.js';
import { hasFigures } from './headers/row-shapes.js';
import { RowJudge } from './rows/judge-rows.js';
import { type Findings, makeRowSetting } from './rows/row-setting.js';
import type { StatedBlock } from './stated/stated-tables.js';

/**
 * A table as the evidence alone shows it. The user's choice of columns has not been applied, and it is not
 * yet known whether it is the main table. `TableBuilder` turns a draft into a `Table`.
 */
export interface Draft extends Findings {
  /** Whether its entries have a column of dates. */
  isDated: boolean;
}

export function draftTable(block: Block, stated: StatedBlock | undefined, setting: ColumnSetting): Draft {
  const body = block.rows.filter(({ number }) => !block.headerRows.has(number));
  const withFigures = body.filter(hasFigures);

  const firstColumns = judgeColumns(describeColumns(block, withFigures, [], setting));

  const firstFindings = { block, stated, columns: firstColumns, relations: [], entries: withFigures };
  const rowSetting = makeRowSetting(firstFindings, [], setting.isUnitGiven);
  const verdicts = new RowJudge(rowSetting).judge(block, { isEnd: true });

  const isEntry = ({ number }: Row): boolean => (verdicts.get(number)?.role ?? 'entry') === 'entry';
  const entries = body.filter(isEntry);
  const totals = body.filter(({ number }) => verdicts.get(number)?.role === 'total');
  // A row that follows a total or a heading may be the first of another account.
  const restarts = new Set(
    block.rows.slice(1).filter((_, previous) => !isEntry(block.rows[previous] as Row)),
  );

  // A summary may consist only of totals. Its columns are then judged by all of its rows.
  const rowsToJudge = entries.some(hasFigures) ? entries : body;
  const candidates = describeColumns(block, rowsToJudge, totals, setting);
  const relations = findColumnRelations(candidates, { entries, restarts });
  return {
    block,
    stated,
    columns: judgeColumns(candidates),
    relations,
    entries,
    isDated: rowSetting.shape.isDated,
  };
}

export function moneyColumnsOf({ columns }: Draft): JudgedColumn[] {
  return columns.filter(({ isMoney }) => isMoney);
}

/** Whether a money column has at least one amount. A blank form has money columns, but no amounts. */
export function hasAmounts(draft: Draft): boolean {
  return moneyColumnsOf(draft).some(({ cells }) => cells.amounts > 0);
}
