import type { Amount } from '../../decimal/amount.js';
import { multiply, subtract, ZERO } from '../../decimal/decimal.js';
import { BOOLEAN, checkOptions } from '../../options/check-options.js';
import {
  checkRecords,
  type MoneyOptions,
  readDecimal,
  readRate,
  roundMoney,
  toNumbers,
} from '../arithmetic.js';
import { type GSTBreakup, type Supply, type TaxOptions, taxRules } from '../gst.js';
import { sumBreakups, sumByRate, taxLines, type Totals, totalsOf } from './totals.js';

/** One line for `invoiceTotals`. */
export interface InvoiceLine {
  /** The price of one unit. */
  price: Amount;
  /** The number of units. Default 1. */
  quantity?: Amount;
  /** The discount in rupees on the whole line. Default 0. */
  discount?: Amount;
  /** The GST rate, in percent. */
  rate: Amount;
  /** The cess, as a percentage of the taxable value. Default 0. */
  cessRate?: Amount;
}

/** The options of `invoiceTotals`. */
export interface InvoiceOptions extends TaxOptions {
  /** Rounds the total to the nearest rupee. Default `true`. */
  roundTotal?: boolean;
}

/** The result of `invoiceTotals`. */
export interface InvoiceTotals<Line = InvoiceLine> extends Totals {
  /** Each line as it was given, with its taxes added. */
  lines: (Omit<Line, keyof GSTBreakup> & GSTBreakup)[];
}

/**
 * Works out the tax of each line, and the sums that an invoice shows. A line keeps any other field that it has.
 * @deprecated Use `gstInvoice({ lines })`. This function ignores every field that it does not know, such as
 * `discountRate` and `cessPerUnit`.
 * @example
 * invoiceTotals([{ price: 500, quantity: 2, rate: 18 }]).total; // → 1180
 */
export function invoiceTotals<Line extends InvoiceLine>(
  lines: readonly Line[],
  options?: InvoiceOptions,
): InvoiceTotals<Line> {
  const checked = checkOptions<InvoiceOptions>(options, { ...taxRules(), roundTotal: BOOLEAN });
  checkRecords(lines, 'lines');
  const supplies = lines.map((given, index) => ({
    given,
    ...readSupply(given, `of lines[${index}]`, checked),
  }));
  const taxed = taxLines(supplies, checked);
  return {
    ...totalsOf(taxed, checked.roundTotal),
    byRate: sumByRate(taxed, sumBreakups),
    lines: taxed.map(({ given, breakup }) => ({ ...given, ...toNumbers(breakup) })),
  };
}

function readSupply(line: InvoiceLine, place: string, options: MoneyOptions): Supply {
  const gross = multiply(
    readDecimal(line.price, `price ${place}`),
    readDecimal(line.quantity ?? 1, `quantity ${place}`),
  );
  return {
    value: roundMoney(subtract(gross, readDecimal(line.discount ?? 0, `discount ${place}`)), options),
    rate: readRate(line.rate, `rate ${place}`),
    cessRate: readRate(line.cessRate ?? 0, `cessRate ${place}`),
    unitCess: ZERO,
  };
}
