// Taxes the lines of an invoice and adds them up, for both `invoiceTotals` and `gstInvoice`.
import { toNumber } from '../../decimal/amount.js';
import { add, type Decimal, subtract, sum, toText, ZERO } from '../../decimal/decimal.js';
import { round } from '../../decimal/round.js';
import { groupBy } from '../../options/records.js';
import { toNumbers } from '../arithmetic.js';
import {
  breakUp,
  type ExactBreakup,
  GST_FIELDS,
  type GSTBreakup,
  type Supply,
  taxDivisor,
  type TaxOptions,
} from '../gst.js';

/** The sums of a whole invoice. */
export interface Totals extends GSTBreakup {
  /** The amount that was added to round `total`. It is negative if the total was rounded down. */
  roundOff: number;
  /** The sums for each GST rate, lowest first. */
  byRate: (GSTBreakup & { rate: number })[];
}

export type Taxed<Line = Supply> = Line & { breakup: ExactBreakup };

interface Terms extends TaxOptions {
  reverseCharge?: boolean;
  roundTax?: 'line' | 'rate';
}

/** Gives each line with its taxes. `terms.precision` is the number of decimals in a tax. */
export function taxLines<Line extends Supply>(lines: readonly Line[], terms: Terms): Taxed<Line>[] {
  // The taxes of one group are rounded together. Unless they are rounded by rate, each line is a group of its own.
  const groups = groupBy(lines, (line) =>
    terms.roundTax === 'rate' ? `${toText(line.rate)} ${toText(taxDivisor(line, terms))}` : line,
  );
  const breakups = new Map<Line, ExactBreakup>();
  for (const group of groups) {
    for (const [index, breakup] of breakUp(group, terms).entries())
      breakups.set(group[index] as Line, breakup);
  }

  return lines.map((line) => {
    const breakup = breakups.get(line) as ExactBreakup;
    return { ...line, breakup: terms.reverseCharge ? { ...breakup, total: breakup.taxable } : breakup };
  });
}

export function totalsOf(
  lines: readonly Taxed[],
  roundTotal = true,
  adjustment = ZERO,
): Omit<Totals, 'byRate'> {
  const sums = sumBreakups(lines);
  const exact = add(sums.total, adjustment);
  const total = roundTotal ? round(exact, 0, 'halfExpand') : exact;
  return toNumbers({ ...sums, total, roundOff: subtract(total, exact) });
}

/** The sums that `sumOf` gives for the lines of each GST rate, lowest rate first. */
export function sumByRate<Name extends string>(
  lines: readonly Taxed[],
  sumOf: (lines: readonly Taxed[]) => Record<Name, Decimal>,
): (Record<Name, number> & { rate: number })[] {
  return groupBy(lines, ({ rate }) => toText(rate))
    .map((group) => ({ rate: toNumber(group[0].rate), ...toNumbers(sumOf(group)) }))
    .sort((a, b) => a.rate - b.rate);
}

export function sumBreakups(lines: readonly Taxed[]): ExactBreakup {
  const sumOf = (field: keyof ExactBreakup): Decimal => sum(lines.map(({ breakup }) => breakup[field]));
  return Object.fromEntries(GST_FIELDS.map((field) => [field, sumOf(field)])) as ExactBreakup;
}
