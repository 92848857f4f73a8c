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

const PAISE = 2;
/** The fields of a result that are money. */
const SUMS: string[] = [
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

export function gst(
  value: unknown,
  rate: unknown,
  call: AdapterOptions,
  options: AdapterOptions,
): GSTBreakup | undefined {
  const amount = readRupees(value, options);
  const cessRate = readHostRate((call as GSTOptions).cessRate);
  return amount === undefined
    ? undefined
    : inOwnUnit(gstBreakup(amount, readHostRate(rate), { ...moneyOptions(call), cessRate }), options);
}

/** `gstInvoice` of an object, or `invoiceTotals` of a list. */
export function invoice(given: unknown, call: AdapterOptions, options: AdapterOptions): object | undefined {
  if (typeof given === 'object' && given !== null && !Array.isArray(given))
    return wholeInvoice(given, call, options);
  const rows = readList(given, options) as Fields[] | undefined;
  if (!rows) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- A template's bare list may have fields of its own.
  const totals = invoiceTotals(
    mapRows(rows, (row) => readHostLine(Object(row) as Fields, options)),
    moneyOptions(call),
  );
  return {
    ...inOwnUnit(totals, options),
    lines: totals.lines.map((line, index) => ({
      ...rows[index],
      ...inOwnUnit(pick(line, GST_FIELDS), options),
    })),
    byRate: totals.byRate.map((group) => inOwnUnit(group, options)),
  };
}

/** The options of the call lie over the invoice's own fields. */
function wholeInvoice(given: Fields, call: AdapterOptions, options: AdapterOptions): object {
  const { precision, roundingMode, ...terms } = moneyOptions(call) as MoneyOptions;
  const fields: Fields = { ...given, ...terms };
  const readEach = (list: unknown, read: (row: Fields) => Fields): unknown =>
    Array.isArray(list)
      ? mapRows(list, (row) => ({ ...(row as Fields), ...read(Object(row) as Fields) }))
      : list;
  const result = gstInvoice(
    {
      ...fields,
      discount: readOptional(fields.discount, options),
      discountRate: readHostRate(fields.discountRate),
      lines: readEach(fields.lines, (row) => ({
        ...readHostLine(row, options),
        // Its percent sign vouches for a small rate.
        rate: unwrapText(row.rate),
        discountRate: readHostRate(row.discountRate),
        cessPerUnit: readOptional(row.cessPerUnit, options),
      })),
      adjustments: readEach(fields.adjustments, (row) => ({ amount: readOptional(row.amount, options) })),
    } as GSTInvoiceInput,
    { precision, roundingMode },
  );
  const convert = (rows: object[]): object[] => rows.map((row) => inOwnUnit(row, options));
  return {
    ...inOwnUnit(result, options),
    lines: convert(result.lines).map((line, index) => ({
      ...line,
      ...pick((fields.lines as Fields[])[index] as Fields, ['price', 'cessPerUnit']),
    })),
    adjustments: convert(result.adjustments),
    byRate: convert(result.byRate),
    byHsn: convert(result.byHsn),
  };
}

/** A blank cell takes the default of its field. A missing price or rate is left for the engine to refuse. */
function readHostLine(row: Fields, options: AdapterOptions): InvoiceLine {
  return {
    price: readOptional(row.price, options) as Amount,
    discount: readOptional(row.discount, options),
    quantity: readHostCount(row.quantity),
    rate: readHostRate(row.rate),
    cessRate: readHostRate(row.cessRate),
  };
}

function readOptional(value: unknown, options: AdapterOptions): Amount | undefined {
  return readRupees(value, { ...options, strict: false });
}

/** Tax is rounded to the paisa and a total to the rupee, so amounts in paise are worked out in rupees. */
function readRupees(value: unknown, options: AdapterOptions): Amount | undefined {
  const amount = readHostAmount(value, options);
  return amount !== undefined && options.minorUnits ? shiftDecimal(amount, -PAISE) : amount;
}

function inOwnUnit<Result extends object>(result: Result, { minorUnits }: AdapterOptions): Result {
  if (!minorUnits) return result;
  const inPaise = Object.entries(pick(result, SUMS)).map(
    ([name, value]) => [name, Number(shiftDecimal(value as number, PAISE))] as const,
  );
  return { ...result, ...Object.fromEntries(inPaise) };
}
