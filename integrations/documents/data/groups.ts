// Makes one document of each group of rows. Its data has the rows as `rows`, and under each column's name the value
// that the rows share.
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

/** Makes one document for each distinct value of `column`, in the order of the sheet. */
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

/**
 * Finds the amount columns that belong to a whole group, as an invoice total repeated on each line does. Such a column
 * is constant within every group, while some other amount column varies.
 */
function findGroupTotals(groups: readonly Group[], columns: readonly string[]): string[] {
  const amountColumns = columns.filter((name) => isInAmountColumn(groups[0]?.[0].values[name]));
  const constant = amountColumns.filter((name) => groups.every((group) => agree(filledIn(group, name))));
  return constant.length < amountColumns.length ? constant : [];
}

/**
 * The value that a group's rows share in a column, ignoring blank cells. If they differ, it is an empty value with a
 * doubt.
 */
function sharedValue(group: Group, name: string, isGroupTotal: boolean): string | CellValue {
  const [{ place, whole, perhaps = whole }] = group;
  const values = filledIn(group, name);
  // A condition may have left out the first line, which alone had the value.
  const first = values[0] ?? perhaps[name] ?? '';
  if (!agree(values)) {
    const facts = { shown: '', text: '', held: '', isInAmountColumn: isInAmountColumn(first) };
    return new CellValue(name, place, { ...facts, doubt: 'differs' });
  }
  if (!isInAmountColumn(first) || first.doubt || isGroupTotal) return first;

  // Equal amounts on several rows may each be owed, as two months' rent is.
  const isRepeated = values.length > 1 && !isMissing(first) && !isZero(first);
  return isRepeated ? first.withDoubt('repeated') : first;
}

/** The values of a column in a group, without the blank ones. */
function filledIn(group: Group, name: string): (string | CellValue)[] {
  return group.map(({ values }) => values[name] ?? '').filter((value) => !isBlank(value));
}

function agree(values: readonly (string | CellValue)[]): boolean {
  return new Set(values.map(contentOf)).size <= 1;
}

function isInAmountColumn(value: unknown): value is CellValue & { isInAmountColumn: true } {
  return value instanceof CellValue && value.isInAmountColumn;
}

/**
 * The text by which cells are compared. A number goes by its exact value, since two different amounts may be displayed
 * alike. A date goes by what is displayed, since two days that both show as "Apr-26" mean one month.
 */
function contentOf(value: string | CellValue): string {
  const isExact = value instanceof CellValue && value.dateCode === undefined;
  return foldedText(isExact ? (value.amount ?? value.text) : value);
}
