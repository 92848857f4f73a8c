import type { JSX } from 'preact';
import type { SheetCorrections } from '../files/corrections.js';
import type { Answer, Answers, LettersPreview, QuestionKind } from '../jobs/letter-jobs.js';
import { Radios } from '../parts/controls.js';
import type { Update } from '../parts/use-view-state.js';

export interface QuestionsProps {
  preview: LettersPreview;
  answers: Answers;
  ledger: SheetCorrections['ledger'];
  onAnswer: Update<Answers>;
  onCorrect: Update<SheetCorrections>;
}

const KEEP_OR_LEAVE: Record<Answer, string> = { leave: 'Leave them out', keep: 'Keep them' };
/** The answers that each kind of question offers, in the order in which they are shown. */
const ANSWERS: Record<QuestionKind, Partial<Record<Answer, string>>> = {
  columns: { keep: 'That is right' },
  running: { keep: 'Each row has its own balance: add them up' },
  'passed-over': { keep: 'They need no document' },
  foreign: { keep: 'Print those tags as they are' },
  unfilled: { keep: 'Leave those places empty' },
  hidden: KEEP_OR_LEAVE,
  closed: KEEP_OR_LEAVE,
  blank: KEEP_OR_LEAVE,
  zero: KEEP_OR_LEAVE,
  negative: { keep: 'Keep them, as advances or credits', leave: 'Leave them out, and take nothing off' },
  refund: { ...KEEP_OR_LEAVE, keep: 'They are refunds, and add to what is due' },
  uncounted: { ...KEEP_OR_LEAVE, keep: 'Bill each of them once' },
  untaxed: { ...KEEP_OR_LEAVE, keep: 'They bear no GST' },
  nameless: { ...KEEP_OR_LEAVE, keep: 'Each belongs to the row above it' },
  unaddressed: { ...KEEP_OR_LEAVE, keep: 'Make them without a name' },
  stateless: { ...KEEP_OR_LEAVE, keep: 'They are sales within my own state' },
  mismatch: { ...KEEP_OR_LEAVE, keep: 'Send them as worked out here' },
  'nothing-due': KEEP_OR_LEAVE,
};
const SIDES = [
  ['debit', 'Dr is positive: it is what a customer owes me'],
  ['credit', 'Cr is positive: it is money that I received'],
  ['none', 'Cr means crore'],
] as const;

/**
 * The questions that only the user can answer. No answer is preselected, and nothing is sent until all are answered.
 */
export function QuestionsPanel({
  preview,
  answers,
  ledger,
  onAnswer,
  onCorrect,
}: QuestionsProps): JSX.Element {
  const { form, batch } = preview;
  const side = ledger ?? form?.ledger;
  // The other questions wait until the user has said what Dr and Cr mean, since that decides which rows are negative.
  const questions = form?.hasSides && !side ? [] : (batch?.questions ?? []);
  return (
    <>
      {form?.hasSides && (
        <div class={side ? 'question' : 'question open'}>
          <Radios
            legend="The sheet has Dr or Cr."
            value={side}
            choices={SIDES}
            onChange={(chosen) => {
              onCorrect({ ledger: chosen });
            }}
          />
        </div>
      )}
      {questions.map(({ kind, text }) => (
        <div key={kind} class={answers[kind] ? 'question' : 'question open'}>
          <Radios
            legend={text}
            value={answers[kind]}
            choices={Object.entries(ANSWERS[kind]) as [Answer, string][]}
            onChange={(answer) => {
              onAnswer({ [kind]: answer });
            }}
          />
        </div>
      ))}
    </>
  );
}
