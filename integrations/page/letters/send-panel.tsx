import { toINR } from 'inr-format';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, grouped } from '../../sheets/phrases.js';
import { download } from '../files/input.js';
import {
  type Answers,
  type BatchSummary,
  DOCUMENTS_PER_PRINT,
  type LettersJob,
  type LettersPreview,
  type SaveLettersJob,
} from '../jobs/letter-jobs.js';
import type { Job } from '../jobs/use-job.js';
import { Button, Select } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import type { DocumentKind } from '../ready/fields.js';
import { QuestionsPanel, type QuestionsProps } from './questions-panel.js';
import type { PrintingJob } from './use-printing.js';

interface SendPanelProps extends QuestionsProps {
  letters: LettersJob;
  /** Whether the preview is up to date with the user's choices. */
  isCurrent: boolean;
  saving: Job<'saveLetters'>;
  printing: PrintingJob;
}

/** What the buttons call a file, by its extension. */
const PROGRAMS: Partial<Record<string, string>> = { docx: 'Word', xlsx: 'Excel', html: 'HTML' };

/** What stands in the way of sending, and the buttons that send. */
export function SendPanel({
  letters,
  isCurrent,
  saving,
  printing,
  ...questions
}: SendPanelProps): JSX.Element {
  const { preview, answers } = questions;
  const { form, batch } = preview;
  const toDo = listToDo(preview, answers);
  const hasBatch = isCurrent && batch !== undefined;
  const canSend = hasBatch && batch.count > 0 && toDo.length === 0;
  const program = programOf(batch);

  const saveButton = (type: SaveLettersJob['type'], label: string, isPossible: boolean): JSX.Element => (
    <Button
      isDisabled={!isPossible || saving.isRunning}
      onClick={() => {
        saving.run({ letters, type }, download);
      }}
    >
      {label}
    </Button>
  );
  return (
    <section class="panel" aria-label="Send">
      {batch && <Summary batch={batch} />}
      <ToDoList texts={toDo} />
      <QuestionsPanel {...questions} />
      {batch && <Failures failed={batch.failed} />}
      <Remarks texts={[...(batch?.warnings ?? []), ...(form?.remarks ?? [])]} />
      <div class="row">
        <PrintButtons
          count={batch?.count ?? 0}
          isDisabled={!canSend || printing.isRunning}
          onPrint={(from) => {
            printing.print({ letters, from });
          }}
        />
        {saveButton('one', `Download one ${program} file`, canSend)}
        {saveButton('zip', 'Download ZIP', canSend)}
        {letters.kind !== 'own' && saveButton('template', 'Download the template', hasBatch)}
      </div>
      <SendingHint kind={letters.kind} program={program} />
      <SendingStatus letters={letters} saving={saving} printing={printing} />
    </section>
  );
}

function listToDo({ obstacles, batch }: LettersPreview, answers: Answers): string[] {
  const hasOpenQuestions = batch?.questions.some(({ kind }) => !answers[kind]);
  return hasOpenQuestions ? [...obstacles, 'Answer each question below.'] : obstacles;
}

function programOf(batch: BatchSummary | undefined): string {
  return PROGRAMS[batch?.extension ?? 'docx'] ?? 'text';
}

function ToDoList({ texts }: { texts: readonly string[] }): JSX.Element | null {
  if (texts.length === 0) return null;
  return (
    <div class="problem" role="status">
      <strong>Before you can send:</strong>
      <ul>
        {texts.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </div>
  );
}

function SendingHint({ kind, program }: { kind: DocumentKind; program: string }): JSX.Element {
  const isOwnOfficeFile = kind === 'own' && (program === 'Word' || program === 'Excel');
  return (
    <p class="hint">
      For a PDF, print and choose “Save as PDF”. The ZIP has a file for each document.{' '}
      {kind !== 'own' && 'To add a logo or restyle it, change the template in Word and drop it here.'}
      {program === 'HTML' && 'In the print window, turn off “Headers and footers”.'}
      {isOwnOfficeFile &&
        `The preview and the print are the browser’s drawing. The downloads look as they do in ${program}.`}
    </p>
  );
}

/** How the last print and download went. Their outcomes are hidden once the documents have been changed. */
function SendingStatus({
  letters,
  saving,
  printing,
}: Pick<SendPanelProps, 'letters' | 'saving' | 'printing'>): JSX.Element {
  const isAsShown = (job?: { letters: LettersJob }): boolean =>
    JSON.stringify(job?.letters) === JSON.stringify(letters);
  const saved = isAsShown(saving.asked) ? saving.result : undefined;
  return (
    <>
      <Status job={printing} done="" />
      <Status job={saving} done={saved && [`Saved as ${saved.name}.`, ...saved.remarks].join(' ')} />
      <Problem text={isAsShown(saving.asked) ? saving.problem?.text : undefined} />
      <Problem text={isAsShown(printing.asked) ? printing.problem?.text : undefined} />
    </>
  );
}

function Summary({ batch }: { batch: BatchSummary }): JSX.Element {
  return (
    <>
      <h3>{summarise(batch)}</h3>
      {batch.leftOut > 0 && (
        <p>You have left out {counted(batch.leftOut, ['row', 'rows'])}, under “Which rows”.</p>
      )}
    </>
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
  isDisabled: boolean;
  onPrint: (from: number) => void;
}

/** The button that prints. If there are too many documents for one print, a list beside it offers them in lots. */
function PrintButtons({ count, isDisabled, onPrint }: PrintButtonsProps): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const starts = Array.from(
    { length: Math.ceil(count / DOCUMENTS_PER_PRINT) },
    (_, lot) => lot * DOCUMENTS_PER_PRINT,
  );
  const from = starts.includes(chosen) ? chosen : 0;
  const nameOfLot = (start: number): string =>
    `${grouped(start + 1)} to ${grouped(Math.min(start + DOCUMENTS_PER_PRINT, count))}`;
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
        isDisabled={isDisabled}
        onClick={() => {
          onPrint(from);
        }}
      >
        {starts.length > 1 ? 'Print these' : 'Print all'}
      </Button>
    </>
  );
}
