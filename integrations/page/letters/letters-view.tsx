// The "Letters" view: the steps in which the user chooses are on the left, and their results on the right.
import type { ComponentChildren, JSX } from 'preact';
import { correctionsOf, correctSheet, type SheetCorrections } from '../files/corrections.js';
import type { Files } from '../files/use-files.js';
import { type Answers, answersOf, type LettersJob } from '../jobs/letter-jobs.js';
import { type LiveJob, useJob, useLiveJob } from '../jobs/use-job.js';
import { Problem, Status } from '../parts/messages.js';
import type { Update } from '../parts/use-view-state.js';
import { ColumnsStep } from './columns-step.js';
import { DocumentPager } from './document-pager.js';
import { FirmStep, WordingStep } from './firm-steps.js';
import { type SheetChoices, useLettersState } from './letters-state.js';
import { RowsStep } from './rows-step.js';
import { SendPanel } from './send-panel.js';
import { KindStep, SheetStep } from './source-steps.js';
import { usePrinting } from './use-printing.js';

export function LettersView({ files, isShown }: { files: Files; isShown: boolean }): JSX.Element {
  const { data: file, template } = files;
  const { settings, changeSettings, sheet, sheetChoices, chooseForSheet } = useLettersState(files);
  const { isStored, ...jobSettings } = settings;
  const { kind, stationery } = settings;
  const { index, conditions, ...choices } = sheetChoices;
  const letters = file && { ...jobSettings, file, sheet, template, choices, conditions };

  const previewing = useLiveJob(
    'previewLetters',
    letters && isShown ? { letters, index } : undefined,
    file?.input.id,
  );
  const { result: preview } = previewing;
  const { form, batch } = preview ?? {};

  const corrections = file && preview && correctionsOf(file, preview.sheet);
  const correct: Update<SheetCorrections> = (change) => {
    if (file && preview) files.setData(correctSheet(file, preview.sheet, change));
  };
  const choose: Update<SheetChoices> = (change) => {
    if (preview) chooseForSheet(sheet ?? preview.sheet, change);
  };

  return (
    <>
      <h2>Statements, invoices and receipts from a sheet</h2>
      <div class="sides">
        <div class="steps">
          <Step title="What to send">
            <KindStep kind={kind} files={files} onChange={changeSettings} />
          </Step>
          <Step title="The sheet">
            <SheetStep
              kind={kind}
              files={files}
              preview={preview}
              onSheet={(name) => {
                chooseForSheet(name, {});
              }}
            />
          </Step>
          {(kind !== 'own' || form?.needsGstin) && (
            <Step title="Your firm">
              <FirmStep stationery={stationery} isStored={isStored} onChange={changeSettings} />
            </Step>
          )}
          {form && corrections && (
            <>
              <Step title="Which column is which">
                <ColumnsStep kind={kind} form={form} choices={choices} onChange={choose} />
              </Step>
              <Step title="Which rows">
                <RowsStep
                  form={form}
                  conditions={conditions}
                  unsent={batch?.unsent ?? []}
                  onChange={(changed) => {
                    choose({ conditions: changed });
                  }}
                  corrections={corrections}
                  onCorrect={correct}
                />
              </Step>
              <Step title="The wording">
                <WordingStep settings={settings} needsDate={form.needsDate} onChange={changeSettings} />
              </Step>
            </>
          )}
        </div>
        <Results
          letters={letters}
          previewing={previewing}
          corrections={corrections}
          onChoose={choose}
          onCorrect={correct}
        />
      </div>
    </>
  );
}

interface ResultsProps {
  /** It is undefined until a sheet is chosen. */
  letters: LettersJob | undefined;
  previewing: LiveJob<'previewLetters'>;
  corrections: SheetCorrections | undefined;
  onChoose: Update<SheetChoices>;
  onCorrect: Update<SheetCorrections>;
}

/** The questions to answer, the buttons that send, and the preview of one document. */
function Results({ letters, previewing, corrections, onChoose, onCorrect }: ResultsProps): JSX.Element {
  const saving = useJob('saveLetters');
  const printing = usePrinting();
  const { result: preview } = previewing;
  const { form, batch } = preview ?? {};

  const answers = letters && form ? answersOf(letters.choices, form) : {};
  const answer: Update<Answers> = (change) => {
    if (!letters || !form) return;
    onChoose({ answers: { ...letters.choices.answers, [form.basis]: { ...answers, ...change } } });
  };

  return (
    <div class="results">
      <Status
        job={previewing}
        done={letters ? '' : 'Choose a sheet, and its documents appear here.'}
        onRetry={previewing.retry}
      />
      <Problem text={previewing.problem?.text} />
      {letters && preview && corrections && (
        <>
          <SendPanel
            letters={letters}
            preview={preview}
            isCurrent={previewing.isCurrent}
            saving={saving}
            printing={printing}
            ledger={corrections.ledger}
            answers={answers}
            onAnswer={answer}
            onCorrect={onCorrect}
          />
          {batch?.shown && (
            <DocumentPager
              shown={batch.shown}
              count={batch.count}
              onTurn={(index) => {
                onChoose({ index });
              }}
              onLeaveOut={(rows) => {
                onCorrect({ unsent: [...new Set([...corrections.unsent, ...rows])] });
              }}
            />
          )}
        </>
      )}
    </div>
  );
}

function Step({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="step" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
