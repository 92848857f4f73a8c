import type { ComponentChildren, JSX } from 'preact';
import type { JobStatus } from '../jobs/use-job.js';
import { Button } from './controls.js';

interface ProblemProps {
  text: string | undefined;
  children?: ComponentChildren;
}

export function Problem({ text, children }: ProblemProps): JSX.Element | null {
  if (text === undefined) return null;
  return (
    <div class="problem">
      <p role="alert">{text}</p>
      {children}
    </div>
  );
}

export function Remarks({ texts }: { texts: readonly string[] }): JSX.Element | null {
  if (texts.length === 0) return null;
  return (
    <ul class="remarks">
      {texts.map((text, place) => (
        <li key={place}>{text}</li>
      ))}
    </ul>
  );
}

interface StatusProps {
  job: JobStatus;
  /** The text to show once the job has succeeded. */
  done: string | undefined;
  onRetry?: () => void;
}

/**
 * Shows the status of a job, which a screen reader announces. The progress is shown but not announced, since it
 * changes too often.
 */
export function Status({ job, done, onRetry }: StatusProps): JSX.Element {
  const { isRunning, isCancelled, progress, cancel } = job;
  return (
    <div class="status">
      <span role="status">{describeStatus(job, done)}</span>
      {isRunning && (
        <>
          <progress aria-label="Progress" />
          <span>{progress}</span>
          <Button look="small" onClick={cancel}>
            Cancel
          </Button>
        </>
      )}
      {isCancelled && onRetry && (
        <Button look="small" onClick={onRetry}>
          Go on
        </Button>
      )}
    </div>
  );
}

function describeStatus(
  { isRunning, isCancelled, problem }: JobStatus,
  done: string | undefined,
): string | undefined {
  if (isRunning) return 'Working…';
  if (isCancelled) return 'Cancelled.';
  return problem ? undefined : done;
}
