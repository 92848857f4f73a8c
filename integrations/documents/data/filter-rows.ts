// Keeps the rows that meet a condition, and warns where the user may not have meant to leave the others out.
import { quote } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { describeRow, type RowPlace } from './cell-value.js';
import { COMPARISONS, isMissing, isNegative } from './compare.js';
import type { Condition } from './condition.js';
import { numberIn } from './figures.js';
import { momentIn } from './moments.js';
import type { SheetRow } from './sheet-row.js';

/** `documentOf` gives the same value for rows that will share a document. */
export function filterRows(
  rows: readonly SheetRow[],
  condition: Condition,
  documentOf: (row: SheetRow) => unknown,
  notes: MergeNotes,
): SheetRow[] {
  const { written, column, comparison, wanted } = condition;
  function meets(values: SheetRow['values'], place: RowPlace): boolean {
    notes.noteComparison(values[column], wanted);
    try {
      return COMPARISONS[comparison](values[column], wanted);
    } catch (error) {
      throw locate(error, `The condition ${quote(written)}, with ${describeRow(place)}`);
    }
  }
  const kept = new Set(rows.filter(({ whole, place }) => meets(whole, place)));
  const dropped = rows.filter((row) => !kept.has(row));
  function report(kind: 'blank-dropped' | 'credit-dropped' | 'parted', which: readonly SheetRow[]): void {
    if (which.length > 0) notes.report({ kind, column, rows: which.map(({ place }) => place) });
  }

  if (comparison === 'eq' || comparison === 'ne') reportUnknownText(rows, condition, notes);
  else {
    const blanks = dropped.filter(({ whole }) => isMissing(whole[column]));
    report('blank-dropped', blanks);
  }

  // Dropping a credit from a document that is still made raises that document's total.
  const keptDocuments = new Set(Array.from(kept, documentOf));
  const credits = dropped.filter(
    (row) => isNegative(row.values[column]) && keptDocuments.has(documentOf(row)),
  );
  report('credit-dropped', credits);

  // These rows would have gone the other way if the value on their group's first line applied to them too.
  const parted = rows.filter((row) => row.perhaps && meets(row.perhaps, row.place) !== kept.has(row));
  report('parted', parted);
  return [...kept];
}

/** Warns of a text that no row has. With the typo in `Status != Payd`, customers who have paid would get a reminder. */
function reportUnknownText(
  rows: readonly SheetRow[],
  { column, wanted }: Condition,
  notes: MergeNotes,
): void {
  const isText = wanted !== '' && numberIn(wanted) === undefined && momentIn(wanted) === undefined;
  if (!isText || rows.some(({ whole }) => COMPARISONS.eq(whole[column], wanted))) return;
  const texts = new Set(rows.map(({ whole }) => String(whole[column] ?? '')));
  texts.delete('');
  notes.report({ kind: 'no-such-value', column, wanted, known: [...texts] });
}
