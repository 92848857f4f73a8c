import type { Amount } from '../decimal/amount.js';
import { abs, add, type Decimal, isLess, multiply, subtract, sum, ZERO } from '../decimal/decimal.js';
import { ANYTHING, BOOLEAN, checkOptions, type OptionRules } from '../options/check-options.js';
import { apportion } from './apportion.js';
import {
  HUNDRED,
  MONEY_RULES,
  type MoneyOptions,
  readDecimal,
  readRate,
  roundMoney,
  share,
  toNumbers,
} from './arithmetic.js';

export interface TaxOptions extends MoneyOptions {
  /** Whether the amount already includes the tax. Default `false`. */
  inclusive?: boolean;
  /** Whether to charge IGST in place of CGST and SGST. Default `false`. */
  interState?: boolean;
}

/** The options of `gstBreakup`. */
export interface GSTOptions extends TaxOptions {
  /** The cess, as a percentage of the taxable value. Default 0. */
  cessRate?: Amount;
}

export const GST_FIELDS = ['taxable', 'cgst', 'sgst', 'igst', 'cess', 'tax', 'total'] as const;

/** The taxable value, each tax on it, the sum of those taxes (`tax`), and the `total` with tax. */
export type GSTBreakup = Record<(typeof GST_FIELDS)[number], number>;
export type ExactBreakup = Record<keyof GSTBreakup, Decimal>;

/** Goods or a service to be taxed, such as one line of an invoice. Its amounts are already rounded. */
export interface Supply {
  /** The value after discounts. */
  value: Decimal;
  /** The GST rate, in percent. */
  rate: Decimal;
  /** The cess rate, in percent. */
  cessRate: Decimal;
  /** The cess that is charged by quantity, in rupees for the whole supply. */
  unitCess: Decimal;
}

export function taxRules(): OptionRules<TaxOptions> {
  return { ...MONEY_RULES, inclusive: BOOLEAN, interState: BOOLEAN };
}

/**
 * Adds GST at `rate` percent.
 * @example
 * addGST(100, 18); // → { total: 118, tax: 18 }
 */
export function addGST(amount: Amount, rate: Amount, options?: MoneyOptions): { total: number; tax: number } {
  const checked = checkOptions(options, MONEY_RULES);
  const base = roundMoney(readDecimal(amount, 'amount'), checked);
  const tax = share(base, readRate(rate, 'rate'), HUNDRED, checked);
  return toNumbers({ total: add(base, tax), tax });
}

/**
 * Takes GST at `rate` percent out of a total that includes it.
 * @example
 * splitGST(100, 18); // → { base: 84.75, tax: 15.25 }
 */
export function splitGST(total: Amount, rate: Amount, options?: MoneyOptions): { base: number; tax: number } {
  const checked = checkOptions(options, MONEY_RULES);
  const whole = roundMoney(readDecimal(total, 'total'), checked);
  const base = share(whole, HUNDRED, add(HUNDRED, readRate(rate, 'rate')), checked);
  return toNumbers({ base, tax: subtract(whole, base) });
}

/**
 * The tax on an amount at `rate` percent, as an invoice states it. CGST always equals SGST.
 * @example
 * gstBreakup(421.94, 18).cgst; // → 37.97
 */
export function gstBreakup(amount: Amount, rate: Amount, options?: GSTOptions): GSTBreakup {
  const checked = checkOptions<GSTOptions>(options, { ...taxRules(), cessRate: ANYTHING });
  const supply = {
    value: roundMoney(readDecimal(amount, 'amount'), checked),
    rate: readRate(rate, 'rate'),
    cessRate: readRate(checked.cessRate === undefined ? 0 : checked.cessRate, 'cessRate'),
    unitCess: ZERO,
  };
  return toNumbers(breakUp([supply], checked)[0] as ExactBreakup);
}

/** The number by which value × rate is divided to give a tax: 100, plus the rates if the value includes the taxes. */
export function taxDivisor({ rate, cessRate }: Supply, { inclusive }: TaxOptions): Decimal {
  return inclusive ? add(HUNDRED, add(rate, cessRate)) : HUNDRED;
}

/**
 * Works out the taxes of supplies that have the same `taxDivisor`. Each tax is rounded once, on the sum of the
 * supplies, and is then shared out among them.
 */
export function breakUp(supplies: readonly Supply[], options: TaxOptions): ExactBreakup[] {
  const { inclusive, interState } = options;
  const divisor = taxDivisor(supplies[0] as Supply, options);

  function taxesAt(rateField: 'rate' | 'cessRate', taxesDivisor: Decimal): Decimal[] {
    const products = supplies.map((supply) => {
      const base = inclusive ? subtract(supply.value, supply.unitCess) : supply.value;
      return multiply(base, supply[rateField]);
    });
    return apportion(products, taxesDivisor, options);
  }

  // Within a state, CGST and SGST are each half of the tax. Doubling the divisor gives that half.
  const gstAmounts = taxesAt('rate', interState ? divisor : add(divisor, divisor));
  const cesses = taxesAt('cessRate', divisor);

  const breakups = supplies.map(({ value, unitCess }, index) => {
    const gst = gstAmounts[index] as Decimal;
    const half = interState ? ZERO : gst;
    const igst = interState ? gst : ZERO;
    const cess = add(cesses[index] as Decimal, unitCess);
    const tax = sum([half, half, igst, cess]);
    const taxable = inclusive ? subtract(value, tax) : value;
    return { taxable, cgst: half, sgst: half, igst, cess, tax, total: add(taxable, tax) };
  });

  // On an inclusive price of a few paise, taxes that were rounded up can exceed the price. They are then rounded down.
  const taxExceedsPrice = inclusive && breakups.some(({ tax, total }) => isLess(abs(total), abs(tax)));
  if (taxExceedsPrice && options.roundingMode !== 'trunc')
    return breakUp(supplies, { ...options, roundingMode: 'trunc' });
  return breakups;
}
