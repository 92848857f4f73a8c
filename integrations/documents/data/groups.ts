import { quote } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { CellValue, describeRow } from './cell-value.js';
import { foldedText, isMissing, isZero } from './compare.js';
import type { Context } from './context.js';
import { isBlank, type SheetRow } from './sheet-row.js';

type Group = readonly [SheetRow, ...SheetRow[]];

export function keyOfGroup({ whole }: SheetRow, column: string): string {
  return foldedText(whole[column]);
}

/** One document for each value that the column shows, in the order of the sheet. */
export function groupRows(rows: readonly SheetRow[], column: string, columns: readonly string[]): Context[] {
  const groups = groupBy(rows, (row) => keyOfGroup(row, column));
  const totals = findGroupTotals(groups, columns);
  return groups.map((group) => {
    const [{ whole, place }] = group;
    const valueOf = (name: string): unknown =>
      name === column ? whole[name] : sharedValue(group, name, totals.includes(name));
    const shared = Object.fromEntries(columns.map((name) => [name, valueOf(name)]));
    return {
      data: { ...shared, rows: group.map(({ values }) => values) },
      place: `the group ${quote(String(whole[column]))} from ${describeRow(place)}`,
    };
  });
}

/** An amount that is the same all through every group, while the lines' other amounts differ, is the group's own. */
function findGroupTotals(groups: readonly Group[], columns: readonly string[]): string[] {
  const amountColumns = columns.filter((name) => isInAmountColumn(groups[0]?.[0].values[name]));
  const steady = amountColumns.filter((name) => groups.every((group) => agree(filledIn(group, name))));
  return steady.length < amountColumns.length ? steady : [];
}

/** The value on which the rows agree. A blank cell agrees with any other. */
function sharedValue(group: Group, name: string, isGroupTotal: boolean): string | CellValue {
  const [{ place, whole, perhaps = whole }] = group;
  const values = filledIn(group, name);
  // A condition may have left out the first line, which alone had the value.
  const [first = perhaps[name] ?? ''] = values;
  if (!agree(values)) {
    const facts = { shown: '', text: '', held: '', isInAmountColumn: isInAmountColumn(first) };
    return new CellValue(name, place, { ...facts, doubt: 'differs' });
  }
  if (!isInAmountColumn(first) || first.doubt || isGroupTotal) return first;
  // Two months' rent agree too, and are owed twice.
  return values.length > 1 && !isMissing(first) && !isZero(first) ? first.withDoubt('repeated') : first;
}

function filledIn(group: Group, name: string): (string | CellValue)[] {
  return group.map(({ values }) => values[name] ?? '').filter((value) => !isBlank(value));
}

function agree(values: readonly (string | CellValue)[]): boolean {
  return new Set(values.map(contentOf)).size <= 1;
}

function isInAmountColumn(value: unknown): value is CellValue & { isInAmountColumn: true } {
  return value instanceof CellValue && value.isInAmountColumn;
}

/** Two figures may show the same and be different amounts. Two days that both show as "Apr-26" are one month. */
function contentOf(value: string | CellValue): string {
  return foldedText(
    value instanceof CellValue && value.dateCode === undefined ? (value.amount ?? value.text) : value,
  );
}
