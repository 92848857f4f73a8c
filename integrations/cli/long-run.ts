import { constants } from 'node:os';
import { CommanderError } from 'commander';

export interface LongRun {
  signal: AbortSignal;
  /** Shows how far the work is. A call soon after the last one is ignored. */
  progress: (text: string) => void;
  note: (text: string) => void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type Signal = (typeof SIGNALS)[number];

const CLEAR_LINE = '\r\x1b[K';
/** Progress is shown often in a terminal, where its line is written over, and seldom in a log, which keeps every line. */
const MILLISECONDS_BETWEEN = process.stderr.isTTY ? 500 : 5000;

/** Shells give this code to a process that a signal has stopped. */
function exitCodeFor(signal: Signal): number {
  return 128 + constants.signals[signal];
}

export function printNote(text: string): void {
  process.stderr.write(`inr: ${text}\n`);
}

/** Runs work with notes and progress on stderr, and a clean stop at a signal. `outcome` says what was done by then. */
export async function longRun<Result>(
  work: (run: LongRun) => Promise<Result>,
  outcome = (): string => 'nothing was written',
): Promise<Result> {
  const controller = new AbortController();
  let received: Signal | undefined;
  const stop = (signal: Signal): void => {
    // Whoever presses Ctrl-C again will not wait. Temporary files are removed as the process exits.
    if (received) process.exit(exitCodeFor(signal));
    received = signal;
    controller.abort();
  };
  let shownAt = Date.now();
  let isLineShown = false;
  const clear = (): void => {
    if (isLineShown) process.stderr.write(CLEAR_LINE);
    isLineShown = false;
  };

  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work({
      signal: controller.signal,
      progress(text) {
        if (Date.now() - shownAt < MILLISECONDS_BETWEEN) return;
        shownAt = Date.now();
        isLineShown = process.stderr.isTTY;
        if (isLineShown) process.stderr.write(`${CLEAR_LINE}${text}…`);
        else printNote(`${text}…`);
      },
      note(text) {
        clear();
        printNote(text);
      },
    });
  } catch (error) {
    if (received)
      throw new CommanderError(exitCodeFor(received), 'inr.interrupted', `Interrupted; ${outcome()}.`);
    throw error;
  } finally {
    clear();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
