import { toDecimal, toNumber } from '../../decimal/amount.js';
import { abs, type Decimal, isLess, multiply, subtract, sum, toText } from '../../decimal/decimal.js';
import { invalidOption, quote, rangeError, typeError } from '../../errors.js';
import { checkOptions } from '../../options/check-options.js';
import { groupBy } from '../../options/records.js';
import { optionsOfCall } from '../../options/map-arguments.js';
import {
  checkRecords,
  MONEY_RULES,
  type MoneyOptions,
  readDecimal,
  roundMoney,
  toNumbers,
} from '../arithmetic.js';
import type { GSTBreakup } from '../gst.js';
import {
  type Adjustment,
  ADJUSTMENT_FIELDS,
  type GSTInvoiceInput,
  type GSTInvoiceLine,
  INVOICE_FIELDS,
  type Present,
  readFields,
} from './fields.js';
import { type Line, readLine, shareDiscount } from './read-lines.js';
import { sumBreakups, sumByRate, type Taxed, taxLines, type Totals, totalsOf } from './totals.js';

/** The two parts of `cess`, which an e-invoice states separately. */
interface CessParts {
  /** The cess at `cessRate`. */
  cessByValue: number;
  /** The cess at `cessPerUnit`. */
  cessByUnit: number;
}

/** The quantity, rates and amounts of one line, or of all the lines that share an HSN code. */
type Figures = GSTBreakup &
  CessParts &
  Record<'quantity' | 'discount' | 'rate' | 'cgstRate' | 'sgstRate' | 'igstRate', number>;

/** The result of `gstInvoice`. */
export interface GSTInvoice<Data = unknown> extends Totals, CessParts {
  /** The total before an advance, or any other negative adjustment, is taken off. */
  invoiceValue: number;
  /** The sums for each GST rate, lowest first. */
  byRate: (GSTBreakup & CessParts & { rate: number })[];
  /** Each line with its taxes. A line's `discount` includes its share of the invoice's discount. */
  lines: (Omit<Present<GSTInvoiceLine<Data>>, keyof Figures> & Figures)[];
  /** The sum of all discounts, on the lines and on the whole invoice. */
  discount: number;
  /** Each adjustment, rounded. */
  adjustments: { description: string; amount: number }[];
  /** The sum of the adjustments. */
  adjustment: number;
  /** The sums for each HSN code, rate and unit, sorted in that order. A missing code or unit is `''`. */
  byHsn: (Figures & { hsn: string; unit: string })[];
}

const HALF: Decimal = { units: 5n, scale: 1 };

/** @ignore The form in which `Array.prototype.map` calls it, which the API reference leaves out. */
export function gstInvoice<Data = unknown>(
  invoice: GSTInvoiceInput<Data>,
  index: number,
  list: readonly unknown[],
): GSTInvoice<Data>;
/**
 * Works out a whole invoice: discounts, each tax, charges after tax, and the summaries by rate and by HSN code.
 * @example
 * gstInvoice({ lines: [{ price: 500, quantity: 2, rate: 18 }], discount: 100 }).total; // → 1062
 */
export function gstInvoice<Data = unknown>(
  invoice: GSTInvoiceInput<Data>,
  options?: MoneyOptions,
): GSTInvoice<Data>;
export function gstInvoice<Data = unknown>(
  invoice: GSTInvoiceInput<Data>,
  options?: MoneyOptions | number,
  list?: unknown,
): GSTInvoice<Data> {
  const rounding = checkOptions(optionsOfCall(options, list), MONEY_RULES);
  const given = readInvoice(invoice);
  const terms = { ...given, ...rounding, precision: given.taxPrecision ?? rounding.precision };

  const untaxed = given.lines.map((line, index) => readLine(line, `lines[${index}]`, rounding, terms));
  const discounted = shareDiscount(untaxed, given, rounding);
  if (given.inclusive) checkPricesCoverCess(discounted);
  const lines = taxLines(discounted, terms);

  const adjustments = readAdjustments(given.adjustments ?? [], rounding);
  const adjustment = sum(adjustments.map(({ amount }) => amount));
  const totals = totalsOf(lines, given.roundTotal, adjustment);
  const invoiceValue = subtract(toDecimal(totals.total), sumDeductions(adjustments, lines));

  return {
    ...totals,
    ...toNumbers(splitCess(lines)),
    ...toNumbers({ discount: sum(lines.map(({ discount }) => discount)), adjustment, invoiceValue }),
    byRate: sumByRate(lines, (group) => ({ ...sumBreakups(group), ...splitCess(group) })),
    lines: lines.map((line) => ({ ...line.given, ...figuresOf([line], given.interState) })),
    adjustments: adjustments.map(({ description, amount }) => ({ description, amount: toNumber(amount) })),
    byHsn: sumByHsn(lines, given.interState),
  };
}

function readInvoice<Data>(invoice: GSTInvoiceInput<Data>): Present<GSTInvoiceInput<Data>> {
  const isObject = Object(invoice) === invoice;
  if (!isObject || Array.isArray(invoice))
    throw typeError('invalid-amount', `The invoice must be an object with lines, not ${quote(invoice)}`);
  const given = readFields<GSTInvoiceInput<Data>>(invoice, INVOICE_FIELDS, 'invoice');
  checkRecords(given.lines, 'lines');
  if (given.inclusive && given.reverseCharge)
    throw invalidOption('inclusive excludes reverseCharge, under which a price holds no tax');
  return given;
}

function checkPricesCoverCess(lines: readonly Line<unknown>[]): void {
  const index = lines.findIndex(({ value, unitCess }) => isLess(abs(value), abs(unitCess)));
  if (index >= 0)
    throw rangeError(
      'invalid-amount',
      `The cessPerUnit of lines[${index}] is more than its inclusive price holds`,
    );
}

function readAdjustments(
  adjustments: readonly Adjustment[],
  options: MoneyOptions,
): { description: string; amount: Decimal }[] {
  checkRecords(adjustments, 'adjustments');
  return adjustments.map((adjustment, index) => {
    const place = `adjustments[${index}]`;
    const { description = '', amount } = readFields(adjustment, ADJUSTMENT_FIELDS, place);
    return { description, amount: roundMoney(readDecimal(amount, `amount of ${place}`), options) };
  });
}

/** Adds up the adjustments that reduce what is owed: the negative ones, or on a credit note the positive ones. */
function sumDeductions(adjustments: readonly { amount: Decimal }[], lines: readonly Taxed[]): Decimal {
  const isCreditNote = sumBreakups(lines).total.units < 0n;
  const amounts = adjustments.map(({ amount }) => amount);
  return sum(amounts.filter(({ units }) => (isCreditNote ? units > 0n : units < 0n)));
}

function splitCess(lines: readonly Taxed[]): Record<keyof CessParts, Decimal> {
  const cess = sum(lines.map(({ breakup }) => breakup.cess));
  const cessByUnit = sum(lines.map(({ unitCess }) => unitCess));
  return { cessByValue: subtract(cess, cessByUnit), cessByUnit };
}

/** Adds up lines that all have the same GST rate. */
function figuresOf(lines: [Taxed<Line<unknown>>, ...Taxed<Line<unknown>>[]], interState = false): Figures {
  const rate = toNumber(lines[0].rate);
  const half = interState ? 0 : toNumber(multiply(lines[0].rate, HALF));
  return {
    ...toNumbers({
      quantity: sum(lines.map(({ quantity }) => quantity)),
      discount: sum(lines.map(({ discount }) => discount)),
      ...sumBreakups(lines),
      ...splitCess(lines),
    }),
    rate,
    cgstRate: half,
    sgstRate: half,
    igstRate: interState ? rate : 0,
  };
}

function sumByHsn(lines: readonly Taxed<Line<unknown>>[], interState?: boolean): GSTInvoice['byHsn'] {
  const labelsOf = ({ given: { hsn = '', unit = '' } }: Line<unknown>): { hsn: string; unit: string } => ({
    hsn: String(hsn),
    unit,
  });
  return groupBy(lines, (line) => JSON.stringify([labelsOf(line), toText(line.rate)]))
    .map((group) => ({ ...labelsOf(group[0]), ...figuresOf(group, interState) }))
    .sort((a, b) => compareText(a.hsn, b.hsn) || a.rate - b.rate || compareText(a.unit, b.unit));
}

/** Orders by character code, so that the order does not depend on the machine's locale. */
function compareText(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}
