// Takes a job as far as it can go: the sheet, its columns, and then the documents. The preview and the downloads share it.
import { messageOf } from '../../../adapter/errors.js';
import { correctionsOf } from '../../files/corrections.js';
import type { Teller } from '../../jobs/jobs.js';
import type { LettersJob, LettersPreview } from '../../jobs/letter-jobs.js';
import { nameOfSheet, openOnce } from '../files/open-file.js';
import { LastResult } from '../last-result.js';
import { type Batch, makeBatch } from './batch.js';
import { fillForm } from './letter-form.js';
import { findLetterSheet, type LetterRows, readLetterRows } from './letter-rows.js';
import { findGaps, findOmissions } from './obstacles.js';

export interface PreparedLetters extends Omit<LettersPreview, 'batch'> {
  data?: LetterRows;
  batch?: Batch;
}

const lastRows = new LastResult<LetterRows>();
const lastPrepared = new LastResult<PreparedLetters>();

export function prepareLetters(
  job: LettersJob,
  tell: Omit<Teller<never>, 'early'>,
): Promise<PreparedLetters> {
  return lastPrepared.get(job, async () => {
    const { file } = job;
    const { book } = await openOnce(file, tell.progress);
    const corrected = await findLetterSheet(book, job);
    const { unsent, ...corrections } = correctionsOf(file, corrected.name);
    const prepared: PreparedLetters = {
      sheets: book.sheets.map(nameOfSheet),
      sheet: corrected.name,
      obstacles: [],
    };
    try {
      const given = [file.input.id, file.delimiter, file.saved, { ...corrections, isTicked: undefined }];
      const data = (prepared.data = await lastRows.get(given, () => readLetterRows(book, corrected)));
      const form = (prepared.form = await fillForm(job, data, JSON.stringify(given)));
      const gaps = findGaps(job, form, data);
      prepared.obstacles = [...gaps, ...findOmissions(job, form)];
      if (gaps.length === 0)
        prepared.batch = await makeBatch(job, form, { ...data, unsent: new Set(unsent) }, tell);
    } catch (error) {
      // Work that a newer job has stopped must not be kept as this job's result.
      tell.throwIfReplaced();
      prepared.obstacles.unshift(messageOf(error));
    }
    return prepared;
  });
}
