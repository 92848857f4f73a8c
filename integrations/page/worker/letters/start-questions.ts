import { quote } from '../../../../src/errors.js';
import { describeRows } from '../../../sheets/phrases.js';
import { answersOf, type LetterForm, type LettersJob } from '../../jobs/letter-jobs.js';
import { describeAmounts } from './describe-amounts.js';
import { Questions } from './questions.js';

/** The questions that can be asked before any document is filled. */
export function startQuestions(job: LettersJob, form: LetterForm, passedOver: readonly number[]): Questions {
  const questions = new Questions(answersOf(job.choices, form));
  const amounts = describeAmounts(job, form);
  if (amounts !== undefined) questions.ask('columns', amounts);
  if (form.addedBalance !== undefined)
    questions.ask(
      'running',
      `${quote(form.addedBalance)} looks like a running balance, which must not be added up. Use the columns of what was billed and paid instead.`,
    );
  if (passedOver.length > 0) {
    const rows = describeRows(passedOver.map((row) => ({ from: row, to: row })));
    questions.ask(
      'passed-over',
      `Some figures among the entries are read as notes, and are in no document: ${rows}. To make one an entry, click its row under “A sheet”.`,
    );
  }
  if (form.foreignTag !== undefined)
    questions.ask(
      'foreign',
      `The template has tags of another program, such as ${form.foreignTag}. Here, lines stand between {{#each rows}} and {{/each}}, and a condition between {{#if Name}} and {{/if}}.`,
    );
  return questions;
}
