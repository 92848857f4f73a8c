// All the documents of one job. Each is filled once here, so that one bad cell costs only its own document.
import { toINR } from 'inr-format';
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { messageOf, problemOf } from '../../../adapter/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { openTemplate, type Template } from '../../../documents/template.js';
import { describeRows, grouped } from '../../../sheets/phrases.js';
import { type Source, sourceOf } from '../../../sheets/read/book.js';
import type { Input } from '../../files/input.js';
import type { Teller } from '../../jobs/jobs.js';
import { isInvoiceWorking, type LetterForm, type LettersJob, type Question } from '../../jobs/letter-jobs.js';
import { READY_DOCUMENTS } from '../../ready/documents.js';
import type { ReadyKind } from '../../ready/fields.js';
import { toHtmlTemplate } from '../../ready/html-template.js';
import { type Design, findUnknownBlanks } from '../../ready/parts.js';
import { toWordTemplate } from '../../ready/word-template.js';
import { sourceOfInput } from '../files/bytes.js';
import { type DraftLetter, draftLetters, numberOfRow } from './drafts.js';
import { LetterChecker } from './letter-checker.js';
import { LetterNotes } from './letter-notes.js';
import type { LetterRows } from './letter-rows.js';
import { findOversights } from './obstacles.js';
import { startQuestions } from './start-questions.js';

export interface Batch {
  letters: DraftLetter[];
  /** The template as it is shown and printed. */
  template: Template;
  /** A ready document's template for Word, whose columns are wide enough for these documents' figures. */
  wordTemplate: Uint8Array | undefined;
  /** Opens the template for a download, which for a ready document is a Word file. */
  openForSaving: () => Promise<Template>;
  total: string | undefined;
  questions: Question[];
  warnings: string[];
  failures: string[];
  leftOut: number;
}

function designOf({ stationery, choices }: LettersJob, kind: ReadyKind, form: LetterForm): Design {
  return {
    kind,
    firm: stationery.firm,
    wording: stationery.wordings[kind],
    columns: form.columns,
    chosen: form.chosen,
    isGrouped: form.grouping.by !== 'row',
    pricesHoldTax: choices.pricesHoldTax,
    roundsTotal: choices.roundsTotal,
    everyLine: choices.everyLine,
  };
}

export async function makeBatch(
  job: LettersJob,
  form: LetterForm,
  source: Pick<LetterRows, 'rows' | 'passedOver'> & { unsent: ReadonlySet<number> },
  tell: Omit<Teller<never>, 'early'>,
): Promise<Batch> {
  const notes = new LetterNotes(job.kind !== 'own', form);
  const questions = startQuestions(job, form, source.passedOver);
  const { letters: drafts, failures, leftOut, ...known } = draftLetters(job, form, source, questions, notes);
  const settings: MergeSettings = { ...known, defaults: { locale: job.locale }, notes };
  const design = job.kind === 'own' ? undefined : designOf(job, job.kind, form);
  const blocks = design && READY_DOCUMENTS[design.kind](design);
  const html = blocks && new TextEncoder().encode(toHtmlTemplate(blocks, design.wording.title));
  const template = await openTemplate(...nameAndSource(job, 'html', html), settings, true);
  if (notes.fillsNothing)
    throw fault(
      'bad-template',
      `${job.template?.name ?? ''} fills nothing in. Where a cell should stand, type its column’s name in double braces: {{${form.columns[0]?.name ?? 'Name'}}}.`,
    );

  const checker = new LetterChecker({ job, form, design, template, questions, settings });
  const letters: DraftLetter[] = [];
  for (const [index, draft] of drafts.entries()) {
    tell.progress(`Document ${grouped(index + 1)} of ${grouped(drafts.length)}`);
    await tell.pause();
    try {
      if (checker.accepts(draft)) letters.push(draft);
    } catch (error) {
      failures.push(describeFailure(draft, error, job, form));
    }
  }
  notes.finish(form.grouping.by === 'row');
  if (notes.unknownNames.size > 0) {
    const names = Array.from(notes.unknownNames, (name) => quote(name)).join(', ');
    questions.ask('unfilled', `The template has a place for ${names}, which the sheet does not have.`);
  }
  const blanks = design ? findUnknownBlanks(design) : [];
  const wordTemplate = blocks && toWordTemplate(blocks, findWidestFigure(letters, checker.totals, form));
  return {
    letters,
    template,
    wordTemplate,
    openForSaving: () => openTemplate(...nameAndSource(job, 'docx', wordTemplate), settings),
    total: checker.totals.length > 0 ? sumDecimals(checker.totals) : undefined,
    questions: questions.list(),
    warnings: [
      ...blanks.map((name) => `[${name}] in the wording names no column, and stays as it is.`),
      ...findOversights(job, form, source.rows),
      ...notes.warnings,
    ],
    failures,
    leftOut,
  };
}

/** The ready template of these bytes, or without them the user's own. */
function nameAndSource(
  { kind, template }: LettersJob,
  extension: string,
  bytes: Uint8Array | undefined,
): [name: string, source: Source] {
  if (bytes) return [`${kind}.${extension}`, sourceOf(bytes)];
  return [(template as Input).name, sourceOfInput(template as Input)];
}

/** A bill may be larger than its statement's total, so the lines count too. */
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

/** The author of a template is told its tag too, unless that is the long one which works an invoice out. */
function describeFailure(
  { label, rows }: DraftLetter,
  error: unknown,
  job: LettersJob,
  form: LetterForm,
): string {
  if (job.kind === 'own' && !isInvoiceWorking(form.working)) return messageOf(error);
  const ranges = rows.map(numberOfRow).map((row) => ({ from: row, to: row }));
  const place = describeRows(ranges);
  // The problem of an invoice with one line names that same row.
  return `${label} (${place}): ${problemOf(error).replace(`${place}: `, '')}`;
}
