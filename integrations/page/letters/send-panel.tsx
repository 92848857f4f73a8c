import { toINR } from 'inr-format';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, grouped } from '../../sheets/phrases.js';
import { download } from '../files/input.js';
import {
  type BatchSummary,
  DOCUMENTS_A_PRINT,
  type LettersJob,
  type SaveLettersJob,
} from '../jobs/letter-jobs.js';
import type { Job } from '../jobs/use-job.js';
import { Button, Select } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import type { PrintingJob } from './use-printing.js';
import { QuestionsPanel, type QuestionsProps } from './questions-panel.js';

interface SendPanelProps extends QuestionsProps {
  letters: LettersJob;
  /** Whether the preview answers all that the user has chosen. */
  isCurrent: boolean;
  saving: Job<'saveLetters'>;
  printing: PrintingJob;
}

const PROGRAMS: Partial<Record<string, string>> = { docx: 'Word', xlsx: 'Excel', html: 'HTML' };

/** What stands in the way of sending, and the buttons that send. */
export function SendPanel({
  letters,
  isCurrent,
  saving,
  printing,
  ...questions
}: SendPanelProps): JSX.Element {
  const { obstacles, form, batch } = questions.preview;
  const { answers } = questions;
  const hasOpenQuestions = batch?.questions.some(({ kind }) => !answers[kind]) === true;
  const toDo = [...obstacles, ...(hasOpenQuestions ? ['Answer each question below.'] : [])];
  const isReady = isCurrent && toDo.length === 0 && batch !== undefined && batch.count > 0;
  const program = PROGRAMS[batch?.extension ?? 'docx'] ?? 'text';

  // What became of a download says nothing about documents that have been changed since.
  const isAsShown = (job?: { letters: LettersJob }): boolean =>
    JSON.stringify(job?.letters) === JSON.stringify(letters);
  const saved = isAsShown(saving.asked) ? saving.result : undefined;

  const saveButton = (type: SaveLettersJob['type'], label: string, isPossible: boolean): JSX.Element => (
    <Button
      isOff={!isPossible || saving.isRunning}
      onClick={() => {
        saving.run({ letters, type }, download);
      }}
    >
      {label}
    </Button>
  );
  return (
    <section class="panel" aria-label="Send">
      {batch && <h3>{summarise(batch)}</h3>}
      {batch && batch.leftOut > 0 && (
        <p>You have left out {counted(batch.leftOut, ['row', 'rows'])}, under “Which rows”.</p>
      )}
      {toDo.length > 0 && (
        <div class="problem" role="status">
          <strong>Before you can send:</strong>
          <ul>
            {toDo.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </div>
      )}
      <QuestionsPanel {...questions} />
      {batch && <Failures failed={batch.failed} />}
      <Remarks texts={[...(batch?.warnings ?? []), ...(form?.remarks ?? [])]} />
      <div class="row">
        <PrintButtons
          count={batch?.count ?? 0}
          isOff={!isReady || printing.isRunning}
          onPrint={(from) => {
            printing.print({ letters, from });
          }}
        />
        {saveButton('one', `Download one ${program} file`, isReady)}
        {saveButton('zip', 'Download ZIP', isReady)}
        {letters.kind !== 'own' &&
          saveButton('template', 'Download the template', isCurrent && batch !== undefined)}
      </div>
      <p class="hint">
        For a PDF, print and choose “Save as PDF”. The ZIP has a file for each document.{' '}
        {letters.kind !== 'own' &&
          'To add a logo or restyle it, change the template in Word and drop it here.'}
        {program === 'HTML' && 'In the print window, turn off “Headers and footers”.'}
        {letters.kind === 'own' &&
          (program === 'Word' || program === 'Excel') &&
          `The preview and the print are the browser’s drawing. The downloads look as they do in ${program}.`}
      </p>
      <Status job={printing} done="" />
      <Status job={saving} done={saved && [`Saved as ${saved.name}.`, ...saved.remarks].join(' ')} />
      <Problem text={isAsShown(saving.asked) ? saving.problem?.text : undefined} />
      <Problem text={isAsShown(printing.asked) ? printing.problem?.text : undefined} />
    </section>
  );
}

function summarise({ count, total }: BatchSummary): string {
  if (count === 0) return 'No document is left to send';
  const documents = counted(count, ['document', 'documents']);
  return total === undefined ? documents : `${documents}, for ${toINR(total)} in all`;
}

function Failures({ failed: { count, first } }: Pick<BatchSummary, 'failed'>): JSX.Element | null {
  if (count === 0) return null;
  return (
    <div class="problem">
      <strong role="status">
        {counted(count, [
          'document cannot be made, and is left out',
          'documents cannot be made, and are left out',
        ])}
        :
      </strong>
      <ul class="scrolls" tabIndex={0} aria-label="Documents that cannot be made">
        {first.map((text, place) => (
          <li key={place}>{text}</li>
        ))}
        {count > first.length && <li>And {grouped(count - first.length)} more.</li>}
      </ul>
    </div>
  );
}

interface PrintButtonsProps {
  count: number;
  isOff: boolean;
  onPrint: (from: number) => void;
}

/** Many documents are printed in lots, which a list then offers. */
function PrintButtons({ count, isOff, onPrint }: PrintButtonsProps): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const starts = Array.from(
    { length: Math.ceil(count / DOCUMENTS_A_PRINT) },
    (_, lot) => lot * DOCUMENTS_A_PRINT,
  );
  const from = starts.includes(chosen) ? chosen : 0;
  const nameOfLot = (start: number): string =>
    `${grouped(start + 1)} to ${grouped(Math.min(start + DOCUMENTS_A_PRINT, count))}`;
  return (
    <>
      {starts.length > 1 && (
        <Select
          label="Documents to print"
          value={String(from)}
          choices={starts.map((start) => [String(start), nameOfLot(start)] as const)}
          onChange={(start) => {
            setChosen(Number(start));
          }}
        />
      )}
      <Button
        look="primary"
        isOff={isOff}
        onClick={() => {
          onPrint(from);
        }}
      >
        {starts.length > 1 ? 'Print these' : 'Print all'}
      </Button>
    </>
  );
}
