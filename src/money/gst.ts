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
  /** The amount already holds the tax. */
  inclusive?: boolean;
  /** IGST in place of CGST and SGST. */
  interState?: boolean;
}

export interface GSTOptions extends TaxOptions {
  /** A percentage of the taxable value. */
  cessRate?: Amount;
}

export const GST_FIELDS = ['taxable', 'cgst', 'sgst', 'igst', 'cess', 'tax', 'total'] as const;

export type GSTBreakup = Record<(typeof GST_FIELDS)[number], number>;
export type ExactBreakup = Record<keyof GSTBreakup, Decimal>;

/** Something to be taxed. Its amounts are rounded already. */
export interface Supply {
  /** After discounts. */
  value: Decimal;
  rate: Decimal;
  cessRate: Decimal;
  /** The cess that goes by quantity. */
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
 * Takes GST at `rate` percent out of a total that holds it.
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

/** What the taxes are shares of: 100, or with the rates where a value holds them. */
export function taxDivisor({ rate, cessRate }: Supply, { inclusive }: TaxOptions): Decimal {
  return inclusive ? add(HUNDRED, add(rate, cessRate)) : HUNDRED;
}

/** Taxes supplies that have one `taxDivisor`. Each tax is rounded on their sum, to `precision`, and shared back. */
export function breakUp(supplies: readonly Supply[], options: TaxOptions): ExactBreakup[] {
  const { inclusive, interState } = options;
  const divisor = taxDivisor(supplies[0] as Supply, options);
  const taxAt = (rate: 'rate' | 'cessRate', whole: Decimal): Decimal[] =>
    apportion(
      supplies.map((supply) =>
        multiply(inclusive ? subtract(supply.value, supply.unitCess) : supply.value, supply[rate]),
      ),
      whole,
      options,
    );
  const gst = taxAt('rate', interState ? divisor : add(divisor, divisor));
  const cesses = taxAt('cessRate', divisor);

  const breakups = supplies.map(({ value, unitCess }, index) => {
    const [half, igst] = interState ? [ZERO, gst[index] as Decimal] : [gst[index] as Decimal, ZERO];
    const cess = add(cesses[index] as Decimal, unitCess);
    const tax = sum([half, half, igst, cess]);
    const taxable = inclusive ? subtract(value, tax) : value;
    return { taxable, cgst: half, sgst: half, igst, cess, tax, total: add(taxable, tax) };
  });
  // Rounding each tax up can take more than a price of a few paise holds.
  const overdraws = inclusive && breakups.some(({ tax, total }) => isLess(abs(total), abs(tax)));
  return overdraws && options.roundingMode !== 'trunc'
    ? breakUp(supplies, { ...options, roundingMode: 'trunc' })
    : breakups;
}
