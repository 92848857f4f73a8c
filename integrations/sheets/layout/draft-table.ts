// The search for one table's layout. Columns and rows each depend on the other, so a first reading of the columns
// finds the entries, and the entries, with their arithmetic, then judge the columns afresh.
import type { Row } from '../read/cells/sheet.js';
import { columnsOf, type Relation } from './checks/check.js';
import { describeColumns, listsAccounts, type Setting } from './columns/candidates.js';
import { findUnitColumn } from './columns/companions.js';
import { type JudgedColumn, judgeColumns, proveColumns } from './columns/judge-columns.js';
import type { Block } from './headers/cut-blocks.js';
import { UNADDED_WORDS } from './headers/header-words.js';
import { mentions } from './headers/mentions.js';
import { hasFigures } from './headers/row-shapes.js';
import { findEntryShape } from './rows/entry-shape.js';
import { RowJudge, type RowSetting } from './rows/judge-rows.js';
import { rowLookUp, type StatedBlock } from './stated/statement.js';

/** A table as the evidence has it, before the user's choice of columns and before its place among the others. */
export interface Draft {
  block: Block;
  stated: StatedBlock | undefined;
  columns: JudgedColumn[];
  relations: Relation[];
  /** Its entries among the first rows. */
  entries: Row[];
  isDated: boolean;
}

export function draftTable(block: Block, stated: StatedBlock | undefined, setting: Setting): Draft {
  const body = block.rows.filter(({ number }) => !block.headerRows.has(number));
  const withFigures = body.filter(hasFigures);
  const firstColumns = judgeColumns(describeColumns(block, withFigures, [], setting));
  const first = { block, stated, columns: firstColumns, relations: [], entries: withFigures };
  const rowSetting = settingFor(first, [], setting.isUnitGiven);
  const verdicts = new RowJudge(rowSetting).judge(block, true);

  const isEntry = ({ number }: Row): boolean => (verdicts.get(number)?.role ?? 'entry') === 'entry';
  const entries = body.filter(isEntry);
  const totals = body.filter(({ number }) => verdicts.get(number)?.role === 'total');
  const restarts = new Set(
    block.rows.filter((_, place) => !isEntry(block.rows[place - 1] ?? { number: 0, cells: [] })),
  );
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

/** What the rows of a table are judged by. `chosen` are the columns that the user has made amounts. */
export function settingFor(
  { block, stated, columns, relations, entries }: Omit<Draft, 'isDated'>,
  chosen: readonly number[],
  isUnitGiven: boolean,
  power = 0,
): RowSetting {
  const money = columns.filter(({ isMoney, index }) => isMoney || chosen.includes(index));
  const indexes = money.map(({ index }) => index);
  const withFigures = entries.filter(hasFigures);
  return {
    money: indexes,
    isAdded: money.map((column) => isAddedUp(column, relations)),
    firstAmount: indexes[0] ?? Infinity,
    power,
    isScaled: power > 0,
    isUnitGiven,
    unitColumn: findUnitColumn(columns, entries),
    rateColumn: money.find(({ kind }) => kind === 'rate')?.index,
    shape: findEntryShape(withFigures.length > 0 ? withFigures : block.rows, new Set(indexes)),
    isAccounts: listsAccounts(entries),
    relations,
    statedRow: rowLookUp(stated?.table ?? {}),
  };
}

/** Whether a total row has its sum, as it has not for a price or a running balance. */
function isAddedUp({ index, name, cells }: JudgedColumn, relations: readonly Relation[]): boolean {
  const isRunning = relations.some(({ kind, result }) => kind === 'balance' && result.column === index);
  const isRate = relations.some(
    (relation) => relation.kind === 'product' && !relation.isPercentage && columnsOf(relation)[2] === index,
  );
  return !isRunning && !isRate && !mentions(name, UNADDED_WORDS) && cells.unit === undefined;
}

export function moneyIn({ columns }: Draft): JudgedColumn[] {
  return columns.filter(({ isMoney }) => isMoney);
}

export function hasAmounts(draft: Draft): boolean {
  return moneyIn(draft).some(({ cells }) => cells.amounts > 0);
}
