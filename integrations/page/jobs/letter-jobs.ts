// The data that passes between the "Letters" view and the worker. A letter is any document that is made from the
// rows of a sheet: a statement, an invoice, a receipt, or a filled template of the user's own.
import type { DataFile, SheetCorrections } from '../files/corrections.js';
import type { Input } from '../files/input.js';
import type { DocumentKind, EveryLine, Field, FieldColumns } from '../ready/fields.js';
import type { Stationery } from '../ready/firm.js';
import type { SheetColumn } from '../ready/guess-columns.js';

/** The most documents in one print. A browser lays them all out at once, and takes too long over more. */
export const DOCUMENTS_PER_PRINT = 500;

/** One document for each row, one for all of them, or one for each value of a column. */
export type RowGrouping = { by: 'row' } | { by: 'sheet' } | { by: 'column'; column: string };

/** A condition that a row must meet to be used, such as "Balance is more than 0". */
export interface RowCondition {
  column: string;
  sign: '=' | '!=' | '>' | '>=' | '<' | '<=';
  value: string;
}

/** Whether the user has filled in enough of a condition. Only "is" and "is not" can take a blank value. */
export function isCompleteCondition({ column, sign, value }: RowCondition): boolean {
  return column !== '' && (value.trim() !== '' || sign === '=' || sign === '!=');
}

/** The things that the user is asked about before the documents can be sent. */
export type QuestionKind =
  // Questions about all the documents together:
  | 'columns' // Is the amount worked out from the right columns?
  | 'running' // A running balance would be added up.
  | 'passed-over' // Some rows with figures are read as notes, and are in no document.
  | 'foreign' // The template has tags of another template language.
  | 'unfilled' // The template names a column that the sheet does not have.
  // Questions about some rows:
  | 'hidden' // The row is hidden in the sheet.
  | 'nameless' // Its cell is blank in the column that the rows are grouped by.
  | 'closed' // It is marked "paid", "cancelled" or the like.
  | 'blank' // Its amount is blank.
  | 'zero' // Its amount is zero.
  | 'negative' // Its amount is negative.
  | 'refund' // Its payment has the opposite sign to most other payments.
  | 'uncounted' // Its quantity is blank.
  | 'untaxed' // Its rates of CGST, SGST and IGST are all zero or blank.
  // Questions about some documents:
  | 'unaddressed' // The invoice has no customer's name.
  | 'stateless' // The customer's state is not known.
  | 'mismatch' // The document's total differs from the total that the sheet states.
  | 'nothing-due'; // Its total is zero or negative.

/** `keep` sends the rows or documents in question as the preview shows them, and `leave` leaves them out. */
export type Answer = 'keep' | 'leave';
export type Answers = Partial<Record<QuestionKind, Answer>>;

/** The user's choices for one sheet and one kind of document. Whatever is missing is guessed or asked. */
export interface LetterChoices {
  columns: FieldColumns;
  grouping?: RowGrouping | undefined;
  /** The answers to the questions, keyed by the `LetterForm.basis` that held when they were given. */
  answers: Partial<Record<string, Answers>>;
  pricesIncludeTax: boolean;
  /** Whether the total of each invoice is rounded to the rupee. */
  roundsTotal: boolean;
  everyLine: EveryLine;
}

/** Everything that the documents depend on. */
export interface LettersJob {
  file: DataFile;
  /** The name of the sheet to use. Default: the one that `findLetterSheet` picks. */
  sheet: string | undefined;
  kind: DocumentKind;
  /** The user's own template. It is used only when `kind` is "own". */
  template: Input | undefined;
  stationery: Stationery;
  /** The date that the letters carry, as the user typed it. */
  date: string;
  locale: string;
  choices: LetterChoices;
  conditions: RowCondition[];
}

export interface LettersPreviewJob {
  letters: LettersJob;
  /** The document to show, from 0. */
  index: number;
}

export interface SaveLettersJob {
  letters: LettersJob;
  /** One file with all the documents, a ZIP with a file for each, or the unfilled Word template. */
  type: 'one' | 'zip' | 'template';
}

export interface PrintJob {
  letters: LettersJob;
  /** The first document to print, from 0. */
  from: number;
}

/** Filled documents in a form that the page can draw: one HTML page, or a Word file for each document. */
export type Printout = { html: string } | { wordFiles: Uint8Array[] };

export interface LettersPreview {
  sheets: string[];
  sheet: string;
  /** It is absent if the sheet cannot be read. */
  form?: LetterForm;
  /** It is absent if no document can be made yet. */
  batch?: BatchSummary;
  /** What the user must do before anything is sent. */
  obstacles: string[];
}

/** The sheet's columns and how the documents use them: the worker's guesses, overridden by the user's choices. */
export interface LetterForm {
  /** The sheet's name if the file has several sheets, and otherwise undefined. */
  oneOfSheets: string | undefined;
  /** How many data rows the sheet has. */
  entries: number;
  columns: SheetColumn[];
  /** The fields for which the user can choose a column. */
  fields: Pick<Field, 'name' | 'label' | 'isRequired'>[];
  /** The column that is used for each field. */
  chosen: FieldColumns;
  grouping: RowGrouping;
  /** Whether the sheet marks amounts as Dr or Cr. */
  hasSides: boolean;
  /** What Dr and Cr mean, if the user or a saved layout has said so. */
  ledger: SheetCorrections['ledger'];
  /** Whether the document needs the firm's GSTIN, which tells the firm's state. */
  needsGstin: boolean;
  /** Whether the document shows the date of the letter. */
  needsDate: boolean;
  /** What is in doubt about the sheet, and which rows its layout leaves out. */
  remarks: string[];
  /** The columns that hold a running balance. */
  balances: RunningBalance[];
  /** The running balance that the documents would add up, if any. Adding one up is usually a mistake. */
  addedBalance: string | undefined;
  /** Whether a payment is written as positive or as negative. */
  signOfPayments: 1 | -1;
  /** How a document's amount is worked out, where that is known. */
  calculation: AmountCalculation | undefined;
  /** A tag in the template that belongs to another template language, such as "{% for item in items %}". */
  foreignTag?: string | undefined;
  /**
   * A key made from everything that the questions depend on. Answers are stored under it, so the user is asked
   * again when the figures or the chosen columns change.
   */
  basis: string;
}

export interface RunningBalance {
  name: string;
  /** Which of a party's rows has its latest balance. */
  latest: 'first' | 'last';
}

/** A document's amount is either the sum of a column, or the total of an invoice. */
export type AmountCalculation = { column: string } | InvoiceCalculation;

export interface InvoiceCalculation {
  /** The call of `inrInvoice` as it stands in a tag, such as `(inrInvoice rows price="Rate" rate=18)`. */
  call: string;
  pricesIncludeTax: boolean;
}

export function isInvoiceCalculation(
  calculation: AmountCalculation | undefined,
): calculation is InvoiceCalculation {
  return calculation !== undefined && 'call' in calculation;
}

/** The answers that the user has given for the form as it stands. */
export function answersOf({ answers }: LetterChoices, { basis }: LetterForm): Answers {
  return answers[basis] ?? {};
}

export interface Question {
  kind: QuestionKind;
  /** What was found, such as "2 rows hidden in the sheet: rows 5, 9." */
  text: string;
}

/** What the preview says about all the documents of a job. */
export interface BatchSummary {
  count: number;
  /** The amounts of all the documents together, where they have any. */
  total: string | undefined;
  /** The extension of a document's file. */
  extension: string;
  questions: Question[];
  warnings: string[];
  /** The documents that cannot be made: how many, and the first of them with their causes. */
  failed: { count: number; first: string[] };
  /** The rows that the user has left out one by one. */
  unsent: RowLabel[];
  /** How many rows are left out in all: one by one, or because they fail a condition. */
  leftOut: number;
  shown: ShownDocument | undefined;
}

export interface ShownDocument {
  index: number;
  label: string;
  content: Printout;
  rows: RowLabel[];
}

/** A row's number in the sheet, and a few of its cells by which the user can recognise it. */
export interface RowLabel {
  row: number;
  text: string;
}
