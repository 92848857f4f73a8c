import type { RowValues } from '../../../documents/data/sheet-row.js';
import type { Template } from '../../../documents/template.js';
import { correctionsOf } from '../../files/corrections.js';
import type { JobReporter } from '../../jobs/jobs.js';
import type {
  LetterForm,
  LettersJob,
  LettersPreview,
  LettersPreviewJob,
  RowLabel,
  ShownDocument,
} from '../../jobs/letter-jobs.js';
import type { Batch } from './batch.js';
import { amountColumnOf, numberOfRow } from './drafts.js';
import { prepareLetters } from './prepare.js';
import { makePrintout } from './printout.js';

const MAX_FAILURES_LISTED = 200;
/** Matches "Reminder.txt", and captures "txt". */
const TEXT_EXTENSION = /\.(txt|md)$/i;

export async function previewLetters(
  { letters: job, index }: LettersPreviewJob,
  reporter: JobReporter<LettersPreview>,
): Promise<LettersPreview> {
  const { data, batch, ...preview } = await prepareLetters(job, reporter);
  const { form } = preview;
  if (!data || !batch || !form) return preview;

  const { letters, total, questions, warnings, failures, leftOut, template } = batch;
  const unsent = new Set(correctionsOf(job.file, preview.sheet).unsent);
  return {
    ...preview,
    batch: {
      count: letters.length,
      total,
      extension: extensionOf(job, template),
      questions,
      warnings,
      failed: { count: failures.length, first: failures.slice(0, MAX_FAILURES_LISTED) },
      unsent: data.rows
        .filter(({ place }) => unsent.has(place.row))
        .map(({ values }) => labelRow(values, form)),
      leftOut,
      shown: await showDocument(batch, Math.min(index, letters.length - 1), form),
    },
  };
}

/** The extension of the documents as they are downloaded. A ready document is shown as HTML, but saved for Word. */
export function extensionOf({ kind, template: input }: LettersJob, template: Template): string {
  if (kind !== 'own' || template.kind === 'word') return 'docx';
  if (template.kind === 'excel') return 'xlsx';
  return TEXT_EXTENSION.exec(input?.name ?? '')?.[1] ?? 'html';
}

async function showDocument(
  batch: Batch,
  index: number,
  form: LetterForm,
): Promise<ShownDocument | undefined> {
  const letter = batch.letters[index];
  if (!letter) return undefined;
  const content = await makePrintout(batch.template, [letter.context]);
  return { index, label: letter.label, content, rows: letter.rows.map((values) => labelRow(values, form)) };
}

function labelRow(values: RowValues, form: LetterForm): RowLabel {
  const { party, number, details, amount } = form.chosen;
  const amountColumn = amountColumnOf(form) ?? '';
  // A row that is left out has no added column such as "Bill Amount less Paid", and shows its plain amount.
  const columns = [party, number, details, amountColumn in values ? amountColumn : amount];
  const texts = columns.map((name) => (name ? String(values[name] ?? '') : '')).filter(Boolean);
  return { row: numberOfRow(values), text: texts.join(', ') };
}
