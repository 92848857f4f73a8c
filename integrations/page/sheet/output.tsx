import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { AddedKind } from '../../sheets/write/added-columns.js';
import { download } from '../inputs.js';
import type { Jobs, Saved, SheetJob } from '../jobs.js';
import { Check, LANGUAGE_NAMES, Select } from '../parts/controls.js';
import { Problem, Remarks, Status } from '../parts/messages.js';
import { useJob } from '../use-job.js';

const KINDS: [AddedKind, string][] = [
  ['words', 'In words'],
  ['cheque', 'As on a cheque'],
  ['lakh', 'In lakhs'],
  ['crore', 'In crores'],
  ['compact', 'Short, as ₹1.5L'],
  ['number', 'Plain number'],
];

/** What to add, and the buttons that give the result. */
export function Output({
  job,
  isReady,
  onChange,
}: {
  job: SheetJob;
  isReady: boolean;
  onChange: (job: SheetJob) => void;
}): JSX.Element {
  const saving = useJob('save');
  const [done, setDone] = useState('');
  useEffect(saving.clear, [job]);

  async function copy({ blob }: Saved): Promise<void> {
    try {
      await navigator.clipboard.writeText(await blob.text());
      setDone('Copied. Paste it into your spreadsheet.');
    } catch {
      setDone('The browser would not copy it. Use “Download Excel”.');
    }
  }
  function deliver(saved: Saved): void {
    download(saved);
    setDone(`Saved as ${saved.name}.`);
  }
  const button = (type: Jobs['save'][0]['type'], label: string, isPrimary: boolean): JSX.Element => (
    <button
      type="button"
      class={isPrimary ? 'primary' : undefined}
      disabled={!isReady}
      onClick={() => {
        setDone('');
        saving.run({ ...job, type }, type === 'pasted' ? (saved) => void copy(saved) : deliver);
      }}
    >
      {label}
    </button>
  );
  const toggle = (kind: AddedKind, isOn: boolean): AddedKind[] =>
    KINDS.map(([one]) => one).filter((one) => (one === kind ? isOn : job.add.includes(one)));

  return (
    <section class="output" aria-label="Result">
      <fieldset class="row">
        <legend>Add for each amount</legend>
        {KINDS.map(([kind, label]) => (
          <Check
            key={kind}
            label={label}
            isOn={job.add.includes(kind)}
            onChange={(isOn) => {
              onChange({ ...job, add: toggle(kind, isOn) });
            }}
          />
        ))}
      </fieldset>
      <div class="row ends">
        <Select
          label="Language"
          value={job.locale}
          choices={Object.entries(LANGUAGE_NAMES)}
          onChange={(locale) => {
            onChange({ ...job, locale });
          }}
        />
        <Check
          label="As formulas, which follow later edits"
          isOn={job.live}
          onChange={(live) => {
            onChange({ ...job, live });
          }}
        />
        <div class="row actions">
          {button('csv', 'Download CSV', false)}
          {button('xlsx', 'Download Excel', !job.input.isPasted)}
          {job.input.isPasted && button('pasted', 'Copy', true)}
        </div>
      </div>
      <Status job={saving} done={done} />
      <Problem problem={saving.problem} />
      <Remarks remarks={saving.result?.remarks ?? []} />
    </section>
  );
}
