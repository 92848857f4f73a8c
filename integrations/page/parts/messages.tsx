import type { ComponentChildren, JSX } from 'preact';
import type { JobStatus } from '../jobs/use-job.js';
import { Button } from './controls.js';

export function Problem({
  text,
  children,
}: {
  text: string | undefined;
  children?: ComponentChildren;
}): JSX.Element | null {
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
  /** What it says once the job has ended well. */
  done: string | undefined;
  onRetry?: () => void;
}

/** Announces how a job stands. Its count of rows is left out of that, since it changes too often to be read aloud. */
export function Status({ job, done, onRetry }: StatusProps): JSX.Element {
  const { isRunning, isCancelled, progress, problem, cancel } = job;
  const ending = isCancelled ? 'Cancelled.' : !problem && done;
  return (
    <div class="status">
      <span role="status">{isRunning ? 'Working…' : ending}</span>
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
