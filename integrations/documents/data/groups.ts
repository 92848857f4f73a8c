import { fault, quote } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { CellValue, describeRow } from './cell-value.js';
import { foldedText } from './compare.js';
import type { Context } from './context.js';
import type { SheetRow } from './sheet-row.js';

/**
 * A register often gives an invoice's number, date and customer on its first line alone. A line without the number
 * belongs to the invoice above, and takes over each column that all such lines leave blank.
 */
export function fillDown(rows: readonly SheetRow[], column: string, columns: readonly string[]): SheetRow[] {
  const laterLines = rows.filter(({ values }) => isBlank(values[column]));
  const statedOnce = columns.filter((name) => laterLines.every(({ values }) => isBlank(values[name])));
  let first: SheetRow | undefined;
  return rows.map((row) => {
    if (!isBlank(row.values[column])) {
      first = row;
      return row;
    }
    if (!first || first.place.sheet !== row.place.sheet)
      throw fault(
        'no-rows',
        `${quote(column)} is blank in ${describeRow(row.place)}, and no group stands above it.`,
      );
    const { values } = first;
    const taken = statedOnce.map((name) => [name, values[name] ?? ''] as const);
    return { ...row, whole: { ...row.values, ...Object.fromEntries(taken) } };
  });
}

/** One document for each value that the column shows, in the order of the sheet. */
export function groupRows(rows: readonly SheetRow[], column: string, columns: readonly string[]): Context[] {
  return groupBy(rows, ({ whole }) => foldedText(whole[column])).map((group) => {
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
function sharedValue(group: readonly [SheetRow, ...SheetRow[]], name: string): string | CellValue {
  const values = group.map(({ whole }) => whole[name] ?? '');
  const [first = values[0] ?? '', ...others] = values.filter((value) => !isBlank(value));
  if (others.every((other) => contentOf(other) === contentOf(first))) return first;
  return new CellValue(name, group[0].place, { shown: '', text: '', held: '', doubt: 'differs' });
}

/** Two cells may show the same and hold different amounts. */
function contentOf(value: string | CellValue): string {
  return foldedText(value instanceof CellValue ? (value.amount ?? value.text) : value);
}

function isBlank(value: string | CellValue | undefined): boolean {
  return (value instanceof CellValue ? value.text : (value ?? '')) === '';
}
