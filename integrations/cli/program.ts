import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { codeOf, messageOf } from '../adapter/errors.js';
import { normaliseArguments } from './arguments.js';
import { addFormulaCommand } from './formula-command.js';
import { addExamples, HELP } from './help.js';
import { printNote } from './long-run.js';
import { addMoneyCommands } from './money-commands.js';
import { addSheetCommands } from './sheet-commands.js';
import { addTextCommands } from './text-commands.js';
import { applyWorldFlag } from './world-flag.js';

const SUCCESS = 0;
const BAD_INPUT = 1;
const BAD_USAGE = 2;

function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('inr-format/package.json') as { version: string };
  const program = new Command('inr')
    .description('Exact Indian rupee amounts in figures and words. Each command has its own --help.')
    .version(version)
    .configureHelp(HELP)
    .hook('preAction', (_, command) => applyWorldFlag(command))
    .exitOverride();
  program.commandsGroup('Sheets and documents:');
  addSheetCommands(program);
  addFormulaCommand(program);
  program.commandsGroup('One amount, or with none given, each line of standard input:');
  addTextCommands(program);
  addMoneyCommands(program);
  return addExamples(
    program,
    'inr sheet statement.xls --add words -o out.xlsx',
    'inr render reminder.docx dues.csv -o letters.docx',
    'inr format 1234567',
    'inr words 105000',
  );
}

/** Prints an error, unless commander has done so already, and gives the exit code. */
export function explain(error: unknown): number {
  const code = String(codeOf(error));
  if (code.startsWith('commander.')) return (error as CommanderError).exitCode === 0 ? SUCCESS : BAD_USAGE;
  const { path } = Object(error) as { path?: string };
  printNote(code === 'ENOENT' && path ? `There is no file ${path}.` : messageOf(error));
  if (error instanceof CommanderError) return error.exitCode;
  return code === 'invalid-option' || code === 'unknown-option' ? BAD_USAGE : BAD_INPUT;
}

/** Runs the command with these arguments, and gives its exit code. */
export async function runCommand(words: readonly string[]): Promise<number> {
  try {
    const program = createProgram();
    await program.parseAsync(normaliseArguments(program, words), { from: 'user' });
    return SUCCESS;
  } catch (error) {
    return explain(error);
  }
}
