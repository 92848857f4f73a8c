import { type Command, type HelpConfiguration, Option } from 'commander';
import type { INRFormatOptions } from 'inr-format';
import { type AdapterOptions, readOptions } from '../adapter/options.js';

/** A flag's help, after the name of its value. A switch has no value. */
export type Flags = Record<string, [value: string | undefined, help: string]>;

export const FORMAT_FLAGS = {
  locale: ['tag', 'the language: en hi mr gu bn pa or as ur ne ta te kn ml'],
  world: [undefined, 'lets --locale be any other, such as de or en-US'],
  system: ['name', 'indian, or western for groups of three and millions'],
  compact: [undefined, 'writes ₹1.5L; --compact=long writes ₹1.5 Lakh'],
  words: [undefined, 'writes words; --words=cheque writes "Rupees Five Lakh Only"'],
  decimals: ['n', 'the number of decimals'],
  symbol: ['text', 'replaces ₹'],
  ledger: ['side', 'credit or debit: the positive side of Cr and Dr'],
  minorUnits: [undefined, 'the amount is in paise'],
  style: ['style', 'currency, decimal, percent or unit'],
  unit: ['unit', 'for --style unit: kilogram, liter and the rest of Intl'],
  unitDisplay: ['length', 'short, narrow or long'],
  currency: ['code', 'an ISO currency code'],
  currencyDisplay: ['how', 'symbol, narrowSymbol, code or name'],
  currencySign: ['how', 'standard or accounting'],
  cash: [undefined, 'rounds as cash is paid'],
  pattern: ['pattern', 'a CLDR decimal pattern'],
  notation: ['notation', 'standard, compact, words, scientific or engineering'],
  compactDisplay: ['length', 'short or long'],
  compactStyle: ['length', 'the same as --compact-display'],
  compactMin: ['amount', 'the least amount that is made compact'],
  compactUnit: ['unit', 'always thousand, lakh or crore'],
  largeUnits: ['units', 'crore or traditional'],
  round: [undefined, 'rounds a compact figure'],
  roundDigits: ['n', 'the decimals of a compact figure'],
  currencyWord: ['text', 'replaces "Rupees" in words: INR, or "" for none'],
  only: [undefined, 'ends words with "Only"'],
  letterCase: ['case', 'title, sentence, upper or lower'],
  hyphens: [undefined, '--no-hyphens writes "Twenty One"'],
  zeroRupees: [undefined, 'says "Zero Rupees" before paise'],
  zeroPaise: [undefined, 'says "Zero Paise" after whole rupees'],
  useGrouping: [undefined, '--no-use-grouping leaves out the commas'],
  signDisplay: ['when', 'auto, always, exceptZero, negative or never'],
  numberingSystem: ['name', 'digits such as deva, or native'],
  localeMatcher: ['how', 'as in Intl'],
  minimumIntegerDigits: ['n', 'as in Intl'],
  minimumFractionDigits: ['n', 'as in Intl'],
  maximumFractionDigits: ['n', 'as in Intl'],
  minimumSignificantDigits: ['n', 'as in Intl'],
  maximumSignificantDigits: ['n', 'as in Intl'],
  roundingMode: ['mode', 'a mode of Intl, or nearest, down, up or none'],
  roundingIncrement: ['n', 'as in Intl'],
  roundingPriority: ['which', 'as in Intl'],
  trailingZeroDisplay: ['when', 'auto or stripIfInteger'],
} satisfies Record<Exclude<keyof INRFormatOptions, 'languages'> | 'world', Flags[string]>;

export const JSON_FLAG: Flags = { json: [undefined, 'prints JSON'] };

const SWITCH_VALUES = /^(true|false|short|long|cheque|auto|always|min2)$/;
const NEGATIVE_AMOUNT = /^-\s*(\.?\p{Nd}|₹|(rs|re|inr)(\b|\d))/iu;

export function toKebabCase(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function addFlags(command: Command, ...groups: Flags[]): Command {
  for (const [name, [value, help]] of Object.entries<Flags[string]>(Object.assign({}, ...groups) as Flags)) {
    const flag = `--${toKebabCase(name)}`;
    command.addOption(new Option(value === undefined ? `${flag} [value]` : `${flag} <${value}>`, help));
  }
  return command;
}

export function addExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

/** A switch is told to commander as taking a value, which its help need not show. */
export const HELP: HelpConfiguration = { optionTerm: ({ flags }) => flags.replace(' [value]', '') };

/** The given flags of these groups, as options with their types. */
export function pickOptions(
  given: Record<string, unknown>,
  ...groups: Flags[]
): Omit<AdapterOptions, 'unit'> & Record<string, unknown> {
  const names = groups
    .flatMap((group) => Object.keys(group))
    .map((name) => (name === 'world' ? 'languages' : name));
  return { ...readOptions(Object.fromEntries(names.map((name) => [name, given[name]]))) };
}

/** The switches of the subcommand that these arguments name. Another may take a value under the same flag. */
function switchesOf(command: Command, [name, ...rest]: readonly string[]): Set<string | undefined> {
  const subcommand = command.commands.find((candidate) => candidate.name() === name);
  if (subcommand) return switchesOf(subcommand, rest);
  return new Set(command.options.filter(({ optional }) => optional).map(({ long }) => long));
}

/**
 * Puts arguments into the one form that commander is told of. Flags become kebab case, a switch gets its value so
 * that it cannot swallow an amount, and a space in front keeps a negative amount from being taken for a flag.
 */
export function normaliseArguments(program: Command, given: readonly string[]): string[] {
  const switches = switchesOf(program, given);
  const rest = [...given];
  const result: string[] = [];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') return [...result, argument, ...rest];
    const [, name, value] = /^(--[a-z][\w-]*)(=.*)?$/is.exec(argument) ?? [];
    const flag = toKebabCase(name ?? '');
    const negated = flag.replace(/^--no-/, '--');
    if (name === undefined) result.push(NEGATIVE_AMOUNT.test(argument) ? ` ${argument}` : argument);
    else if (value !== undefined || !switches.has(negated)) result.push(flag + (value ?? ''));
    else
      result.push(
        `${negated}=${negated !== flag ? 'false' : SWITCH_VALUES.test(rest[0] ?? '') ? (rest.shift() ?? '') : 'true'}`,
      );
  }
  return result;
}
