import type { Amount } from '../../decimal/amount.js';
import {
  ANYTHING,
  BOOLEAN,
  checkOptions,
  integerRule,
  type OptionRule,
  type OptionRules,
} from '../../options/check-options.js';

export interface Discounted {
  /** In rupees, before tax. */
  discount?: Amount | null;
  /** In percent. */
  discountRate?: Amount | null;
}

export interface GSTInvoiceLine<Data = unknown> extends Discounted {
  price: Amount;
  /** Default 1. */
  quantity?: Amount | null;
  /** GST, in percent: `18` or `'18%'`. */
  rate: Amount;
  /** A percentage of the taxable value. */
  cessRate?: Amount | null;
  /** In rupees, for each unit of the quantity. */
  cessPerUnit?: Amount | null;
  /** The HSN or SAC code. */
  hsn?: string | number | null;
  unit?: string | null;
  description?: string | null;
  /** Anything of your own. It comes back as it is. */
  data?: Data;
}

export interface Adjustment {
  description?: string | null;
  amount: Amount;
}

/** A discount on the whole invoice is shared among the lines by value. */
export interface GSTInvoiceInput<Data = unknown> extends Discounted {
  lines: readonly GSTInvoiceLine<Data>[];
  /** Added after tax: a deposit or TCS, or with a negative amount an advance. */
  adjustments?: readonly Adjustment[] | null;
  /** IGST in place of CGST and SGST. */
  interState?: boolean | null;
  /** Prices and discounts already hold the tax. */
  inclusive?: boolean | null;
  /** Tax is shown, and left out of the total. */
  reverseCharge?: boolean | null;
  /** `'rate'` rounds each rate's sum, and shares it back among its lines. Default `'line'`. */
  roundTax?: 'line' | 'rate' | null;
  /** The decimals of each tax. Default: those of every other result. */
  taxPrecision?: number | null;
  /** Rounds the total to the nearest rupee. Default `true`. */
  roundTotal?: boolean | null;
}

const LABEL: OptionRule = {
  expects: 'a string',
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
};

// The nearest name to "discountPercent" is `discount`, which would turn 5% into ₹5. So each pair is named with its units.
const DISCOUNT: OptionRule = { ...ANYTHING, suggestion: 'discountRate (in percent) or discount (in rupees)' };
const CESS: OptionRule = {
  ...ANYTHING,
  suggestion: 'cessRate (in percent) or cessPerUnit (in rupees a unit)',
};

export const LINE_FIELDS: OptionRules<GSTInvoiceLine> = {
  price: ANYTHING,
  quantity: ANYTHING,
  discount: DISCOUNT,
  discountRate: DISCOUNT,
  rate: ANYTHING,
  cessRate: CESS,
  cessPerUnit: CESS,
  hsn: LABEL,
  unit: LABEL,
  description: LABEL,
  data: ANYTHING,
};

export const ADJUSTMENT_FIELDS: OptionRules<Adjustment> = { description: LABEL, amount: ANYTHING };

export const INVOICE_FIELDS: OptionRules<GSTInvoiceInput> = {
  lines: ANYTHING,
  discount: DISCOUNT,
  discountRate: DISCOUNT,
  adjustments: ANYTHING,
  interState: BOOLEAN,
  inclusive: BOOLEAN,
  reverseCharge: BOOLEAN,
  roundTax: ['line', 'rate'],
  taxPrecision: /* @__PURE__ */ integerRule(0, 20),
  roundTotal: BOOLEAN,
};

export type Present<Fields> = { [Name in keyof Fields]: Exclude<Fields[Name], null> };

/** A checked copy without the fields that are `null`. Getters count, as database rows have them. */
export function readFields<Fields extends object>(
  given: Fields,
  rules: OptionRules<Fields>,
  label: string,
): Present<Fields> {
  const names = [...Object.keys(given), ...Object.keys(rules)] as (keyof Fields)[];
  const present = Object.fromEntries(names.map((name) => [name, given[name] ?? undefined])) as Fields;
  return checkOptions(present, rules, label) as Present<Fields>;
}
