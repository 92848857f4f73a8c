import type { JSX } from 'preact';
import type { Control, JobName, Remark } from '../jobs.js';
import type { Job } from '../use-job.js';

export const LABELS: Record<Control, string> = {
  sheet: 'Sheet',
  header: 'Header row',
  columns: 'Amount columns',
  unit: 'Figures are in',
  ledger: 'Dr and Cr',
  decimalSeparator: 'Decimal sign',
  delimiter: 'Columns are separated by',
  skipUnreadable: 'Leave these cells as they are',
};

export function Problem({ problem }: { problem: Remark | undefined }): JSX.Element | null {
  if (!problem) return null;
  return (
    <p class="problem" role="alert">
      {problem.text} {problem.option && `See “${LABELS[problem.option]}”, beside the sheet's preview.`}
    </p>
  );
}

export function Remarks({ remarks }: { remarks: readonly Remark[] }): JSX.Element | null {
  return remarks.length === 0 ? null : (
    <ul class="remarks">
      {remarks.map(({ text }) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

/** Announces how a job stands. Its count of rows is left out of that, since it changes too often to be read aloud. */
export function Status<Name extends JobName>({ job, done }: { job: Job<Name>; done: string }): JSX.Element {
  const { progress, isCancelled, result, cancel } = job;
  return (
    <div class="status">
      <span role="status">{progress ? 'Working…' : isCancelled ? 'Cancelled.' : result && done}</span>
      {progress && (
        <>
          <progress aria-label="Progress" />
          <span>{progress !== 'Working' && progress}</span>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </>
      )}
    </div>
  );
}
