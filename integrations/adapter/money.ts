// The GST and invoice operations of templates. They read a host's values, call the engine's money functions, and
// convert to and from paise where `minorUnits` is set.
//
// In each function, `call` has only the options of this call, and `options` has those merged with the defaults.
import {
  type Amount,
  type GSTBreakup,
  gstBreakup,
  gstInvoice,
  type GSTInvoiceInput,
  type GSTOptions,
  type InvoiceLine,
  invoiceTotals,
  type MoneyOptions,
} from 'inr-format';
import { shiftDecimal } from '../../src/decimal/plain-decimal.js';
import { GST_FIELDS } from '../../src/money/gst.js';
import { omit, pick } from '../../src/options/records.js';
import { type AdapterOptions, unwrapText } from './options.js';
import { readHostAmount } from './full-adapter.js';
import { readHostCount, readHostRate } from './host-counts.js';
import { readList, mapRows } from './rows.js';

type Fields = Partial<Record<string, unknown>>;

const PAISE_DIGITS = 2;
/** The fields of a result that hold money, as opposed to rates and quantities. */
const MONEY_FIELDS: string[] = [
  ...GST_FIELDS,
  'roundOff',
  'discount',
  'adjustment',
  'amount',
  'invoiceValue',
  'cessByValue',
  'cessByUnit',
];

/** The options of a call that are for the money functions, and not for reading its amounts. */
function moneyOptions(call: AdapterOptions): object {
  return omit(call, 'strict', 'ledger', 'minorUnits');
}

/** `gstBreakup` of a host's amount and rate, or `undefined` if the amount is missing. */
export function gst(
  value: unknown,
  rate: unknown,
  call: AdapterOptions,
  options: AdapterOptions,
): GSTBreakup | undefined {
  const amount = readRupees(value, options);
  const cessRate = readHostRate((call as GSTOptions).cessRate);
  if (amount === undefined) return undefined;

  const breakup = gstBreakup(amount, readHostRate(rate), { ...moneyOptions(call), cessRate });
  return toHostUnit(breakup, options);
}

/** `gstInvoice` of an object, or `invoiceTotals` of a list. */
export function invoice(given: unknown, call: AdapterOptions, options: AdapterOptions): object | undefined {
  if (typeof given === 'object' && given !== null && !Array.isArray(given))
    return wholeInvoice(given, call, options);

  const rows = readList(given, options) as Fields[] | undefined;
  return rows && totalsOfLines(rows, call, options);
}

function totalsOfLines(rows: Fields[], call: AdapterOptions, options: AdapterOptions): object {
  const lines = mapRows(rows, (row) => readHostLine(Object(row) as Fields, options));
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- A template's bare list may have fields of its own.
  const totals = invoiceTotals(lines, moneyOptions(call));
  return {
    ...toHostUnit(totals, options),
    lines: totals.lines.map((line, index) => ({
      ...rows[index],
      ...toHostUnit(pick(line, GST_FIELDS), options),
    })),
    byRate: totals.byRate.map((group) => toHostUnit(group, options)),
  };
}

/** An option of the call overrides the invoice's field of the same name. */
function wholeInvoice(given: Fields, call: AdapterOptions, options: AdapterOptions): object {
  const { precision, roundingMode, ...overrides } = moneyOptions(call) as MoneyOptions;
  const fields: Fields = { ...given, ...overrides };
  const result = gstInvoice(readHostInvoice(fields, options), { precision, roundingMode });

  const givenLines = fields.lines as Fields[];
  const convert = (rows: object[]): object[] => rows.map((row) => toHostUnit(row, options));
  return {
    ...toHostUnit(result, options),
    // Unit prices go back as the host gave them, so they need no converting.
    lines: convert(result.lines).map((line, index) => ({
      ...line,
      ...pick(givenLines[index] as Fields, ['price', 'cessPerUnit']),
    })),
    adjustments: convert(result.adjustments),
    byRate: convert(result.byRate),
    byHsn: convert(result.byHsn),
  };
}

function readHostInvoice(fields: Fields, options: AdapterOptions): GSTInvoiceInput {
  return {
    ...fields,
    discount: readOptionalRupees(fields.discount, options),
    discountRate: readHostRate(fields.discountRate),
    lines: readEachRow(fields.lines, (row) => ({
      ...readHostLine(row, options),
      // The engine gets the rate with its percent sign, which shows that a small one such as "0.5%" is meant.
      rate: unwrapText(row.rate),
      discountRate: readHostRate(row.discountRate),
      cessPerUnit: readOptionalRupees(row.cessPerUnit, options),
    })),
    adjustments: readEachRow(fields.adjustments, (row) => ({
      amount: readOptionalRupees(row.amount, options),
    })),
  } as GSTInvoiceInput;
}

/** Copies each row with the fields that `read` returns for it. Anything but a list is left for the engine to check. */
function readEachRow(list: unknown, read: (row: Fields) => Fields): unknown {
  if (!Array.isArray(list)) return list;
  return mapRows(list, (row) => ({ ...(row as Fields), ...read(Object(row) as Fields) }));
}

/** A blank cell takes the default of its field. A missing price or rate is left for the engine to refuse. */
function readHostLine(row: Fields, options: AdapterOptions): InvoiceLine {
  return {
    price: readOptionalRupees(row.price, options) as Amount,
    discount: readOptionalRupees(row.discount, options),
    quantity: readHostCount(row.quantity),
    rate: readHostRate(row.rate),
    cessRate: readHostRate(row.cessRate),
  };
}

function readOptionalRupees(value: unknown, options: AdapterOptions): Amount | undefined {
  return readRupees(value, { ...options, strict: false });
}

/**
 * Reads an amount, and converts paise to rupees. The engine needs rupees to round tax and totals at the right
 * place.
 */
function readRupees(value: unknown, options: AdapterOptions): Amount | undefined {
  const amount = readHostAmount(value, options);
  return amount !== undefined && options.minorUnits ? shiftDecimal(amount, -PAISE_DIGITS) : amount;
}

/** Converts the money fields of a result back to paise, if the host's amounts are in paise. */
function toHostUnit<Result extends object>(result: Result, { minorUnits }: AdapterOptions): Result {
  if (!minorUnits) return result;
  const inPaise = Object.entries(pick(result, MONEY_FIELDS)).map(
    ([name, value]) => [name, Number(shiftDecimal(value as number, PAISE_DIGITS))] as const,
  );
  return { ...result, ...Object.fromEntries(inPaise) };
}
