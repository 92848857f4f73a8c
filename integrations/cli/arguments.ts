import type { Command } from 'commander';
import { toKebabCase } from './flags.js';

/** Matches "--letterCase" and "--compact=long". */
const LONG_FLAG = /^(--[a-z][\w-]*)(=.*)?$/is;
/** Matches the words that may follow a switch as its value, as in "--words cheque". */
const SWITCH_VALUE = /^(true|false|short|long|cheque|auto|always|min2)$/;
/** Matches "-500", "-₹5" and "-Rs. 5". */
const NEGATIVE_AMOUNT = /^-\s*(\.?\p{Nd}|₹|(rs|re|inr)(\b|\d))/iu;

/**
 * Rewrites the arguments into the one form that commander is told of.
 * - A flag is in kebab case.
 * - A switch has its value attached, so that it cannot swallow an amount: `--no-hyphens` is `--hyphens=false`.
 * - `--help-all` is `--help` for a command whose help has all of its flags anyway.
 * - A negative amount starts with a space, so that it is not taken for a flag.
 */
export function normaliseArguments(program: Command, given: readonly string[]): string[] {
  const { options } = commandOf(program, given);
  // Another command may take a value under the flag of one of these switches.
  const switches = new Set(options.filter(({ optional }) => optional).map(({ long }) => long));
  const hasLongHelp = options.some(({ long }) => long === '--help-all');
  const rest = [...given];
  const result: string[] = [];

  function normalise(argument: string): string {
    const [, name, attachedValue] = LONG_FLAG.exec(argument) ?? [];
    if (name === undefined) return NEGATIVE_AMOUNT.test(argument) ? ` ${argument}` : argument;
    const flag = toKebabCase(name);
    if (flag === '--help-all' && !hasLongHelp) return '--help';
    if (attachedValue !== undefined) return flag + attachedValue;

    const positiveFlag = flag.replace(/^--no-/, '--');
    if (!switches.has(positiveFlag)) return flag;
    if (positiveFlag !== flag) return `${positiveFlag}=false`;
    const [next = ''] = rest;
    if (!SWITCH_VALUE.test(next)) return `${flag}=true`;
    rest.shift();
    return `${flag}=${next}`;
  }

  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') return [...result, argument, ...rest];
    result.push(normalise(argument));
  }
  return result;
}

/** The subcommand that these arguments name. */
function commandOf(command: Command, [name, ...rest]: readonly string[]): Command {
  const subcommand = command.commands.find((candidate) => candidate.name() === name);
  return subcommand ? commandOf(subcommand, rest) : command;
}
