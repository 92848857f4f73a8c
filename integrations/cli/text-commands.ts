import type { Command } from 'commander';
import { expandCompact, parse, parseDecimal, type ParseOptions, parseWords, toOrdinal } from 'inr-format';
import { formatAmount, readDefaults, readHostAmount } from '../adapter/full-adapter.js';
import { readHostCount } from '../adapter/host-counts.js';
import { fault, quote } from '../../src/errors.js';
import { inNotation } from '../../src/format/settings/layer-options.js';
import { toPlainDecimal } from '../../src/decimal/plain-decimal.js';
import { print, printEach } from './each-amount.js';
import { addExamples, addFlags, type Flags, FORMAT_FLAGS, JSON_FLAG, pickOptions } from './flags.js';

type GivenFlags = Record<string, unknown>;

const PARSE_FLAGS: Flags = {
  tolerant: [undefined, 'takes the one amount inside other text'],
  defaultDecimals: ['n', 'with no decimal point and no unit, divides by 10^n'],
  decimalSeparator: ['sign', '. or ,'],
  ledger: FORMAT_FLAGS.ledger,
  currency: FORMAT_FLAGS.currency,
  system: FORMAT_FLAGS.system,
  locale: ['tag', 'with --world, the locale of the figures'],
  world: FORMAT_FLAGS.world,
};

/** `format`, `parse`, `words`, `expand` and `spell`. */
export function addTextCommands(program: Command): void {
  const command = (name: string, description: string, flags: Flags, ...examples: string[]): Command =>
    addExamples(addFlags(program.command(name).description(description), flags, JSON_FLAG), ...examples);

  command(
    'format [amount...]',
    'write an amount',
    FORMAT_FLAGS,
    'inr format 1234567',
    'inr format --compact 150000',
    'inr format -500 --locale hi --words',
  ).action((words: string[], given: GivenFlags) => {
    const options = readDefaults({ ...pickOptions(given, FORMAT_FLAGS), strict: true });
    return printEach(words, given.json, (text) => formatAmount(text, options));
  });

  command(
    'parse [text...]',
    'read an amount from figures',
    PARSE_FLAGS,
    'inr parse "Rs. 1,23,000/-"',
    'inr parse "paid 2.5 lacs today" --tolerant',
  ).action((words: string[], given: GivenFlags) => {
    const options = pickOptions(given, PARSE_FLAGS) as ParseOptions;
    parse('0', options);
    // A plain decimal is a JSON number too, and keeps every digit.
    return printEach(words, undefined, (text) => parseDecimal(text, options));
  });

  command(
    'words [text...]',
    'spell an amount, or read one from words',
    { ordinal: [undefined, 'writes "Twenty-First"'], ...FORMAT_FLAGS },
    'inr words 105000',
    'inr words 500000 --words=cheque',
    'inr words 21 --ordinal',
    'inr words "One Lakh Five Thousand"',
  ).action((words: string[], given: GivenFlags) => {
    const flags = pickOptions(given, FORMAT_FLAGS);
    if (given.ordinal === 'true')
      return printEach(words, given.json, (text) => toOrdinal(readHostCount(text) ?? '', flags));
    const options = inNotation('words', readDefaults({ ...flags, strict: true }));
    const { locale, languages, currency, ledger } = options;
    return printEach(words, given.json, (text) =>
      /\p{Nd}/u.test(text)
        ? formatAmount(text, options)
        : parseWords(text, { locale, languages, currency, ledger }),
    );
  });

  command('expand [text...]', 'give the number for a figure with a unit', {}, 'inr expand 2.5Cr').action(
    (words: string[]) =>
      printEach(words, undefined, (text) => {
        const number = expandCompact(text);
        if (number === null)
          throw fault('unreadable', `${quote(text)} is not a figure with a unit, such as 2.5Cr`);
        return toPlainDecimal(number);
      }),
  );

  const spellFlags: Flags = {
    locale: ['tag', "any of CLDR's locales (default en-IN)"],
    ruleSet: ['name', 'such as %spellout-ordinal or %roman-upper'],
    list: [undefined, 'lists the rule sets of the locale'],
  };
  command(
    'spell [number...]',
    "spell a number by CLDR's rules",
    spellFlags,
    'inr spell 71 --locale fr',
    'inr spell 2026 --rule-set %roman-upper',
  ).action(
    async (words: string[], { locale = 'en-IN', ruleSet, list, json }: Partial<Record<string, string>>) => {
      // CLDR's rules are large, and only this command needs them.
      const speller = (await import('inr-format/rbnf')).RuleBasedNumberFormat.fromLocale(locale);
      if (ruleSet !== undefined) speller.setDefaultRuleSet(ruleSet);
      if (list === 'true') return print(`${speller.getRuleSetNames().join('\n')}\n`);
      return printEach(words, json, (text) => speller.format(readHostAmount(text, { strict: true }) ?? ''));
    },
  );
}
