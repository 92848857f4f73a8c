import type { Row } from '../../read/cells/sheet.js';
import { columnsOf, type Relation } from '../checks/check.js';
import { listsAccounts } from '../columns/candidates.js';
import { findUnitColumn } from '../columns/companions.js';
import type { JudgedColumn } from '../columns/judge-columns.js';
import type { Block } from '../headers/cut-blocks.js';
import { UNADDED_WORDS } from '../headers/header-words.js';
import { mentions } from '../headers/mentions.js';
import { hasFigures } from '../headers/row-shapes.js';
import type { RowLayout } from '../layout.js';
import { rowLookUp, type StatedBlock } from '../stated/statement.js';
import type { AmountColumn } from '../table.js';
import { type EntryShape, findEntryShape } from './entry-shape.js';

/** What is known of a table when its rows are judged. */
export interface RowSetting {
  /** The columns of money, and for each whether its total is its sum. */
  money: readonly number[];
  isAdded: readonly boolean[];
  /** The power of ten that they count, and whether it is the `unit` option that says so. */
  power: number;
  isUnitGiven: boolean;
  /** The column that is headed "Rate", and the one that gives each row's unit. */
  rateColumn: number | undefined;
  unitColumn: number | undefined;
  shape: EntryShape;
  /** Whether the rows are the lines of a statement of accounts. */
  isAccounts: boolean;
  relations: readonly Relation[];
  statedRow: (row: number) => RowLayout | undefined;
}

/** What has been found of a table so far. */
export interface Findings {
  block: Block;
  stated: StatedBlock | undefined;
  columns: JudgedColumn[];
  relations: Relation[];
  /** Its entries among the first rows. */
  entries: Row[];
}

/** `amounts` are the columns that will be read, once they are settled. The user may have chosen some that are no money. */
export function makeRowSetting(
  { block, stated, columns, relations, entries }: Findings,
  amounts: readonly AmountColumn[],
  isUnitGiven: boolean,
): RowSetting {
  const chosen = new Set(amounts.map(({ index }) => index));
  const money = columns.filter(({ isMoney, index }) => isMoney || chosen.has(index));
  const indexes = money.map(({ index }) => index);
  const withFigures = entries.filter(hasFigures);
  const powers = amounts.map(({ power }) => power);
  return {
    money: indexes,
    isAdded: money.map((column) => isAddedUp(column, relations)),
    power: powers.length > 0 ? Math.max(...powers) : 0,
    isUnitGiven,
    rateColumn: money.find(({ kind }) => kind === 'rate')?.index,
    unitColumn: findUnitColumn(columns, entries),
    shape: findEntryShape(withFigures.length > 0 ? withFigures : block.rows, new Set(indexes)),
    isAccounts: listsAccounts(entries),
    relations,
    statedRow: rowLookUp(stated?.table ?? {}),
  };
}

/** Whether a total row has its sum, as it has not for a price or a running balance. */
function isAddedUp({ index, name, cells }: JudgedColumn, relations: readonly Relation[]): boolean {
  const isRunning = relations.some(({ kind, result }) => kind === 'balance' && result.column === index);
  return (
    !isRunning && !isRateOf(relations, index) && !mentions(name, UNADDED_WORDS) && cells.unit === undefined
  );
}

/** Whether a quantity times this column gives an amount. */
export function isRateOf(relations: readonly Relation[], index: number): boolean {
  return relations.some(
    (relation) =>
      relation.kind === 'product' && !relation.isPercentage && columnsOf(relation).at(-1) === index,
  );
}
