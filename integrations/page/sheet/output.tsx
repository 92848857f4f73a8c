import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AddedKind } from '../../sheets/write/added-columns.js';
import type { DataFile } from '../files/corrections.js';
import { download, type SavedFile } from '../files/input.js';
import type { Preview, SaveSheetJob, SheetOutput } from '../jobs/sheet-jobs.js';
import { hasEndedWell, type Job } from '../jobs/use-job.js';
import { Button, Check, Select } from '../parts/controls.js';
import { copyText } from '../parts/copy-button.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import type { Update } from '../parts/use-view-state.js';
import { CurrencyWordSelect, LanguageSelect } from '../parts/wording-choices.js';

interface OutputProps {
  file: DataFile;
  output: SheetOutput;
  /** It is absent while the preview is behind what the user has chosen. */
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

/** What is to be made of the sheets, and the buttons that give the result. */
export function Output(props: OutputProps): JSX.Element {
  const { output, onChange } = props;
  const toggle = (kind: AddedKind, isOn: boolean): AddedKind[] =>
    KINDS.map(([one]) => one).filter((one) => (one === kind ? isOn : output.add.includes(one)));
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
            <Check
              key={kind}
              label={label}
              isOn={output.add.includes(kind)}
              onChange={(isOn) => {
                onChange({ add: toggle(kind, isOn) });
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
  const { id: inputId, isPasted = false } = file.input;
  const hindrance = preview && findHindrance(file, preview);
  const isReady = preview !== undefined && hindrance === undefined && !saving.isRunning;
  const sheet = preview?.shown.name ?? '';

  async function deliver(saved: SavedFile, type: SaveSheetJob['type']): Promise<string> {
    if (type === 'added') {
      const isCopied = await copyText(await saved.blob.text());
      const where = isPasted ? 'the first of the cells that you copied' : 'row 1';
      return isCopied
        ? `Copied. Paste it beside ${where}.`
        : 'The browser would not copy it. Use “Download Excel”.';
    }
    download(saved);
    const use =
      type === 'layout'
        ? ' Drop it here with next month’s file. It keeps the columns and units, and not the rows.'
        : '';
    return `Saved as ${saved.name}.${use}`;
  }
  const button = (type: SaveSheetJob['type'], label: string, isPossible = true): JSX.Element => (
    <Button
      look={type === (isPasted ? 'added' : 'xlsx') ? 'primary' : undefined}
      isOff={!isReady || !isPossible}
      onClick={() => {
        setDone('');
        saving.run({ file, output, type, sheet }, (saved) => {
          void deliver(saved, type).then(setDone);
        });
      }}
    >
      {label}
    </Button>
  );
  // What became of a download says nothing about a file that was chosen after it.
  const isOfThisFile = saving.asked?.file.input.id === inputId;
  return (
    <>
      <div class="row">
        {button('xlsx', 'Download Excel')}
        {button('csv', 'Download CSV')}
        {button('added', 'Copy the added columns', output.add.length > 0 && preview?.shown.isTicked === true)}
        {button('layout', 'Save the layout')}
        {!output.restate && (
          <Check
            label="In Excel, as formulas that follow later edits"
            isOn={output.live}
            onChange={(live) => {
              onChange({ live });
            }}
          />
        )}
      </div>
      <Status job={saving} done={hindrance ?? (isOfThisFile ? done : '')} />
      <Problem text={isOfThisFile ? saving.problem?.text : undefined} />
      <Remarks texts={(isOfThisFile && hasEndedWell(saving) && saving.result?.remarks) || []} />
    </>
  );
}

function findHindrance({ skipUnreadable }: DataFile, { tabs, checked }: Preview): string | undefined {
  if (checked?.obstacle) return 'Nothing can be downloaded until the problem above is settled.';
  if (!tabs.some(({ isTicked }) => isTicked))
    return tabs.some(({ hasAmounts }) => hasAmounts)
      ? 'Tick a sheet to convert.'
      : 'There are no amounts to convert.';
  if (checked?.hasRefusedCells && !skipUnreadable)
    return 'Mend the cells that cannot be read and choose the file again, or tick “Leave these cells as they are”.';
  return undefined;
}
