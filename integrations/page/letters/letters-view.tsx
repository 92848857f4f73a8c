import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { correctionsOf, correctSheet, type SheetCorrections } from '../files/corrections.js';
import type { Files } from '../files/use-files.js';
import type { LetterChoices, LettersJob } from '../jobs/letter-jobs.js';
import { useJob, useLiveJob } from '../jobs/use-job.js';
import { Problem, Status } from '../parts/messages.js';
import { type Update, useViewState } from '../parts/use-view-state.js';
import { FIRST_LOCALE } from '../parts/wording-choices.js';
import { ColumnsStep } from './columns-step.js';
import { DocumentPager } from './document-pager.js';
import { FirmStep, WordingStep } from './firm-steps.js';
import { RowsStep } from './rows-step.js';
import { SendPanel } from './send-panel.js';
import { KindStep, SheetStep } from './source-steps.js';
import { loadStationery, storeStationery } from './stored-stationery.js';
import { usePrinting } from './use-printing.js';

interface LettersState extends Pick<LettersJob, 'kind' | 'stationery' | 'date' | 'locale'> {
  isStored: boolean;
  /** The chosen sheet of each file, by the file's first id. */
  sheets: Partial<Record<number, string>>;
  /** By the file, the sheet and the kind of document, so that going back to one finds it as it was left. */
  choices: Partial<Record<string, LetterChoices & { index: number }>>;
}

const NO_CHOICES = {
  columns: {},
  conditions: [],
  answers: {},
  pricesHoldTax: false,
  roundsTotal: true,
  index: 0,
};

function firstState(): LettersState {
  return {
    kind: 'statement',
    stationery: loadStationery(),
    isStored: true,
    date: new Date().toLocaleDateString('en-IN', { day: 'numeric', month: 'long', year: 'numeric' }),
    locale: FIRST_LOCALE,
    sheets: {},
    choices: {},
  };
}

export function LettersView({ files, isShown }: { files: Files; isShown: boolean }): JSX.Element {
  const { data: file, template } = files;
  const [state, update] = useViewState(firstState);
  const { kind, stationery, date, locale } = state;
  useLayoutEffect(() => {
    if (template) update({ kind: 'own' });
  }, [template]);

  const sheet = file && state.sheets[file.firstId];
  const key = JSON.stringify([file?.firstId, sheet, kind, kind === 'own' && template?.name]);
  const { index, ...choices } = state.choices[key] ?? NO_CHOICES;
  const choose: Update<LetterChoices & { index: number }> = (change) => {
    update({ choices: { ...state.choices, [key]: { ...choices, index, ...change } } });
  };
  const letters = file && { file, sheet, kind, template, stationery, date, locale, choices };
  const previewing = useLiveJob(
    'previewLetters',
    letters && isShown ? { letters, index } : undefined,
    file?.input.id,
  );
  const saving = useJob('saveLetters');
  const printing = usePrinting();
  const { result: preview } = previewing;
  const { form, batch } = preview ?? {};

  const corrections = file && preview && correctionsOf(file, preview.sheet);
  const correct: Update<SheetCorrections> = (change) => {
    if (file && preview) files.setData(correctSheet(file, preview.sheet, change));
  };
  const write: Update<LettersState> = (change) => {
    update({ ...change, ...(change.stationery && { isStored: storeStationery(change.stationery) }) });
  };

  return (
    <>
      <h2>Statements, invoices and receipts from a sheet</h2>
      <div class="sides">
        <div class="steps">
          <Step title="What to send">
            <KindStep kind={kind} files={files} onChange={update} />
          </Step>
          <Step title="The sheet">
            <SheetStep
              kind={kind}
              files={files}
              preview={preview}
              onSheet={(name) => {
                if (file) update({ sheets: { ...state.sheets, [file.firstId]: name } });
              }}
            />
          </Step>
          {(kind !== 'own' || form?.needsGstin) && (
            <Step title="Your firm">
              <FirmStep stationery={stationery} isStored={state.isStored} onChange={write} />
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
                  choices={choices}
                  unsent={batch?.unsent ?? []}
                  onChange={choose}
                  corrections={corrections}
                  onCorrect={correct}
                />
              </Step>
              <Step title="The wording">
                <WordingStep letters={state} needsDate={form.needsDate} onChange={write} />
              </Step>
            </>
          )}
        </div>
        <div class="results">
          <Status
            job={previewing}
            done={file ? '' : 'Choose a sheet, and its documents appear here.'}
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
                onChoose={choose}
                onCorrect={correct}
              />
              {batch?.shown && (
                <DocumentPager
                  shown={batch.shown}
                  count={batch.count}
                  onTurn={(to) => {
                    choose({ index: to });
                  }}
                  onLeaveOut={(rows) => {
                    correct({ unsent: [...new Set([...corrections.unsent, ...rows])] });
                  }}
                />
              )}
            </>
          )}
        </div>
      </div>
    </>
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
