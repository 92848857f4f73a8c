// Chooses the rows to send, and puts them into documents that are not filled yet.
import { quote } from '../../../../src/errors.js';
import { chooseRows, makeDocuments } from '../../../documents/data/choose-documents.js';
import type { Context, MergeData, NamedValues } from '../../../documents/data/context.js';
import { isBlank, ROW_PLACE, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import { showInName } from '../../../documents/file-names.js';
import type { MergeNotes } from '../../../documents/merge-notes.js';
import {
  isCompleteCondition,
  type LetterForm,
  type LettersJob,
  type RowCondition,
} from '../../jobs/letter-jobs.js';
import {
  DATE_OF_LETTER,
  IS_INTER_STATE,
  nameOfDue,
  nameOfSupply,
  STATE_OF_SUPPLY,
} from '../../ready/added-names.js';
import { withDueColumn } from './payments.js';
import type { Questions } from './questions.js';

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
  /** How many rows the user has left out, by a condition or one by one. */
  leftOut: number;
}

/** The column whose blank, zero and negative cells are asked about, and which gives a document's amount. */
export function amountColumnOf({ chosen }: LetterForm): string | undefined {
  return [chosen.price, chosen.value, nameOfDue(chosen)].find(Boolean);
}

export function draftLetters(
  { file, kind, conditions, date }: LettersJob,
  form: LetterForm,
  { rows, unsent }: { rows: readonly SheetRow[]; unsent: ReadonlySet<number> },
  questions: Questions,
  notes: MergeNotes,
): Drafts {
  const { grouping, chosen, signOfPayments } = form;
  const groupColumn = grouping.by === 'column' ? grouping.column : undefined;
  const all = withDueColumn(rows, chosen);
  // A row without a name belongs to the one above it, and the first rows of a sheet have none.
  const firstNamed =
    groupColumn === undefined ? 0 : all.findIndex(({ values }) => !isBlank(values[groupColumn]));
  const orphans = all.slice(0, Math.max(firstNamed, 0));
  const where = conditions.filter(isCompleteCondition).map(writeCondition);
  const choice = { group: groupColumn, asTable: grouping.by === 'sheet', where };
  const found = chooseRows(all.slice(orphans.length), file.input.name, choice, notes);

  const subjects = { kind, chosen, groupColumn, amountColumn: amountColumnOf(form), signOfPayments };
  const wanted = found.rows.filter(({ place }) => !unsent.has(place.row));
  const kept = wanted.filter((row) => questions.keepsRow(row, subjects));
  const { contexts, fields, names } = makeDocuments({ ...found, rows: kept }, file.input.name);

  const added = [
    ...(form.needsDate ? [DATE_OF_LETTER] : []),
    ...(form.needsGstin ? [nameOfSupply(STATE_OF_SUPPLY, chosen), nameOfSupply(IS_INTER_STATE, chosen)] : []),
  ];
  const labelColumns = [...new Set([groupColumn, kind === 'receipt' ? chosen.number : '', chosen.party])];
  const letters = (kept.length > 0 ? contexts : []).map(({ data, place }): DraftLetter => {
    const values = data as RowValues;
    const own = grouping.by === 'row' ? [values] : ((data as NamedValues).rows as RowValues[]);
    const label = labelColumns.map((column) => (column ? showInName(values[column]) : '')).filter(Boolean);
    const dated = form.needsDate ? { [DATE_OF_LETTER]: date } : {};
    return { context: { data: { ...values, ...dated }, place }, rows: own, label: label.join(' ') || place };
  });
  return {
    letters,
    names: [...names, ...added],
    fields: fields && { ...fields, names: [...fields.names, ...added] },
    leftOut: all.length - orphans.length - wanted.length,
    failures: orphans.map(({ place }) => `Row ${place.row}: It has no ${quote(groupColumn)}.`),
  };
}

export function numberOfRow(values: RowValues): number {
  return values[ROW_PLACE].row;
}

function writeCondition({ column, sign, value }: RowCondition): string {
  return `${column} ${sign} "${value.trim()}"`;
}
