import { type Amount, toNumber } from '../decimal/amount.js';
import { add, type Decimal, multiply, subtract, ZERO } from '../decimal/decimal.js';
import { round } from '../decimal/round.js';
import { BOOLEAN, checkOptions } from '../options/check-options.js';
import { checkRecords, readDecimal, readRate, toNumbers } from './arithmetic.js';
import { breakUp, type ExactBreakup, GST_FIELDS, type GSTBreakup, type TaxOptions, taxRules } from './gst.js';

export interface InvoiceLine {
  price: Amount;
  /** Default 1. */
  quantity?: Amount;
  /** In rupees, off the whole line. */
  discount?: Amount;
  /** GST, in percent. */
  rate: Amount;
  cessRate?: Amount;
}

export interface InvoiceOptions extends TaxOptions {
  /** Rounds the total to the nearest rupee, as section 170 of the CGST Act asks. Default `true`. */
  roundTotal?: boolean;
}

export interface InvoiceTotals<Line = InvoiceLine> extends GSTBreakup {
  /** What was added to the sum of the lines to give `total`. */
  roundOff: number;
  lines: (Omit<Line, keyof GSTBreakup> & GSTBreakup)[];
  /** The sums for each GST rate, lowest first. */
  byRate: (GSTBreakup & { rate: number })[];
}

/** Works out the tax of each line, and the sums that an invoice shows. */
export function invoiceTotals<Line extends InvoiceLine>(
  lines: readonly Line[],
  options?: InvoiceOptions,
): InvoiceTotals<Line> {
  const checked = checkOptions<InvoiceOptions>(options, { ...taxRules(), roundTotal: BOOLEAN });
  checkRecords(lines, 'lines');
  const byRate = new Map<number, ExactBreakup[]>();
  const taxedLines = lines.map((line, index) => {
    const [rate, breakup] = taxLine(line, `of lines[${index}]`, checked);
    if (!byRate.get(rate)?.push(breakup)) byRate.set(rate, [breakup]);
    return { ...line, ...toNumbers(breakup) };
  });

  const sums = sumBreakups([...byRate.values()].flat());
  const total = checked.roundTotal === false ? sums.total : round(sums.total, 0, 'halfExpand');
  return {
    ...toNumbers({ ...sums, total, roundOff: subtract(total, sums.total) }),
    lines: taxedLines,
    byRate: [...byRate]
      .sort(([a], [b]) => a - b)
      .map(([rate, breakups]) => ({ rate, ...toNumbers(sumBreakups(breakups)) })),
  };
}

function taxLine(
  line: InvoiceLine,
  place: string,
  options: TaxOptions,
): [rate: number, breakup: ExactBreakup] {
  const [price, quantity, discount, cessRate] = [
    line.price,
    line.quantity ?? 1,
    line.discount ?? 0,
    line.cessRate ?? 0,
  ];
  const gross = multiply(readDecimal(price, `price ${place}`), readDecimal(quantity, `quantity ${place}`));
  const net = subtract(gross, readDecimal(discount, `discount ${place}`));
  const rate = readRate(line.rate, `rate ${place}`);
  return [toNumber(rate), breakUp(net, rate, readRate(cessRate, `cessRate ${place}`), options)];
}

function sumBreakups(breakups: ExactBreakup[]): ExactBreakup {
  const sum = (field: keyof ExactBreakup): Decimal =>
    breakups.reduce((total, breakup) => add(total, breakup[field]), ZERO);
  return Object.fromEntries(GST_FIELDS.map((field) => [field, sum(field)])) as ExactBreakup;
}
