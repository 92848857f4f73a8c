import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { codeOf, messageOf } from '../adapter/errors.js';
import { addExamples, HELP, normaliseArguments } from './flags.js';
import { addFormulaCommand } from './formula-command.js';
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
    .description('Exact Indian rupee amounts. With no amount given, each line of standard input is one.')
    .version(version)
    .configureHelp(HELP)
    .hook('preAction', (_, command) => applyWorldFlag(command))
    .exitOverride();
  addTextCommands(program);
  addMoneyCommands(program);
  addSheetCommands(program);
  addFormulaCommand(program);
  return addExamples(
    program,
    'inr format 1234567',
    'inr words 105000',
    'inr sheet statement.xls --add words -o out.xlsx',
  );
}

/** Prints what commander has not, and gives the exit code. */
export function explain(error: unknown): number {
  const code = String(codeOf(error));
  if (code.startsWith('commander.')) return (error as CommanderError).exitCode === 0 ? SUCCESS : BAD_USAGE;
  const { path } = Object(error) as { path?: string };
  process.stderr.write(
    `inr: ${code === 'ENOENT' && path ? `There is no file ${path}.` : messageOf(error)}\n`,
  );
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
