import { constants } from 'node:os';
import { type Command, CommanderError } from 'commander';
import type { ReadSheetOptions } from '../node/sheets.js';
import { addFlags, type Flags, FORMAT_FLAGS, pickOptions } from './flags.js';

export type Given = Record<string, unknown> & {
  column?: string[];
  sheet?: string[];
  delimiter?: string;
  output?: string;
};

const READING_FLAGS: Flags = {
  unit: ['unit', 'what the figures count: rupee, paise, thousand, lakh or crore'],
  ledger: ['side', 'credit or debit: the positive side of Cr and Dr; none makes Cr crore'],
  header: ['row', 'the header row of the table to use (default: the first with amounts)'],
  allSheets: [undefined, 'takes every sheet that has amounts'],
  decimalSeparator: ['sign', '. or ,'],
  skipUnreadable: [undefined, 'leaves a cell that cannot be read as it is'],
};

/** The format flags, less the two that a sheet reads as `--ledger` and `--unit`. */
export const WRITING_FLAGS: Flags = Object.fromEntries(
  Object.entries(FORMAT_FLAGS).filter(([name]) => name !== 'ledger' && name !== 'minorUnits'),
);

const PROGRESS_DELAY = 500;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Adds the flags of reading and writing, in groups, after those that the command has of its own. */
export function addSheetFlags(command: Command): Command {
  const { locale, symbol, decimals, letterCase, ...rare } = WRITING_FLAGS;
  command
    .optionsGroup('Where a guess is wrong or refused:')
    .option('--column <name>', 'an amount column, by header or letter; repeatable', collect)
    .option('--sheet <name>', 'a sheet of a workbook; repeatable (default: the first with amounts)', collect);
  addFlags(command, READING_FLAGS)
    .option('--delimiter <text>', 'what separates the columns of a text file, or "tab"')
    .optionsGroup('How amounts are written:');
  addFlags(command, { locale, symbol, decimals, letterCase } as Flags).optionsGroup('Rarely needed:');
  return addFlags(command, { minorUnits: [undefined, 'the same as --unit paise'] }, rare);
}

/** Runs work on a sheet with notes on stderr, progress on a terminal, and a clean stop at a signal. */
export async function runOnSheet<Result>(
  given: Given,
  work: (options: ReadSheetOptions) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stop = (signal: (typeof SIGNALS)[number]): void => {
    controller.abort(
      new CommanderError(
        128 + constants.signals[signal],
        'inr.interrupted',
        'Interrupted; nothing was written.',
      ),
    );
  };
  let [shownAt, isShown] = [Date.now(), false];
  const clearProgress = (): void => {
    if (isShown) process.stderr.write('\r\x1b[K');
    isShown = false;
  };
  const showProgress = (row: number): void => {
    if (Date.now() - shownAt < PROGRESS_DELAY) return;
    [shownAt, isShown] = [Date.now(), true];
    process.stderr.write(`\r\x1b[KRow ${row}…`);
  };

  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await work({
      unit: given.minorUnits === 'true' ? 'paise' : undefined,
      ...pickOptions(given, READING_FLAGS),
      columns: given.column,
      sheet: given.sheet,
      delimiter: given.delimiter?.replace(/^(\\t|tab)$/, '\t'),
      signal: controller.signal,
      onProgress:
        process.stderr.isTTY && (given.output !== undefined || !process.stdout.isTTY)
          ? showProgress
          : undefined,
      onNote(note) {
        clearProgress();
        process.stderr.write(`inr: ${note}\n`);
      },
    });
  } finally {
    clearProgress();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
