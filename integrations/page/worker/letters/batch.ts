// Makes the documents of one job ready for the preview, the printer and the downloads. Each document is filled once
// here as a trial, so that a bad cell fails only its own document and not the whole job.
import { toINR } from 'inr-format';
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { messageOf, problemOf } from '../../../adapter/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { openTemplate, type Template } from '../../../documents/template.js';
import { describeRows, grouped } from '../../../sheets/phrases.js';
import { sourceOf } from '../../../sheets/read/book.js';
import type { Input } from '../../files/input.js';
import type { ProgressReporter } from '../../jobs/jobs.js';
import {
  isInvoiceCalculation,
  type LetterForm,
  type LettersJob,
  type Question,
} from '../../jobs/letter-jobs.js';
import { READY_DOCUMENTS } from '../../ready/documents.js';
import type { ReadyKind } from '../../ready/fields.js';
import { toHtmlTemplate } from '../../ready/html-template.js';
import { type Design, findUnknownPlaceholders } from '../../ready/parts.js';
import { toWordTemplate } from '../../ready/word-template.js';
import { sourceOfInput } from '../files/bytes.js';
import { type DraftLetter, draftLetters, numberOfRow } from './drafts.js';
import { LetterChecker } from './letter-checker.js';
import { LetterNotes } from './letter-notes.js';
import type { LetterRows } from './letter-rows.js';
import { findColumnWarnings } from './obstacles.js';
import { startQuestions } from './start-questions.js';

export interface Batch {
  /** The documents that can be made and are to be sent. */
  letters: DraftLetter[];
  /** The template as it is shown and printed. */
  template: Template;
  /** The Word template of a ready document, with columns wide enough for the figures of this batch. */
  wordTemplate: Uint8Array | undefined;
  /** Opens the template for a download, which for a ready document is a Word file. */
  openForSaving: () => Promise<Template>;
  total: string | undefined;
  questions: Question[];
  warnings: string[];
  /** Why each of the other documents cannot be made. */
  failures: string[];
  /** How many rows the user has left out. */
  leftOut: number;
}

/** The rows that the documents are made from. `unsent` has the numbers of those that the user has left out. */
type BatchRows = Pick<LetterRows, 'rows' | 'passedOver'> & { unsent: ReadonlySet<number> };

export async function makeBatch(
  job: LettersJob,
  form: LetterForm,
  source: BatchRows,
  reporter: ProgressReporter,
): Promise<Batch> {
  const notes = new LetterNotes(job.kind, form);
  const questions = startQuestions(job, form, source.passedOver);
  const {
    letters: drafts,
    failures,
    leftOut,
    names,
    fields,
  } = draftLetters(job, form, source, questions, notes);
  const settings: MergeSettings = { names, fields, defaults: { locale: job.locale }, notes };

  // Only a ready document has a design and blocks. The user's own template is opened as it is.
  const design = job.kind === 'own' ? undefined : designOf(job, job.kind, form);
  const blocks = design && READY_DOCUMENTS[design.kind](design);
  const html = blocks && new TextEncoder().encode(toHtmlTemplate(blocks, design.wording.title));
  const template = await openForShowing(job, html, settings);
  if (notes.fillsNothing) throw noTagsError(job, form);

  const checker = new LetterChecker({ job, form, design, template, questions, settings });
  const letters: DraftLetter[] = [];
  for (const [index, draft] of drafts.entries()) {
    reporter.progress(`Document ${grouped(index + 1)} of ${grouped(drafts.length)}`);
    await reporter.pause();
    try {
      if (checker.accepts(draft)) letters.push(draft);
    } catch (error) {
      failures.push(describeFailure(draft, error, job, form));
    }
  }

  notes.finish(form.grouping.by === 'row');
  if (notes.unknownNames.size > 0) {
    const unknown = Array.from(notes.unknownNames, (name) => quote(name)).join(', ');
    questions.ask('unfilled', `The template has a place for ${unknown}, which the sheet does not have.`);
  }

  const placeholders = design ? findUnknownPlaceholders(design) : [];
  const wordTemplate = blocks && toWordTemplate(blocks, findWidestFigure(letters, checker.totals, form));
  return {
    letters,
    template,
    wordTemplate,
    openForSaving: () => openForSaving(job, wordTemplate, settings),
    total: checker.totals.length > 0 ? sumDecimals(checker.totals) : undefined,
    questions: questions.list(),
    warnings: [
      ...placeholders.map((name) => `[${name}] in the wording names no column, and stays as it is.`),
      ...findColumnWarnings(job, form, source.rows),
      ...notes.warnings,
    ],
    failures,
    leftOut,
  };
}

function designOf({ stationery, choices }: LettersJob, kind: ReadyKind, form: LetterForm): Design {
  return {
    kind,
    firm: stationery.firm,
    wording: stationery.wordings[kind],
    columns: form.columns,
    chosen: form.chosen,
    isGrouped: form.grouping.by !== 'row',
    pricesIncludeTax: choices.pricesIncludeTax,
    roundsTotal: choices.roundsTotal,
    everyLine: choices.everyLine,
  };
}

/** Opens the HTML template of a ready document, or without one the user's own template. */
function openForShowing(
  job: LettersJob,
  html: Uint8Array | undefined,
  settings: MergeSettings,
): Promise<Template> {
  const asPage = true;
  if (html) return openTemplate(`${job.kind}.html`, sourceOf(html), settings, asPage);
  const own = job.template as Input;
  return openTemplate(own.name, sourceOfInput(own), settings, asPage);
}

/** Opens the Word template of a ready document, or without one the user's own template. */
function openForSaving(
  job: LettersJob,
  docx: Uint8Array | undefined,
  settings: MergeSettings,
): Promise<Template> {
  if (docx) return openTemplate(`${job.kind}.docx`, sourceOf(docx), settings);
  const own = job.template as Input;
  return openTemplate(own.name, sourceOfInput(own), settings);
}

function noTagsError({ template }: LettersJob, { columns }: LetterForm): Error {
  const example = columns[0]?.name ?? 'Name';
  return fault(
    'bad-template',
    `${template?.name ?? ''} fills nothing in. Where a cell should stand, type its column’s name in double braces: {{${example}}}.`,
  );
}

/**
 * The longest text that a column of amounts may have to hold: the largest amount, with a minus sign. The amounts of
 * the lines count too, since one bill may be larger than the total of its statement.
 */
function findWidestFigure(
  letters: readonly DraftLetter[],
  totals: readonly string[],
  { chosen }: LetterForm,
): string {
  const columns = [chosen.amount, chosen.billed, chosen.paid].filter((column) => column !== undefined);
  const cells = letters.flatMap(({ rows }) => rows.flatMap((row) => columns.map((column) => row[column])));
  const sizes = [...totals, ...cells.map((cell) => (cell instanceof CellValue ? cell.amount : 0))];
  const largest = sizes.reduce<number>((most, size) => Math.max(most, Math.abs(Number(size ?? 0))), 0);
  return toINR(-largest, { symbol: '' });
}

/**
 * Says why a document cannot be made. For the user's own template that is the whole error, which quotes the tag.
 * The tag is left out for a ready document, and for an invoice, whose call of `inrInvoice` is too long to help.
 */
function describeFailure(
  { label, rows }: DraftLetter,
  error: unknown,
  job: LettersJob,
  form: LetterForm,
): string {
  if (job.kind === 'own' && !isInvoiceCalculation(form.calculation)) return messageOf(error);
  const ranges = rows.map(numberOfRow).map((row) => ({ from: row, to: row }));
  const place = describeRows(ranges);
  // For an invoice of one line the problem starts with that same row, which need not be said twice.
  return `${label} (${place}): ${problemOf(error).replace(`${place}: `, '')}`;
}
