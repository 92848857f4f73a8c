// Chooses the rows to send, and puts them into documents that are not filled yet.
import { quote } from '../../../../src/errors.js';
import { chooseRows, makeDocuments } from '../../../documents/data/choose-documents.js';
import type { Context, MergeData, NamedValues } from '../../../documents/data/context.js';
import { isBlank, ROW_PLACE, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import { showInName } from '../../../documents/file-names.js';
import type { MergeNotes } from '../../../documents/merge-notes.js';
import type { LetterForm, LettersJob, RowCondition } from '../../jobs/letter-jobs.js';
import { WORKED_OUT } from '../../ready/parts.js';
import type { Questions } from './questions.js';
import { withDueColumn } from './worked-out.js';

export interface DraftLetter {
  context: Context & { data: NamedValues };
  rows: RowValues[];
  /** Such as "ET-0201 Sample Mills". It names the document's file too. */
  label: string;
}

export interface Drafts extends Omit<MergeData, 'contexts'> {
  letters: DraftLetter[];
  /** Why some rows are in no document. */
  failures: string[];
}

/** The column whose blank, zero and negative cells are asked about, and which gives a document's amount. */
export function amountColumnOf({ chosen: { paid, price, amount } }: LetterForm): string | undefined {
  return (paid ? WORKED_OUT.due : price) || amount || undefined;
}

export function draftLetters(
  { file, kind, choices, date }: LettersJob,
  form: LetterForm,
  { rows, unsent }: { rows: readonly SheetRow[]; unsent: ReadonlySet<number> },
  questions: Questions,
  notes: MergeNotes,
): Drafts {
  const { grouping, chosen } = form;
  const groupColumn = grouping.by === 'column' ? grouping.column : undefined;
  const all = withDueColumn(rows, chosen);
  // A row without a name belongs to the one above it, and the first rows of a sheet have none.
  const firstNamed =
    groupColumn === undefined ? 0 : all.findIndex(({ values }) => !isBlank(values[groupColumn]));
  const orphans = all.slice(0, Math.max(firstNamed, 0));
  const where = choices.conditions.filter(isComplete).map(writeCondition);
  const choice = { group: groupColumn, asTable: grouping.by === 'sheet', where };
  const found = chooseRows(all.slice(orphans.length), file.input.name, choice, notes);

  const subjects = { kind, groupColumn, amountColumn: amountColumnOf(form) };
  const kept = found.rows.filter((row) => !unsent.has(row.place.row) && questions.keepsRow(row, subjects));
  const { contexts, fields, names } = makeDocuments({ ...found, rows: kept }, file.input.name);

  const added = [
    ...(form.needsDate ? [WORKED_OUT.date] : []),
    ...(form.needsGstin ? [WORKED_OUT.state, WORKED_OUT.isInterState] : []),
  ];
  const labelColumns = [...new Set([groupColumn, kind === 'receipt' ? chosen.number : '', chosen.party])];
  const letters = (kept.length > 0 ? contexts : []).map(({ data, place }): DraftLetter => {
    const values = data as RowValues;
    const own = grouping.by === 'row' ? [values] : ((data as NamedValues).rows as RowValues[]);
    const label = labelColumns.map((column) => (column ? showInName(values[column]) : '')).filter(Boolean);
    const dated = form.needsDate ? { [WORKED_OUT.date]: date } : {};
    return { context: { data: { ...values, ...dated }, place }, rows: own, label: label.join(' ') || place };
  });
  return {
    letters,
    names: [...names, ...added],
    fields: fields && { ...fields, names: [...fields.names, ...added] },
    failures: orphans.map(({ place }) => `Row ${place.row}: It has no ${quote(groupColumn)}.`),
  };
}

export function numberOfRow(values: RowValues): number {
  return values[ROW_PLACE].row;
}

/** A blank is a value to be equal to, but nothing is more or less than it. */
function isComplete({ column, sign, value }: RowCondition): boolean {
  return column !== '' && (value.trim() !== '' || sign === '=' || sign === '!=');
}

function writeCondition({ column, sign, value }: RowCondition): string {
  return `${column} ${sign} "${value.trim()}"`;
}
