// What the view of letters asks of the worker, and what comes back.
import type { DataFile, SheetCorrections } from '../files/corrections.js';
import type { Input } from '../files/input.js';
import type { DocumentKind, EveryLine, Field, FieldColumns } from '../ready/fields.js';
import type { Stationery } from '../ready/firm.js';
import type { SheetColumn } from '../ready/guess-columns.js';

/** A browser lays out all that it prints at once, and takes too long over more than this. */
export const DOCUMENTS_A_PRINT = 500;

/** One document for each row, one for all of them, or one for each value of a column. */
export type RowGrouping = { by: 'row' } | { by: 'sheet' } | { by: 'column'; column: string };

export interface RowCondition {
  column: string;
  sign: '=' | '!=' | '>' | '>=' | '<' | '<=';
  value: string;
}

/** A blank is a value to be equal to, but nothing is more or less than it. */
export function isCompleteCondition({ column, sign, value }: RowCondition): boolean {
  return column !== '' && (value.trim() !== '' || sign === '=' || sign === '!=');
}

export type QuestionKind =
  | 'columns'
  | 'running'
  | 'passed-over'
  | 'foreign'
  | 'unfilled'
  | 'hidden'
  | 'nameless'
  | 'closed'
  | 'blank'
  | 'zero'
  | 'negative'
  | 'refund'
  | 'uncounted'
  | 'untaxed'
  | 'unaddressed'
  | 'stateless'
  | 'mismatch'
  | 'nothing-due';

/** `keep` lets what was asked about go out as it is previewed. */
export type Answer = 'keep' | 'leave';
export type Answers = Partial<Record<QuestionKind, Answer>>;

/** What the user has said about one sheet and one kind of document. All that is absent is guessed, or asked. */
export interface LetterChoices {
  columns: FieldColumns;
  grouping?: RowGrouping | undefined;
  /** By the basis on which they were given. */
  answers: Partial<Record<string, Answers>>;
  pricesHoldTax: boolean;
  roundsTotal: boolean;
  everyLine: EveryLine;
}

export interface LettersJob {
  file: DataFile;
  /** Default: the first sheet of entries. */
  sheet: string | undefined;
  kind: DocumentKind;
  template: Input | undefined;
  stationery: Stationery;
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
  type: 'one' | 'zip' | 'template';
}

export interface PrintJob {
  letters: LettersJob;
  /** The first document to print, from 0. */
  from: number;
}

/** One page of HTML, or a Word file for each document. */
export type Printout = { html: string } | { wordFiles: Uint8Array[] };

export interface LettersPreview {
  sheets: string[];
  sheet: string;
  /** Absent where the sheet cannot be read. */
  form?: LetterForm;
  /** Absent where no document can be made yet. */
  batch?: BatchSummary;
  /** What the user must do before anything is sent. */
  obstacles: string[];
}

/** The sheet's columns, and which of them is what. */
export interface LetterForm {
  /** The sheet's name, where the file has others. */
  oneOfSheets: string | undefined;
  entries: number;
  columns: SheetColumn[];
  fields: Pick<Field, 'name' | 'label' | 'isRequired'>[];
  chosen: FieldColumns;
  grouping: RowGrouping;
  /** Whether the sheet has Dr or Cr, and what the user or a saved layout says of them. */
  hasSides: boolean;
  ledger: SheetCorrections['ledger'];
  /** Whether the document needs the firm's state, and the date of the letter. */
  needsGstin: boolean;
  needsDate: boolean;
  /** What is in doubt about the sheet, and which rows its layout leaves out. */
  remarks: string[];
  /** The columns that hold a running balance, and the one of them that the documents would add up. */
  balances: RunningBalance[];
  addedBalance: string | undefined;
  /** Whether a payment is written as positive or as negative. */
  signOfPayments: 1 | -1;
  /** How a document's amount is worked out, where that is known. */
  working: Working | undefined;
  /** A tag in the template that is written for another program. */
  foreignTag?: string | undefined;
  /** Stands for all that the questions depend on. An answer about other figures or columns does not hold for these. */
  basis: string;
}

export interface RunningBalance {
  name: string;
  /** Which of a party's rows has its latest balance. */
  latest: 'first' | 'last';
}

/** The sum of a column, or a call of `inrInvoice` as a tag has it. */
export type Working = { column: string } | InvoiceWorking;

export interface InvoiceWorking {
  call: string;
  pricesHoldTax: boolean;
}

export function isInvoiceWorking(working: Working | undefined): working is InvoiceWorking {
  return working !== undefined && 'call' in working;
}

export function answersOf({ answers }: LetterChoices, { basis }: LetterForm): Answers {
  return answers[basis] ?? {};
}

export interface Question {
  kind: QuestionKind;
  /** What was found, such as "2 rows hidden in the sheet: rows 5, 9." */
  text: string;
}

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
  /** The rows that the user has left out one by one, and the count of those and of the rows that fail a condition. */
  unsent: RowLabel[];
  leftOut: number;
  shown: ShownDocument | undefined;
}

export interface ShownDocument {
  index: number;
  label: string;
  content: Printout;
  rows: RowLabel[];
}

export interface RowLabel {
  row: number;
  text: string;
}
