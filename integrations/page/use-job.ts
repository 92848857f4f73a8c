import { useEffect, useRef, useState } from 'preact/hooks';
import type { JobName, Jobs, Remark, Reply } from './jobs.js';

export interface JobState<Name extends JobName> {
  /** The last result stays while the next is worked out. */
  result?: Jobs[Name][1] | undefined;
  problem?: Remark | undefined;
  /** Present while it runs. */
  progress?: string | undefined;
  isCancelled?: boolean;
}

export type Job<Name extends JobName> = JobState<Name> & {
  run: (job: Jobs[Name][0], onDone?: (result: Jobs[Name][1]) => void) => void;
  cancel: () => void;
  clear: () => void;
};

const workerAddress = URL.createObjectURL(
  new Blob([document.getElementById('worker')?.textContent ?? ''], { type: 'text/javascript' }),
);

/** A worker keeps the sheet that it has read, so the one that has just finished takes the next job. */
let idle: Worker | undefined = new Worker(workerAddress);

/** Runs one job at a time in a worker. A new one takes the place of the old. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const [state, setState] = useState<JobState<Name>>({});
  const busy = useRef<Worker>(undefined);
  function stop(): void {
    busy.current?.terminate();
    busy.current = undefined;
  }
  useEffect(() => stop, []);

  function run(job: Jobs[Name][0], onDone?: (result: Jobs[Name][1]) => void): void {
    stop();
    const worker = (busy.current = idle ?? new Worker(workerAddress));
    idle = undefined;
    setState(({ result }) => ({ result, progress: 'Working' }));
    worker.onmessage = ({ data }: MessageEvent<Reply<Jobs[Name][1]>>) => {
      if ('progress' in data) setState(({ result }) => ({ result, ...data }));
      else if ('early' in data) setState({ result: data.early, progress: 'Checking the other rows' });
      else {
        idle?.terminate();
        [idle, busy.current] = [worker, undefined];
        setState(data);
        if ('result' in data) onDone?.(data.result);
      }
    };
    worker.onerror = () => {
      stop();
      setState({
        problem: { text: 'The browser stopped the work, perhaps for lack of memory. Split the file.' },
      });
    };
    worker.postMessage([name, job]);
  }
  const end = (last: JobState<Name>) => () => {
    stop();
    setState(last);
  };
  return { ...state, run, cancel: end({ isCancelled: true }), clear: end({}) };
}
