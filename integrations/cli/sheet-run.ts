// What the commands that read a sheet share: their flags, and the options that those give.
import type { Command } from 'commander';
import { invalidOption, quote } from '../../src/errors.js';
import { describeRule, follows } from '../../src/options/check-options.js';
import type { NameOption } from '../node/hints.js';
import type { ReadSheetOptions } from '../node/sheet-files.js';
import type { PartialLayout } from '../sheets/layout/layout.js';
import { READ_RULES } from '../sheets/layout/options.js';
import { addFlags, collect, type Flags, type GivenFlags, isOn, pickOptions, toKebabCase } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { longRun } from './long-run.js';
import { reportUnused } from './unused-flags.js';

export type SheetFlags = GivenFlags & {
  column?: string[];
  sheet?: string[];
  delimiter?: string;
  layout?: string;
  output?: string;
};

const READING_FLAGS: Flags = {
  unit: { value: 'unit', help: 'what the figures count: rupee, paise, thousand, lakh or crore' },
  ledger: { value: 'side', help: 'credit or debit: the positive side of Cr and Dr; none makes Cr crore' },
  header: {
    value: 'row',
    help: 'the header row of the table to use, or 0 for none (default: the first with amounts)',
  },
  allSheets: { help: 'takes every sheet that has amounts' },
  decimalSeparator: { value: 'sign', help: '. or ,' },
  skipUnreadable: { help: 'leaves a cell that cannot be read as it is' },
};

/** The format flags, without those whose names say how a sheet is read: `--ledger`, `--unit` and `--minor-units`. */
export const WRITING_FLAGS: Flags = Object.fromEntries(
  Object.entries(FORMAT_FLAGS).filter(
    ([name]) => !['ledger', 'minorUnits', 'unit', 'unitDisplay'].includes(name),
  ),
);

/** The flag for an option of a sheet. A flag that repeats is named in the singular. */
export const asFlag: NameOption = (option, value) => {
  const flag = option === 'columns' ? '--column' : `--${toKebabCase(option)}`;
  return value === undefined ? flag : `${flag} ${value}`;
};

/** Adds the flags of reading, in a group after those that the command has of its own. */
export function addReadingFlags(command: Command): Command {
  command
    .optionsGroup('Where a guess is wrong or refused:')
    .option('--layout <file>', 'a layout that `inr inspect -o` saved; the other flags win over it')
    .option('--column <name>', 'an amount column, by header or letter; repeatable', collect)
    .option('--sheet <name>', 'a sheet of a workbook; repeatable (default: the first with amounts)', collect);
  return addFlags(command, READING_FLAGS).option(
    '--delimiter <text>',
    'what separates the columns of a text file, or "tab"',
  );
}

/** Adds the flags of reading and of writing. */
export function addSheetFlags(command: Command): Command {
  addReadingFlags(command);
  addFlags(command, { minorUnits: { help: 'the same as --unit paise' } });
  command.optionsGroup('How amounts are written:');
  return addFlags(command, WRITING_FLAGS);
}

/** Checks the flags of reading. The library checks them too, but its message would name an option and not a flag. */
function checkFlags(values: Record<string, unknown>): void {
  for (const [name, rule] of Object.entries(READ_RULES)) {
    const value = values[name];
    if (value === undefined || follows(value, rule)) continue;
    throw invalidOption(`--${toKebabCase(name)} must be ${describeRule(rule)}, not ${quote(value)}`);
  }
}

/** Reads a layout's file. Its fields are checked later, when the sheet is read. */
async function readLayout(path: string): Promise<PartialLayout> {
  const { readJsonFile } = await import('../node/json-file.js');
  return (await readJsonFile(path)) as PartialLayout;
}

/** Runs work on a sheet, with the options that its flags give. */
export async function runOnSheet<Result>(
  given: SheetFlags,
  work: (options: ReadSheetOptions) => Promise<Result>,
): Promise<Result> {
  // Progress would be mixed into CSV that goes to the same terminal.
  const showsProgress = process.stderr.isTTY && (given.output !== undefined || !process.stdout.isTTY);
  const reading = pickOptions(given, READING_FLAGS);
  checkFlags(reading);
  if (isOn(given.minorUnits) && given.unit !== undefined) reportUnused('minorUnits', '--unit is given too');
  const layout = given.layout === undefined ? undefined : await readLayout(given.layout);
  return longRun(({ signal, progress, note }) =>
    work({
      unit: isOn(given.minorUnits) ? 'paise' : undefined,
      ...reading,
      columns: given.column,
      sheet: given.sheet,
      layout,
      // A tab is hard to type, so "tab" and "\t" stand for it.
      delimiter: given.delimiter?.replace(/^(\\t|tab)$/, '\t'),
      signal,
      onProgress: showsProgress
        ? (row) => {
            progress(`Row ${row}`);
          }
        : undefined,
      onNote: note,
    }),
  );
}
