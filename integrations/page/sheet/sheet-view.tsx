import { toINR } from 'inr-format';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Input, Preview, SheetJob } from '../jobs.js';
import { Check, DropZone, FileButton } from '../parts/controls.js';
import { LABELS, Problem, Remarks, Status } from '../parts/messages.js';
import { useJob } from '../use-job.js';
import { Guesses } from './guesses.js';
import { Output } from './output.js';
import { Start } from './start.js';
import { PreviewTable } from './table.js';

interface Props {
  job: SheetJob | undefined;
  onPick: (input: Input) => void;
  onChange: (job: SheetJob | undefined) => void;
}

const NONE_CHOSEN = { text: 'No column is ticked.', option: 'columns' } as const;

export function SheetView({ job, onPick, onChange }: Props): JSX.Element {
  const previewing = useJob('preview');
  useEffect(previewing.clear, [job?.input]);
  useEffect(() => {
    if (job) previewing.run(job);
  }, [job?.input, job?.add, job?.locale, JSON.stringify({ ...job?.read, skipUnreadable: undefined })]);

  const { result: preview, progress } = previewing;
  const problem = previewing.problem ?? (job?.read.columns?.length === 0 ? NONE_CHOSEN : preview?.problem);
  const isBlocked = Boolean(preview?.unreadable?.count) && !job?.read.skipUnreadable;
  return (
    <DropZone onPick={onPick}>
      {job && (
        <div class="row ends">
          <h2 class="name">{job.input.name}</h2>
          {(preview ?? progress) && (
            <div class="row">
              <FileButton label="Choose another file" onPick={onPick} />
              <button
                type="button"
                onClick={() => {
                  onChange(undefined);
                }}
              >
                Start again
              </button>
            </div>
          )}
        </div>
      )}
      <Status job={previewing} done={preview ? summarise(preview) : ''} />
      <Problem problem={problem} />
      {!preview && !progress && <Start onPick={onPick} />}
      {job && preview && (
        <div class="sides">
          <div class="main">
            <Output job={job} isReady={!progress && !problem && !isBlocked} onChange={onChange} />
            {preview.unreadable?.count ? (
              <div class="problem">
                <p role="alert">
                  {preview.unreadable.count === 1 ? 'One cell' : `${preview.unreadable.count} cells`} cannot
                  be read as rupees. {preview.unreadable.first}. Mend the sheet, or:
                </p>
                <Check
                  label={LABELS.skipUnreadable}
                  isOn={job.read.skipUnreadable ?? false}
                  onChange={(skipUnreadable) => {
                    onChange({ ...job, read: { ...job.read, skipUnreadable } });
                  }}
                />
              </div>
            ) : null}
            <PreviewTable preview={preview} locale={job.locale} />
            <Remarks remarks={preview.remarks.filter(({ option }) => !option)} />
          </div>
          <Guesses
            preview={preview}
            read={job.read}
            onChange={(read) => {
              onChange({ ...job, read });
            }}
          />
        </div>
      )}
    </DropZone>
  );
}

function summarise({ rowCount, columns }: Preview): string {
  const count = columns.filter(({ isAmount }) => isAmount).length;
  return rowCount
    ? `${toINR(rowCount, { style: 'decimal' })} rows, with ${count} ${count === 1 ? 'column' : 'columns'} of amounts. Check the first rows below.`
    : '';
}
