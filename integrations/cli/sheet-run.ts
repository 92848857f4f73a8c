import type { Command } from 'commander';
import { invalidOption, quote } from '../../src/errors.js';
import { describeRule, follows } from '../../src/options/check-options.js';
import type { NameOption } from '../node/hints.js';
import type { ReadSheetOptions } from '../node/sheet-files.js';
import type { PartialLayout } from '../sheets/layout/layout.js';
import { READ_RULES } from '../sheets/layout/options.js';
import { addFlags, type Flags, FORMAT_FLAGS, pickOptions, toKebabCase } from './flags.js';
import { longRun } from './long-run.js';

export type SheetFlags = Record<string, unknown> & {
  column?: string[];
  sheet?: string[];
  delimiter?: string;
  layout?: string;
  output?: string;
};

const READING_FLAGS: Flags = {
  unit: ['unit', 'what the figures count: rupee, paise, thousand, lakh or crore'],
  ledger: ['side', 'credit or debit: the positive side of Cr and Dr; none makes Cr crore'],
  header: ['row', 'the header row of the table to use, or 0 for none (default: the first with amounts)'],
  allSheets: [undefined, 'takes every sheet that has amounts'],
  decimalSeparator: ['sign', '. or ,'],
  skipUnreadable: [undefined, 'leaves a cell that cannot be read as it is'],
};

/** The format flags, less those that a sheet's own `--ledger` and `--unit` replace. */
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

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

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
  const { locale, symbol, decimals, letterCase, ...rare } = WRITING_FLAGS;
  addReadingFlags(command).optionsGroup('How amounts are written:');
  addFlags(command, { locale, symbol, decimals, letterCase } as Flags).optionsGroup('Rarely needed:');
  return addFlags(command, { minorUnits: [undefined, 'the same as --unit paise'] }, rare);
}

/** The library checks them too, but its message would name an option. */
function checkFlags(values: Record<string, unknown>): void {
  for (const [name, rule] of Object.entries(READ_RULES)) {
    const value = values[name];
    if (value === undefined || follows(value, rule)) continue;
    throw invalidOption(`--${toKebabCase(name)} must be ${describeRule(rule)}, not ${quote(value)}`);
  }
}

/** Reading the sheet checks its fields. */
async function readLayout(path: string): Promise<PartialLayout> {
  const { readJsonFile } = await import('../node/json-file.js');
  return (await readJsonFile(path)) as PartialLayout;
}

/** Runs work on a sheet, with the options that its flags give. */
export async function runOnSheet<Result>(
  given: SheetFlags,
  work: (options: ReadSheetOptions) => Promise<Result>,
): Promise<Result> {
  const showsProgress = process.stderr.isTTY && (given.output !== undefined || !process.stdout.isTTY);
  const reading = pickOptions(given, READING_FLAGS);
  checkFlags(reading);
  const layout = given.layout === undefined ? undefined : await readLayout(given.layout);
  return longRun(({ signal, progress, note }) =>
    work({
      unit: given.minorUnits === 'true' ? 'paise' : undefined,
      ...reading,
      columns: given.column,
      sheet: given.sheet,
      layout,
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
