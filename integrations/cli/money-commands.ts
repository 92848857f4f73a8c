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
import { addFlags, type Flags, isOn, JSON_FLAG, pickOptions } from './flags.js';
import { FORMAT_FLAGS } from './format-flags.js';
import { addExamples } from './help.js';

type TextFlags = Partial<Record<string, string>>;
type Calculate = (amount: Amount, options: object, given: TextFlags) => unknown;

/** A command that works something out from each amount. */
interface Calculation {
  name: string;
  description: string;
  flags?: Flags;
  example: string;
  calculate: Calculate;
}

const ROUNDING_FLAGS: Flags = {
  precision: { value: 'n', help: 'the decimals of every result (default 2)' },
  roundingMode: FORMAT_FLAGS.roundingMode,
};

const BREAKUP_FLAGS: Flags = {
  inclusive: { help: 'the amount already holds the tax' },
  interState: { help: 'IGST in place of CGST and SGST' },
  cessRate: { value: 'percent', help: 'the rate of cess' },
};

const GST_CALCULATIONS: Calculation[] = [
  {
    name: 'add',
    description: 'add GST to an amount',
    example: 'inr gst add 100 --rate 18',
    calculate: withRate(addGST),
  },
  {
    name: 'split',
    description: 'take GST out of a total',
    example: 'inr gst split 118 --rate 18',
    calculate: withRate(splitGST),
  },
  {
    name: 'breakup',
    description: 'give CGST and SGST, or IGST',
    flags: BREAKUP_FLAGS,
    example: 'inr gst breakup 421.94 --rate 18 --inter-state',
    calculate: withRate(gstBreakup),
  },
];

const CHARGES: Calculation = {
  name: 'charges',
  description: 'add charges to an amount',
  example: 'inr charges 100 --list GST:0.18,Cess:0.01',
  calculate: (amount, options, { list = '' }) => applyCharges(amount, readCharges(list), options),
};

const BREAKDOWN: Calculation = {
  name: 'breakdown',
  description: 'split an amount into crores, lakhs and the rest',
  flags: { system: { value: 'name', help: 'indian or western' } },
  example: 'inr breakdown 123456789.75 --json',
  calculate: breakdown,
};

/** Adds `gst` with its subcommands, `charges` and `breakdown`. */
export function addMoneyCommands(program: Command): void {
  const gst = program.command('gst').description('work out GST');
  addExamples(gst, 'inr gst add 100 --rate 18', 'inr gst breakup 24900 --rate 28 --inclusive');
  for (const calculation of GST_CALCULATIONS)
    addCalculation(gst, calculation).requiredOption('--rate <percent>', 'the rate of GST: 18 for 18%');
  addInvoiceCommand(gst);

  addCalculation(program, CHARGES).requiredOption(
    '--list <charges>',
    'name:rate pairs, with rates as fractions',
  );
  addCalculation(program, BREAKDOWN);
}

function withRate(calculate: (amount: Amount, rate: Amount, options: object) => unknown): Calculate {
  return (amount, options, { rate }) => calculate(amount, readHostRate(rate), options);
}

function addInvoiceCommand(gst: Command): void {
  const command = gst.command('invoice <file>').description('work out a whole invoice from its JSON');
  addFlags(command, ROUNDING_FLAGS, JSON_FLAG);
  addExamples(command, 'inr gst invoice invoice.json --json');

  command.action(async (file: string, given: TextFlags) => {
    const { readJsonFile } = await import('../node/json-file.js');
    const data = await readJsonFile(file);
    const options = pickOptions(given, ROUNDING_FLAGS);
    try {
      const details = Array.isArray(data) ? { lines: data } : data;
      const result = invoice(details, options, { strict: true }) as GSTInvoice;
      await print(`${isOn(given.json) ? JSON.stringify(result) : describeInvoice(result)}\n`);
    } catch (error) {
      // A mistyped field is a fault of the file, and not of the flags.
      throw fault('invalid-amount', `${file}: ${messageOf(error)}`);
    }
  });
}

function addCalculation(parent: Command, calculation: Calculation): Command {
  const { name, description, flags = {}, example, calculate } = calculation;
  const command = parent.command(`${name} [amount...]`).description(description);
  addFlags(command, flags, ROUNDING_FLAGS, JSON_FLAG);
  addExamples(command, example);

  return command.action((words: string[], given: TextFlags) => {
    const options = pickOptions(given, flags, ROUNDING_FLAGS);
    try {
      calculate(0, options, given);
    } catch (error) {
      // What fails with an amount of 0 is a fault of the flags.
      throw fault('invalid-option', messageOf(error));
    }
    const calculateText = (text: string): unknown =>
      calculate(readHostAmount(text, { strict: true }) as Amount, options, given);
    return printEach(words, calculateText, isOn(given.json));
  });
}

function readCharges(list: string): Charge[] {
  return list
    .split(',')
    .filter(Boolean)
    .map((pair) => {
      // This matches "GST:0.18". The name may have colons of its own.
      const [, name, rate] = /^(.+):([^:]+)$/.exec(pair) ?? [];
      if (name === undefined || rate === undefined)
        throw fault('invalid-option', `--list takes pairs such as GST:0.18, not ${quote(pair)}`);
      return { name: name.trim(), rate: rate.trim() };
    });
}
