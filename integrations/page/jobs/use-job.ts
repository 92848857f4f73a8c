// Hooks that run a job in a web worker, and give its progress and its result to a view.
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { JobName, JobOf, JobReply, JobRequest, ResultOf } from './jobs.js';
import type { Remark } from './remark.js';

export interface JobStatus {
  isRunning: boolean;
  /** Such as "Row 12,000". */
  progress?: string | undefined;
  problem?: Remark | undefined;
  isCancelled?: boolean;
  cancel: () => void;
}

export interface Job<Name extends JobName> extends JobStatus {
  /** The latest result. It stays while the next one is worked out, and after a cancel. */
  result?: ResultOf<Name> | undefined;
  /** The job that was last started. */
  asked?: JobOf<Name> | undefined;
  run: (job: JobOf<Name>, onDone?: (result: ResultOf<Name>) => void) => void;
  /** Stops the work, and forgets its result. */
  reset: () => void;
}

type JobState<Name extends JobName> = Omit<Job<Name>, 'run' | 'cancel' | 'reset'>;

const OUT_OF_MEMORY = 'The browser stopped the work, perhaps for lack of memory. Split the file.';

/** The page is a single file, so the build puts the source of the worker into the element "worker". */
const workerAddress = URL.createObjectURL(
  new Blob([document.getElementById('worker')?.textContent ?? ''], { type: 'text/javascript' }),
);

/** A worker takes a moment to start, so two are started early: one to identify a file, and one to preview it. */
const spareWorkers = [new Worker(workerAddress), new Worker(workerAddress)];

/**
 * Runs jobs of one kind in a worker of their own, so that jobs of other kinds cannot stop them. A new job replaces
 * the previous one. The worker keeps the file that it has read, for the next job.
 */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const [state, setState] = useState<JobState<Name>>({ isRunning: false });
  const actions = useMemo(() => {
    let worker: Worker | undefined;
    // The id of the latest job. Replies with any other id are out of date, and are ignored.
    let lastId = 0;

    function stop(): void {
      worker?.terminate();
      worker = undefined;
      lastId++;
    }

    function run(job: JobOf<Name>, onDone?: (result: ResultOf<Name>) => void): void {
      worker ??= spareWorkers.pop() ?? new Worker(workerAddress);
      worker.onmessage = ({ data }: MessageEvent<JobReply<ResultOf<Name>>>) => {
        if (data.id !== lastId) return;
        if ('progress' in data) {
          setState((last) => ({ ...last, progress: data.progress }));
        } else if ('early' in data) {
          setState({ asked: job, isRunning: true, result: data.early });
        } else if ('problem' in data) {
          setState({ asked: job, isRunning: false, problem: data.problem });
        } else {
          setState({ asked: job, isRunning: false, result: data.result });
          onDone?.(data.result);
        }
      };
      worker.onerror = () => {
        stop();
        setState({ asked: job, isRunning: false, problem: { text: OUT_OF_MEMORY } });
      };

      setState(({ result }) => ({ asked: job, isRunning: true, result }));
      lastId++;
      worker.postMessage({ id: lastId, name, job } satisfies JobRequest<Name>);
    }

    function cancel(): void {
      stop();
      setState(({ result }) => ({ isRunning: false, isCancelled: true, result }));
    }

    function reset(): void {
      stop();
      setState({ isRunning: false });
    }

    return { run, cancel, reset };
  }, [name]);
  return { ...state, ...actions };
}

/** A job that runs again whenever its input changes. */
export interface LiveJob<Name extends JobName> extends Job<Name> {
  /** Whether the result is complete, and belongs to the latest input. */
  isCurrent: boolean;
  retry: () => void;
}

/**
 * Runs `job` whenever it changes, and does nothing while it is undefined. When `fileId` changes, the work on the
 * previous file is stopped and its result is forgotten.
 */
export function useLiveJob<Name extends JobName>(
  name: Name,
  job: JobOf<Name> | undefined,
  fileId: number | undefined,
): LiveJob<Name> {
  const running = useJob(name);
  const key = JSON.stringify(job);
  function retry(): void {
    if (job) running.run(job);
  }

  // `reset` is returned as the clean-up, so it runs when the file changes.
  useEffect(() => running.reset, [fileId]);
  useEffect(retry, [key]);

  const isCurrent = hasSucceeded(running) && JSON.stringify(running.asked) === key;
  return { ...running, isCurrent, retry };
}

export function hasSucceeded({ isRunning, isCancelled, problem }: JobStatus): boolean {
  return !isRunning && !isCancelled && !problem;
}
