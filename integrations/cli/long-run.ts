import { constants } from 'node:os';
import { CommanderError } from 'commander';

export interface LongRun {
  signal: AbortSignal;
  /** Shows how far the work is, at most now and then. */
  progress: (text: string) => void;
  note: (text: string) => void;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A terminal's line is written over. A log keeps every line. */
const MILLISECONDS_BETWEEN = process.stderr.isTTY ? 500 : 5000;

export function printNote(text: string): void {
  process.stderr.write(`inr: ${text}\n`);
}

/** Runs work with notes and progress on stderr, and a clean stop at a signal. `outcome` says what was done by then. */
export async function longRun<Result>(
  work: (run: LongRun) => Promise<Result>,
  outcome = (): string => 'nothing was written',
): Promise<Result> {
  const controller = new AbortController();
  let received: (typeof SIGNALS)[number] | undefined;
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    // Whoever presses Ctrl-C again will not wait. Temporary files are removed as the process exits.
    if (received) process.exit(128 + constants.signals[signal]);
    received = signal;
    controller.abort();
  };
  let [shownAt, isShown] = [Date.now(), false];
  const clear = (): void => {
    if (isShown) process.stderr.write('\r\x1b[K');
    isShown = false;
  };

  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work({
      signal: controller.signal,
      progress(text) {
        if (Date.now() - shownAt < MILLISECONDS_BETWEEN) return;
        [shownAt, isShown] = [Date.now(), process.stderr.isTTY];
        process.stderr.write(isShown ? `\r\x1b[K${text}…` : `inr: ${text}…\n`);
      },
      note(text) {
        clear();
        printNote(text);
      },
    });
  } catch (error) {
    if (received)
      throw new CommanderError(
        128 + constants.signals[received],
        'inr.interrupted',
        `Interrupted; ${outcome()}.`,
      );
    throw error;
  } finally {
    clear();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
