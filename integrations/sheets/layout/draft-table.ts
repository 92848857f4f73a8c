// The search for one table's layout. Columns and rows each depend on the other, so a first reading of the columns
// finds the entries, and the entries, with their arithmetic, then judge the columns afresh.
import type { Row } from '../read/cells/sheet.js';
import { describeColumns, type Setting } from './columns/candidates.js';
import { type JudgedColumn, judgeColumns, proveColumns } from './columns/judge-columns.js';
import type { Block } from './headers/cut-blocks.js';
import { hasFigures } from './headers/row-shapes.js';
import { RowJudge } from './rows/judge-rows.js';
import { type Findings, makeRowSetting } from './rows/row-setting.js';
import type { StatedBlock } from './stated/statement.js';

/** A table as the evidence has it, before the user's choice of columns and before its place among the others. */
export interface Draft extends Findings {
  isDated: boolean;
}

export function draftTable(block: Block, stated: StatedBlock | undefined, setting: Setting): Draft {
  const body = block.rows.filter(({ number }) => !block.headerRows.has(number));
  const withFigures = body.filter(hasFigures);
  const firstColumns = judgeColumns(describeColumns(block, withFigures, [], setting));
  const first = { block, stated, columns: firstColumns, relations: [], entries: withFigures };
  const rowSetting = makeRowSetting(first, [], setting.isUnitGiven);
  const verdicts = new RowJudge(rowSetting).judge(block, true);

  const isEntry = ({ number }: Row): boolean => (verdicts.get(number)?.role ?? 'entry') === 'entry';
  const entries = body.filter(isEntry);
  const totals = body.filter(({ number }) => verdicts.get(number)?.role === 'total');
  const restarts = new Set(block.rows.slice(1).filter((_, before) => !isEntry(block.rows[before] as Row)));
  // A summary may be all totals, and is then judged by those.
  const candidates = describeColumns(block, entries.some(hasFigures) ? entries : body, totals, setting);
  const relations = proveColumns(candidates, { entries, restarts });
  return {
    block,
    stated,
    columns: judgeColumns(candidates),
    relations,
    entries,
    isDated: rowSetting.shape.isDated,
  };
}

export function moneyIn({ columns }: Draft): JudgedColumn[] {
  return columns.filter(({ isMoney }) => isMoney);
}

export function hasAmounts(draft: Draft): boolean {
  return moneyIn(draft).some(({ cells }) => cells.amounts > 0);
}
