import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AddedKind } from '../../sheets/write/added-columns.js';
import type { DataFile } from '../files/corrections.js';
import { download, type Input, type SavedFile } from '../files/input.js';
import type { Preview, SaveSheetJob, SheetOutput } from '../jobs/sheet-jobs.js';
import { hasSucceeded, type Job } from '../jobs/use-job.js';
import { Button, Checkbox, Select } from '../parts/controls.js';
import { copyText } from '../parts/copy-button.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import type { Update } from '../parts/use-view-state.js';
import { CurrencyWordSelect, LanguageSelect } from '../parts/wording-choices.js';

interface OutputProps {
  file: DataFile;
  output: SheetOutput;
  /** It is undefined while the preview is not up to date with the user's choices. */
  preview: Preview | undefined;
  saving: Job<'saveSheet'>;
  onChange: Update<SheetOutput>;
}

const KINDS: [AddedKind, string][] = [
  ['words', 'In words'],
  ['cheque', 'As on a cheque'],
  ['compact', 'Short, as ₹1.5L'],
  ['lakh', 'As ₹1.5 lakh'],
  ['crore', 'As ₹1.5 crore'],
  ['number', 'Plain number'],
];
const RESTATEMENTS = [
  ['', 'As they are'],
  ['thousand', 'In thousands'],
  ['lakh', 'In lakhs'],
  ['crore', 'In crores'],
] as const;

/** The choices of how the sheets are converted, and the buttons that give the result. */
export function Output(props: OutputProps): JSX.Element {
  const { output, onChange } = props;
  // The kinds stay in the order of `KINDS`, in whatever order they were ticked.
  const toggle = (kind: AddedKind, isChecked: boolean): AddedKind[] =>
    KINDS.map(([one]) => one).filter((one) => (one === kind ? isChecked : output.add.includes(one)));
  return (
    <section class="panel" aria-label="Result">
      <div class="row">
        <Select
          label="Show the amounts"
          value={output.restate ?? ''}
          choices={RESTATEMENTS}
          onChange={(unit) => {
            onChange({ restate: unit || undefined });
          }}
        />
        <LanguageSelect
          label="Language"
          value={output.locale}
          onChange={(locale) => {
            onChange({ locale });
          }}
        />
        <CurrencyWordSelect
          value={output.currencyWord}
          onChange={(currencyWord) => {
            onChange({ currencyWord });
          }}
        />
        <fieldset class="row">
          <legend>Add a column for each amount</legend>
          {KINDS.map(([kind, label]) => (
            <Checkbox
              key={kind}
              label={label}
              isChecked={output.add.includes(kind)}
              onChange={(isChecked) => {
                onChange({ add: toggle(kind, isChecked) });
              }}
            />
          ))}
        </fieldset>
      </div>
      <Downloads {...props} />
    </section>
  );
}

function Downloads({ file, output, preview, saving, onChange }: OutputProps): JSX.Element {
  const [done, setDone] = useState('');
  const obstacle = preview && findObstacle(file, preview);
  const isReady = preview !== undefined && obstacle === undefined && !saving.isRunning;
  const sheet = preview?.shown.name ?? '';
  const canCopy = output.add.length > 0 && preview?.shown.isTicked === true;
  const primaryType = file.input.isPasted ? 'added' : 'xlsx';

  const button = (type: SaveSheetJob['type'], label: string, isPossible = true): JSX.Element => (
    <Button
      look={type === primaryType ? 'primary' : undefined}
      isDisabled={!isReady || !isPossible}
      onClick={() => {
        setDone('');
        saving.run({ file, output, type, sheet }, (saved) => {
          void deliver(saved, type, file.input).then(setDone);
        });
      }}
    >
      {label}
    </Button>
  );
  return (
    <>
      <div class="row">
        {button('xlsx', 'Download Excel')}
        {button('csv', 'Download CSV')}
        {button('added', 'Copy the added columns', canCopy)}
        {button('layout', 'Save the layout')}
        {!output.restate && (
          <Checkbox
            label="In Excel, as formulas that follow later edits"
            isChecked={output.live}
            onChange={(live) => {
              onChange({ live });
            }}
          />
        )}
      </div>
      <SavingStatus input={file.input} saving={saving} obstacle={obstacle} done={done} />
    </>
  );
}

/** Copies or downloads the result, and returns a message that says what was done. */
async function deliver(saved: SavedFile, type: SaveSheetJob['type'], { isPasted }: Input): Promise<string> {
  if (type === 'added') {
    const isCopied = await copyText(await saved.blob.text());
    if (!isCopied) return 'The browser would not copy it. Use “Download Excel”.';
    const where = isPasted ? 'the first of the cells that you copied' : 'row 1';
    return `Copied. Paste it beside ${where}.`;
  }

  download(saved);
  const message = `Saved as ${saved.name}.`;
  if (type !== 'layout') return message;
  return `${message} Drop it here with next month’s file. It keeps the columns and units, and not the rows.`;
}

interface SavingStatusProps {
  input: Input;
  saving: Job<'saveSheet'>;
  /** Why nothing can be downloaded. It is shown in place of `done`, the message about the last download. */
  obstacle: string | undefined;
  done: string;
}

/** How the last download went. Its outcome is hidden once another file has been chosen. */
function SavingStatus({ input, saving, obstacle, done }: SavingStatusProps): JSX.Element {
  const isOfThisFile = saving.asked?.file.input.id === input.id;
  const saved = isOfThisFile && hasSucceeded(saving) ? saving.result : undefined;
  return (
    <>
      <Status job={saving} done={obstacle ?? (isOfThisFile ? done : '')} />
      <Problem text={isOfThisFile ? saving.problem?.text : undefined} />
      <Remarks texts={saved?.remarks ?? []} />
    </>
  );
}

function findObstacle({ skipUnreadable }: DataFile, { tabs, checked }: Preview): string | undefined {
  if (checked?.obstacle) return 'Nothing can be downloaded until the problem above is settled.';
  if (!tabs.some(({ isTicked }) => isTicked))
    return tabs.some(({ hasAmounts }) => hasAmounts)
      ? 'Tick a sheet to convert.'
      : 'There are no amounts to convert.';
  if (checked?.hasRefusedCells && !skipUnreadable)
    return 'Mend the cells that cannot be read and choose the file again, or tick “Leave these cells as they are”.';
  return undefined;
}
