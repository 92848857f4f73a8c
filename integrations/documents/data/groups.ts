import { fault, quote } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import type { MergeNotes } from '../merge-notes.js';
import { CellValue, describeRow } from './cell-value.js';
import { foldedText, isMissing, isZero } from './compare.js';
import type { Context } from './context.js';
import type { SheetRow } from './sheet-row.js';

type Group = readonly [SheetRow, ...SheetRow[]];

/**
 * A register often gives an invoice's number, date and customer on its first line alone. A line without the number
 * belongs to the invoice above. It takes over each column that every first line fills, and every later line leaves blank.
 */
export function fillDown(
  rows: readonly SheetRow[],
  column: string,
  columns: readonly string[],
  notes: MergeNotes,
): SheetRow[] {
  const firstLines = rows.filter(({ values }) => !isBlank(values[column]));
  const laterLines = rows.filter(({ values }) => isBlank(values[column]));
  const mayBeForgotten = laterLines.length > 0 && repeatsItsValues(rows, column);
  if (mayBeForgotten)
    notes.report({ kind: 'joins-group-above', column, rows: laterLines.map(({ place }) => place) });
  const onFirstLines = mayBeForgotten
    ? [column]
    : columns.filter((name) => laterLines.every(({ values }) => isBlank(values[name])));
  const statedOnce = onFirstLines.filter((name) => firstLines.every(({ values }) => !isBlank(values[name])));

  let first: SheetRow | undefined;
  return rows.map((row) => {
    if (!isBlank(row.values[column])) return (first = row);
    if (!first || first.place.sheet !== row.place.sheet)
      throw fault(
        'no-rows',
        `${quote(column)} is blank in ${describeRow(row.place)}, and no group stands above it.`,
      );
    const above = first.values;
    const taken = (names: readonly string[]): SheetRow['values'] => ({
      ...row.values,
      ...Object.fromEntries(names.map((name) => [name, above[name] ?? ''])),
    });
    return { ...row, whole: taken(statedOnce), perhaps: taken(onFirstLines) };
  });
}

/** Where a sheet names the customer on every line, a blank may be a name that was forgotten. */
function repeatsItsValues(rows: readonly SheetRow[], column: string): boolean {
  const texts = rows.map(({ values }) => foldedText(values[column]));
  return texts.some((text, index) => text !== '' && text === texts[index - 1]);
}

export function keyOfGroup({ whole }: SheetRow, column: string): string {
  return foldedText(whole[column]);
}

/** One document for each value that the column shows, in the order of the sheet. */
export function groupRows(rows: readonly SheetRow[], column: string, columns: readonly string[]): Context[] {
  return groupBy(rows, (row) => keyOfGroup(row, column)).map((group) => {
    const [{ whole, place }] = group;
    const shared = columns.map(
      (name) => [name, name === column ? whole[name] : sharedValue(group, name)] as const,
    );
    return {
      data: { ...Object.fromEntries(shared), rows: group.map(({ values }) => values) },
      place: `the group ${quote(String(whole[column]))} from ${describeRow(place)}`,
    };
  });
}

/** The value on which the rows agree. A blank cell agrees with any other. */
function sharedValue(group: Group, name: string): string | CellValue {
  const [{ place }] = group;
  const values = group.map(({ whole, perhaps = whole }) => perhaps[name] ?? '');
  const [first = values[0] ?? '', ...others] = values.filter((value) => !isBlank(value));
  const isInAmountColumn = first instanceof CellValue && first.isInAmountColumn;
  if (others.some((other) => contentOf(other) !== contentOf(first)))
    return new CellValue(name, place, { shown: '', text: '', held: '', isInAmountColumn, doubt: 'differs' });
  // Two months' rent agree too, and are owed twice. A line that took the amount over has the very same cell.
  const isRepeated =
    isInAmountColumn && others.some((other) => other !== first) && !isMissing(first) && !isZero(first);
  return isRepeated ? first.withDoubt('repeated') : first;
}

/** Two figures may show the same and be different amounts. Two days that both show as "Apr-26" are one month. */
function contentOf(value: string | CellValue): string {
  return foldedText(value instanceof CellValue && !value.isDate ? (value.amount ?? value.text) : value);
}

function isBlank(value: string | CellValue | undefined): boolean {
  return (value instanceof CellValue ? value.text : (value ?? '')) === '';
}
