// A register often gives an invoice's date and customer, and even its number, on its first line alone.
import { fault, quote } from '../../../src/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { describeRow } from './cell-value.js';
import { foldedText } from './compare.js';
import { isBlank, type RowValues, type SheetRow } from './sheet-row.js';

/** Gives each later line of a group what its first line states for all of them. */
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
  // Where the sheet gives a name again and again, and nothing else is left blank with it, a blank may be a slip.
  const keys = rows.map(({ values }) => foldedText(values[column])).filter((key) => key !== '');
  const isNameRepeated = new Set(keys).size < keys.length;
  if (nameless.length > 0 && isNameRepeated && onEveryFirstLine.every((name) => name === column))
    notes.report({ kind: 'joins-group-above', column, rows: nameless.map(({ place }) => place) });

  return rows.map((row) => {
    const first = firstLineOf.get(row);
    if (!first) return row;
    const taking = (names: readonly string[]): RowValues => ({
      ...row.values,
      ...Object.fromEntries([column, ...names].map((name) => [name, first.values[name] ?? ''])),
    });
    return { ...row, whole: taking(onEveryFirstLine), perhaps: taking(neverOnLaterLines) };
  });
}

/** A later line leaves the column blank, or has the value of the line above. */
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
