// All the documents of one job. Each is filled once here, so that one bad cell costs only its own document.
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { problemOf } from '../../../adapter/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import type { SheetRow } from '../../../documents/data/sheet-row.js';
import { openTemplate, type Template } from '../../../documents/template.js';
import { grouped } from '../../../sheets/phrases.js';
import { sourceOf } from '../../../sheets/read/book.js';
import type { Input } from '../../files/input.js';
import type { Teller } from '../../jobs/jobs.js';
import type { LetterForm, LettersJob, Question } from '../../jobs/letter-jobs.js';
import { READY_DOCUMENTS } from '../../ready/documents.js';
import type { FieldName, ReadyKind } from '../../ready/fields.js';
import { toHtmlTemplate } from '../../ready/html-template.js';
import { type Design, findUnknownBlanks } from '../../ready/parts.js';
import { stateOfGstin } from '../../ready/states.js';
import { toWordTemplate } from '../../ready/word-template.js';
import { sourceOfInput } from '../files/bytes.js';
import { amountColumnOf, type DraftLetter, draftLetters, numberOfRow } from './drafts.js';
import { type FigureFinder, invoiceFinder, sumFinder } from './figures-of.js';
import { LetterNotes } from './letter-notes.js';
import { Questions } from './questions.js';
import { findStateOfSupply, valuesOfSupply } from './worked-out.js';

export interface Batch {
  letters: DraftLetter[];
  /** The template as it is shown and printed. */
  template: Template;
  /** Opens the template for a download, which for a ready document is a Word file. */
  openForSaving: () => Promise<Template>;
  total: string | undefined;
  questions: Question[];
  warnings: string[];
  failures: string[];
}

/** A ready document has one of each of these, so its rows must agree in them. */
const HEAD_FIELDS: Record<ReadyKind, FieldName[]> = {
  statement: ['party'],
  receipt: ['party'],
  invoice: ['party', 'date'],
};

export function designOf({ stationery, choices }: LettersJob, kind: ReadyKind, form: LetterForm): Design {
  return {
    firm: stationery.firm,
    wording: stationery.wordings[kind],
    columns: form.columns,
    chosen: form.chosen,
    isGrouped: form.grouping.by !== 'row',
    pricesHoldTax: choices.pricesHoldTax,
    roundsTotal: choices.roundsTotal,
  };
}

export async function makeBatch(
  job: LettersJob,
  form: LetterForm,
  source: { rows: readonly SheetRow[]; unsent: ReadonlySet<number> },
  tell: Omit<Teller<never>, 'early'>,
): Promise<Batch> {
  const notes = new LetterNotes(new Set(), job.kind !== 'own', amountColumnOf(form));
  const questions = new Questions(job.choices.answers);
  const { letters: drafts, failures, ...known } = draftLetters(job, form, source, questions, notes);
  const settings: MergeSettings = { ...known, defaults: { locale: job.locale }, notes };
  const template = await openForJob(job, form, settings, 'showing');
  if (notes.fillsNothing)
    throw fault(
      'bad-template',
      `${job.template?.name ?? ''} fills nothing in. Where a cell should stand, type its column’s name in double braces: {{${form.columns[0]?.name ?? 'Name'}}}.`,
    );

  const checker = new LetterChecker(job, form, template, questions, settings);
  const letters: DraftLetter[] = [];
  for (const [index, draft] of drafts.entries()) {
    tell.progress(`Document ${grouped(index + 1)} of ${grouped(drafts.length)}`);
    await tell.pause();
    try {
      if (checker.accepts(draft)) letters.push(draft);
    } catch (error) {
      failures.push(describeFailure(draft, error, job.kind === 'own'));
    }
  }
  notes.finish(form.grouping.by === 'row');
  const blanks = job.kind === 'own' ? [] : findUnknownBlanks(designOf(job, job.kind, form));
  return {
    letters,
    template,
    openForSaving: () => openForJob(job, form, settings, 'saving'),
    total: checker.totals.length > 0 ? sumDecimals(checker.totals) : undefined,
    questions: questions.list(),
    warnings: [
      ...blanks.map((name) => `[${name}] in the wording names no column, and stays as it is.`),
      ...notes.warnings,
    ],
    failures,
  };
}

function openForJob(
  job: LettersJob,
  form: LetterForm,
  settings: MergeSettings,
  use: 'showing' | 'saving',
): Promise<Template> {
  const isShown = use === 'showing';
  if (job.kind === 'own') {
    const template = job.template as Input;
    return openTemplate(template.name, sourceOfInput(template), settings, isShown);
  }
  const design = designOf(job, job.kind, form);
  const blocks = READY_DOCUMENTS[job.kind](design);
  if (!isShown) return openTemplate(`${job.kind}.docx`, sourceOf(toWordTemplate(blocks)), settings);
  const html = new TextEncoder().encode(toHtmlTemplate(blocks, design.wording.title));
  return openTemplate(`${job.kind}.html`, sourceOf(html), settings, true);
}

/** The author of a template is told its tag too. */
function describeFailure({ label, rows: [first] }: DraftLetter, error: unknown, isOwn: boolean): string {
  if (isOwn && error instanceof Error) return error.message;
  const cause = problemOf(error);
  return `${label}, from row ${first ? numberOfRow(first) : 0}: ${cause}`;
}

class LetterChecker {
  /** The amount of each document that was accepted. */
  readonly totals: string[] = [];
  private readonly findFigures: FigureFinder | undefined;

  constructor(
    private readonly job: LettersJob,
    private readonly form: LetterForm,
    private readonly template: Template,
    private readonly questions: Questions,
    settings: MergeSettings,
  ) {
    const column = amountColumnOf(form);
    if (job.kind === 'invoice') this.findFigures = invoiceFinder(designOf(job, job.kind, form), settings);
    // The total of the user's own template may be anything, so it is not worked out.
    else if (job.kind !== 'own' && column) this.findFigures = sumFinder(column, settings);
  }

  /** Whether the document is to be sent. It throws where it cannot be made. */
  accepts(draft: DraftLetter): boolean {
    const { context, rows, label } = draft;
    const { questions } = this;
    this.requireHead(draft);
    if (this.form.needsGstin && !this.addSupply(draft)) return false;
    this.template.check(context);
    if (!this.findFigures) return true;

    const { total, differsFromSheet } = this.findFigures(
      { ...context, data: { ...context.data, rows } },
      rows,
    );
    if (total === undefined) throw fault('invalid-amount', 'It has no amount.');
    const mismatch = `${label} (${grouped(total)})`;
    if (
      differsFromSheet &&
      !questions.keeps('mismatch', 'that the sheet’s own value or total differs from', mismatch)
    )
      return false;
    // A document of one row has been asked about as that row.
    const isNothing = Number(total) <= 0 && this.form.grouping.by !== 'row';
    if (isNothing && !questions.keeps('nothing-due', 'whose total is zero or negative', label)) return false;
    this.totals.push(total);
    return true;
  }

  private requireHead({ context: { data } }: DraftLetter): void {
    const { kind } = this.job;
    for (const field of kind === 'own' ? [] : HEAD_FIELDS[kind]) {
      const column = this.form.chosen[field] ?? '';
      const value = data[column];
      if (value instanceof CellValue && value.doubt === 'differs')
        throw fault('ambiguous', `Its rows differ in ${quote(column)}.`);
      if (isMissing(value)) throw fault('invalid-amount', `It has no ${quote(column)}.`);
    }
  }

  /** Gives the document its state, and says whether it is still to be sent. */
  private addSupply({ context, rows, label }: DraftLetter): boolean {
    const own = stateOfGstin(this.job.stationery.firm.gstin);
    const state = findStateOfSupply(rows, this.form.chosen);
    if (own) Object.assign(context.data, valuesOfSupply(state ?? own, own));
    return (
      state !== undefined ||
      this.questions.keeps('stateless', 'with no state and no GSTIN of the customer', label)
    );
  }
}
