import type { Command } from 'commander';
import {
  addGST,
  type Amount,
  applyCharges,
  breakdown,
  type Charge,
  gstBreakup,
  type GSTInvoice,
  splitGST,
} from 'inr-format';
import { readHostAmount } from '../adapter/full-adapter.js';
import { readHostRate } from '../adapter/host-counts.js';
import { fault, quote } from '../../src/errors.js';
import { messageOf } from '../adapter/errors.js';
import { invoice } from '../adapter/money.js';
import { describeInvoice } from './describe-invoice.js';
import { print, printEach } from './each-amount.js';
import { addExamples, addFlags, type Flags, FORMAT_FLAGS, JSON_FLAG, pickOptions } from './flags.js';

type TextFlags = Partial<Record<string, string>>;
type Calculate = (amount: Amount, options: object, given: TextFlags) => unknown;

const ROUNDING_FLAGS: Flags = {
  precision: ['n', 'the decimals of every result (default 2)'],
  roundingMode: FORMAT_FLAGS.roundingMode,
};

const BREAKUP_FLAGS: Flags = {
  inclusive: [undefined, 'the amount already holds the tax'],
  interState: [undefined, 'IGST in place of CGST and SGST'],
  cessRate: ['percent', 'the rate of cess'],
};

/** `breakdown`, `gst` and `charges`. */
export function addMoneyCommands(program: Command): void {
  define(
    program,
    'breakdown',
    'split an amount into crores, lakhs and the rest',
    { system: ['name', 'indian or western'] },
    '123456789.75 --json',
    breakdown,
  );

  const gst = addExamples(
    program.command('gst').description('work out GST'),
    'inr gst add 100 --rate 18',
    'inr gst breakup 24900 --rate 28 --inclusive',
  );
  const withRate =
    (calculate: (amount: Amount, rate: Amount, options: object) => unknown): Calculate =>
    (amount, options, { rate }) =>
      calculate(amount, readHostRate(rate), options);
  const subcommands = [
    define(gst, 'add', 'add GST to an amount', {}, '100 --rate 18', withRate(addGST)),
    define(gst, 'split', 'take GST out of a total', {}, '118 --rate 18', withRate(splitGST)),
    define(
      gst,
      'breakup',
      'give CGST and SGST, or IGST',
      BREAKUP_FLAGS,
      '421.94 --rate 18 --inter-state',
      withRate(gstBreakup),
    ),
  ];
  for (const command of subcommands)
    command.requiredOption('--rate <percent>', 'the rate of GST: 18 for 18%');
  addInvoiceCommand(gst);

  define(
    program,
    'charges',
    'add charges to an amount',
    {},
    '100 --list GST:0.18,Cess:0.01',
    (amount, options, { list = '' }) => applyCharges(amount, readCharges(list), options),
  ).requiredOption('--list <charges>', 'name:rate pairs, with rates as fractions');
}

function addInvoiceCommand(gst: Command): void {
  const command = gst.command('invoice <file>').description('work out a whole invoice from its JSON');
  addExamples(addFlags(command, ROUNDING_FLAGS, JSON_FLAG), 'inr gst invoice invoice.json --json').action(
    async (file: string, given: TextFlags) => {
      const data = await (await import('../node/json-file.js')).readJsonFile(file);
      const options = pickOptions(given, ROUNDING_FLAGS);
      try {
        const result = invoice(Array.isArray(data) ? { lines: data } : data, options, {
          strict: true,
        }) as GSTInvoice;
        await print(`${given.json === 'true' ? JSON.stringify(result) : describeInvoice(result)}\n`);
      } catch (error) {
        // A mistyped field is a fault of the file, and not of the flags.
        throw fault('invalid-amount', `${file}: ${messageOf(error)}`);
      }
    },
  );
}

function define(
  parent: Command,
  name: string,
  description: string,
  flags: Flags,
  example: string,
  calculate: Calculate,
): Command {
  const command = addFlags(
    parent.command(`${name} [amount...]`).description(description),
    flags,
    ROUNDING_FLAGS,
    JSON_FLAG,
  );
  return addExamples(command, `${parent.parent ? 'inr gst' : 'inr'} ${name} ${example}`).action(
    (words: string[], given: TextFlags) => {
      const options = pickOptions(given, flags, ROUNDING_FLAGS);
      try {
        calculate(0, options, given);
      } catch (error) {
        // What fails with an amount of 0 is a fault of the flags.
        throw fault('invalid-option', messageOf(error));
      }
      return printEach(words, given.json, (text) =>
        calculate(readHostAmount(text, { strict: true }) as Amount, options, given),
      );
    },
  );
}

function readCharges(list: string): Charge[] {
  return list
    .split(',')
    .filter(Boolean)
    .map((pair) => {
      const [, name, rate] = /^(.+):([^:]+)$/.exec(pair) ?? [];
      if (name === undefined || rate === undefined)
        throw fault('invalid-option', `--list takes pairs such as GST:0.18, not ${quote(pair)}`);
      return { name: name.trim(), rate: rate.trim() };
    });
}
