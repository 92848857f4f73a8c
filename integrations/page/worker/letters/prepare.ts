// The steps that the preview, the printer and the downloads share: read the sheet, choose its columns, and make the
// documents. If a step cannot be done, the results of the earlier steps are still returned, with the obstacle.
import { messageOf } from '../../../adapter/errors.js';
import { correctionsOf } from '../../files/corrections.js';
import type { ProgressReporter } from '../../jobs/jobs.js';
import type { LettersJob, LettersPreview } from '../../jobs/letter-jobs.js';
import { nameOfSheet, openOnce } from '../files/open-file.js';
import { LastResult } from '../last-result.js';
import { type Batch, makeBatch } from './batch.js';
import { fillForm } from './letter-form.js';
import { findLetterSheet, type LetterRows, readLetterRows } from './letter-rows.js';
import { findBlockers, findMissingDetails } from './obstacles.js';

export interface PreparedLetters extends Omit<LettersPreview, 'batch'> {
  data?: LetterRows;
  batch?: Batch;
}

const lastRows = new LastResult<LetterRows>();
const lastPrepared = new LastResult<PreparedLetters>();

export function prepareLetters(job: LettersJob, reporter: ProgressReporter): Promise<PreparedLetters> {
  return lastPrepared.get(job, () => prepare(job, reporter));
}

async function prepare(job: LettersJob, reporter: ProgressReporter): Promise<PreparedLetters> {
  const { file } = job;
  const { book } = await openOnce(file, reporter.progress);
  const corrected = await findLetterSheet(book, job);
  const { unsent, ...corrections } = correctionsOf(file, corrected.name);
  const prepared: PreparedLetters = {
    sheets: book.sheets.map(nameOfSheet),
    sheet: corrected.name,
    obstacles: [],
  };

  try {
    const keyOfRows = [file.input.id, file.delimiter, file.saved, { ...corrections, isTicked: undefined }];
    const data = await lastRows.get(keyOfRows, () => readLetterRows(book, corrected));
    prepared.data = data;

    const form = await fillForm(job, data, JSON.stringify(keyOfRows));
    prepared.form = form;

    const blockers = findBlockers(job, form, data);
    prepared.obstacles = [...blockers, ...findMissingDetails(job, form)];
    if (blockers.length === 0)
      prepared.batch = await makeBatch(job, form, { ...data, unsent: new Set(unsent) }, reporter);
  } catch (error) {
    // If a newer job has stopped this one, its unfinished result must not be kept in `lastPrepared`.
    reporter.throwIfReplaced();
    prepared.obstacles.unshift(messageOf(error));
  }
  return prepared;
}
