import {
  type Amount,
  type GSTBreakup,
  gstBreakup,
  type GSTOptions,
  INRFormat,
  parse,
  parseWords,
} from 'inr-format';
import { OPERATIONS } from '../adapter/operations.js';
import { readHostAmount } from '../adapter/full-adapter.js';
import { readHostRate } from '../adapter/host-counts.js';
import { fault } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';
import { readOptionText } from '../adapter/option-text.js';
import { inNotation } from '../../src/format/settings/layer-options.js';
import type { AdapterOptions } from '../adapter/options.js';
import { GST_FIELDS } from '../../src/money/gst.js';
import { cellNumber } from './cell-digits.js';
import { shiftDecimal } from '../../src/decimal/plain-decimal.js';

/** A function that a spreadsheet formula can call, such as `=INR_WORDS(A1)`. */
export interface CellFunction {
  summary: string;
  /** The name and description of each argument. The last one is optional. */
  parameters: Record<string, string>;
  /** A blank cell arrives in `values` as `''`. */
  run(values: unknown[], defaults: AdapterOptions): string | number;
}

const AMOUNT_HELP = 'A number, or text such as "Rs. 1,200/-".';
const OPTIONS_HELP = 'Text such as "decimals=0 locale=hi", or the number of decimals.';

/** Matches "hi" and "hi-IN". */
const LANGUAGE_TAG = /^[a-z]{2}(-[A-Z]{2})?$/;
/** Matches a digit of any script, such as "5" or "५". */
const ANY_DIGIT = /\p{Nd}/u;

/** The cell functions by name, which HyperFormula and Apps Script share. */
export const CELL_FUNCTIONS: Record<string, CellFunction> = {
  INR: {
    summary: 'Writes an amount in rupees, with lakh grouping.',
    parameters: { amount: AMOUNT_HELP, options: OPTIONS_HELP },
    run: ([amount, options], defaults) => OPERATIONS.inr.run([amount], cellOptions(options), defaults),
  },
  INR_COMPACT: {
    summary: 'Writes an amount in lakhs or crores, such as ₹1.5L.',
    parameters: { amount: AMOUNT_HELP, options: OPTIONS_HELP },
    run: ([amount, options], defaults) =>
      OPERATIONS.inr.run([amount], cellOptions(options), inNotation('compact', defaults)),
  },
  INR_WORDS: {
    summary: 'Writes an amount in words.',
    parameters: { amount: AMOUNT_HELP, options: 'Text such as "cheque", "hi" or "letterCase=upper".' },
    run: ([amount, options], defaults) => OPERATIONS.inrWords.run([amount], cellOptions(options), defaults),
  },
  INR_PARSE: {
    summary: 'Reads an amount from figures or words.',
    parameters: {
      text: 'Text such as "2.5 lakh" or "Rupees Five Lakh Only".',
      options: 'Text such as "ledger=credit".',
    },
    run: parseCell,
  },
  INR_GST: {
    summary: 'Works out the GST on an amount.',
    parameters: {
      amount: AMOUNT_HELP,
      rate: 'The percentage: 18 for 18%.',
      options: `One of ${GST_FIELDS.join(', ')} (default tax), and options such as "inclusive" or "interState".`,
    },
    run: gstOfCell,
  },
};

function parseCell([text, options]: unknown[], { ledger, languages }: AdapterOptions): string | number {
  if (typeof text === 'number') return text;
  if (typeof text === 'string' && text.trim() === '') return '';

  const parseOptions = { ledger, languages, ...cellOptions(options) };
  const read = ANY_DIGIT.test(String(text)) ? parse : parseWords;
  return read(text as string, parseOptions);
}

/** One field of the GST breakup. The options text names the field among its options, as in "cgst inclusive". */
function gstOfCell([value, rate, optionText]: unknown[], defaults: AdapterOptions): string | number {
  const given: AdapterOptions & GSTOptions = cellOptions(optionText);
  const { ledger = defaults.ledger, decimals, cessRate, ...rest } = given;
  const [field = 'tax', secondField] = Object.keys(rest).filter(isGSTField);
  if (secondField) throw fault('invalid-option', `A cell holds either ${field} or ${secondField}`);

  const amount = readHostAmount(value, { ledger, strict: defaults.strict });
  if (amount === undefined) return '';

  const options = Object.fromEntries(Object.entries(rest).filter(([name]) => !isGSTField(name)));
  const breakup = gstBreakup(amount, cellRate(rate), {
    precision: decimals,
    cessRate: readHostRate(cessRate),
    ...options,
  });
  return breakup[field as keyof GSTBreakup];
}

function isGSTField(name: string): boolean {
  return GST_FIELDS.some((field) => field === name);
}

/** Reads a rate. A number between 0 and 1 is refused: a cell that shows 18% holds 0.18, which could also mean 0.18%. */
function cellRate(rate: unknown): Amount {
  if (typeof rate === 'number' && rate > 0 && rate < 1) {
    const percent = shiftDecimal(rate, 2);
    throw fault(
      'ambiguous',
      `The rate ${rate} may be ${percent}% or ${rate}%; write ${percent}, or "${rate}%" in quotes`,
    );
  }
  return readHostRate(rate);
}

/**
 * Reads the last argument of a cell function: a number of decimals, a language such as "hi", or options as text.
 */
function cellOptions(given: unknown): AdapterOptions {
  if (given === undefined || given === '') return {};
  if (typeof given === 'number') return { decimals: given };
  if (typeof given !== 'string')
    throw fault('invalid-option', 'The options must be text, such as "decimals=0"', TypeError);

  const isLanguage = LANGUAGE_TAG.test(given) && INRFormat.supportedLocalesOf(given).length > 0;
  return isLanguage ? { locale: given } : readOptionText(given);
}

export function callCellFunction(name: string, values: unknown[], defaults: AdapterOptions): string | number {
  try {
    const shown = values.map((value) => (typeof value === 'number' ? cellNumber(value) : value));
    return (CELL_FUNCTIONS[name] as CellFunction).run(shown, defaults);
  } catch (error) {
    throw locate(error, name);
  }
}
