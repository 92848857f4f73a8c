import {
  type Amount,
  type GSTBreakup,
  gstBreakup,
  type GSTOptions,
  type InvoiceLine,
  invoiceTotals,
} from 'inr-format';
import { readAmount, readCount, readRate } from './read-amount.js';
import { fault } from '../../src/errors.js';
import { locate } from './errors.js';
import { GST_FIELDS } from '../../src/money/gst.js';
import { omit } from '../../src/options/records.js';
import type { AdapterOptions } from './options.js';
import { shiftDecimal, sumDecimals } from '../../src/decimal/plain-decimal.js';

const PAISE = 2;
const SUMS: string[] = [...GST_FIELDS, 'roundOff'];

/** The options of a call that are for the money functions, and not for reading its amounts. */
function moneyOptions(call: AdapterOptions): object {
  return omit(call, 'strict', 'ledger', 'minorUnits');
}

function readList(list: unknown, options: AdapterOptions): unknown[] | undefined {
  if (Array.isArray(list)) return list as unknown[];
  if (list !== undefined && list !== null)
    throw fault('invalid-amount', 'The rows must be an array', TypeError);
  if (options.strict) throw fault('invalid-amount', 'The rows are missing', TypeError);
  return undefined;
}

function readRows<Result>(rows: unknown[], read: (row: unknown) => Result): Result[] {
  return rows.map((row, index) => {
    try {
      return read(row);
    } catch (error) {
      throw locate(error, `row ${index + 1}`);
    }
  });
}

/** The exact sum. Where no row has the field, the sum is missing too, and not zero. */
export function sum(list: unknown, field: unknown, options: AdapterOptions): string | undefined {
  const rows = readList(list, options);
  const amounts =
    rows &&
    readRows(
      rows,
      (row) => readAmount(field === undefined ? row : fieldOf(row, field), options) ?? [],
    ).flat();
  return amounts && (amounts.length > 0 || rows.length === 0) ? sumDecimals(amounts) : undefined;
}

/** A field by its name, or by a path such as `"tax.total"`. Getters count, as database rows have them. */
function fieldOf(row: unknown, field: unknown): unknown {
  if (typeof field !== 'string' && typeof field !== 'number')
    throw fault('invalid-option', 'The field must be a name in quotes');
  const step = (value: unknown, name: string): unknown =>
    name in Object.prototype
      ? undefined
      : (value as Partial<Record<string, unknown>> | null | undefined)?.[name];
  return step(row, String(field)) ?? String(field).split('.').reduce(step, row);
}

export function gst(
  value: unknown,
  rate: unknown,
  call: AdapterOptions,
  options: AdapterOptions,
): GSTBreakup | undefined {
  const amount = readRupees(value, options);
  const cessRate = readRate((call as GSTOptions).cessRate);
  return amount === undefined
    ? undefined
    : inOwnUnit(gstBreakup(amount, readRate(rate), { ...moneyOptions(call), cessRate }), options);
}

export function invoice(list: unknown, call: AdapterOptions, options: AdapterOptions): object | undefined {
  const rows = readList(list, options) as Partial<Record<keyof InvoiceLine, unknown>>[] | undefined;
  if (!rows) return undefined;
  const totals = invoiceTotals(
    readRows(rows, (row) => readLine(Object(row) as object, options)),
    moneyOptions(call),
  );
  return {
    ...inOwnUnit(totals, options),
    lines: totals.lines.map((line, index) => ({ ...rows[index], ...inOwnUnit(pickSums(line), options) })),
    byRate: totals.byRate.map((group) => inOwnUnit(group, options)),
  };
}

/** A blank cell takes the default of its field. A missing price or rate is left for the engine to refuse. */
function readLine(row: Partial<Record<keyof InvoiceLine, unknown>>, options: AdapterOptions): InvoiceLine {
  const lenient = { ...options, strict: false };
  return {
    price: readRupees(row.price, lenient) as Amount,
    discount: readRupees(row.discount, lenient),
    quantity: readCount(row.quantity),
    rate: readRate(row.rate),
    cessRate: readRate(row.cessRate),
  };
}

/** Tax is rounded to the paisa and a total to the rupee, so amounts in paise are worked out in rupees. */
function readRupees(value: unknown, options: AdapterOptions): Amount | undefined {
  const amount = readAmount(value, options);
  return amount !== undefined && options.minorUnits ? shiftDecimal(amount, -PAISE) : amount;
}

function pickSums(result: object): Record<string, number> {
  return Object.fromEntries(Object.entries(result).filter(([name]) => SUMS.includes(name)));
}

function inOwnUnit<Result extends object>(result: Result, { minorUnits }: AdapterOptions): Result {
  if (!minorUnits) return result;
  const inPaise = Object.entries(pickSums(result)).map(
    ([name, value]) => [name, Number(shiftDecimal(value, PAISE))] as const,
  );
  return { ...result, ...Object.fromEntries(inPaise) };
}
