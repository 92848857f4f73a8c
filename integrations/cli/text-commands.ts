import type { Command } from 'commander';
import { expandCompact, parse, parseDecimal, type ParseOptions, parseWords, toOrdinal } from 'inr-format';
import { formatAmount, readDefaults, readHostAmount } from '../adapter/full-adapter.js';
import { readHostCount } from '../adapter/host-counts.js';
import { fault, quote } from '../../src/errors.js';
import { inNotation } from '../../src/format/settings/layer-options.js';
import { toPlainDecimal } from '../../src/decimal/plain-decimal.js';
import { print, printEach } from './each-amount.js';
import { addFlags, type Flags, type GivenFlags, isOn, JSON_FLAG, pickOptions } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { addExamples, shortenHelp } from './help.js';
import {
  reportUnused,
  reportUnusedByFormat,
  reportUnusedByReading,
  reportUnusedBySpelling,
} from './unused-flags.js';

const PARSE_FLAGS: Flags = {
  tolerant: { help: 'takes the one amount inside other text' },
  defaultDecimals: { value: 'n', help: 'with no decimal point and no unit, divides by 10^n' },
  decimalSeparator: { value: 'sign', help: '. or ,' },
  ledger: FORMAT_FLAGS.ledger,
  currency: FORMAT_FLAGS.currency,
  system: FORMAT_FLAGS.system,
  locale: { value: 'tag', help: 'with --world, the locale of the figures' },
  world: FORMAT_FLAGS.world,
};

const SPELL_FLAGS: Flags = {
  locale: { value: 'tag', help: "any of CLDR's locales (default en-IN)" },
  ruleSet: { value: 'name', help: 'such as %spellout-ordinal or %roman-upper' },
  list: { help: 'lists the rule sets of the locale' },
};

/** Adds the commands that write or read one amount. */
export function addTextCommands(program: Command): void {
  addFormatCommand(program);
  addWordsCommand(program);
  addParseCommand(program);
  addExpandCommand(program);
  addSpellCommand(program);
}

function addFormatCommand(program: Command): void {
  const command = program.command('format [amount...]').description('write an amount in figures');
  addFlags(command, FORMAT_FLAGS, JSON_FLAG);
  shortenHelp(command, ['locale', 'compact', 'words', 'decimals', 'symbol']);
  addExamples(
    command,
    'inr format 1234567',
    'inr format --compact 150000',
    'inr format -500 --locale hi --words',
  );

  command.action((words: string[], given: GivenFlags) => {
    const options = readDefaults({ ...pickOptions(given, FORMAT_FLAGS), strict: true });
    reportUnusedByFormat(given);
    return printEach(words, (text) => formatAmount(text, options), isOn(given.json));
  });
}

function addWordsCommand(program: Command): void {
  const command = program
    .command('words [text...]')
    .description('write an amount in words, or read one from words');
  addFlags(command, { ordinal: { help: 'writes "Twenty-First"' } }, FORMAT_FLAGS, JSON_FLAG);
  shortenHelp(command, ['ordinal', 'locale', 'words', 'currencyWord', 'letterCase']);
  addExamples(
    command,
    'inr words 105000',
    'inr words 500000 --words=cheque',
    'inr words 21 --ordinal',
    'inr words "One Lakh Five Thousand"',
  );

  command.action((words: string[], given: GivenFlags) => {
    const flags = pickOptions(given, FORMAT_FLAGS);
    if (isOn(given.ordinal))
      return printEach(words, (text) => toOrdinal(readHostCount(text) ?? '', flags), isOn(given.json));

    const options = inNotation('words', readDefaults({ ...flags, strict: true }));
    const { locale, languages, currency, ledger } = options;
    function convert(text: string): string | number {
      return hasDigit(text)
        ? formatAmount(text, options)
        : parseWords(text, { locale, languages, currency, ledger });
    }
    // With no text given, each line of the input may be either kind.
    if (words.length === 0 || words.some(hasDigit)) reportUnusedBySpelling(given);
    else reportUnusedByReading(given);
    return printEach(words, convert, isOn(given.json));
  });
}

function hasDigit(text: string): boolean {
  return /\p{Nd}/u.test(text);
}

function addParseCommand(program: Command): void {
  const command = program.command('parse [text...]').description('read an amount from figures');
  addFlags(command, PARSE_FLAGS, JSON_FLAG);
  shortenHelp(command, ['tolerant', 'decimalSeparator', 'ledger']);
  addExamples(command, 'inr parse "Rs. 1,23,000/-"', 'inr parse "paid 2.5 lacs today" --tolerant');

  command.action((words: string[], given: GivenFlags) => {
    const options = pickOptions(given, PARSE_FLAGS) as ParseOptions;
    // This refuses bad flags at once, and does not wait for a line of input.
    parse('0', options);
    // A plain decimal is a JSON number too, and keeps every digit, so --json prints the same.
    return printEach(words, (text) => parseDecimal(text, options));
  });
}

function addExpandCommand(program: Command): void {
  const command = program.command('expand [text...]').description('give the number for a figure with a unit');
  addFlags(command, JSON_FLAG);
  addExamples(command, 'inr expand 2.5Cr');

  function expand(text: string): string {
    const number = expandCompact(text);
    if (number === null)
      throw fault('unreadable', `${quote(text)} is not a figure with a unit, such as 2.5Cr`);
    return toPlainDecimal(number);
  }
  command.action((words: string[]) => printEach(words, expand));
}

function addSpellCommand(program: Command): void {
  const command = program.command('spell [number...]').description("spell a number by CLDR's rules");
  addFlags(command, SPELL_FLAGS, JSON_FLAG);
  addExamples(command, 'inr spell 71 --locale fr', 'inr spell 2026 --rule-set %roman-upper');

  command.action(async (words: string[], given: Partial<Record<string, string>>) => {
    // CLDR's rules are large, and only this command needs them.
    const { RuleBasedNumberFormat } = await import('inr-format/rbnf');
    const speller = RuleBasedNumberFormat.fromLocale(given.locale ?? 'en-IN');
    if (given.ruleSet !== undefined) speller.setDefaultRuleSet(given.ruleSet);
    if (isOn(given.list)) {
      for (const name of ['ruleSet', 'json'])
        if (given[name] !== undefined) reportUnused(name, '--list only prints the names');
      return print(`${speller.getRuleSetNames().join('\n')}\n`);
    }
    const spell = (text: string): string => speller.format(readHostAmount(text, { strict: true }) ?? '');
    return printEach(words, spell, isOn(given.json));
  });
}
