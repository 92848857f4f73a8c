// What `invoiceTotals` and `gstInvoice` share: supplies in, taxes and their sums out.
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

export interface Totals extends GSTBreakup {
  /** What was added to give a round `total`. */
  roundOff: number;
  /** The sums for each GST rate, lowest first. */
  byRate: (GSTBreakup & { rate: number })[];
}

export type Taxed<Line = Supply> = Line & { breakup: ExactBreakup };

interface Terms extends TaxOptions {
  reverseCharge?: boolean;
  roundTax?: 'line' | 'rate';
}

/** Each line with its taxes. `precision` is that of the taxes. */
export function taxLines<Line extends Supply>(lines: readonly Line[], terms: Terms): Taxed<Line>[] {
  const roundedTogether = groupBy(lines, (line) =>
    terms.roundTax === 'rate' ? `${toText(line.rate)} ${toText(taxDivisor(line, terms))}` : line,
  );
  const breakups = new Map(
    roundedTogether.flatMap((group) =>
      breakUp(group, terms).map((breakup, index) => [group[index], breakup] as const),
    ),
  );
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
