// Chooses the rows to send, and groups them into drafts: the data of each document, before a template is filled.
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
  job: LettersJob,
  form: LetterForm,
  { rows, unsent }: { rows: readonly SheetRow[]; unsent: ReadonlySet<number> },
  questions: Questions,
  notes: MergeNotes,
): Drafts {
  const { file, kind, conditions } = job;
  const { grouping, chosen, signOfPayments } = form;
  const groupColumn = groupColumnOf(form);
  const allRows = withDueColumn(rows, chosen);
  const orphans = findOrphans(allRows, groupColumn);
  const candidates = allRows.slice(orphans.length);

  // Rows are left out in three steps: by the user's conditions, one by one, and by the answers to the questions.
  const where = conditions.filter(isCompleteCondition).map(writeCondition);
  const choice = { group: groupColumn, asTable: grouping.by === 'sheet', where };
  const matching = chooseRows(candidates, file.input.name, choice, notes);
  const wanted = matching.rows.filter(({ place }) => !unsent.has(place.row));
  const usage = { kind, chosen, groupColumn, amountColumn: amountColumnOf(form), signOfPayments };
  const kept = wanted.filter((row) => questions.askWhetherToKeepRow(row, usage));

  const { contexts, fields, names } = makeDocuments({ ...matching, rows: kept }, file.input.name);
  const addedNames = listAddedNames(form);
  return {
    letters: kept.length > 0 ? contexts.map((context) => toDraft(context, job, form)) : [],
    names: [...names, ...addedNames],
    fields: fields && { ...fields, names: [...fields.names, ...addedNames] },
    leftOut: candidates.length - wanted.length,
    failures: orphans.map(({ place }) => `Row ${place.row}: It has no ${quote(groupColumn)}.`),
  };
}

function groupColumnOf({ grouping }: LetterForm): string | undefined {
  return grouping.by === 'column' ? grouping.column : undefined;
}

/**
 * A row whose cell is blank in the column that rows are grouped by joins the group above it. Such rows at the very
 * top of the sheet have no group to join, and are returned here.
 */
function findOrphans(rows: readonly SheetRow[], groupColumn: string | undefined): SheetRow[] {
  if (groupColumn === undefined) return [];
  const firstNamed = rows.findIndex(({ values }) => !isBlank(values[groupColumn]));
  return firstNamed === -1 ? [] : rows.slice(0, firstNamed);
}

/** The names of the values that the page adds to each document. The merge must not report them as unknown. */
function listAddedNames({ needsDate, needsGstin, chosen }: LetterForm): string[] {
  const names: string[] = [];
  if (needsDate) names.push(DATE_OF_LETTER);
  if (needsGstin) names.push(nameOfSupply(STATE_OF_SUPPLY, chosen), nameOfSupply(IS_INTER_STATE, chosen));
  return names;
}

function toDraft({ data, place }: Context, { kind, date }: LettersJob, form: LetterForm): DraftLetter {
  const { grouping, chosen, needsDate } = form;
  const values = data as RowValues;
  const rows = grouping.by === 'row' ? [values] : ((data as NamedValues).rows as RowValues[]);

  const receiptNumber = kind === 'receipt' ? chosen.number : undefined;
  const labelColumns = new Set([groupColumnOf(form), receiptNumber, chosen.party]);
  const labelParts = Array.from(labelColumns, (column) => (column ? showInName(values[column]) : ''));
  const label = labelParts.filter(Boolean).join(' ') || place;

  const added = needsDate ? { [DATE_OF_LETTER]: date } : {};
  return { context: { data: { ...values, ...added }, place }, rows, label };
}

export function numberOfRow(values: RowValues): number {
  return values[ROW_PLACE].row;
}

/** The condition as the mail merge takes it, such as `Balance > "0"`. */
function writeCondition({ column, sign, value }: RowCondition): string {
  return `${column} ${sign} "${value.trim()}"`;
}
