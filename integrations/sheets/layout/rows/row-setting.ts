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
import { rowLookUp, type StatedBlock } from '../stated/stated-tables.js';
import type { AmountColumn } from '../table.js';
import { type EntryShape, findEntryShape } from './entry-shape.js';

/** What is known of a table when its rows are judged. */
export interface RowSetting {
  /** The indexes of the money columns. */
  money: readonly number[];
  /** For each money column, whether a total row has its sum. It does not for a price or a running balance. */
  isSummed: readonly boolean[];
  /** The largest unit of the amount columns, as a power of ten. */
  power: number;
  /** Whether the `unit` option gives that unit. */
  isUnitGiven: boolean;
  /** The money column with a heading such as "Rate". */
  rateColumn: number | undefined;
  /** The column that gives each row's unit. */
  unitColumn: number | undefined;
  shape: EntryShape;
  /** Whether the rows are the lines of a financial statement. */
  isAccounts: boolean;
  relations: readonly Relation[];
  /** Returns what the user's layout states about a row. */
  statedRow: (row: number) => RowLayout | undefined;
}

/** What has been found of a table so far. */
export interface Findings {
  block: Block;
  stated: StatedBlock | undefined;
  columns: JudgedColumn[];
  relations: Relation[];
  /** Its entries among the rows that it was drafted from. */
  entries: Row[];
}

/**
 * `amounts` are the settled amount columns, and are empty while the table is being drafted. They count as
 * money even if the user chose them against the evidence.
 */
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
    isSummed: money.map((column) => isAddedUp(column, relations)),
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

/** Whether a total row has the column's sum. */
function isAddedUp({ index, name, cells }: JudgedColumn, relations: readonly Relation[]): boolean {
  const isRunning = relations.some(({ kind, result }) => kind === 'balance' && result.column === index);
  return (
    !isRunning &&
    !isRateOf(relations, index) &&
    !mentions(name, UNADDED_WORDS) &&
    cells.firstWithUnit === undefined
  );
}

/** Whether the column is the rate in a relation "quantity × rate = amount". */
export function isRateOf(relations: readonly Relation[], index: number): boolean {
  return relations.some(
    (relation) =>
      relation.kind === 'product' && !relation.isPercentage && columnsOf(relation).at(-1) === index,
  );
}
