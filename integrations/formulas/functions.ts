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

interface CellFunction {
  summary: string;
  /** The name and description of each argument. The last one is optional. */
  parameters: Record<string, string>;
  /** A blank cell is `''`. */
  run(values: unknown[], defaults: AdapterOptions): string | number;
}

const AMOUNT = 'A number, or text such as "Rs. 1,200/-".';
const OPTIONS = 'Text such as "decimals=0 locale=hi", or the number of decimals.';

/** The functions in cells, for every host. */
export const CELL_FUNCTIONS: Record<string, CellFunction> = {
  INR: {
    summary: 'Writes an amount in rupees, with lakh grouping.',
    parameters: { amount: AMOUNT, options: OPTIONS },
    run: ([amount, options], defaults) => OPERATIONS.inr.run([amount], cellOptions(options), defaults),
  },
  INR_COMPACT: {
    summary: 'Writes an amount in lakhs or crores, such as ₹1.5L.',
    parameters: { amount: AMOUNT, options: OPTIONS },
    run: ([amount, options], defaults) =>
      OPERATIONS.inr.run([amount], cellOptions(options), inNotation('compact', defaults)),
  },
  INR_WORDS: {
    summary: 'Writes an amount in words.',
    parameters: { amount: AMOUNT, options: 'Text such as "cheque", "hi" or "letterCase=upper".' },
    run: ([amount, options], defaults) => OPERATIONS.inrWords.run([amount], cellOptions(options), defaults),
  },
  INR_PARSE: {
    summary: 'Reads an amount from figures or words.',
    parameters: {
      text: 'Text such as "2.5 lakh" or "Rupees Five Lakh Only".',
      options: 'Text such as "ledger=credit".',
    },
    run([text, options], { ledger, languages }) {
      if (typeof text === 'number') return text;
      if (typeof text === 'string' && text.trim() === '') return '';
      const reading = { ledger, languages, ...cellOptions(options) };
      return (/\p{Nd}/u.test(String(text)) ? parse : parseWords)(text as string, reading);
    },
  },
  INR_GST: {
    summary: 'Works out the GST on an amount.',
    parameters: {
      amount: AMOUNT,
      rate: 'The percentage: 18 for 18%.',
      options: `One of ${GST_FIELDS.join(', ')} (default tax), and options such as "inclusive" or "interState".`,
    },
    run([value, rate, text], defaults) {
      const {
        ledger = defaults.ledger,
        decimals,
        cessRate,
        ...rest
      }: AdapterOptions & GSTOptions = cellOptions(text) as object;
      const isField = ([name]: [string, unknown]): boolean => GST_FIELDS.some((field) => field === name);
      const [[field] = ['tax'], other] = Object.entries(rest).filter(isField);
      if (other) throw fault('invalid-option', `A cell holds either ${field} or ${other[0]}`);
      const amount = readHostAmount(value, { ledger, strict: defaults.strict });
      if (amount === undefined) return '';
      const options = Object.fromEntries(Object.entries(rest).filter((option) => !isField(option)));
      return gstBreakup(amount, cellRate(rate), {
        precision: decimals,
        cessRate: readHostRate(cessRate),
        ...options,
      })[field as keyof GSTBreakup];
    },
  },
};

/** A cell that shows 18% holds 0.18, and a function cannot always tell. */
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

function cellOptions(given: unknown): AdapterOptions {
  if (given === undefined || given === '') return {};
  if (typeof given === 'number') return { decimals: given };
  if (typeof given !== 'string')
    throw fault('invalid-option', 'The options must be text, such as "decimals=0"', TypeError);
  const isLanguage = /^[a-z]{2}(-[A-Z]{2})?$/.test(given) && INRFormat.supportedLocalesOf(given).length > 0;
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
