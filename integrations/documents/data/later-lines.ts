// A register often gives an invoice's date and customer, and even its number, only on the invoice's first line. This
// file copies such values to the later lines, so that conditions and grouping see them.
import { fault, quote } from '../../../src/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { describeRow } from './cell-value.js';
import { foldedText } from './compare.js';
import { isBlank, type RowValues, type SheetRow } from './sheet-row.js';

/**
 * Sets `whole` and `perhaps` on each later line of a group. `column` is the column to group by.
 *
 * Only the columns that are blank on every later line are copied. If such a column is filled on every first line, it
 * describes the whole group, and goes into `whole`. Otherwise it may describe the first line alone, and goes only into
 * `perhaps`.
 */
export function fillLaterLines(
  rows: readonly SheetRow[],
  column: string,
  columns: readonly string[],
  notes: MergeNotes,
): SheetRow[] {
  const firstLineOf = findFirstLines(rows, column);
  const laterLines = [...firstLineOf.keys()];
  const firstLines = rows.filter((row) => !firstLineOf.has(row));
  const neverOnLaterLines = columns.filter((name) => laterLines.every(({ values }) => isBlank(values[name])));
  const onEveryFirstLine = neverOnLaterLines.filter((name) =>
    firstLines.every(({ values }) => !isBlank(values[name])),
  );

  const nameless = laterLines.filter(({ values }) => isBlank(values[column]));
  // If the sheet repeats the group's name elsewhere, and no other column is left blank with it, a blank name may be a
  // mistake.
  const keys = rows.map(({ values }) => foldedText(values[column])).filter((key) => key !== '');
  const isNameRepeated = new Set(keys).size < keys.length;
  if (nameless.length > 0 && isNameRepeated && onEveryFirstLine.every((name) => name === column))
    notes.report({ kind: 'joins-group-above', column, rows: nameless.map(({ place }) => place) });

  return rows.map((row) => {
    const first = firstLineOf.get(row);
    if (!first) return row;
    const copyingFromFirst = (names: readonly string[]): RowValues => ({
      ...row.values,
      ...Object.fromEntries([column, ...names].map((name) => [name, first.values[name] ?? ''])),
    });
    return {
      ...row,
      whole: copyingFromFirst(onEveryFirstLine),
      perhaps: copyingFromFirst(neverOnLaterLines),
    };
  });
}

/**
 * Maps each later line to the first line of its group. A later line has `column` blank, or the same as that first line.
 */
function findFirstLines(rows: readonly SheetRow[], column: string): Map<SheetRow, SheetRow> {
  const firstLineOf = new Map<SheetRow, SheetRow>();
  let first: SheetRow | undefined;
  for (const row of rows) {
    if (first?.place.sheet !== row.place.sheet) first = undefined;
    const key = foldedText(row.values[column]);
    if (first && (key === '' || key === foldedText(first.values[column]))) firstLineOf.set(row, first);
    else if (key !== '') first = row;
    else
      throw fault(
        'no-rows',
        `${quote(column)} is blank in ${describeRow(row.place)}, and no group stands above it.`,
      );
  }
  return firstLineOf;
}
